import { expect } from "chai";
import { ColError } from "colfmt";
import { lineFormat, width } from "colfmt/layout";
import fc from "fast-check";
import { check, joined } from "../support/arbitraries.js";
import { errorOf } from "../support/errors.js";
import { importSource } from "../support/internals.js";
import { INVALID_LINES } from "../support/line-cases.js";

const { formatReadings } = await importSource("line/syntax/parser.ts");

const soup = joined([
  fc.constantFrom(..."{{{}}}?:|'\" <>^.,5a$\n", "{?", "{a}", "{a:", "...", "upper", "red", "{'x'", "<5", ".9"),
  fc.constantFrom("{(", "(", ")", ")}", "):", "|if(", "|fixed(", "|default('", "')", ", ", "<*", "{a}", "{a", "2)"),
]);
const anyText = fc.oneof(soup, soup, fc.string({ unit: "binary" }));

/** A wrong format, and what it is once the hint stands in place of the marked text. */
const HINTS = [
  ["{c:>8.2}", "{c|fixed(2):>8}"],
  ["{n:8.2f red}", "{n|fixed(2):>8 red}"],
  ["{n:>6%}", "{n|percent(0):>6}"],
  ["{c:^8.2 red}", "{c|fixed(2):^8 red}"],
  ["{n|default(▸it is◂)}", "{n|default('it is')}"],
  ["{n:-it's}", `{n|default("it's")}`],
  ["{n|plural(▸2◂)}", "{n|plural('2')}"],
  ["{n|bar(4, ▸1◂)}", "{n|bar(4, '#-')}"],
  ["{t|time('▸%^B %j %H◂')}", "{t|time('%b %%j %H')}"],
  ["{t|time('▸%j◂')}", "{t|time('%%j')}"],
  ["{t|time('▸◂')}", "{t|time('%H:%M')}"],
  ["{a:<5 bold|upper}", "{a|upper:<5 bold}"],
  ["{n:,}", "{n|number}"],
  ["{n:>10,.2f}", "{n|number(2):>10}"],
  ["{n:.1%}", "{n|percent(1)}"],
  ["{x|default:-}", "{x|default('-')}"],
  ['{x|upper|default:"n/a"}', "{x|upper|default('n/a')}"],
  ["{x|truncate:20}", "{x|truncate(20)}"],
  ['{t|date:"%Y"}', "{t|time('%Y')}"],
  ["{t|time:HH:mm}", "{t|time('%H:%M')}"],
  ["{n:-none}", "{n|default('none')}"],
  ["{a:<5 upper red}", "{a|upper:<5 red}"],
  ["{a:fixed(1)}", "{a|fixed(1)}"],
  ["{a:fixed}", "{a|fixed(2)}"],
  ["{{ n | default('-') }}", "{n|default('-')}"],
  ["{{.Name | upper}}", "{Name|upper}"],
  ['{n|default "-"}', '{n|default("-")}'],
  ["{n||'-'}", "{n|default('-')}"],
  ["{n ?? other}", "{n|default(other)}"],
  ["{t|time('▸HH:mm◂')}", "{t|time('%H:%M')}"],
  ["{t|utc('▸YYYY-MM-DD HH:mm:ss.SSS◂')}", "{t|utc('%Y-%m-%d %H:%M:%S.%3N')}"],
  ["{t|time('▸Mon Jan _2 15:04◂')}", "{t|time('%a %b %e %H:%M')}"],
  ["{t|time('▸%-m/%-d %B %T.%f 5%◂')}", "{t|time('%m/%e %b %T.%3N 5%%')}"],
  ["{t|time('▸short◂')}", "{t|time('%H:%M')}"],
  ["{t|time(▸%F %T◂)}", "{t|time('%F %T')}"],
  ["{t|▸date('%F')◂}", "{t|time('%F')}"],
  ["{t|▸strftime◂('%H')}", "{t|time('%H')}"],
  ["{n|▸round◂}", "{n|fixed(2)}"],
  ["{n|▸fixed◂}", "{n|fixed(2)}"],
  ["{n|▸fixed(1, 3)◂}", "{n|fixed(1)}"],
  ["{n|▸upper(1)◂}", "{n|upper}"],
  ["{n|fixed(▸'3'◂)}", "{n|fixed(3)}"],
  ["{n|fixed(▸101◂)}", "{n|fixed(100)}"],
  ["{n|fixed(▸1.5◂)}", "{n|fixed(1)}"],
  ["{n|first(▸0◂)}", "{n|first(1)}"],
  ["{n|truncate(▸length=20◂)}", "{n|truncate(20)}"],
  ["{n|truncate(20, ▸middle◂)}", "{n|truncate(20, 'middle')}"],
  ["{n|truncate(20, '▸midle◂')}", "{n|truncate(20, 'middle')}"],
  ["{n|default(▸-◂)}", "{n|default('-')}"],
  ["{n|default(▸not set◂)}", "{n|default('not set')}"],
  ["{n|default(▸ other ◂)}", "{n|default(other)}"],
  ["{n|plural(▸file◂)}", "{n|plural('file')}"],
  ["{n|divide(▸'2'◂)}", "{n|divide(2)}"],
  ["{n|bar(10, '▸🟩⬜◂')}", "{n|bar(10, '#-')}"],
  ["{...|▸omit◂}", "{...|omit(pid)}"],
  ["{({a}▸)◂ b)}", "{({a}{')'} b)}"],
  ["{a:▸*◂}", "{a:<*}"],
];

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

  for (const [wrong, right] of HINTS) {
    it(`has a hint that works when followed: ${wrong}`, () => {
      const format = wrong.replace(/[▸◂]/g, "");
      const { hint, offset } = errorOf(() => lineFormat(format));
      // Without marks, the hint is a whole field.
      if (wrong.includes("▸")) expect(offset).to.equal(wrong.indexOf("▸"));
      expect(wrong.includes("▸") ? wrong.replace(/▸.*◂/, () => hint) : hint).to.equal(right);
      expect(lineFormat(right).format).to.equal(right);
    });
  }

  it("has its caret under the word after wide characters", () => {
    const lines = errorOf(() => lineFormat("名前名前 {a:yelow}")).message.split("\n");
    expect(lines[2].indexOf("^")).to.equal(width(lines[1].slice(0, lines[1].indexOf("yelow"))));
  });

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
      fc.property(anyText, (text) => formatReadings(text, () => {}).length === 1),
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
