import { expect } from "chai";
import { completionsIn, hoversIn, describeTypes, typeErrors } from "../../support/compiler.js";

const PRELUDE = [
  'import { Col, compile, createCol, inline, names as lists, type StyleName, type Formatter, type SpecArgument, type StyleFunction } from "colfmt";',
  'import { loadTheme, type OpenTheme, type Theme } from "colfmt/config";',
  'import { gradient, highlighter, rainbow } from "colfmt/highlight";',
  'import { fields, table } from "colfmt/layout";',
  'import { sgr, surround, tint } from "colfmt/terminal";',
  'import { defineTheme } from "colfmt/theme";',
  "declare const text: string, flag: boolean, loose: any, given: SpecArgument, names: string[], rows: { a: number }[];",
  'const theme = defineTheme({ field: "y,rb", label: "y" }), out = process.stdout;',
].join(" ");

// The cursor is at the ▸.
const CALLS = [
  "Col(1).fmt(▸)",
  "Col(1, 2, 3).fmt(▸)",
  'Col(1, 2).fmt("r", ▸)',
  "Col`a ${1} ${2}`.fmt(▸)",
  "compile(▸)",
  "Col(1).style(▸)",
  "Col.style(▸)",
  "Col.red.style(▸)",
  "inline(1, ▸)",
  'Col(1).fmt(["bold", ▸])',
  'defineTheme({ ok: "r", log: { error: ▸ } })',
  "fields({}, ▸)",
  "table(rows, ▸)",
  "table(rows, { columns: { a: ▸ } })",
  "table(rows, { columns: { a: { style: ▸ } } })",
  "highlighter([{ match: /a/, style: ▸ }])",
  "tint(out, ▸)",
];

const WORDS = [
  ["re", ["red", "reverse"]],
  ["y,bold gre", ["y,bold green", "y,bold grey"]],
  ["", ["red", "bold", "on_blue"]],
  ["y,", ["y,red"]],
  ["gr", ["green", "gray"]],
  ["y,b", ["y,blue", "y,bold"]],
  ["red on bl", ["red on blue", "red on black"]],
  ["on_bl", ["on_blue"]],
  ["bgRe", ["bgRed", "bgRedBright"]],
  ["underlineCu", ["underlineCurly"]],
  ["BOL", ["BOLd"]],
  ["light-d", ["light-dark("]],
  ["rbo", ["rbow"]],
];

describe("the editor", () => {
  const completed = [
    ...CALLS.flatMap((call) => WORDS.slice(0, 2).map((word) => [call, ...word])),
    ...["Col(1).fmt(▸)", "compile(▸)", "table(rows, ▸)"].flatMap((call) =>
      WORDS.slice(2).map((word) => [call, ...word]),
    ),
  ];
  const others = [
    ["compile(▸)", "on b"],
    ["compile(▸)", "#ff"],
  ];
  const lines = [...completed, ...others].map(([call, typed]) => `${call.replace("▸", `"${typed}▸"`)};`);
  let offers;
  before(() => (offers = completionsIn([PRELUDE, ...lines].join("\n"))));

  completed.forEach(([call, typed, expected], index) => {
    it(`completes "${typed}" in ${call}`, () => {
      expect(offers[index]).to.include.members(expected);
      expect(offers[index].filter((name) => !name.startsWith(typed))).to.deep.equal([]);
    });
  });

  it("offers only colours after on", () => expect(offers.at(-2)).to.include("on blue").and.not.include("on bold"));

  it("offers no sentence inside a hex colour", () => expect(offers.at(-1)).to.deep.equal([]));
});

describe("the editor, under the mouse,", () => {
  it("says what a word means", () => {
    expect(
      hoversIn(`${PRELUDE}\nCol(1).▸rbow; Col.▸bgRed; Col(1).▸dim; theme.label.▸underlineRedBright;`),
    ).to.deep.equal([
      "Gives red text, bold, white background. In a spec: `red bold on_white`.",
      "Gives red background. In a spec: `on_red`.",
      "Gives dark. In a spec: `dark`.",
      "Gives bright red underline colour. In a spec: `under_bright_red`.",
    ]);
  });
});

const ACCEPTED = [
  'Col.hex("#f80").bold.bgRgb(1, 2, 3).underlineAnsi256(9).reset("x"); const on: boolean = createCol(flag).isColorSupported;',
  'Col.colorMode = flag; Col.colorMode = undefined; Col.colorMode = "never"; createCol({ colorMode: Col.colorMode });',
  'lists.functions.map((name) => Col[name](name)); (name: StyleName) => Col.bold[name]("x"); const name: StyleName = "on_red";',
  'theme.label.underline("x"); const shown: string[] = names.map(theme.label), single: Formatter<1> = theme.label;',
  'defineTheme({ a: "r", b: "light-dark($a, 005f87),on light-dark(light-dark(1, 2), 3)" }).b(1, 2);',
  'table(rows); fields({}); fields({}, { width: out.columns }); table(rows, { border: "rounded", borderStyle: "dim" });',
  'table(rows, { columns: { a: { format: (a, row) => a.toFixed(row.a), styleBy: (a) => a > 1 && "r" }, b: { format: () => 1 } } });',
  'table([{ a: { b: "x" } }], { columns: { "a.b": { format: (b) => b.trim(), styleBy: theme }, a: Col.red } });',
  'table(loose, { columns: { a: "c", b: { format: (b) => b } } }); table([[1, 2]], { columns: { 1: "c" } });',
  '<Row extends { id: number }>(list: Row[]) => table(list, "c") + table(list, { columns: { id: "c" } });',
  'const styled: string[] = [Col.red("x"), Col.red.bold.onWhite(1), Col.stderr.on_blue(null), Col.underlineCurly.underlineRed("x")];',
  'const { dim, style } = Col, warn: StyleFunction = style("yb"); names.map(warn); names.map(dim); warn.underline`${1} ms`;',
  'Col`${1} in ${text}`.fmt("rb,cu"); Col`${1}`.red.fmt("_b"); Col`none`.fmt("r"); Col`none`.r;',
  'Col(loose, 1).fmt("r,g"); Col(names, 1).fmt("r,g"); <T>(value: T) => Col(value).red.bold;',
  'Col(1, 2).fmt(theme.field); Col(1, 2).fmt(theme.label, Col.red); Col(1, 2, 3).fmt(flag && "r", theme.field);',
  'Col(1).fmt("red", flag && "bold", Col.dim); Col(1).fmt([Col.red, theme.label]); inline(1, Col.red, 2, false);',
  'fields({}, theme.field); fields({}, text); fields({}, loose); fields({}, given); fields({}, loadTheme("a").field);',
  "table(rows, given); table(rows, theme.field); table(rows, names); table(rows, `${text},r`);",
  "<Spec extends string>(spec: Spec) => fields({}, spec) + table(rows, spec) + rainbow(1, spec) + sgr(spec) + tint(out, spec);",
  "<Spec extends string>(style: Spec) => highlighter([{ match: /a/, style }], { base: style });",
  "(...args: Parameters<typeof table>) => table(...args); (...args: Parameters<typeof fields>) => fields(...args);",
  "(...args: Parameters<typeof highlighter>) => highlighter(...args); (...args: Parameters<typeof tint>) => tint(...args);",
  'const own: Parameters<typeof highlighter>[0] = [{ match: "a", style: text, line: true }]; highlighter(own); highlighter(loose);',
  'highlighter([{ match: /(a)(b)/, style: "r,g", line: "_d" }, { match: "a", style: Col.red, line: flag }, { match: "b", style: ["r"] }]);',
  'rainbow(1); rainbow(1, undefined, {}); gradient(1, "r,b"); sgr("Reset", 1, "rb", ...names); highlighter([]);',
  'tint(out, (piece) => piece.trim()); tint(out, Col.red); tint(out, theme.label); surround<number>(out, "r", () => 1);',
  "const one: number = surround(out, (piece) => piece.trim(), () => 1); const anyCount: Formatter = theme.field;",
  'const open: OpenTheme = loadTheme("a.yaml"), known: Theme<{ a: "r" }> = loadTheme("a.yaml");',
  'defineTheme({ a: Col.red, b: theme.field, c: false }).b(1, 2); compile("ff8800 on 0x000080 under 000080");',
];

const REJECTED = [
  ['compile("on light-dark(red, yelow)");', "Unknown name: yelow"],
  ['compile("light-dark(rgb(1, 2, 300), red)");', "Invalid RGB channel: 300"],
  ['Col(1).fmt("light-dark(red, blue),r,rgb(1,2,3)");', "3 items for 1 value"],
  ['table(rows, { columns: { b: "c" } });', "No such key in the rows: b"],
  ['table(rows, { columns: { a: "yelow" } });', "Unknown name: yelow"],
  ['table(rows, { columns: { a: { style: "r,g", format: (a) => a } } });', "2 items for 1 value"],
  ['table(rows, { columns: { a: { styleBy: { 1: "yelow" } } } });', "Unknown name: yelow"],
  ['table(rows, { columns: { a: { label: "A", widht: 1 } } });', "Unknown option: widht"],
  ["table(rows, { columns: { a: { format: (a) => a.length } } });", "length"],
  ['table(rows, { borderStyle: "dimm" });', "Unknown name: dimm"],
  ["Col.turquoise;", "turquoise"],
  ["Col.red.rb;", "rb"],
  ["Col.default;", "default"],
  ['Col.red("a", "b");', "A style function takes one value"],
  ['Col.style("r,g");', "2 items for 1 value"],
  ['Col`${1} and ${2}`.fmt("r");', "1 item for 2 values"],
  ["Col(1).fmt(theme.field);", "2 items for 1 value"],
  ["Col(1, 2).fmt(Col.red);", "1 item for 2 values"],
  ['Col(1).fmt("gre");', "Unknown name: gre"],
  ['table(rows, "c,yelow");', "Unknown name: yelow"],
  ['fields({}, "y");', "1 item for 2 values"],
  ["fields({}, theme.label);", "1 item for 2 values"],
  ['highlighter([{ match: /a/, style: "r" }, { match: /b/, style: "yelow" }]);', "Unknown name: yelow"],
  ['highlighter([{ match: /a/, line: "r,g" }]);', "2 items for 1 value"],
  ['highlighter([{ match: "a", style: "r,g" }]);', "2 items for 1 value"],
  ['highlighter([{ match: /a/, styel: "r" }]);', "styel"],
  ['highlighter([], { base: "gZ" });', "Invalid style code: Z"],
  ['rainbow(1, "r,gZ");', "Invalid style code: Z"],
  ['gradient(1, "r,yelow");', "Unknown name: yelow"],
  ['tint(out, "yelow");', "Unknown name: yelow"],
  ['surround(out, "r,g", () => 1);', "2 items for 1 value"],
  ['sgr(1, "yelow");', "Unknown name: yelow"],
];

describeTypes("the compiler, in everyday calls,", PRELUDE, [...ACCEPTED.map((line) => [line]), ...REJECTED]);

describe("the compiler's error", () => {
  it("is short for a typo in a column's style, and for two values in a style function", () => {
    const calls = ['table(rows, { columns: { a: { style: "yelow" } } });', 'Col.red("a", "b");'];
    for (const error of typeErrors([PRELUDE, ...calls]).slice(1)) expect(error).to.have.length.within(1, 200);
  });
});
