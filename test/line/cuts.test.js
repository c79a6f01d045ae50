import { expect } from "chai";
import { createCol } from "colfmt";
import { lineFormat, slice, table, truncate, wrap } from "colfmt/layout";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { runs } from "../support/screen.js";

const col = createCol({ level: 1, env: {} });

/** In the cases, brackets stand for an isolate, and angle brackets for an override. */
const CONTROLS = { "[": "\u2068", "]": "\u2069", "<": "\u202e", ">": "\u202c" };
const real = (text) => text.replace(/[[\]<>]/g, (sign) => CONTROLS[sign]);
const field = (format) => (a) => lineFormat(format, { col })({ a });
const cutAt = (position) => (text) => truncate(text, 5, { position });

describe("a cut through a bidi isolate or embedding", () => {
  // prettier-ignore
  const CASES = [
    [cutAt("end"), "[abcdefgh]", "[abcd…]"], [cutAt("end"), "[a<bcdefgh>]", "[a<bcd…>]"], [cutAt("end"), "[a]bcd[efgh]", "[a]bcd[…]"],
    [cutAt("end"), "[<a]bcdefgh", "[<a]bcd…"], [cutAt("end"), "<[a>bcdefgh", "<[a>bcd…]>"], [cutAt("end"), "]>abcdefgh", "]>abcd…"],
    [cutAt("end"), "[abc", "[abc"], [cutAt("start"), "[abcdefgh]", "[…efgh]"], [cutAt("start"), "[abcdefgh", "[…efgh]"],
    [cutAt("middle"), "[abcdefgh]", "[ab…gh]"], [cutAt("middle"), "[abcd]<efgh>", "[ab…]<gh>"],
    [(text) => slice(text, 1, 3), "[a<bcd>]", "[<bc>]"], [(text) => slice(text, 0), "[ab", "[ab"], [(text) => slice(text, 1), "[ab", "[b]"],
    [field("{a:.3}"), "[abcd]", "[ab…]"], [field("{a|first(2)}"), "[abcd]", "[ab]"], [field("{a|last(2)}"), "[abcd]", "[cd]"],
    [field("{a|basename}"), "[a/b]", "[b]"], [(text) => wrap(text, 3), "[ab <cd> ef]", "[ab]\n[<cd>]\n[ef]"],
    [(text) => table([[text, "x"]], { width: 6 }), "[ab cd]", "[ab]   x\n[cd]"],
  ];
  for (const [cut, text, shown] of CASES) {
    it(`makes ${shown} of ${text}`, () => expect(cut(real(text))).to.equal(real(shown)));
  }

  it("leaves every opener with its closer", () => {
    const pair = fc.constantFrom(
      ..."\u2066\u2069 \u2067\u2069 \u2068\u2069 \u202a\u202c \u202b\u202c \u202d\u202c \u202e\u202c".split(" "),
    );
    const { text } = fc.letrec((tie) => ({
      text: fc
        .array(fc.oneof({ maxDepth: 3 }, fc.constantFrom("ab", "日"), tie("enclosed")), { maxLength: 4 })
        .map((parts) => parts.join("")),
      enclosed: fc.tuple(pair, tie("text")).map(([[opener, closer], inner]) => opener + inner + closer),
    }));
    const withoutPairs = (controls) => {
      const fewer = controls.replace(/[\u2066-\u2068]\u2069|[\u202a\u202b\u202d\u202e]\u202c/, "");
      return fewer === controls ? controls : withoutPairs(fewer);
    };
    check(
      fc.property(
        text,
        fc.nat(8),
        fc.nat(8),
        fc.constantFrom("end", "middle", "start"),
        (given, start, columns, position) => {
          for (const cut of [truncate(given, columns, { position }), slice(given, start, start + columns)])
            expect(withoutPairs(cut.replace(/[ab日…]/g, ""))).to.equal("");
        },
      ),
    );
  });
});

describe("a link in a line", () => {
  it("of a value's own has its controls encoded", () => {
    const output = field("{a}")("\x1b]8;id=\x85;http://a/\x85\x7fé\x07x");
    expect(output).to.equal("\x1b]8;id=%C2%85;http://a/%C2%85%7Fé\x1b\\x\x1b]8;;\x1b\\");
  });

  it("is not made of text with a line break", async () => {
    expect(field("{a|link}")("http://a/\nhttp://b/")).to.equal("http://a/\nhttp://b/");
    expect(lineFormat("{a|link(b)}", { col })({ a: "x", b: "http://a/\n" })).to.equal("x");
    expect((await runs(field("{a|link('http://a/')}")("x\ny")))[0][1]).to.equal("<http://a/>");
  });
});

describe("values of several lines", () => {
  // prettier-ignore
  const CASES = [
    ["{a} {a} {a}", "x\ny x\n  y x\n    y"], ["{a}{? {a}{none}}{? {a}}!", "x\ny x\n  y!"], ["-{({a}{a})}{a}", "-x\n yx\n  yx\n   y"],
    ["{a}{a} {b:>*}|\n{a}", "x\nyx\n y    z|\nx\ny"], ["{a}{?{a} {b:>*}|}", "x\nyx\n y    z|"], ["{b:>*}{a}{a}", "      zx\n       yx\n        y"],
  ];
  for (const [format, shown] of CASES) {
    it(`each start below their first in ${JSON.stringify(format)}`, () => {
      expect(lineFormat(format, { width: 8 })({ a: "x\ny", b: "z" })).to.equal(shown);
    });
  }
});
