import assert from "node:assert";
import { expect } from "chai";
import { Chalk, colorNames, modifierNames } from "chalk";
import { createCol, names } from "colfmt";
import { fields, lineFormat, table } from "colfmt/layout";
import { defineTheme } from "colfmt/theme";
import { errorOf } from "../../support/errors.js";
import { runs } from "../../support/screen.js";
import { titleOf } from "../../support/title.js";

const Col = createCol({ level: 3, env: {} });
const chalk = new Chalk({ level: 3 });

describe("chalk's methods", () => {
  const SAME = [
    (c) => c.hex("#f80").bold("x"),
    (c) => c.hex("123")("x"),
    (c) => c.bold.bgHex("FF8800").rgb(1, 2, 3)("x"),
    (c) => c.bgRgb(1, 2, 3).ansi256(208)("x"),
    (c) => c.bgAnsi256(4)("x"),
  ];
  for (const call of SAME) it(`give its bytes: ${call}`, () => expect(call(Col)).to.equal(call(chalk)));

  it("colour an underline, and need no this", () => {
    const { underlineHex, underlineRgb, underlineAnsi256 } = Col.underline;
    expect([underlineHex("123"), underlineRgb(1, 2, 3), underlineAnsi256(9)].map(({ spec }) => spec)).to.deep.equal([
      "underline under_#112233",
      "underline under_#010203",
      "underline under_9",
    ]);
  });

  const REFUSED = [
    () => Col.hex("red"),
    () => Col.hex("#ff88"),
    () => Col.bgHex(123),
    () => Col.rgb(1, 2),
    () => Col.rgb(1, 2, 256),
    () => Col.ansi256(1.5),
    () => Col.ansi256("1 bold"),
  ];
  for (const call of REFUSED) it(`refuse ${titleOf(call)}`, () => void errorOf(call, "invalid_type"));

  it("start again from no style at reset", async () => {
    expect(await runs(Col.red.reset.bold("a") + Col.reset("b"))).to.deep.equal([
      ["a", "bold"],
      ["b", ""],
    ]);
  });
});

describe("names.functions", () => {
  it("has each style function once, in chalk's spelling", () => {
    const specs = names.functions.map((name) => Col[name].spec);
    const underlines = names.colors.map((color) => `under_${color}`);
    const named = [...names.colors.filter((color) => color !== "default"), ...names.styles, ...names.backgrounds];
    expect(specs).to.have.members(["_", ...named, ...underlines]);
    expect(names.functions).to.include.members(
      [...modifierNames, ...colorNames].filter((name) => !/gr[ae]y/i.test(name)),
    );
  });
});

describe("a chain", () => {
  const DIFFERENT = [
    () => [Col("ok").green, Col("FAIL").red],
    () => [Col("a").red, Col("b").red],
    () => [Col("a").red, Col("a").red.bold],
    () => [Col("a").red, Col("a").red.toggle(false)],
    () => [Col("a", "b"), Col("a", "c")],
    () => [Col`a${1}`.red, Col`b${1}`.red],
  ];
  for (const pair of DIFFERENT) {
    it(`differs in ${titleOf(pair)}`, () => {
      assert.notDeepStrictEqual(...pair());
      expect(pair()[0]).to.not.deep.equal(pair()[1]);
    });
  }

  it("is deep-equal to one with the same value and styles", () => {
    assert.deepStrictEqual(Col("a").red.bold, Col("a").bold.style("r"));
    expect(Col("a").red.bold).to.deep.equal(Col("a").bold.style("r"));
  });
});

describe("an error's stack", () => {
  const deep = Array.from({ length: 99 }).reduce((inner) => ({ inner }), {});
  const CALLS = [
    () => Col("a").fmt("yelow"),
    () => Col("a").yelow,
    () => Col.style("yelow"),
    () => Col.compile("r", ["yelow"]),
    () => Col.inline("a", "yelow"),
    () => fields({}, "y,yelow"),
    () => fields(deep),
    () => table([[deep]]),
    () => table([{ a: 1 }], { columns: { a: { styleBy: () => "yelow" } } }),
    () => lineFormat("{? {a:yelow}}"),
    () => defineTheme({ a: "yelow" }),
  ];
  for (const call of CALLS) {
    it(`reaches the caller of ${titleOf(call)}`, () => {
      // Mocha lifts the limit, which users leave at ten.
      const { stackTraceLimit } = Error;
      Error.stackTraceLimit = 10;
      const { stack } = errorOf(call);
      const limitAfter = Error.stackTraceLimit;
      Error.stackTraceLimit = stackTraceLimit;
      expect(stack).to.include("everyday.test.js");
      expect(limitAfter).to.equal(10);
    });
  }
});
