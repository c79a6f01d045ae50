import { expect } from "chai";
import { toHtml, toSvg } from "colfmt/html";
import { colfmt } from "../support/command.js";
import { errorOf } from "../support/errors.js";

const linked = (url, text) => `\x1b]8;;${url}\x07${text}\x1b]8;;\x07`;
const RED = '<span style="color:#cd0000">';

const CASES = [
  ["escapes text", `<b>&"'`, "&lt;b&gt;&amp;&quot;&#39;"],
  [
    "ends styles in any order",
    "\x1b[1m\x1b[35mx\x1b[39m\x1b[22my",
    '<span style="color:#cd00cd;font-weight:bold">x</span>y',
  ],
  ["closes spans at each line end", "\x1b[31ma\r\nb", `${RED}a</span>\n${RED}b</span>`],
  ["finds a CRLF that an escape divides", "a\x1b[41m\r\x1b[m\nb", "a\nb"],
  ["shows the last frame", "10%\r99%\nok\r\r\nwait\x1b[2K\x1b[1Gdone", "99%\nok\ndone"],
  ["draws lines", "\x1b(0tqq\x1b(B", "├──"],
  [
    "takes a palette colour with brackets inside",
    "\x1b[31ma",
    '<span style="color:var(--a, rgb(0,0,0))">a</span>',
    { palette: { red: "var(--a, rgb(0,0,0))" } },
  ],
  ["drops other sequences, and shows controls", "\x1b[31ma\x1b[K\x1b[31mb\0", `${RED}ab\\x00</span>`],
  [
    "keeps one anchor around several styles",
    linked('https://a.example/?"<&', "a\x1b[31mb"),
    `<a href="https://a.example/?&quot;&lt;&amp;">a${RED}b</span></a>`,
  ],
  [
    "leaves only the text of other links",
    ["javascript:alert(1)", " JavaScript:1", "data:,a", "//a.example"].map((url) => linked(url, "a")).join(""),
    "aaaa",
  ],
  [
    "uses classes for all but palette and RGB colours",
    "\x1b[1;31;48;5;208ma",
    '<span class="col-red col-bold" style="background-color:#ff8700">a</span>',
    { classes: true },
  ],
  [
    "takes a palette by name",
    "\x1b[38;5;1ma",
    '<span style="color:var(--red)">a</span>',
    { palette: { red: "var(--red)" } },
  ],
  ["takes a palette as a list", "\x1b[31ma", '<span style="color:tomato">a</span>', { palette: ["#000", "tomato"] }],
];

describe("toHtml", () => {
  for (const [name, text, expected, options] of CASES) it(name, () => expect(toHtml(text, options)).to.equal(expected));
});

describe("toSvg", () => {
  it("grows by two columns for a wide character, and by none for a final newline", () => {
    const size = (text) => /viewBox="(.*?)"/.exec(toSvg(text))[1];
    expect(size("\x1b[1m日\n")).to.equal(size("ab")).and.not.equal(size("a")).and.not.equal(size("ab\nc"));
  });

  it("is as wide as the last frame, however many there were", () => {
    expect(toSvg(`${"Receiving objects:  50%\r".repeat(200_000)}Receiving objects: 100%\n`)).to.equal(
      toSvg("Receiving objects: 100%"),
    );
  });

  it("has one link a line, however long it is", () => {
    const svg = toSvg(linked(`https://a.example/${"a".repeat(2000)}`, `${"日".repeat(300_000)}\n\x1b[1ma\x1b[mb`));
    expect(svg.match(/<a /g)).to.have.length(2);
  });

  it("refuses text past the limit", () => void errorOf(() => toSvg("a".repeat(4 * 1024 * 1024 + 1)), "limit"));
});

describe("a long link", () => {
  const url = `https://a.example/${"a".repeat(30_000)}`;
  const REPEATED = {
    "is left open over 30,000 lines": linked(url, "a\n".repeat(30_000)),
    "is cut into 30,000 pieces by other text": `${linked(url, "ab".repeat(30_000))}\r${"x\x1b[C".repeat(30_000)}`,
  };
  for (const [how, text] of Object.entries(REPEATED)) {
    it(`is refused if it ${how}`, async () => {
      for (const render of [toHtml, toSvg]) errorOf(() => render(text), "limit");
      for (const command of ["html", "flatten"])
        expect(await colfmt([command], { input: text })).to.include({ status: 1 });
    });
  }

  it("may be written any number of times by the text itself", () => {
    expect(toHtml(`${linked(url, "a")}\n`.repeat(200)).match(/<a /g)).to.have.length(200);
  });
});

describe("a palette", () => {
  for (const palette of [
    { red: '"><script>' },
    { red: "red;top:0" },
    { red: "url(a)" },
    { red: "var(--a, url(b))" },
    { red: "var(--a, rgb(0,0,0)" },
    { red: "a())(()" },
    { red: 1 },
    { rouge: "red" },
    "dark",
  ]) {
    it(`cannot be ${JSON.stringify(palette)}`, () => {
      for (const render of [toHtml, toSvg]) errorOf(() => render("a", { palette }), "invalid_type");
    });
  }
});
