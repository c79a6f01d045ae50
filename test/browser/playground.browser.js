/* global document, getComputedStyle, innerWidth */
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { launchChromium } from "../support/browser.js";
import { ROOT } from "../support/command.js";

describe("the playground", () => {
  let browser, address, page, problems;

  before(async () => {
    address = pathToFileURL(
      execFileSync(process.execPath, ["playground/build.js"], { cwd: ROOT, encoding: "utf8" }).trim(),
    );
    browser = await launchChromium();
  });

  after(() => browser?.close());

  async function open(state = {}, options = {}) {
    page = await (await browser.newContext({ offline: true, ...options })).newPage();
    problems = [];
    page.on("pageerror", ({ message }) => problems.push(message));
    page.on("request", (request) => request.url().startsWith("file:") || problems.push(request.url()));
    await page.goto(`${address}#${new URLSearchParams(state)}`);
  }

  afterEach(async () => {
    await page.context().close();
    expect(problems).to.deep.equal([]);
  });

  const text = (selector) => page.textContent(selector);
  const colorOf = (selector) => page.$eval(selector, (element) => getComputedStyle(element).color);

  it("opens on a working example of each part, on both backgrounds", async () => {
    await open();
    for (const scheme of [".light", ".dark"]) {
      expect(await text(`#spec-result ${scheme}`)).to.equal("Name: Ann");
      expect(await text(`#theme-result ${scheme}`)).to.include('14:03:09.017 WARN  low disk free="2 GB"');
    }
    expect(await page.locator(".faults").allTextContents()).to.deep.equal(["", ""]);
    expect(await text("#call")).to.equal('Col("Name: ", "Ann").fmt("y,rb")');
    expect(await text("#items")).to.include('"Ann" is red bold');
  });

  it("shows each scheme's colour, at the chosen level", async () => {
    await open({ spec: "light-dark(#010203, #5f87b0)", values: "x" });
    const colors = async () => [await colorOf("#spec-result .light span"), await colorOf("#spec-result .dark span")];
    expect(await colors()).to.deep.equal(["rgb(1, 2, 3)", "rgb(95, 135, 176)"]);
    await page.selectOption("#level", "2");
    expect((await colors())[1]).to.equal("rgb(95, 135, 175)");
    await page.selectOption("#level", "0");
    expect(await page.locator("pre span").count()).to.equal(0);
  });

  it("shows faults as you type, with a caret and a hint", async () => {
    await open();
    await page.fill("#spec", "y,bold yelow");
    expect(await text("#spec-faults")).to.equal(
      "Unknown name: yelow\n  y,bold yelow\n         ^\nDid you mean yellow?",
    );
    await page.fill("#theme", 'a: red\nline: "{msg|uper}"');
    expect(await text("#theme-faults")).to.equal(
      "Line 2: line: Unknown filter: uper\n  {msg|uper}\n       ^\nDid you mean upper?",
    );
    for (const theme of ["line: {level} {msg}", "line: {msg}", "a: #ff0000"]) {
      await page.fill("#theme", theme);
      expect(await text("#theme-faults"), theme).to.include("needs quotes");
    }
  });

  it("builds a spec by keyboard alone, and copies the call", async () => {
    await open({}, { permissions: ["clipboard-read", "clipboard-write"] });
    await page.focus("#copy");
    for (const key of ["Tab", "ArrowDown", "Tab", "ArrowRight", "Tab", "ArrowRight", "Tab", "Space"])
      await page.keyboard.press(key);
    expect(await page.inputValue("#spec")).to.equal("yellow,green on_black");
    await page.press("#copy", "Enter");
    await page.getByText("Copied").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).to.equal(
      'Col("Name: ", "Ann").fmt("yellow,green on_black")',
    );
  });

  it("keeps its state in the address", async () => {
    await open();
    await page.getByLabel("italic").click();
    await page.fill("#theme", 'line: "{msg}!"');
    await page.reload();
    expect(await page.inputValue("#spec")).to.equal("yellow italic,red bold");
    expect(await text("#theme-result .dark")).to.include("low disk!");
  });

  it("keeps whatever the address holds as text", async () => {
    const markup = "</textarea><img src=x>";
    const records = JSON.stringify({ msg: `\x1b]8;;https://a.example/\x07${markup}` });
    await open({ level: markup, spec: markup, values: markup, theme: `line: "${markup}{msg}"`, records });
    expect(await text("#theme-result .dark")).to.equal(markup + markup);
    expect(await text("#spec-faults")).to.include(markup);
    expect(await page.locator("img, a").count()).to.equal(0);
  });

  it("fits a narrow screen", async () => {
    await open({ values: "w".repeat(200), spec: "r" }, { viewport: { width: 320, height: 640 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).to.be.at.most(0);
  });

  it("logs a chain with its text, in the console", async () => {
    await open();
    const contents = 'import { Col } from "colfmt"; console.log(Col("disk full").red);';
    const [{ text: script }] = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      write: false,
    }).outputFiles;
    // DevTools draws an object from this preview.
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Runtime.enable");
    const [[{ args }]] = await Promise.all([once(devTools, "Runtime.consoleAPICalled"), page.evaluate(script)]);
    expect(args[0].preview.properties.map(({ value }) => value)).to.include("disk full");
  });
});
