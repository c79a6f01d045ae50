import { expect } from "chai";
import { createCol } from "colfmt";
import { lineFormat } from "colfmt/layout";
import { logFormatter } from "colfmt/log";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { colfmt } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";

const col = createCol({ level: 1, env: {} });
const through = (filters, value, options) => lineFormat(`{value|${filters}}`, { col, ...options })({ value });

const FILES = [{ size: 1000, at: { row: 1 } }, new Map([["size", "536"]]), { size() {} }, null];

// prettier-ignore
const CASES = {
  count: [["count", [1, null, 3], "3"], ["count", [], "0"], ["count", new Set("ab"), "2"], ["count", "abc", "abc"], ["count", undefined, ""]],
  sum: [
    ["sum", [], "0"], ["sum", [0.1, 0.2], "0.3"], ["sum", [1, -1.25], "-0.25"], ["sum", ["1.10", "2.2", 1], "4.30"],
    ["sum", [1, null, "", "n/a", NaN, [5], true, "2"], "3"], ["sum", [col.red(5), "1e3"], "1005"], ["sum", 7, "7"],
    ["sum", [2n ** 64n, "1"], "18446744073709551617"], ["sum", [2 ** 53, 1], "9007199254740993"],
    ["sum|number", [1000, 1 / 3], "1,000.333"], ["sum|number", ["1000", "0.3333"], "1,000.3333"],
  ],
  pluck: [
    ["pluck(size)|sum|bytes", FILES, "1.5 kB"], ["pluck(size)|json", FILES, '[1000,"536",null,null]'],
    ["pluck(at.row)|join('/')", FILES, "1///"], ["pluck('a b')", [{ "a b": 1 }], "1"], ["pluck(size)", { size: 1 }, '{"size":1}'],
  ],
  take: [
    ["take(2)|join", ["a", "b", "c"], "a, b"], ["take(-2)|join", ["a", "b", "c"], "b, c"], ["take(9)|count", ["a"], "1"],
    ["take(0)|count", ["a"], "0"], ["take(-1)", new Set("ab"), "b"], ["take(1)", "abc", "abc"],
  ],
  "a list of one, from take": [
    ["take(-1)|upper", ["a", "b"], "B"], ["take(1)|bytes", [1536, 0], "1.5 kB"], ["take(1)|divide(4)", [2], "0.5"],
    ["take(1)|bar(2, '#-')", [0.5], "#-"], ["take(1)|if('y', 'n')", [0, 1], "n"], ["take(1)|default('-')", [null, 1], "-"],
    ["take(1)|json", ["a", "b"], '["a"]'], ["take(1)|count", ["abc"], "1"], ["take(1)|upper", [], ""],
  ],
  split: [
    ["split(':')|take(-1)", "nginx:1.27", "1.27"], ["split(', ')|join('|')", "a, b, , c,d", "a|b||c,d"], ["split('.')|sum", 1.5, "6"],
    ["split('/')|count", "a\nb/c", "2"], ["split('/')|count", "", ""], ["split('/')|take(1)", "\u2068a/b\u2069", "\u2068a\u2069"],
    ["split(',')|count", ",".repeat(1_000_000), "[unreadable]"],
  ],
  replace: [
    ["replace('a', 'bb')", "banana", "bbbnbbnbb"], ["replace('.*', '$&')", "a.*b", "a$&b"], ["replace('aa', '')", "aaaaab", "ab"],
    ["replace('1', 'x')", 121, "x2x"], ["replace('\n', ' ')", "a\nb", "a b"], ["replace('a', 'b')", null, ""],
  ],
};

describe("a filter of lists or of parts of a text", () => {
  for (const [name, cases] of Object.entries(CASES)) {
    it(`${name} reads what it can, and passes the rest`, () => {
      expect(cases.map(([filters, value]) => through(filters, value))).to.deep.equal(cases.map((row) => row[2]));
    });
  }

  it("seeks in what shows, and keeps the styles", async () => {
    const value = `${col.red("am1")}m${col.bold("b")}`;
    // prettier-ignore
    expect(await runs(through("split('m')|join('-')", value))).to.deep.equal([["a", "red"], ["-", ""], ["1", "red"], ["-", ""], ["b", "bold"]]);
    // prettier-ignore
    expect(await runs(through("replace('1m', '+')", value))).to.deep.equal([["am+", "red"], ["b", "bold"]]);
  });

  it("sums decimal text exactly", () =>
    check(
      fc.property(fc.array(fc.bigInt(), { minLength: 1 }), (cents) => {
        const text = (amount) =>
          String(amount).replace(/\d+/, (digits) => digits.padStart(3, "0").replace(/..$/, ".$&"));
        expect(through("sum", cents.map(text))).to.equal(text(cents.reduce((sum, each) => sum + each)));
      }),
    ));

  it("takes 200,000 rows", () => {
    const rows = Array.from({ length: 200_000 }, (_, size) => ({ size }));
    expect(lineFormat("{rows|count} {rows|pluck(size)|sum}")({ rows })).to.equal("200000 19999900000");
  });

  it("gives no sum of a part of a list that is past the limit", () => {
    const endless = new Array(2 ** 32 - 1);
    expect(["count", "sum", "pluck(a)"].map((filters) => through(filters, endless))).to.deep.equal([
      "4294967295",
      "[unreadable]",
      "[unreadable]",
    ]);
  });

  it("sums numbers of up to 10,000 digits", () => {
    const [whole, fraction] = ["9".repeat(5000), "0".repeat(5000)];
    expect(through("sum", [`${whole}.${fraction}`, 1])).to.equal(`1${fraction}.${fraction}`);
    expect(through("sum", [`${whole}.${fraction}0`, 1])).to.equal("[unreadable]");
  });

  it("reads the lists and the digits of a JSON file", async () => {
    const input = '{"tags":["a","b"],"n":[12345678901234567891,1.10]}';
    const { stdout } = await colfmt(["table", "--no-header", "--format", "{tags|take(-1)} {n|sum}"], { input });
    expect(stdout).to.equal("b  12345678901234567892.10\n");
  });

  it("hands an app's filter plain values", () => {
    const filters = { type: (list) => typeof list[0] };
    expect(logFormatter({ format: lineFormat("{a|take(1)|type}", { filters }) })('{"a":[1.5]}')).to.include("number");
  });

  it("does not count a plucked path as a field of the record", () => {
    const line = lineFormat("{rows|pluck(size)|sum} {...}");
    expect([line.fields, line({ rows: [{ size: 1 }], size: 2 })]).to.deep.equal([["rows"], "1 size=2"]);
  });

  it("has members in the example of colfmt explain", async () => {
    const { stdout } = await colfmt(["explain", "{rows|count} {rows|take(2)|pluck(a.size)|sum|bytes} {n|divide(all)}"]);
    expect(stdout).to.include("Example: 2 1.5 kB 0.5\n");
  });

  it("yields to an app's own filter of its name", () => {
    for (const name of ["count", "sum", "pluck", "take", "split", "replace", "relative", "digits", "lines"]) {
      const filters = { [name]: (_value, other) => `own ${other}` };
      expect(lineFormat(`{a|${name}(b)}`, { filters })({ a: [1], b: 2 })).to.equal("own 2");
      expect(lineFormat(`{...|${name}(1)}`, { filters })({ a: 1 })).to.equal('...="own 1"');
    }
  });

  // prettier-ignore
  const FAULTS = [
    ["{a|split('')}", "/"], ["{a|replace('', 'b')}", "a"], ["{a|replace('a')}", "replace('a', 'b')"], ["{a|take(1.5)}", "2"],
    ["{a|pluck}", "pluck(size)"], ["{a|length}", "count"], ["{a|bytes('ice')}", "iec"], ["{a|ago(long)}", "'long'"],
    ["{n:03}", "{n|digits(3)}"], ["{n:0>4 red}", "{n|digits(4):red}"],
  ];
  for (const [format, hint] of FAULTS) {
    it(`${format} gets the hint ${hint}`, () => expect(errorOf(() => lineFormat(format)).hint).to.equal(hint));
  }
});
