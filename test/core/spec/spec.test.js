import { expect } from "chai";
import { ColError, compile, createCol, names, parse, validate } from "colfmt";
import fc from "fast-check";
import { ABBREVIATIONS, check, specSoup, validSpec } from "../../support/arbitraries.js";
import { errorOf } from "../../support/errors.js";
import { importSource } from "../../support/internals.js";
import { INVALID, VALID } from "../../support/spec-cases.js";

const { readings } = await importSource("core/spec/parser.ts");

const anySpec = fc.oneof(specSoup, validSpec, fc.string({ unit: "binary" }));

describe("parse", () => {
  for (const [spec, items] of VALID)
    it(`reads ${JSON.stringify(spec)}`, () => expect(parse(spec)).to.deep.equal(items));

  for (const { spec, code, offset, hint, says } of INVALID) {
    it(`rejects ${JSON.stringify(spec)}`, () => {
      const error = errorOf(() => parse(spec), code);
      expect(error.spec).to.equal(spec);
      if (offset !== undefined) expect(error.offset).to.equal(offset);
      if (hint) expect(error.hint).to.equal(hint);
      if (says) expect(error.message).to.include(says);
    });
  }

  it("accepts the 999 abbreviations, and no other short word of their letters but names", () => {
    const letters = [..."BrgybmcwdiuUkns_o"];
    const longer = (words) => words.flatMap((word) => letters.map((letter) => word + letter));
    const triples = longer(longer(letters));
    const words = [...letters, ...longer(letters), ...triples, ...longer(triples.filter((word) => /[o_]$/.test(word)))];
    expect(ABBREVIATIONS).to.have.length(999);
    expect(words.filter((word) => validate(word).length === 0)).to.have.members([...ABBREVIATIONS, "dim"]);
  });

  it("gives each normalized name back", () => {
    const all = [...names.colors, ...names.styles, ...names.backgrounds];
    expect(all).to.have.length(17 + 15 + 17);
    expect(parse(all.join(",")).flat()).to.deep.equal(all);
  });

  it("round-trips, as text and as arrays", () =>
    check(
      fc.property(validSpec, (spec) => {
        const items = parse(spec);
        expect(parse(items.map((words) => words.join(" ") || "_").join(","))).to.deep.equal(items);
        expect(parse(compile(...items).spec)).to.deep.equal(items);
      }),
      500,
    ));

  it("gives a result or a ColError for any string, and every hint is valid", () =>
    check(
      fc.property(anySpec, (spec) => {
        const errors = validate(spec);
        if (errors.length === 0) expect(parse(spec)).to.not.be.empty;
        else expect(errorOf(() => parse(spec)).message).to.equal(errors[0].message);
        for (const { offset, hint, message } of errors) {
          expect(offset).to.be.within(0, spec.length);
          expect(message).to.not.match(/[\0-\t\v-\x1f\x7f-\x9f]/);
          if (hint) expect(validate(hint)).to.be.empty;
        }
      }),
      3000,
    ));

  it("takes 65,536 characters and no more", () => {
    const longest = `${"r,".repeat(32_767)}rb`;
    expect(parse(longest)).to.have.length(32_768);
    errorOf(() => parse(`${longest} `), "limit");
  });

  it("takes only a string", () => void errorOf(() => parse(7), "invalid_type"));
});

describe("the grammar", () => {
  it("reads any string in exactly one way", () =>
    check(
      fc.property(anySpec, (spec) => readings(spec).length === 1),
      3000,
    ));

  it("reads each abbreviation in exactly one way, next to another too", () => {
    for (const word of ABBREVIATIONS) expect(readings(`${word} ${word},${word}`), word).to.have.length(1);
  });
});

describe("a spec's error", () => {
  it("names the fault, points at it and lists the codes", () => {
    const error = errorOf(() => parse("y,gZow"));
    expect(error).to.be.instanceOf(Error);
    expect(error.stack).to.match(/^ColError: /);
    expect(error.message).to.equal(
      "Invalid style code: Z\n  y,gZow\n     ^\nStyle codes: b d i u U k r n c s, or _ for none",
    );
  });

  for (const word of ["not", "Not", "hot", "big", "run", "good", "slow", "room", "wide"]) {
    it(`takes the ordinary word ${word} for an unknown name`, () =>
      expect(errorOf(() => parse(`${word} bold`)).summary).to.include(`Unknown name: ${word}. Use a name`));
  }

  for (const [word, says] of [
    ["Tbow", "color code: T"],
    ["gow", "style code: o"],
    ["rbu", "background color code: u"],
  ]) {
    it(`takes ${word} for an abbreviation`, () => expect(errorOf(() => parse(word)).message).to.include(says));
  }

  it("keeps the caret in place after escaped controls", () => {
    expect(errorOf(() => parse("r\t\x1b")).message).to.include("  r\\x09\\x1b\n       ^");
  });

  it("shows only the part of a long spec near the fault", () => {
    const [, shown, caret] = errorOf(() => parse(`${"r,".repeat(500)}T${",r".repeat(500)}`)).message.split("\n");
    expect(shown).to.have.length.below(130);
    expect(shown[caret.indexOf("^")]).to.equal("T");
  });

  it("is thrown at level 0 too", () => void errorOf(() => createCol({ level: 0 })("x").fmt("gZ"), "unknown_code"));
});

describe("validate", () => {
  it("is empty for a valid spec", () => expect(validate("y,rb", { count: 2 })).to.deep.equal([]));

  it("lists every fault in order", () => {
    const errors = validate("T,,red blue yelow,y;b", { count: 2 });
    expect(errors.every((error) => error instanceof ColError)).to.equal(true);
    expect(errors.map(({ code, offset }) => `${code} ${offset}`)).to.deep.equal([
      "unknown_code 0",
      "syntax 2",
      "conflict 7",
      "unknown_code 12",
      "syntax 19",
      "arity undefined",
    ]);
  });

  it("does not throw for what is no string", () => expect(validate(null)[0].code).to.equal("invalid_type"));
});
