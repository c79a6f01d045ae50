import { join } from "node:path";
import Ajv from "ajv";
import { expect } from "chai";
import { createCol, plain } from "colfmt";
import { loadTheme } from "colfmt/config";
import { checkTheme, defineTheme, themeSchema } from "colfmt/theme";
import { colfmt, folderWith } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";
import { faultsOf } from "../support/themes.js";

const col = createCol({ level: 3, env: {} });
const defaults = {
  brand: "cyan",
  pair: "y,r",
  level: { warn: "yellow", error: "red bold" },
  line: "{level:$level} {msg}",
};
const fields = { line: ["pid", "req"] };

const lineOf = (line) => defineTheme(defaults, { overrides: { line }, fields, col }).line;
const styled = async (text) => (await runs(text)).filter(([, style]) => style).map((run) => run.join(" "));
const load = (name, content, options) =>
  loadTheme(join(folderWith({ [name]: content }), name), { defaults, fields, col, ...options });

const FAULTS = [
  ["an unknown field", { line: "{level} {mgs}" }, { code: "unknown_code", offset: 9, hint: "msg" }],
  ["an unknown field that picks", { line: "{msg:$level[levl]}" }, { code: "unknown_code", offset: 12, hint: "level" }],
  ["a mistyped group", { line: "{level:$levl}" }, { code: "unknown_code", offset: 7, hint: "$level" }],
  ["a mistyped style", { line: "{msg:bold $brnd}" }, { code: "unknown_code", offset: 10, hint: "$brand" }],
  ["another tool's word", { line: "{msg:<5 bg:blue}" }, { offset: 8, hint: "on blue" }],
  ["a reference to two items", { line: "{msg:$pair}" }, { code: "arity" }],
  ["a group with no value to pick by", { line: "{'>':$level} {msg}" }, { code: "invalid_type", offset: 5 }],
  ["a pick from what is no group", { line: "{msg:$brand[level]}" }, { code: "invalid_type", hint: "$brand" }],
  ["a reference to a line format", { brand: "$line" }, { code: "invalid_type", path: "brand" }],
  ["a spec in place of a line format", { line: "red" }, { code: "invalid_type", path: "line" }],
  ["a line format in place of a spec", { brand: "{msg}" }, { code: "invalid_type", path: "brand" }],
];

describe("a line format in a theme", () => {
  it("takes a style by name, after overrides", async () => {
    const theme = defineTheme(defaults, { overrides: { brand: "green", line: "{msg:$brand bold}" }, col });
    expect(await styled(theme.line({ msg: "hi" }))).to.deep.equal(["hi green bold"]);
  });

  it("picks a group's member by the field's value, before filters and in any case", async () => {
    const line = lineOf("{level|json:$level italic}");
    const shown = await Promise.all(["warn", "ERROR", "toString"].map((level) => styled(line({ level }))));
    expect(shown.flat()).to.deep.equal(['"warn" yellow italic', '"ERROR" red bold italic', '"toString" italic']);
  });

  it("picks by another field, also for a background", async () => {
    const line = lineOf("{msg:$level[level]} {'!':on $level[level]} {...}");
    expect(await styled(line({ level: "warn", msg: "hi" }))).to.deep.equal(["hi yellow", "! on_yellow"]);
    expect(line({ msg: "hi" })).to.equal("hi !");
    expect(line.fields).to.deep.equal(["msg", "level"]);
  });

  it("may use the listed fields and paths into them", () => {
    expect(lineOf("{pid} {req.id}")({ pid: 1, req: { id: 2 } })).to.equal("1 2");
  });

  it("may use any field if its default has {...}, or there are no defaults", () => {
    expect(checkTheme({ line: "{msg} {...}" }, { line: "{any}" })).to.deep.equal([]);
    expect(load("a.yaml", 'line: "{any}"', { defaults: undefined }).line({ any: 1 })).to.equal("1");
  });

  for (const [name, overrides, expected] of FAULTS) {
    it(`reports ${name}, once`, () => {
      const faults = checkTheme(defaults, overrides, { fields });
      expect(faults).to.have.length(1);
      expect(faults[0]).to.include(expected);
    });
  }

  it("reports a bad default even when it is overridden", () => {
    expect(checkTheme({ line: "{a|uper}" }, { line: "{a}" }).map(({ hint }) => hint)).to.deep.equal(["upper"]);
  });

  it("refuses a wrong option fields", () => {
    expect(errorOf(() => defineTheme(defaults, { fields: { lin: ["a"] } })).hint).to.equal("line");
    for (const wrong of [["a"], { line: "a" }, { line: [1] }])
      errorOf(() => defineTheme(defaults, { fields: wrong }), "invalid_type");
  });

  it("is described in the schema", () => {
    const schema = themeSchema(defaults, { fields });
    const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
    expect(["{msg}", "red", 208].map((line) => isValid({ line }))).to.deep.equal([true, false, false]);
    expect(schema.properties.line)
      .to.include({ default: defaults.line })
      .and.property("description")
      .include("level, msg, pid, req");
  });
});

describe("a line format in a file", () => {
  // Each fault is at a ▸.
  const POSITIONS = [
    ["a.yaml", 'brand: ▸gren\nline: "{▸levl} {msg|▸uper:<5 ▸yelow} ▸{? {pid}"'],
    ["a.yaml", "line: '{''a: '':y} {msg:▸yelow}'"],
    ["a.yaml", "line: >-\n  {level}\n  {msg:▸yelow}\n"],
    ["a.json", '{ "line": "{\\"a\\":y}\\t{msg:▸yelow}" }'],
    ["a.toml", "line = '{msg:▸10}'"],
  ];
  for (const mark of ["|", ">"]) {
    it(`does not end in a line break after YAML's ${mark}`, () => {
      expect(load("a.yaml", `line: ${mark}\n  {msg}\n`).line({ msg: "hi" })).to.equal("hi");
    });
  }
  for (const [name, marked] of POSITIONS) {
    it(`has all its faults listed with their places: ${JSON.stringify(marked)}`, () => {
      const places = Array.from(marked.matchAll(/▸/g), ({ index }) => {
        const lines = marked.slice(0, index).replaceAll("▸", "").split("\n");
        return [lines.length, lines.at(-1).length + 1];
      });
      const faults = faultsOf(() => load(name, marked.replaceAll("▸", "")));
      expect(faults.map(({ line, column }) => [line, column])).to.deep.equal(places);
    });
  }

  const UNQUOTED = [
    "{level} {msg}",
    "{msg}",
    "{msg|upper:<5 bold}",
    "{level:$level}: {msg}",
    "[{level}] {msg}",
    "[{level}]",
    "{'>':y} {msg}",
    "{?{msg}}",
    "at: {msg}",
    "{...}",
  ];
  for (const format of UNQUOTED) {
    it(`gets the hint to quote ${format} in YAML`, () => {
      for (const options of [{}, { defaults: undefined }]) {
        const [fault] = faultsOf(() => load("a.yaml", `brand: red\nline: ${format}\n`, options));
        expect(fault).to.include({ line: 2, column: 7 }).and.property("message").include(`"${format}"`);
      }
    });
  }

  it("is overridden by the variable, in which a colon inside braces separates nothing", async () => {
    process.env.LINE_COLORS = "line={'}:':y}{msg:<3 $brand}{? {pid:r}}:brand=32";
    const { line } = load("a.yaml", 'line: "{msg}"', { variable: "LINE_COLORS" });
    delete process.env.LINE_COLORS;
    expect(await styled(line({ msg: "a", pid: 1 }))).to.deep.equal(["}: yellow", "a green", "1 red"]);
  });
});

describe("the command, for a line format,", () => {
  const cwd = folderWith({
    "a.yaml": 'level: { warn: y }\nline: "{time|time} {level|upper:<5 $level} {msg} {...}"',
    "log.yaml": 'log:\n  line: "{level:$level} {msg}"',
    "many.json": JSON.stringify({ a: "T,".repeat(129) + "T" }),
  });

  it("previews it in check", async () => {
    const { stdout } = await colfmt(["check", "--color=always", "a.yaml"], { cwd });
    expect(plain(stdout)).to.equal(
      "a.yaml: 1 style, 1 line format\n  level.warn  yellow\n  line        14:03:07.250 WARN  msg other=value\n",
    );
    expect(await styled(stdout)).to.include("WARN yellow");
  });

  it("lets one under log use the names of colfmt log", async () => {
    expect(await colfmt(["check", "--json", "log.yaml"], { cwd })).to.include({ status: 0, stdout: "[]\n" });
  });

  it("says in check --json how many more faults there are", async () => {
    const records = JSON.parse((await colfmt(["check", "--json", "many.json"], { cwd })).stdout);
    expect(records).to.have.length(101);
    expect(records.at(-1)).to.include({ file: "many.json", message: "And 30 more", more: 30 });
  });

  it("explains each part", async () => {
    expect((await colfmt(["explain", "{n|bytes:>8 rb}{? ({id:.9})} {...:dim,_}"])).stdout.split("\n")).to.deep.equal([
      "{n|bytes:>8 rb}  the field n, through bytes, aligned right in at least 8 columns, red bold",
      "{?               a section, shown only if its fields have values",
      '  " ("           text',
      "  {id:.9}        the field id, cut to 9 columns",
      '  ")"            text',
      "}                the end of the section",
      "{...:dim,_}      the other fields, keys in dark, values in no style",
      "",
      "Example:   1.5 kB (id) other=value",
      "",
    ]);
    expect((await colfmt(["explain", "--theme", "a.yaml", "line"], { cwd })).stdout).to.include(
      "styled by the value of level",
    );
  });

  it("refuses it in place of a spec", async () => {
    expect((await colfmt(["--theme", "a.yaml", "line", "x"], { cwd })).stderr).to.include(
      "line is a line format, not a spec",
    );
  });
});
