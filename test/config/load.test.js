import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Ajv from "ajv";
import { expect } from "chai";
import { loadTheme, themeSchema } from "colfmt/config";
import { parse as parseJsonc } from "jsonc-parser";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { parse as parseYaml } from "yaml";
import { colfmtProcess, folderWith, ROOT } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { faultsOf, specsOf } from "../support/themes.js";

const GOOD = {
  brand: "#5f87af",
  field: "yellow,red bold",
  accent: "208",
  log: { error: "white bold on_red", warn: "yellow", info: "#5f87af italic" },
};

const fixture = (name) => join(ROOT, "test/fixtures", name);
const load = (name, content, options) => loadTheme(join(folderWith({ [name]: content }), name), options);
const utf16 = (text) => Buffer.from(text, "utf16le");

const WAYS_TO_SAVE = {
  "as it is": (text) => text,
  "with a BOM": (text) => `\ufeff${text}`,
  "as UTF-16 LE": (text) => utf16(`\ufeff${text}`),
  "as UTF-16 BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "as UTF-16 with no BOM": utf16,
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "indented by tabs": (text) => text.replaceAll("  ", "\t"),
};

const READ = [
  ["JSON with comments and trailing commas", "a.json", '{ // note\n "a": ["r", /* b */ "bold",], }', { a: "red bold" }],
  ["an upper-case extension", "A.TOML", 'a = "r"', { a: "red" }],
  [".YML", "a.YML", "a: r", { a: "red" }],
  ["an unknown extension as YAML", ".apprc", "a: r", { a: "red" }],
  ["the format option", "a.conf", 'a = "r"', { a: "red" }, { format: "toml" }],
  ["Windows-1252", "a.yaml", Buffer.from("caf\xe9\x80: r # \x93note\x94", "latin1"), { "café€": "red" }],
  ["one line indented by a tab", "a.yaml", "g:\n  a: r\n\tb: g", { g: { a: "red", b: "green" } }],
  ["YAML anchors", "a.yaml", "a: &x [r, bold]\nb: *x", { a: "red bold", b: "red bold" }],
  [
    "YAML merge keys",
    "a.yaml",
    "a: &x { p: r, q: g }\nb: { q: c, <<: *x }",
    { a: { p: "red", q: "green" }, b: { q: "cyan", p: "red" } },
  ],
  ["folded YAML", "a.yaml", "a: >\n  bold\n  red\nb: y,\n  rb\n", { a: "red bold", b: "yellow,red bold" }],
  ["YAML 1.1, where y is true", "a.yaml", "%YAML 1.1\n---\nno: y\n...\n", { no: "yellow" }],
  [
    "real YAML comments",
    "a.yaml",
    'a: r #bad idea\nb: r # f00\nc: "r" #ff0000\n#ff0000\n',
    { a: "red", b: "red", c: "red" },
  ],
  [
    "TOML's dotted keys and inline tables",
    "a.toml",
    "[g.h]\ni = 'r'\n[g]\nj.k = { l = 1 }",
    { g: { h: { i: "red" }, j: { k: { l: "1" } } } },
  ],
  [
    "a section of package.json",
    "package.json",
    '{ "private": true, "styles": { "a": "r" } }',
    { a: "red" },
    { key: "styles" },
  ],
  ["a dotted section", "a.toml", "[[job]]\nx = true\n[tool.app]\na = 'r'", { a: "red" }, { key: "tool.app" }],
  ["a section whose name has a dot", "a.json", '{ "app.styles": { "a": "r" } }', { a: "red" }, { key: "app.styles" }],
  ["only the section", "a.yaml", "other: bold #ff0000\nstyles: { a: r }", { a: "red" }, { key: "styles" }],
  ["a file without the section", "a.json", "{}", { a: "green" }, { key: "styles", defaults: { a: "g" } }],
  [
    "hex colours that YAML reads as numbers",
    "a.yaml",
    "a: 00e676\nb: [on 1, 000080]\nc: 0x0000ff\nd: 0xff",
    { a: "#00e676", b: "#000080 on_1", c: "#0000ff", d: "255" },
  ],
  ["hex colours that TOML reads as numbers", "a.toml", "a = 0x0000ff\nb = 1e0002", { a: "#0000ff", b: "#1e0002" }],
  ["a comment that is nearly a colour", "a.yaml", "a: bold #ff000\nb: bold #f00 italik", { a: "bold", b: "bold" }],
  ["groups of comments, with no defaults", "a.yaml", "g:\n  # soon\nh:\n# a: r\nb: r", { g: {}, h: {}, b: "red" }],
  ["the name of a schema as no entry", "a.json", '{ "$schema": "./theme.schema.json", "a": "r" }', { a: "red" }],
  ["a schema's URL with a $ in it", "a.json", '{ "$schema": "https://example.com/$x.json", "a": "r" }', { a: "red" }],
  [
    "a style named $schema that has a reference",
    "a.json",
    '{ "$schema": "$a on b1b1b1", "a": "r" }',
    { $schema: "red on_#b1b1b1", a: "red" },
  ],
  ["a schema's path that starts with a $", "a.json", '{ "$schema": "$HOME/x.json", "a": "r" }', { a: "red" }],
  ["a style named $schema", "a.json", '{ "$schema": "r" }', { $schema: "red" }],
  [
    "a very long TOML string outside the section",
    "a.toml",
    `x = """${"a\n".repeat(200_000)}"""\ny = '${"b".repeat(130_000)}'\ns.a = "r"`,
    { a: "red" },
    { key: "s" },
  ],
  [
    "many aliases of a value with a long comment",
    "a.yaml",
    `a: &x r #f00 ${"word ".repeat(5000)}\nb: [${"*x, ".repeat(100)}]`,
    { a: "red", b: "red" },
  ],
  ["a group that is all comments", "a.yaml", "g:\n  # a: r\n", { g: { a: "green" } }, { defaults: { g: { a: "g" } } }],
];

const aliasFlood = (entry) =>
  ["l0: &l0 { a: r }", ...Array.from({ length: 30 }, (_, i) => `l${i + 1}: &l${i + 1} ${entry(`*l${i}`)}`)].join("\n");

const REFUSED = [
  ["cut-off JSON", "a.json", '{ "a": "r",\n', "syntax", "a.json:1:12: Invalid JSON"],
  ["cut-off YAML", "a.yaml", 'a: "r', "syntax", "cut off"],
  ["cut-off TOML", "a.toml", 'a = ["r",', "syntax", "Invalid TOML"],
  ["a TOML key with a $ and no quotes", "a.toml", '$extends = "nord"', "syntax", "needs quotes"],
  ["a TOML bound with no quotes", "a.toml", '[g]\n70+ = "r"', "syntax", "needs quotes"],
  ["cut-off UTF-16", "a.yaml", utf16("\ufeffa: rb").subarray(0, -1), "syntax", "cut off"],
  ["a binary file", "a.yaml", Buffer.from("PK\x03\x04\0\0"), "syntax", "zero byte"],
  ["an oversized file", "a.yaml", "#".repeat(1024 * 1024 + 1), "limit", "1 MiB"],
  ["a duplicate JSON key", "a.json", '{ "a": "r", "a": "g" }', "conflict", "a.json:1:13: a: Duplicate key: a"],
  ["a duplicate YAML key", "a.yaml", 'a: r\n"a": g', "conflict", "a.yaml:2:1: a: Duplicate key: a"],
  ["a duplicate TOML key", "a.toml", "a = 'r'\na = 'g'", "conflict", "a.toml:2:1: Duplicate key: a"],
  ["a duplicate section", "a.yaml", "s: { a: r }\ns: { b: g }", "conflict", "Duplicate key: s", { key: "s" }],
  [
    "a missing section, with no defaults",
    "a.yaml",
    "styles: { a: r }",
    "unknown_code",
    "Did you mean styles?",
    { key: "style" },
  ],
  ["a list at the top", "a.yaml", "- r", "invalid_type", "not an array"],
  ["a list at the top, with a key", "a.json", "[]", "invalid_type", "not an array", { key: "s", defaults: {} }],
  ["an array of TOML tables", "a.toml", "[[a]]\nb = 'r'", "invalid_type", "a.toml:1:3: a:"],
  [
    "a tab that could mean two depths",
    "a.yaml",
    "g:\n  h:\n    a: r\n\tb: g",
    "syntax",
    "a.yaml:4:1: Invalid YAML: Tabs",
  ],
  ["a second YAML document", "a.yaml", "a: r\n---\nb: g", "syntax", "one document"],
  ["an unquoted spec split by a flow map", "a.yaml", "{ a: y,rb }", "invalid_type", "rb: The value must be a spec"],
  ["an ordered map", "a.yaml", "a: !!omap [b: red]", "invalid_type", "a.yaml:1:12: a:"],
  ["a key with no value", "a.yaml", "a:\n# Levels\nb: r", "invalid_type", "Write _ for no style"],
  ["a very long TOML string", "a.toml", `\na = "${"r ".repeat(70_000)}"`, "limit", "a.toml:2:5: a: Spec too long"],
  ["an alias cycle", "a.yaml", "a: &x { b: *x }", "conflict", "Alias cycle"],
  ["an alias with no anchor", "a.yaml", "a: *x", "syntax", "No anchor &x"],
  ["a flood of aliases", "a.yaml", aliasFlood((alias) => `{ a: ${alias}, b: ${alias} }`), "limit", "Too large"],
  ["a flood of merges", "a.yaml", aliasFlood((alias) => `{ <<: [${alias}, ${alias}] }`), "limit", "Too large"],
  ["33 levels", "a.json", `${'{"a":'.repeat(33)}1${"}".repeat(33)}`, "limit", "32 levels"],
  ["very deep JSON", "a.json", "[".repeat(500_000), "limit", "32 levels"],
  ["very deep YAML", "a.yaml", "{a: ".repeat(200_000), "limit", "32 levels"],
  ["very deep TOML", "a.toml", `a = ${"[".repeat(50_000)}${"]".repeat(50_000)}`, "limit", "32 levels"],
  ["a very long TOML key", "a.toml", `${"a.".repeat(20_000)}a = 1`, "limit", "32 levels"],
  ["control characters", "a.json", '{ "a\\u001b[2J": "T" }', "unknown_code", "a\\x1b[2J: Invalid color code"],
];

// A fault is at the ▸.
const POSITIONS = [
  ["a.json", '{\n\t"a": "y,\\t\\u0067▸Z"\n}'],
  ["a.json", '{ "a": ["bold", "▸yelow"] }'],
  ["a.toml", "a = '''\nbold\n  ▸yelow'''"],
  ["a.yaml", "a: >- # note\n  bold\n  ▸yelow\n"],
  ["a.yaml", "a: &x 'r,▸,g'"],
  ["a.yaml", "g:\n    a: r\n\tb: ▸yelow"],
  ["a.yaml", "a: ▸#ff0000"],
  ["a.yaml", "a: ▸#F80 on blue # note\nb: r"],
  ["a.yaml", "a: y, ▸#ff0000"],
  ["a.yaml", "a:\n  - bold\n  - ▸#ff0000\n"],
  ["a.yaml", "a: [bold, ▸#ff0000]"],
  ["a.yaml", 'a: ["bold", ▸#ff0000\n  ]'],
  ["a.yaml", "a: [ ▸#ff0000,\n  bold]"],
  ["a.yaml", "g: { a: ▸#ff0000 }"],
  ["a.yaml", "g: { a: bold ▸#ff0000 }"],
];

describe("loadTheme", () => {
  for (const name of ["good.yaml", "good.json", "good.toml"]) {
    for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
      it(`reads ${name} ${way}`, () =>
        expect(specsOf(load(name, save(readFileSync(fixture(name), "utf8"))))).to.deep.equal(GOOD));
    }

    it(`overrides nothing with an empty ${name}`, () => {
      for (const content of ["", "\ufeff \n", name.endsWith("json") ? "// none" : "# none"]) {
        expect(specsOf(load(name, content, { defaults: GOOD }))).to.deep.equal(GOOD);
      }
    });
  }

  for (const [way, save] of Object.entries(WAYS_TO_SAVE).slice(0, -1)) {
    it(`lists the four faults of a file saved ${way}`, () => {
      const faults = faultsOf(() => load("faults.yaml", save(readFileSync(fixture("faults.yaml"), "utf8"))));
      expect(faults.map(({ line, column, path, hint }) => [`${line}:${column}`, path, hint])).to.deep.equal([
        ["1:11", "field", undefined],
        ["3:15", "log.error", undefined],
        ["4:15", "log.warn", "yellow"],
        ["5:9", "log.info", "$brand"],
      ]);
      expect(faults[1].message).to.include("quote it");
    });
  }

  it("words a fault as a compiler does", () => {
    const file = fixture("faults.yaml");
    const [first] = faultsOf(() => loadTheme(pathToFileURL(file)));
    expect(first.file).to.equal(file);
    expect(first.message).to.include(`${file}:1:11: field: Invalid style code: Z\n  field: y,gZow\n            ^\n`);
  });

  for (const [what, name, content, expected, options] of READ) {
    it(`reads ${what}`, () => expect(specsOf(load(name, content, options))).to.deep.equal(expected));
  }

  for (const [what, name, content, code, says, options] of REFUSED) {
    it(`refuses ${what}`, () =>
      expect(errorOf(() => load(name, content, options), code).message)
        .to.include(name)
        .and.include(says));
  }

  for (const [name, marked] of POSITIONS) {
    it(`points at the fault in ${JSON.stringify(marked)}`, () => {
      const before = marked.slice(0, marked.indexOf("▸")).split("\n");
      const faults = faultsOf(() => load(name, marked.replace("▸", "")));
      expect(faults.map(({ line, column }) => [line, column])).to.deep.equal([
        [before.length, before.at(-1).length + 1],
      ]);
    });
  }

  it("bounds its message, and says how many more faults there are", () => {
    const { errors, message } = errorOf(() => load("a.json", `{ "${"k".repeat(30_000)}": "${",".repeat(20_000)}" }`));
    expect(errors).to.have.length(100);
    expect(message)
      .to.have.length.below(100_000)
      .and.match(/And 19,901 more$/);
  });

  it("allows 200,000 values in any heap, and more only where they fit", () => {
    const withCommas = (count) => `s: { a: r }\nx: "${"a,".repeat(count)}"`;
    const cwd = folderWith({ "few.yaml": withCommas(199_000), "many.yaml": withCommas(400_000) });
    const run = (name, heap) => colfmtProcess(["check", "--key", "s", name], { cwd, heap });
    expect([run("few.yaml", 64).status, run("many.yaml", 2048).status]).to.deep.equal([0, 0]);
    expect(run("many.yaml", 512).stderr).to.match(/^many\.yaml:2:\d+: Too many values; the limit is 200,000/);
  });

  it("names the first of 100,000 faults of YAML in a small heap", () => {
    const cwd = folderWith({ "a.yaml": `x: [${",".repeat(100_000)}]` });
    expect(colfmtProcess(["check", "a.yaml"], { cwd, heap: 64 }).stderr).to.match(/^a\.yaml:1:\d+: Invalid YAML/);
  });

  it("has a schema that takes every theme that it reads, and no unknown key", () => {
    const parsers = {
      yaml: (text) => parseYaml(text, { logLevel: "error", maxAliasCount: -1 }),
      json: parseJsonc,
      toml: (text) => getStaticTOMLValue(parseTOML(text)),
    };
    const good = Object.keys(parsers).map((format) => [
      "",
      `a.${format}`,
      readFileSync(fixture(`good.${format}`), "utf8"),
      GOOD,
    ]);
    // The yaml package on its own reads Windows-1252, tabs and YAML 1.1 otherwise.
    const plainCases = READ.filter(
      ([what, , , , options]) => !options?.format && !/1252|by a tab|YAML 1.1|very long/.test(what),
    );
    for (const [what, name, content, expected, { key } = {}] of [...good, ...plainCases]) {
      const document = (parsers[name.split(".").at(-1).toLowerCase()] ?? parsers.yaml)(content);
      const section = key
        ? (document[key] ?? key.split(".").reduce((group, step) => group?.[step], document))
        : document;
      const isValid = new Ajv({ allowUnionTypes: true }).compile(themeSchema(expected));
      expect(isValid(section ?? null), `${what}: ${JSON.stringify(isValid.errors)}`).to.equal(true);
      expect(isValid({ ...section, unknown: "r" }), what).to.equal(false);
    }
  });

  it("names a missing file, and keeps the cause", () => {
    const error = errorOf(() => loadTheme("no-such.yaml", { defaults: GOOD }));
    expect(error.message).to.equal("no-such.yaml: Cannot read the file: no such file or directory");
    expect(error.cause.code).to.equal("ENOENT");
  });

  it("refuses a folder, and arguments of the wrong kind", () => {
    for (const args of [[ROOT], [7], ["a.ini", { format: "ini" }], ["a.yaml", { key: 1 }]])
      errorOf(() => loadTheme(...args), "invalid_type");
  });

  it("takes __proto__ as a plain key", () => {
    const files = {
      "a.json": '{ "__proto__": { "x": "r" } }',
      "a.yaml": "__proto__: { x: r }",
      "a.toml": "__proto__.x = 'r'",
    };
    for (const [name, content] of Object.entries(files)) {
      const theme = load(name, content);
      expect([Object.keys(theme), theme.x, {}.x]).to.deep.equal([["__proto__"], undefined, undefined]);
    }
  });

  it("loads only the parser that the file needs", () => {
    const program = `require("colfmt/config").loadTheme(process.argv[1]); console.log(Object.keys(require.cache).join())`;
    const loaded = String(execFileSync(process.execPath, ["-e", program, fixture("good.json")], { cwd: ROOT }));
    expect(loaded)
      .to.include("jsonc-parser")
      .and.not.match(/node_modules.yaml|toml\.cjs/);
  });
});
