import { expect } from "chai";
import { defineTheme } from "colfmt/theme";

function warningsOf(line, options) {
  const warnings = [];
  defineTheme({ line }, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

// A ▸ marks the place. The hint follows, or else a part of the message.
// prettier-ignore
const SLIPS = [
  ["{n:▸>03}", "{n|digits(3)}"], ["{n|fixed(0):▸>010 red}", "{n|fixed(0)|digits(10):red}"], ["{n:▸.2 red}", "{n|fixed(2):red}"],
  ["{p|link('vscode://file▸{p}')}", undefined, "a piece under $defs"], ["{a|default('▸{b}')}", undefined, "default($text)"],
  ["{n:▸.1}", "{n|fixed(1)}"], ["{p|link('vscode://file▸{file.path}')}", undefined, "so {file.path} stays"],
  ["{▸a??b}", "a|default(b)"], ["{▸a=0}", "a|default('0')"], ["{▸...-pid,-host}", "...|omit(pid, host)"], ["{▸tags[0]}", "tags.0"],
  ["{▸a?.b}", "a.b"], ["{▸a&b}", undefined, "no operators"], ["{? ({id})▸:dim}", "{?{( ({id})):dim}}"], ["{?{id}▸:<5}", "{?{({id}):<5}}"],
  ["▸${a} ${b}", "{a} {b}"],
];

// prettier-ignore
const MEANT = [
  "{n:>30}", "{n:<03}", "{n:>0}", "{n:.5}", "{n|upper:.2}", "{a|default('{}')}", "{a|join('{b}')}", "{a|own('{b}')}", "{'{b}'}",
  "{count(*)} {@t} {k8s.io/name}", "{?{host}:80}", "{?{a}:m}", "{?{a}:main}", "{?{a} red}", "{?{a}}", "{?{a}: red}", "${price}", "${a} ${b} {c}",
];

describe("a format that loads, but most likely means something else,", () => {
  for (const [marked, hint, says = ""] of SLIPS) {
    it(`gets a warning: ${marked}`, () => {
      const warnings = warningsOf(marked.replace("▸", ""));
      expect(warnings.map((each) => [each.offset, each.hint])).to.deep.equal([[marked.indexOf("▸"), hint]]);
      expect(warnings[0].message).to.include(says);
    });
  }

  for (const format of MEANT) {
    it(`is not ${format}`, () => expect(warningsOf(format, { filters: { own: String } })).to.deep.equal([]));
  }
});
