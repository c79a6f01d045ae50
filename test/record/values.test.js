import { expect } from "chai";
import { createCol } from "colfmt";
import { fields, lineFormat, table } from "colfmt/layout";
import { errorOf } from "../support/errors.js";

const col = createCol({ level: 1 });
const named = (text) => ({ toString: () => text });
const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });

describe("an unusual value in a line", () => {
  // prettier-ignore
  const CASES = [
    ["{a|if('y', 'n')}", "not false", "y"],
    ["{a|link(none)}", "x", "x"],
    ["{none|link(a)}", "http://a/", ""],
    ["{a|json}", Uint8Array.of(7, 8), '{"0":7,"1":8}'],
    ["{a|json}", { b: 1, method() {} }, '{"b":1}'],
    ["{a}", Buffer.from("hi"), "hi"],
    ["{a}", [new Date(0)], '["1970-01-01T00:00:00.000Z"]'],
    ["{a}", Promise.resolve(), "[object Promise]"],
    ["{...}", named("two words"), 'a="two words"'],
    ["{...}", new Date(0), "a=1970-01-01T00:00:00.000Z"],
    ["{...|flat}", { b: 1, c: undefined, method() {} }, "a.b=1"],
    ["{...|flat}", named("text"), "a=text"],
    ["{...|omit(a.*.x, a.p.y)}", { p: { x: 1, y: 2, z: 3 }, q: { x: 4, y: 5 } }, 'a={"p":{"z":3},"q":{"y":5}}'],
  ];
  for (const [format, a, shown] of CASES) {
    it(`${format} gives ${shown}`, () => expect(lineFormat(format, { col })({ a })).to.equal(shown));
  }
});

describe("a nested value in a table", () => {
  it("may be a Map in fields", () =>
    expect(fields({ a: new Map([["b", 1]]) }, { col: createCol({ level: 0 }) })).to.equal("a:\n  b: 1"));

  it("goes through a column's named filter", () =>
    expect(table([{ a: { b: 1 } }], { columns: { a: { format: "json" } }, header: false })).to.equal('{"b":1}'));

  it("may have 64 levels, and no more", () => {
    expect(table([[nested(64)]])).to.equal(JSON.stringify(nested(64)));
    expect(errorOf(() => table([[nested(65)]]), "limit").message).to.include("64 levels");
  });

  it("is refused for too many members", () =>
    expect(errorOf(() => table([[{ a: new Array(2 ** 24) }]]), "limit").message).to.include("Too many nested values"));
});
