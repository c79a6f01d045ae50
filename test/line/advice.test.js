import { expect } from "chai";
import { lineFormat } from "colfmt/layout";
import { defineTheme } from "colfmt/theme";

describe("the error of a line format", () => {
  // prettier-ignore
  const CASES = [
    ["{a:r,g}", "2 items for 1 field"],
    ["{a'b}", "Unexpected character: '"],
    ["{a|if(,b)}", "Write a number, a field's name or quoted text"],
    ["{a b c}", "with no blank before the colon"],
    ["{a", "End it with }"],
    ["{a|fixed:red}", "fixed takes 1 argument, not 0"],
    ["{a|fixed:$x}", "fixed takes 1 argument, not 0"],
  ];
  for (const [format, says] of CASES) {
    it(`${format} says: ${says}`, () => expect(() => lineFormat(format)).to.throw(says));
  }
});

describe("the error of a user's line format", () => {
  const defaults = { brand: "red", sign: "{'a'}{b}", line: "{a}" };

  // prettier-ignore
  const CASES = [
    ["{a:bold brand}", "Did you mean $brand?"],
    ["{a} {...|omit(pdi)}", "Unknown field: pdi"],
    ["{a|default(none)}", "Did you mean 'none'?"],
    ["{a|default($none)}", "The theme has no line format of that name"],
    ["{a|join($sign)}", "join takes quoted text, not $sign"],
  ];
  for (const [line, says] of CASES) {
    it(`${line} says: ${says}`, () => expect(() => defineTheme(defaults, { overrides: { line } })).to.throw(says));
  }

  it("points inside the quotes of a plucked path", () => {
    const overrides = { list: { footer: "{rows|pluck('b')}" } };
    expect(() => defineTheme({ list: { $table: "{a}" } }, { overrides })).to.throw(/^ {15}\^$/m);
  });
});
