import { expect } from "chai";
import { createCol } from "colfmt";
import { cursor, erase, link, sgr, statusLine } from "colfmt/terminal";
import { errorOf } from "../support/errors.js";
import { runs, show } from "../support/screen.js";
import { titleOf } from "../support/title.js";

const BYTES = [
  [() => sgr(33, 47), "\x1b[33;47m"],
  [() => sgr("RED", "BOLD", "ON-BLUE"), "\x1b[31;1;44m"],
  [() => sgr("Reset", "rb", "clear", "#010203"), "\x1b[0;31;1;0;38;2;1;2;3m"],
  [() => sgr() + sgr("_"), ""],
  [() => cursor.up(0) + cursor.down(0) + cursor.left(0) + cursor.right(0), ""],
  [() => cursor.hide + cursor.show, "\x1b[?25l\x1b[?25h"],
];

const SCREENS = [
  [() => `abc\ndef${cursor.up()}${cursor.left(2)}X${cursor.down()}${cursor.right(2)}Y`, ["aXc", "def Y"]],
  [() => `${cursor.to(2, 3)}X`, ["", "  X"]],
  [() => `a${cursor.at(2, 2, "X")}b`, ["ab", " X"]],
  [() => `a${cursor.save}\nb${cursor.restore}c`, ["ac", "b"]],
  [() => `abc${erase.line}d`, ["   d"]],
  [() => `abc${cursor.left(2)}${erase.lineEnd}`, ["a"]],
  [() => `ab\ncd\nef${cursor.to(2, 2)}${erase.down}`, ["ab", "c"]],
  [() => `ab\ncd${erase.screen}`, []],
];

const REFUSED = [
  () => sgr(256),
  () => sgr(-1),
  () => sgr(1.5),
  () => sgr(null),
  () => cursor.up(1.5),
  () => cursor.left(-1),
  () => cursor.down("2"),
  () => cursor.to(0, 1),
  () => cursor.at(1, NaN, "a"),
  () => statusLine({}),
];

describe("raw sequences", () => {
  for (const [call, expected] of BYTES) it(titleOf(call), () => expect(call()).to.equal(expected));
  for (const [call, expected] of SCREENS)
    it(titleOf(call), async () => expect((await show(call())).lines).to.deep.equal(expected));
  for (const call of REFUSED) it(`refuse ${titleOf(call)}`, () => void errorOf(call, "invalid_type"));
});

describe("link", () => {
  const col = createCol({ level: 1 });

  it("links styled text, line by line", async () => {
    expect(await runs(link(`${col("a").r}\nb`, "https://a.example/", { col }))).to.deep.equal([
      ["a", "red <https://a.example/>"],
      ["b", "<https://a.example/>"],
    ]);
  });

  it("lets no URL end the sequence", async () => {
    expect(await runs(link("a", "https://a.example/\x07\x1b\\\x9c é%20", { col }))).to.deep.equal([
      ["a", "<https://a.example/%07%1B\\%C2%9C%20%C3%A9%20>"],
    ]);
  });

  it("spells the URL out at level 0", () => {
    expect(link("a", "https://a.example/\x1b", { col: createCol({ level: 0 }) })).to.equal(
      "a (https://a.example/\\x1b)",
    );
  });
});
