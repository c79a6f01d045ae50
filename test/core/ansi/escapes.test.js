import { expect } from "chai";
import { Col, isStyled, plain, sanitize, uncolored } from "colfmt";
import fc from "fast-check";
import { check, hostileText } from "../../support/arbitraries.js";
import { show } from "../../support/screen.js";

const PLAIN = [
  ["\x1b[1;4;37;41ma\x1b[0m\x1b[38;5;208mb\x1b[1mc", "abc"],
  ["\x1b[4:3ma\x1b[38:2::9:8:7mb\x1b[m", "ab"],
  ["\x1b[1Ga\x1b[3Ab\x1b[?25h\x1b[2 q", "ab"],
  ["\x1b]8;;https://example.com/\x1b\\doc\x1b]8;;\x1b\\!", "doc!"],
  ["\x1b]0;my title\x07a\x1bPq#0\x1b\\b", "ab"],
  ["a\x1b]0;never ends", "a0;never ends"],
  ["[31m is text\tand so is this\r\n", "[31m is text\tand so is this\r\n"],
  ["\x9b31ma\x9d0;title\x9cb\x90q\x9cc", "abc"],
  ["\x1b_apc\x1b\\a\x1b^pm\x1b\\b\x1bXsos\x1b\\c", "abc"],
  ["\x1b7a\x1b8\x1b(Bb\x1bc", "ab"],
  ["a\x1b]0;cut\x1b[31mb\x07", "a0;cutb\x07"],
  ["a\x1b_k;t=1\x07b", "ab"],
  ["a\x1b]0;t\x18cd\x07X", "acd\x07X"],
  ["\x1b[1mok\x1b[m\x0f\x0f", "ok\x0f"],
  ["\x1b\x1b[0m[31ma\x1b", "[31ma"],
];

describe("plain", () => {
  for (const [text, expected] of PLAIN) it(`of ${JSON.stringify(text)}`, () => expect(plain(text)).to.equal(expected));

  it("never leaves an ESC", () =>
    check(
      fc.property(hostileText, (text) => !plain(text).includes("\x1b")),
      3000,
    ));

  it("keeps the text after 200,000 introducers that never end", () => {
    expect(plain("\x9da\x1b]b".repeat(100_000))).to.equal("ab".repeat(100_000));
  });

  it("is the same for a long text", () =>
    check(fc.property(hostileText, (text) => plain(`${"x".repeat(70_000)}${text}`).slice(70_000) === plain(text))));

  it("is also uncolored, and a member of Col", () => {
    for (const strip of [uncolored, Col.plain, Col.uncolored]) expect(strip("\x1b[1ma")).to.equal("a");
  });

  it("takes any value", () => expect([null, 7].map(plain)).to.deep.equal(["", "7"]));
});

describe("isStyled", () => {
  const cases = [
    ["a\x1b[31m", true],
    ["\x1b[2K\x9bm", true],
    ["[31m", false],
    ["\x1b[2K", false],
    ["\x1b[>4;2m", false],
  ];
  for (const [text, expected] of cases) {
    it(`is ${expected} for ${JSON.stringify(text)}`, () => expect(isStyled(text)).to.equal(expected));
  }
});

describe("sanitize", () => {
  it("lets a right-to-left override pass", () => expect(sanitize("a\u202eb")).to.equal("a\u202eb"));

  it("shows controls as text, but newline and tab", async () => {
    const { lines } = await show(sanitize("a\x1b[2J\r\0\x7f\x9b\n\té"));
    expect(lines).to.deep.equal(["a\\x1b[2J\\x0d\\x00\\x7f\\x9b", "        é"]);
  });
});
