/* global document, getComputedStyle, NodeFilter */
import { expect } from "chai";
import { createCol, plain } from "colfmt";
import { toHtml, toSvg } from "colfmt/html";
import { launchChromium } from "../support/browser.js";
import { colfmt } from "../support/command.js";

const Col = createCol({ level: 3 });

const LOOKS = [
  ["_", { color: "rgb(229, 229, 229)", backgroundColor: "rgba(0, 0, 0, 0)" }],
  ["red on bright_blue", { color: "rgb(205, 0, 0)", backgroundColor: "rgb(92, 92, 255)" }],
  ["67 on #010203", { color: "rgb(95, 135, 175)", backgroundColor: "rgb(1, 2, 3)" }],
  ["negative", { color: "rgb(0, 0, 0)", backgroundColor: "rgb(229, 229, 229)" }],
  ["red negative on 244", { color: "rgb(128, 128, 128)", backgroundColor: "rgb(205, 0, 0)" }],
  ["bold italic", { fontWeight: "700", fontStyle: "italic" }],
  ["dark", { opacity: "0.6" }],
  ["#ff0000 dark on blue", { opacity: "1", color: "color(srgb 1 0 0 / 0.6)", backgroundColor: "rgb(0, 0, 238)" }],
  ["red concealed", { color: "rgba(0, 0, 0, 0)" }],
  ["blink", { animationDuration: "1s" }],
  ["rapid_blink", { animationDuration: "0.4s" }],
  ["underscore strikethrough overline", { textDecorationLine: "underline overline line-through" }],
  ["double_underline", { textDecorationLine: "underline", textDecorationStyle: "double" }],
  ["curly_underline under green", { textDecorationStyle: "wavy", textDecorationColor: "rgb(0, 205, 0)" }],
  ["dotted_underline", { textDecorationStyle: "dotted" }],
  ["dashed_underline", { textDecorationStyle: "dashed" }],
];

const HOSTILE =
  '\n</pre></text><script>document.title="run"</script>&amp;]]> \x1b]8;;javascript:alert(1)\x07bad\x1b]8;;\x07 ' +
  '\x1b]8;;https://a.example/"><b>&x\x07\x1b[1mgood\x1b]8;;\x07';

describe("in Chromium", () => {
  let browser, page;

  before(async () => {
    browser = await launchChromium();
    page = await (await browser.newContext({ offline: true })).newPage();
  });

  after(() => browser?.close());

  const openSvg = (svg) => page.goto(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`);
  const openHtml = (html) => page.goto(`data:text/html,${encodeURIComponent(html)}`);

  /** The computed style and the place of a character in the page's text. */
  const characterAt = (character) =>
    page.evaluate((wanted) => {
      const walker = document.createTreeWalker(document.querySelector("pre, g"), NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && !walker.currentNode.data.includes(wanted));
      const { data, parentElement } = walker.currentNode;
      const style = getComputedStyle(parentElement);
      const x = parentElement.getStartPositionOfChar?.(data.indexOf(wanted)).x;
      return { ...JSON.parse(JSON.stringify(style)), x, tag: parentElement.localName };
    }, character);

  const anchors = () =>
    page.evaluate(() => [...document.querySelectorAll("a")].map((a) => [a.getAttribute("href"), a.textContent]));

  for (const classes of [false, true]) {
    for (const [item, expected] of LOOKS) {
      it(`HTML shows ${item} ${classes ? "by classes" : "inline"}`, async () => {
        await openHtml(toHtml(Col("x").fmt(item), { classes, document: true }));
        expect(await characterAt("x")).to.include(expected);
      });
    }
  }

  it("HTML leaves text after out-of-order closers outside every span", async () => {
    await openHtml(toHtml("\x1b[1m\x1b[35mx\x1b[39m\x1b[22my", { document: true }));
    expect(await characterAt("y")).to.include({ tag: "pre", fontWeight: "400" });
  });

  it("HTML keeps text and URLs as text", async () => {
    await openHtml(toHtml(HOSTILE, { document: true }));
    expect(await page.textContent("pre")).to.equal(plain(HOSTILE));
    expect(await anchors()).to.deep.equal([['https://a.example/"><b>&x', "good"]]);
    expect(await page.locator("script, b").count()).to.equal(0);
  });

  it("colfmt html carries a style across lines", async () => {
    await openHtml((await colfmt(["html"], { input: "\x1b[31ma\n日\x1b[m\n" })).stdout);
    expect(await page.textContent("pre")).to.equal("a\n日\n");
    expect(await characterAt("日")).to.include({ color: "rgb(205, 0, 0)" });
  });

  it("SVG has the text's colours and weights", async () => {
    await openSvg(
      toSvg(Col("x", "y", "z").fmt("rb,negative #010203,green underline under red"), {
        palette: { background: "#111" },
      }),
    );
    expect(await characterAt("x")).to.include({ fill: "rgb(205, 0, 0)", fontWeight: "700" });
    expect(await characterAt("y")).to.include({ fill: "rgb(17, 17, 17)" });
    expect(await characterAt("z")).to.include({ fill: "rgb(0, 205, 0)" });
    expect(await page.evaluate(() => getComputedStyle(document.querySelector("g rect")).fill)).to.equal("rgb(1, 2, 3)");
  });

  it("SVG keeps columns aligned after wide characters, spaces and tabs", async () => {
    await openSvg(toSvg(`aaaaaaaa\x1b[1mW\x1b[m\n日本🚀e\u0301 X\n  a     Y!\n\tZ!`));
    const { x } = await characterAt("W");
    for (const character of "XYZ") expect((await characterAt(character)).x, character).to.be.closeTo(x, 0.5);
  });

  it("SVG is well-formed for any text, and keeps it as text", async () => {
    await openSvg(toSvg(`${HOSTILE}\0\ud800\uffff`));
    expect(await page.evaluate(() => document.querySelector("g").textContent.trim())).to.equal(
      `${plain(HOSTILE).trim()}\\x00\ufffd\ufffd`,
    );
    expect(await page.evaluate(() => document.querySelectorAll("parsererror, script").length)).to.equal(0);
    expect(new Set((await anchors()).map(([href]) => href))).to.deep.equal(new Set(['https://a.example/"><b>&x']));
  });
});
