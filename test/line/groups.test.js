import { expect } from "chai";
import { createCol, plain } from "colfmt";
import { lineFormat } from "colfmt/layout";
import fc from "fast-check";
import { check, hostileText, joined, plainGrapheme, sgr } from "../support/arbitraries.js";
import { errorOf } from "../support/errors.js";
import { runs, show } from "../support/screen.js";

const col = createCol({ level: 3, env: {} });
const write = (format, record, options) => lineFormat(format, { col, ...options })(record);

const TEXTS = [
  ["[{({file}:{row}):<10}]", { file: "a.ts", row: 3 }, "[a.ts:3    ]"],
  ["{({a}-{b})|upper|last(3)}", { a: "abc", b: "d" }, "C-D"],
  ["{(f({a}) {')'}{({b}):>3}):.9}", { a: 1, b: 2 }, "f(1) )  2"],
  ["{({a}{? ({b}})}", { a: 1, b: 2 }, "1 (2"],
  ["{(a)} {(b):r} {c(d} {e,f}", { "(a)": 1, "(b)": 2, "c(d": 3, "e,f": 4 }, "1 2 3 4"],
  ["{({a}{b})|default('none')}", {}, "none"],
  ["x\n>{({a}):r}", { a: "1\n2" }, "x\n>1\n 2"],
  ["{a}\nlabel {b}", { a: "a long first line", b: "1\n2" }, "a long first line\nlabel 1\n      2"],
  // A section counts a group's fields as its own.
  ["a{? at {({file}:{row}):<8}}", { file: "x" }, "a"],
  ["a{? at {({file}:{row})}}", { file: "x", row: 0 }, "a at x:0"],
  ["a{? [{({...})}]}", {}, "a"],
  // It judges a value after default, if and divide, and before any other filter.
  ["a{? {b|default('-')}}", {}, "a -"],
  ["a{? {b|default(c)}}", {}, "a"],
  ["a{? ({b|if('new')})}", { b: false }, "a"],
  ["a{? {b|divide(c)|bar(2)}}", { b: 1, c: 0 }, "a"],
  ["a{? ({b|join})}", { b: [] }, "a"],
  ["a{? {b|bar(2)}}", {}, "a"],
  ["a{? {({b}{c})|default('-')}}", { c: 1 }, "a 1"],
  // One that holds only sections shows if one of them does.
  ["a{? [{?{b}}{?,{c}}]}", {}, "a"],
  ["a{? [{?{b}}{?,{c}}]}", { c: 1 }, "a [,1]"],
  ["a{? [{({?{b}}):r}]}", {}, "a"],
  ["a{? [{?{?{b}}{c}}]}", { b: 1 }, "a"],
  ["a{? {b}{?{c}}}", { b: 1 }, "a 1"],
  ["a{? text {'quoted'}}", {}, "a text quoted"],
];

describe("groups and sections", () => {
  for (const [format, record, expected] of TEXTS) {
    it(`${JSON.stringify(format)} of ${JSON.stringify(record)}`, () =>
      expect(plain(write(format, record))).to.equal(expected));
  }

  it("lay a group's style beneath those of its fields", async () => {
    expect(await runs(write("{({a:red}:{b}):<4 blue bold}|", { a: 1, b: 2 }))).to.deep.equal([
      ["1", "red bold"],
      [":2", "blue bold"],
      [" |", ""],
    ]);
  });

  it("read each value once, however deep they nest", () => {
    let reads = 0;
    const record = {
      get a() {
        return ++reads;
      },
    };
    expect(write(`${"{?{(".repeat(16)}{a}${")|default('')}}".repeat(16)}`, record)).to.equal("1");
  });
});

describe("a field that stretches", () => {
  const STRETCHED = [
    ["{a:<*}|{b}", { a: "x", b: "end" }, "x     |end"],
    ["{b}{a:>*}", { a: "x", b: "日本" }, "日本     x"],
    ["[{a:^*}]", { a: "xx" }, "[   xx   ]"],
    ["{a:<*} {b}", { a: "a long message", b: 12 }, "a long… 12"],
    ["{a:<*.4}|", { a: "abcdef" }, "abc…|"],
    ["{a:<*}{b}", { a: "x", b: "already too wide" }, "already too wide"],
    ["{a:<*}|", { a: "one\ntwo\n" }, "one two  |"],
    ["{b}\n{({b} {a:>*}):r}|\n{b}{b}", { a: "x", b: "ab" }, "ab\nab      x|\nabab"],
    ["{({a}:{b}):>*}", { a: 1, b: 2 }, "       1:2"],
    ["{b}{? {a:<*}}", { b: 1 }, "1"],
  ];
  for (const [format, record, expected] of STRETCHED) {
    it(`fills 10 columns in ${JSON.stringify(format)}`, () =>
      expect(plain(write(format, record, { width: 10 }))).to.equal(expected));
  }

  it("asks for the width at each call: of the option, or else of its Col's terminal", () => {
    const stream = { isTTY: true, columns: 4 };
    const options = { col: createCol({ level: 0, stream }) };
    const [own, asked] = [
      lineFormat("{a:>*}", options),
      lineFormat("{a:>*}", { ...options, width: () => stream.columns + 1 }),
    ];
    expect([own({ a: 1 }), asked({ a: 1 })]).to.deep.equal(["   1", "    1"]);
    stream.columns = 2;
    expect([{ a: 1 }, { a: 2 }].map(own)).to.deep.equal([" 1", " 2"]);
    for (stream.columns of [0, undefined]) expect(own({ a: "own width" })).to.equal("own width");
    errorOf(() => lineFormat("{a}", { width: "80" }), "invalid_type");
  });

  it("makes a line of exactly its width on a terminal", () => {
    const value = fc.oneof(joined([plainGrapheme, sgr], 30), hostileText);
    return check(
      fc.asyncProperty(
        value,
        joined([plainGrapheme, sgr], 4),
        fc.constantFrom(..."<>^"),
        fc.integer({ min: 30, max: 60 }),
        async (a, b, align, width) => {
          const { cursor } = await show(write(`{b:r} {a:${align}* on blue} {b}|`, { a, b }, { width }));
          expect(cursor).to.deep.equal({ line: 1, column: width + 1 });
        },
      ),
      100,
    );
  });
});

describe("a format of version 3", () => {
  // Each part comes with what it showed then. A name could hold anything but blanks, quotes, braces, a colon and a bar.
  const NAMES = ["a", "(b)", "(c", "d)", "e,f", "$g", "$h[i]", "count(*)", "*", "j??k"];
  const record = Object.fromEntries(NAMES.map((name, index) => [name, `v${index}`]));
  const text = joined([fc.constantFrom(..."()', :|\"*<x")], 4).map((written) => ({ written, shown: written }));
  const field = fc
    .tuple(fc.constantFrom(...NAMES, "none"), fc.boolean(), fc.constantFrom("", ":>4", ":>4.4 rgb(1, 2, 3)"))
    .map(([name, isUpper, options]) => {
      const value = record[name] ?? "";
      const shown = (isUpper ? value.toUpperCase() : value).padStart(options ? 4 : 0);
      return { written: `{${name}${isUpper ? "|upper" : ""}${options}}`, shown, isMissing: !value };
    });
  const quoted = joined([fc.constantFrom(..."(){}|:,")], 4).map((shown) => ({ written: `{'${shown}'}`, shown }));
  const sequence = (parts) => ({
    written: parts.map(({ written }) => written).join(""),
    shown: parts.map(({ shown }) => shown).join(""),
  });
  const { part } = fc.letrec((tie) => ({
    part: fc.oneof({ maxDepth: 3 }, text, field, quoted, tie("section")),
    section: fc.tuple(field, fc.array(tie("part"), { maxLength: 3 })).map(([first, others]) => {
      const { written, shown } = sequence([...others, first]);
      return { written: `{?${written}}`, shown: [first, ...others].some(({ isMissing }) => isMissing) ? "" : shown };
    }),
  }));

  it("shows what it showed", () =>
    check(
      fc.property(
        fc.array(part, { maxLength: 6 }).map(sequence),
        ({ written, shown }) => plain(write(written, record)) === shown,
      ),
      500,
    ));
});
