import { expect } from "chai";
import { createCol } from "colfmt";
import fc from "fast-check";
import { check, hostileText, item, joined, letters, lineBreak, sgr } from "../../support/arbitraries.js";
import { importSource } from "../../support/internals.js";

const { itemStyle, nest, PLAIN, toText } = await importSource("core/index.ts");

const Col = createCol({ level: 3 });

/** Each value through the reader and the writer, with no shortcut. */
function general(values, items) {
  const styles = items.map(itemStyle);
  return values
    .map((value, index) => (styles[index] === PLAIN ? toText(value) : nest(toText(value), styles[index])))
    .join("");
}

const fewSequences = fc.constantFrom("\x1b[31m", "\x1b[39m", "\x1b[1m", "\x1b[22m", "\x1b[m", "\x1b(31m", "\x1b[3");

const VALUES = {
  "ordinary and odd values": fc.oneof(
    fc.string(),
    fc.string({ unit: "binary" }),
    hostileText,
    fc.integer(),
    fc.constant(null),
  ),
  "several lines with no escapes": joined([letters, lineBreak, fc.constant("\r")]),
  "lines that repeat a few sequences": joined([fewSequences, letters]),
  "styled lines, some of them empty": joined([sgr, sgr, letters, fc.constant("\n")], 20),
  "lines with many different sequences": joined([sgr, letters], 60),
};

describe("the reader's short SGRs", () => {
  it("are read as the general patterns read them in 8-bit form", () => {
    const parameters = fc.string({ unit: fc.constantFrom(..."0123458;;:"), maxLength: 45, size: "max" });
    const anySgr = fc.oneof(
      sgr,
      parameters.map((text) => `\x1b[${text}m`),
    );
    return check(
      fc.property(joined([anySgr, fc.constant("a")]), (text) => {
        expect(nest(text, PLAIN)).to.equal(nest(text.replaceAll("\x1b[", "\x9b"), PLAIN));
      }),
      500,
    );
  });
});

describe("a colour method", () => {
  it("gives what its colour gives in a spec, at every level", () => {
    const byte = fc.nat(255);
    const places = fc.constantFrom(["rgb", "ansi256", ""], ["bgRgb", "bgAnsi256", "on "]);
    return check(
      fc.property(fc.nat(3), places, byte, byte, byte, (level, [rgb, ansi256, prefix], ...channels) => {
        const col = createCol({ level });
        expect(col[rgb](...channels)("x")).to.equal(col("x").fmt(`${prefix}rgb(${channels})`));
        expect(col.bold[ansi256](channels[0]).spec).to.equal(col.compile(`bold ${prefix}${channels[0]}`).spec);
      }),
    );
  });
});

describe("the formatter's fast paths give what the general one does", () => {
  it("for more different gaps than are remembered", () => {
    const values = Array.from({ length: 600 }, (_, n) => `a\x1b[38;2;${n >> 8};${n & 255};0mb\x1b[39mc`);
    for (const value of values) expect(Col.cyan(value)).to.equal(general([value], ["c"]));
  });

  for (const [name, value] of Object.entries(VALUES)) {
    it(`for ${name}`, () =>
      check(
        fc.property(
          fc.array(fc.tuple(value, fc.oneof(item, fc.constantFrom("y", "_b", "_"))), { minLength: 1, maxLength: 4 }),
          (pairs) => {
            const [values, items] = [pairs.map(([each]) => each), pairs.map(([, each]) => each)];
            const expected = general(values, items);
            expect(Col(...values).fmt(items.join())).to.equal(expected);
            expect(Col.compile(items.join())(...values)).to.equal(expected);
          },
        ),
        2000,
      ));
  }
});
