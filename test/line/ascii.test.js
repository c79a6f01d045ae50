import { Writable } from "node:stream";
import { expect } from "chai";
import { Col, createCol, plain } from "colfmt";
import { lineFormat, truncate, width } from "colfmt/layout";
import { statusLine } from "colfmt/terminal";
import fc from "fast-check";
import { check, joined } from "../support/arbitraries.js";
import { errorOf } from "../support/errors.js";

const col = createCol({ level: 1, env: {}, ascii: true });
const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });
const text = fc.string({ maxLength: 100, size: "max" });
const columns = fc.integer({ min: 1, max: 30 });

function expectAscii(output) {
  expect(Buffer.byteLength(output), output).to.equal(output.length);
}

describe("a line of a Col that is set to ASCII", () => {
  // prettier-ignore
  const CASES = [
    ["{a:.6}", "abcdefgh", "abc..."], ["{a:.2}", "abcdefgh", ".."], ["{a:<*}|", "abcdefghijk", "abcdef...|"],
    ["{a|truncate(6, 'start')}", "abcdefgh", "...fgh"], ["{a|bar(4)}", 0.5, "##--"], ["{a|bar(2, '●○')}", 0.5, "●○"], ["{a}", "…", "…"],
  ];
  for (const [format, a, shown] of CASES) {
    it(`${format} gives ${shown}`, () => expect(lineFormat(format, { col, width: 10 })({ a })).to.equal(shown));
  }

  it("is ASCII, and keeps its widths", () =>
    check(
      fc.property(fc.oneof(text, fc.nat(), fc.constant(nested(70))), columns, (a, count) => {
        const formats = [
          `{a:<${count}.${count} red}`,
          "{a:^*}",
          `{a|bar(${count})}`,
          `{a|truncate(${count}, 'middle'):<${count}}`,
        ];
        for (const format of formats) {
          const output = lineFormat(format, { col, width: count })({ a });
          expectAscii(output);
          expect(width(output)).to.equal(count);
        }
      }),
    ));

  it("ends in three dots at a limit", () => {
    const deep = ["{a}", "{a|json}", "{...}", "{...|flat}", "{...|lines}"].map((format) =>
      lineFormat(format, { col })(nested(70)),
    );
    const tall = lineFormat("{a|first(1)}", { col })({ a: `${"\x1b[m".repeat(1_000_000)}\n` });
    for (const output of deep) expect(output).to.include("...").and.not.include("…");
    expect(tall).to.equal(".");
  });
});

describe("with Col.ascii on", () => {
  const [{ ascii }, { TERM }] = [Col, process.env];
  before(() => {
    Col.ascii = true;
    process.env.TERM = "xterm";
  });
  after(() => {
    Col.ascii = ascii;
    if (TERM === undefined) delete process.env.TERM;
    else process.env.TERM = TERM;
  });

  it("a line of another Col is as before", () => {
    const line = lineFormat("{a:.3} {a|truncate(3)} {n|bar(2)}", { col: createCol({ env: {}, ascii: false }) });
    expect(line({ a: "abcd", n: 0.5 })).to.equal("ab… ab… █░");
  });

  it("a cut text and a status line are ASCII, and fit", () =>
    check(
      fc.property(text, columns, (given, count) => {
        let last = "";
        const stream = new Writable({ write: (chunk, _, done) => ((last = String(chunk)), done()) });
        const status = statusLine(Object.assign(stream, { isTTY: true, columns: count }));
        status.update(given);
        const shown = plain(last).replace("\r", "");
        status.clear();
        expectAscii(shown);
        expect([shown, shown.length]).to.deep.equal([truncate(given, count), Math.min(count, given.length)]);
      }),
    ));

  it("the error of a wrong format is ASCII", () => {
    const word = fc.constantFrom(
      "{",
      "}",
      "{a",
      "|",
      ":",
      "(",
      "'",
      "|bar(2, 'x')",
      "|zz",
      "{...",
      "<5",
      "x".repeat(70),
    );
    check(fc.property(joined([word]), (format) => expectAscii(errorOf(() => lineFormat(`${format}{`)).message)));
  });
});
