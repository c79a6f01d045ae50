import Ajv from "ajv";
import { expect } from "chai";
import { ColError, createCol } from "colfmt";
import { tint } from "colfmt/terminal";
import { checkTheme, defineTheme, themeSchema } from "colfmt/theme";
import { describeTypes } from "../support/compiler.js";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";
import { faultsOf, specsOf } from "../support/themes.js";

const DEFAULTS = { brand: "#5f87af", field: "y,rb", log: { error: "bold white on red", info: "$brand" } };

const RESOLVED = [
  ["a number and an array", { a: 208, b: ["green", false, "red", 9, "bold"] }, { a: "208", b: "9 bold" }],
  ["words after a reference", { a: "rb", b: "$a blue italic" }, { b: "blue bold italic" }],
  ["a reference as a background or underline", { a: "rb", b: "w on $a under_$a" }, { b: "white under_red on_red" }],
  [
    "references ahead, in groups and in items",
    { a: "$g.b,$c", g: { b: ["$c", "bold"] }, c: "r" },
    { a: "red bold,red" },
  ],
];

const FAULTS = [
  ["an unknown key", { log: { eror: "r" } }, { path: "log.eror", code: "unknown_code", hint: "error" }],
  ["a changed count of items", { field: "r" }, { path: "field", code: "arity" }],
  ["a bad spec", { field: "y,gZ" }, { path: "field", code: "unknown_code", spec: "y,gZ", offset: 3 }],
  ["a spec in place of a group", { log: "r" }, { path: "log", code: "invalid_type" }],
  ["a group in place of a spec", { brand: { a: "r" } }, { path: "brand", code: "invalid_type" }],
  ["a value of no spec type", { brand: true }, { path: "brand", code: "invalid_type" }],
  ["a null", { brand: null }, { path: "brand", code: "invalid_type" }],
  ["a number past the palette", { brand: 256 }, { path: "brand", code: "unknown_code" }],
  ["two items in an array", { brand: ["r,g"] }, { path: "brand", code: "arity" }],
  ["a missing reference", { brand: "$log.eror" }, { path: "brand", code: "unknown_code", hint: "$log.error" }],
  ["a reference to a group", { brand: "$log" }, { path: "brand", code: "unknown_code" }],
  ["a reference to two items", { brand: "$field" }, { path: "brand", code: "arity" }],
  [
    "a reference with no colour to take",
    { brand: "bold", log: { error: "on $brand" } },
    { path: "log.error", code: "invalid_type" },
  ],
  ["a cycle", { brand: "$log.info" }, { code: "conflict" }],
  ["two colours after a reference", { log: { info: "$brand red blue" } }, { path: "log.info", code: "conflict" }],
  ["an inherited name", { constructor: "r" }, { path: "constructor", code: "unknown_code" }],
  ["a list at the top", ["r"], { path: "", code: "invalid_type" }],
];

const nested = (depth) => (depth === 0 ? "r" : { a: nested(depth - 1) });

describe("defineTheme", () => {
  it("styles values at its Col's level", async () => {
    const col = createCol({ level: 0 });
    const theme = defineTheme(DEFAULTS, { col });
    expect(theme.log.error("a")).to.equal("a");
    col.level = 3;
    expect(await runs(theme.field("a", "b") + theme.log.info("c"))).to.deep.equal([
      ["a", "yellow"],
      ["b", "red bold"],
      ["c", "#5f87af"],
    ]);
    errorOf(() => theme.field("a"), "arity");
  });

  it("gives a style function for one item", async () => {
    const theme = defineTheme(DEFAULTS, { col: createCol({ level: 3 }) });
    const shown = [theme.log.error.underline("a"), ...["b"].map(theme.log.info), theme.brand.reset.bold`c${1}`];
    expect(await runs(shown.join(""))).to.deep.equal([
      ["a", "white bold underline on_red"],
      ["b", "#5f87af"],
      ["c1", "bold"],
    ]);
  });

  it("gives members that tint a stream at the theme's level, not the stream's", () => {
    let written = "";
    const stream = { write: (text) => (written += text) };
    tint(stream, defineTheme({ a: "r" }, { col: createCol({ level: 1 }) }).a);
    stream.write("x");
    expect(written).to.equal("\x1b[31mx\x1b[39m");
  });

  it("resolves references after overrides", () => {
    const theme = defineTheme(DEFAULTS, { overrides: { brand: "g", field: undefined, log: { error: "_" } } });
    expect(specsOf(theme)).to.deep.equal({
      brand: "green",
      field: "yellow,red bold",
      log: { error: "_", info: "green" },
    });
  });

  for (const [name, defaults, expected] of RESOLVED)
    it(`reads ${name}`, () => expect(specsOf(defineTheme(defaults))).to.include(expected));

  for (const [name, overrides, expected] of FAULTS) {
    it(`reports ${name}, once`, () => {
      const faults = faultsOf(() => defineTheme(DEFAULTS, { overrides }));
      expect(faults).to.have.length(1);
      expect(faults[0]).to.be.instanceOf(ColError).and.include(expected);
      expect(checkTheme(DEFAULTS, overrides).map(({ message }) => message)).to.deep.equal([faults[0].message]);
    });
  }

  it("lists every fault in the order written", () => {
    const error = errorOf(() => defineTheme({ a: "$c T", b: true, c: "r,,yelow" }));
    expect(error.errors.map(({ path }) => path)).to.deep.equal(["a", "b", "c", "c"]);
    expect(error.message).to.match(/^a: Invalid color code: T\n {2}\$c T\n {5}\^\n/);
  });

  it("reports a bad default even when it is overridden", () => {
    expect(faultsOf(() => defineTheme({ a: "gZ" }, { overrides: { a: "r" } }))[0].spec).to.equal("gZ");
  });

  it("follows a chain of 20,000 references", () => {
    const chain = Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`k${index}`, `$k${index + 1}`]));
    expect(defineTheme({ ...chain, k20000: "r" }).k0.spec).to.equal("red");
  });

  it("takes 32 levels and no more", () => {
    expect(specsOf(defineTheme(nested(32)))).to.have.nested.property(`${"a.".repeat(31)}a`, "red");
    errorOf(() => defineTheme(nested(33)), "limit");
    const circular = {};
    errorOf(() => defineTheme(Object.assign(circular, { a: circular, b: circular })), "limit");
  });
});

describe("checkTheme", () => {
  it("finds no fault in a good theme", () => expect(checkTheme(DEFAULTS, { brand: "g" })).to.deep.equal([]));

  // prettier-ignore
  const FOREIGN = {
    "bg:blue": "on blue", "bold fg=red": "red", "bg=colour17": "on 17", "fg:#ff0000": "#ff0000", "purple": "magenta",
    "bright-purple": "bright-magenta", "on purple": "on magenta", "dimmed": "dim", "colour208": "208", "color(208)": "208",
    "01;34": "blue bold", "ansired": "red", "nobold": undefined, "no-ul": undefined, "nodimmed": undefined, "bg:nothing": undefined,
  };
  for (const [spec, hint] of Object.entries(FOREIGN)) {
    it(`gives the hint ${hint} for ${spec}`, () => {
      expect(checkTheme(DEFAULTS, { brand: spec }).map((fault) => fault.hint)).to.deep.equal([hint]);
    });
  }
});

describe("themeSchema", () => {
  const compiled = (defaults) => new Ajv({ allowUnionTypes: true }).compile(themeSchema(defaults));

  it("shows the defaults as they were written", () => {
    const { properties } = themeSchema({ ...DEFAULTS, accent: 208, list: ["bold", "$brand"] });
    const shown = [properties.field, properties.log.properties.info, properties.accent, properties.list];
    expect(shown.map((entry) => entry.default)).to.deep.equal(["y,rb", "$brand", 208, ["bold", "$brand"]]);
  });

  it("takes what defineTheme takes", () => {
    for (const [, theme] of RESOLVED) expect(compiled(theme)(theme)).to.equal(true);
    for (const overrides of [null, { $schema: "a.json", log: null }, { brand: false }, { brand: [null, "r"] }]) {
      expect([checkTheme(DEFAULTS, overrides), compiled(DEFAULTS)(overrides)]).to.deep.equal([[], true]);
    }
  });

  it("refuses unknown keys and wrong shapes", () => {
    for (const overrides of [{ log: { eror: "r" } }, { log: "r" }, { brand: { a: "r" } }, { brand: true }]) {
      expect(compiled(DEFAULTS)(overrides), JSON.stringify(overrides)).to.equal(false);
    }
  });
});

describeTypes(
  "the compiler, for a theme,",
  'import { defineTheme } from "colfmt/theme"; import { loadTheme } from "colfmt/config";',
  [
    [`const defaults = ${JSON.stringify(DEFAULTS)} as const;`],
    ['const theme = defineTheme(defaults, { overrides: JSON.parse("{}") }); theme.field(1, 2); theme.log.info(1);'],
    ['defineTheme({ a: 208, b: ["bold", 9, "$a"], c: "on $a,on_$a" }).c(1, 2);'],
    ['const loose = { a: "y,rb", n: 1 }; defineTheme(loose).a(1, 2, 3); defineTheme(loose).n(1);'],
    ["interface Styles { a: string; g: { b: string } } (styles: Styles) => defineTheme(styles).g.b(1);"],
    ["type Tree = { [name: string]: string | Tree }; (tree: Tree) => defineTheme(tree).a.b(1);"],
    ["<Defaults extends Record<string, string>>(given: Defaults) => defineTheme(given);"],
    [
      'loadTheme("a.yaml", { defaults, key: "styles" }).field(1, 2); loadTheme("a.yaml", { key: "styles" }).any.name(1);',
    ],
    ['defineTheme({ ok: "r", log: { error: "gZow" } });', "Invalid style code: Z"],
    ['defineTheme({ a: ["bold", "yelow"] });', "Unknown name: yelow"],
    ["defineTheme({ a: 256 });", "Invalid palette color: 256"],
    ['const bad = { a: "gZ" } as const; loadTheme("a.yaml", { defaults: bad });', "Invalid style code: Z"],
    ["theme.field(1);", "Incorrect number of arguments"],
    ["theme.log.eror(1);", "eror"],
    ['loadTheme("a.yaml", { defaults }).nope(1);', "nope"],
  ],
);
