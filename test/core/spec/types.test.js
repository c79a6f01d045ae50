import { expect } from "chai";
import { parse, validate } from "colfmt";
import fc from "fast-check";
import { ABBREVIATIONS, specSoup, validSpec } from "../../support/arbitraries.js";
import { describeTypes, typeErrors } from "../../support/compiler.js";
import { INVALID, VALID } from "../../support/spec-cases.js";

const PRELUDE = [
  'import { Col, compile, createCol, inline, type Formatter } from "colfmt";',
  'declare const text: string, row: string[], flag: boolean, either: "r" | "gb", loose: any, branded: string & { brand: 1 };',
  'const field = compile("y,rb");',
].join(" ");

const literal = (spec) => JSON.stringify(spec);
const repeated = (count, item, separator = ",") => Array(count).fill(item).join(separator);
const callWith = (spec, values) => `Col(${repeated(values, "1")}).fmt(${literal(spec)});`;
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 20261221, numRuns });
const countOf = (spec) => parse(spec).length;

const ACCEPTED = [
  ...VALID.map(([spec, items]) => callWith(spec, items.length)),
  "Col(1, 2).fmt(text);",
  "Col(1, 2).fmt(branded);",
  "Col(1, 2).fmt(loose);",
  "Col(1, 2).fmt(`${text},r`);",
  "Col(1, 2).fmt(`rgb(${Math.random()}, 0, 0),${either}`);",
  "Col(1, 2).fmt(`on_${text}`); Col(1, 2).fmt(`#${text}`); Col(1, 2).fmt(`r${text}`); Col(1, 2).fmt(`${text}b`); Col(1).fmt(`${Math.random()}`);",
  "Col(1, 2).fmt(`${text} bold`); Col(1, 2).fmt(`on ${text}`); Col(1, 2, 3).fmt(`${text},${text}`); Col(1, 2).fmt(`${text}${text}`);",
  "Col(1, 2).fmt(text as Lowercase<string>);",
  "Col(1, 2).fmt(either, text);",
  'Col(1, 2).fmt(flag ? "r" : "r,g");',
  "Col(1, 2).fmt(...row);",
  'Col(1, 2, 3).fmt("r", ...row);',
  'Col(...row).fmt("r,g");',
  'Col(...row).fmt("r", "g");',
  "Col(1).fmt(row);",
  'Col(1).fmt("red", "bold", "on", "blue", "");',
  'Col(1).fmt("bold", ...row);',
  'Col(1).fmt(["green", flag && "red", null, undefined]);',
  "Col().fmt();",
  `Col(${repeated(12, "1")}).fmt(${repeated(12, "either")});`,
  'Col(1).red.bold.on_white.onWhite.bgBlue.redBright.on_208.style("#f80 on 17").toggle(flag).rbow.length;',
  'inline("a", "r", 1, ["bold", flag && "red"], null, text); inline(...row);',
  "field(1, 2); field(...row); compile(text)(1, 2, 3); compile(text, 'r')(1, 2, 3);",
  "const anyCount: Formatter = field, callback: (label: string, value: number) => string = field;",
  "let chain: Col = Col(1); chain = chain.red;",
  'createCol({ stream: process.stderr, env: process.env })(1).fmt("r");',
  "<Spec extends string>(spec: Spec) => Col(1).style(spec).fmt(spec) + compile(spec)(1) + inline(1, spec) + Col(1, 2).fmt([spec], 'r');",
  '<Values extends unknown[]>(...values: Values) => Col(...values).fmt("r,g") + field(...values) + inline(...values);',
  callWith(repeated(300, "bold red on 17"), 300),
  callWith(repeated(2000, "rb"), 2000),
  callWith(repeated(1200, "bold", " "), 1),
  callWith(repeated(600, "rgb(1, 2, 3)"), 600),
  `Col(${repeated(1100, "1")}).fmt(${repeated(1100, '"r"')});`,
  `inline(${repeated(1100, '1, "r"')});`,
];

const REJECTED = [
  ['Col(1, 2).fmt("y");', "Incorrect number of arguments: 1 item for 2 values"],
  ['Col(1, 2).fmt("y", ["red"], "g");', "Incorrect number of arguments: 3 items for 2 values"],
  ['Col(1).fmt("r,g");', "Incorrect number of arguments"],
  ['Col(1).fmt("r,g", "bold");', "Incorrect number of arguments"],
  ['Col(1).fmt("red", "bodl");', "Unknown name: bodl"],
  ['Col(1).fmt(["bold", flag && "yelow"]);', "Unknown name: yelow"],
  ['Col(1).fmt(flag ? "r" : "gZ");', "Invalid style code: Z"],
  ['Col(1, 2).fmt(text, "gZ");', "Invalid style code: Z"],
  ['Col(1).fmt([text, "gZ"]);', "Invalid style code: Z"],
  ['Col(...row).fmt("r,gZ");', "Invalid style code: Z"],
  ['Col(1).style("r,g");', "Incorrect number of arguments"],
  ["Col(1).turquoise;", "turquoise"],
  ["Col(1, 2).red;", "red"],
  ['inline("a", "r", "b");', "even"],
  ['inline("a", "r", "b", "gZ");', "Invalid style code: Z"],
  ['inline("a", 7);', "must be a string or an array"],
  ['compile("y,gZow");', "Invalid style code: Z"],
  ["field(1);", "Incorrect number of arguments: 2 items for 1 value"],
  ["field(1, 2, 3);", "Incorrect number of arguments: 2 items for 3 values"],
  ['row.map(compile("r"));', "Incorrect number of arguments"],
  [callWith(repeated(300, "rb"), 299), "300 items for 299 values"],
  // The compiler leaves conflicts and malformed brackets to the run time; the rest it words as the run time does.
  ...INVALID.filter(({ code, spec }) => code !== "conflict" && spec !== "rgb(1,2)").map(({ spec }) => [
    `compile(${literal(spec)});`,
    validate(spec)[0].message.split("\n")[0],
  ]),
];

const errorsOf = (lines) => typeErrors([PRELUDE, ...lines]).slice(1);

describeTypes("the compiler", PRELUDE, [...ACCEPTED.map((line) => [line]), ...REJECTED]);

describe("the compiler, on samples,", () => {
  it("accepts every abbreviation, and a sample of what the run time accepts", () => {
    const nearMisses = sample(specSoup, 5000).filter((spec) => validate(spec).length === 0);
    // The compiler's time goes mostly to each call, so a call has 37 abbreviations.
    const abbreviations = Array.from({ length: 27 }, (_, call) => ABBREVIATIONS.slice(call * 37, (call + 1) * 37));
    expect(abbreviations.flat()).to.deep.equal(ABBREVIATIONS);
    const specs = [...abbreviations.map(String), ...sample(validSpec, 500), ...nearMisses];
    const found = errorsOf(specs.map((spec) => callWith(spec, countOf(spec))));
    expect(specs.filter((_, index) => found[index])).to.deep.equal([]);
  });

  it("rejects a sample of the unknown codes that the run time rejects", () => {
    const words = sample(fc.stringMatching(/^[a-zB_]{1,7}$/), 300).filter((word) => validate(word).length > 0);
    const found = errorsOf(words.map((word) => callWith(word, 1)));
    expect(words).to.have.length.above(200);
    expect(words.filter((_, index) => !found[index])).to.deep.equal([]);
  });
});
