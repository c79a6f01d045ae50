import { expect } from "chai";
import { createCol, plain } from "colfmt";
import { lineFormat, width } from "colfmt/layout";
import fc from "fast-check";
import { check, hostileText, item, joined, plainGrapheme, sgr, trickyCharacter } from "../support/arbitraries.js";
import { errorOf } from "../support/errors.js";
import { expectLinesStandAlone, linesOf, runs, show } from "../support/screen.js";

const col = createCol({ level: 3, env: {} });
const write = (format, record) => lineFormat(format, { col })(record);

class Job {
  get state() {
    return "done";
  }

  run() {}
}

const TEXTS = [
  ["{'Name: ':y}{name:<12 rb} {size|bytes:>8}", { name: "nginx", size: 1536 }, "Name: nginx          1.5 kB"],
  ["[{a:<4}][{a:>4}][{a:^5}]", { a: "xy" }, "[xy  ][  xy][ xy  ]"],
  ["[{a:.3}][{a:<6.6}][{b:>3.3 r}]", { a: "abcd", b: "日本語" }, "[ab…][abcd  ][日…]"],
  ["[{none:<3 r}]", {}, "[   ]"],
  ["{a.b} {c.d} {list.1}", { a: { b: 1 }, "c.d": 2, list: [3, 4] }, "1 2 4"],
  ["{a}", new Map([["a", "in a Map"]]), "in a Map"],
  ["[{constructor}{__proto__}{toString}{run}{state}]", new Job(), "[done]"],
  [
    "{id} {at} {user}",
    { id: 12345678901234567890n, at: new Date(0), user: { a: 1 } },
    '12345678901234567890 1970-01-01T00:00:00.000Z {"a":1}',
  ],
  [`{"{"}{'"'}{'}'} {'a:b|c'|upper}`, {}, '{"} A:B|C'],
  ["a{? ({b})}{? [{c}]}{? <{d}>}", { b: 0, c: false, d: "" }, "a (0) [false]"],
  ["a{? {b}/{c}}{? {d}}", { b: 1, d: null }, "a"],
  ["{?{a}{? {b}}!}{?{b}{? {a}}?}", { a: 1 }, "1!"],
  [
    "{msg} {...}",
    { msg: "hi", a: 1, b: "two words", c: "", d: "x=y", e: 'q"', "f g": null },
    'hi a=1 b="two words" c="" d="x=y" e="q\\"" "f g"=null',
  ],
  ["{msg}  {...}.", { msg: "hi", gone: undefined }, "hi."],
  ["{msg}{? [{...}]}", { msg: "hi" }, "hi"],
  [
    "{req.id} {res.code} {...}",
    { req: { id: 7, url: "/" }, res: { code: 200 }, ports: [80, 443] },
    '7 200 req={"url":"/"} ports=[80,443]',
  ],
  ["{...}", { text: "a\nERROR forged" }, 'text="a\\nERROR forged"'],
  ["{a:000080}{a:none 10}{a:<1 10}", { a: "x" }, "xxx"],
  ["{a}\t{a}\n{a}", { a: "x" }, "x\tx\nx"],
  ["", {}, ""],
];

describe("a line format", () => {
  it("shows the message of an error inside an object", () => {
    const error = Object.assign(new Error("full"), { code: "ENOSPC" });
    expect(lineFormat("{job}")({ job: { error } })).to.equal('{"error":{"message":"full","code":"ENOSPC"}}');
  });

  for (const [format, record, expected] of TEXTS) {
    it(`writes ${JSON.stringify(format)}`, () => expect(plain(write(format, record))).to.equal(expected));
  }

  it("styles each field, and leaves its padding and the text between unstyled", async () => {
    expect(await runs(write("{a:<3 _u}|{'b':y} {...:dim,g}", { a: "a", k: 1 }))).to.deep.equal([
      ["a", "underline"],
      ["  |", ""],
      ["b", "yellow"],
      [" ", ""],
      ["k=", "dark"],
      ["1", "green"],
    ]);
  });

  it("paints the padding of a field that has a background or is negative, also a missing one's", async () => {
    expect(await runs(write("{a:^3 on red}|{b:<2 negative}", { a: "a" }))).to.deep.equal([
      [" a ", "on_red"],
      ["|", ""],
      ["  ", "negative"],
    ]);
  });

  it("pads by columns, not by escapes or code units", async () => {
    for (const name of ["abcd", col.red("abcd"), "日本", "e\u0301", "🚀", undefined]) {
      const [row] = (await show(write("{name:<6 b}|", { name }))).rows;
      expect(row.at(-1), name).to.include({ text: "|", column: 6 });
    }
  });

  it("lines a message's later lines up under its first, after a styled or CJK prefix too", async () => {
    const record = { who: col.bold("東京"), msg: "one\r\ntwo\nthree\n" };
    const shown = write("{'>':g} {who:c}{? {msg:r}} end", record);
    expect(await linesOf(shown)).to.deep.equal(["> 東京 one", "       two", "       three end"]);
    await expectLinesStandAlone(shown);
  });

  it("shows a message that holds braces, a $ or escapes, and obeys none of them", async () => {
    const shown = write("keep {msg}", { msg: "{secret} $brand $& \x1b[2J\r\x1b]0;t\x07", secret: "no" });
    expect(await linesOf(shown)).to.deep.equal(["keep {secret} $brand $& \\x1b[2J\\x0d\\x1b]0;t\\x07"]);
  });

  it("obeys no control in its own text", async () => {
    expect(await linesOf(write("a\x1b[2J\r{b}", { b: 1 }))).to.deep.equal(["a\\x1b[2J\\x0d1"]);
  });

  it("has its text and its fields", () => {
    const format = "{b} {a.c|upper}{? {b} {d}} {'e'} {...}";
    expect({ ...lineFormat(format) }).to.deep.equal({ format, fields: ["b", "a.c", "d"] });
  });

  it("follows its Col's level and scheme", () => {
    const own = createCol({ level: 0, scheme: "dark" });
    const line = lineFormat("{a:light-dark(red, blue)}", { col: own });
    expect([{ a: 1 }].map(line)).to.deep.equal(["1"]);
    Object.assign(own, { level: 1, scheme: "light" });
    expect(line({ a: 1 })).to.equal(col.red(1));
  });

  it("refuses what is no format or no record", () => {
    errorOf(() => lineFormat(7), "invalid_type");
    errorOf(() => write("{a}", "text"), "invalid_type");
  });

  const anyValue = fc.oneof(
    joined([plainGrapheme, trickyCharacter, sgr]),
    hostileText,
    fc.integer(),
    fc.constant(null),
  );
  const align = fc.constantFrom("<", ">", "^");

  it("never makes a field narrower or wider than its limits", () =>
    check(
      fc.property(anyValue, align, fc.nat(8), fc.nat(8), item, (a, side, least, more, style) => {
        for (const line of write(`{a:${side}${least}.${least + more} ${style}}`, { a }).split("\n")) {
          expect(width(line)).to.be.within(least, least + more);
        }
      }),
      1000,
    ));

  it("gives the same bytes by its shortcut for ASCII as in general", () =>
    check(
      fc.property(fc.string(), align, fc.nat(12), item, (a, side, least, style) => {
        const line = lineFormat(`{a:${side}${least}.12 ${style}}`, { col });
        // A reset at the start changes nothing that shows, but takes the value off the shortcut.
        expect(line({ a })).to.equal(line({ a: `\x1b[m${a}` }));
      }),
      500,
    ));
});
