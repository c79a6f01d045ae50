import { expect } from "chai";
import { ColError } from "colfmt";
import { lineFormat } from "colfmt/layout";
import fc from "fast-check";
import { check, joined } from "../support/arbitraries.js";
import { errorOf } from "../support/errors.js";
import { importSource } from "../support/internals.js";
import { INVALID_LINES } from "../support/line-cases.js";

const { lineReadings } = await importSource("line/parser.ts");

const soup = joined([
  fc.constantFrom(..."{{{}}}?:|'\" <>^.,5a$\n", "{?", "{a}", "{a:", "...", "upper", "red", "{'x'", "<5", ".9"),
]);
const anyText = fc.oneof(soup, soup, fc.string({ unit: "binary" }));

describe("a wrong line format", () => {
  for (const { marked, code, hint, says = "" } of INVALID_LINES) {
    it(`is refused: ${marked}`, () => {
      const spec = marked.replace("▸", "");
      const error = errorOf(() => lineFormat(spec), code);
      expect(error).to.include({ spec, offset: marked.indexOf("▸") });
      expect(error.hint).to.equal(hint);
      expect(error.message).to.include(says);
    });
  }

  it("is shown with a caret and a hint", () => {
    expect(errorOf(() => lineFormat("{size|byts}")).message).to.equal(
      "Unknown filter: byts\n  {size|byts}\n        ^\nDid you mean bytes?",
    );
  });

  it("may have 65,536 characters and sections 32 deep", () => {
    const deep = `${"{?".repeat(32)}{a}${"}".repeat(32)}`;
    const longest = deep.padEnd(65_536, "{a} ").slice(0, 65_535) + ".";
    expect(lineFormat(longest)({ a: 1 })).to.match(/^(?:1 ?){16000,}\.$/);
    errorOf(() => lineFormat(`${longest}.`), "limit");
  });
});

describe("the line grammar", () => {
  it("reads any text in exactly one way", () =>
    check(
      fc.property(anyText, (text) => lineReadings(text, () => {}).length === 1),
      2000,
    ));

  it("compiles any text, or throws a ColError with an offset inside it", () => {
    let compiled = 0;
    check(
      fc.property(anyText, (text) => {
        try {
          expect(lineFormat(text)({ a: "x" })).to.be.a("string");
          compiled += Number(text.includes("{"));
        } catch (error) {
          expect(error).to.be.instanceOf(ColError);
          expect(error.offset).to.be.within(0, text.length - 1);
          expect(error.message).to.not.match(/[\0-\t\v-\x1f\x7f-\x9f]/);
        }
      }),
      3000,
    );
    expect(compiled).to.be.above(30);
  });
});
