import Ajv from "ajv";
import { expect } from "chai";
import { createCol } from "colfmt";
import { loadTheme } from "colfmt/config";
import { table } from "colfmt/layout";
import { logFormatter } from "colfmt/log";
import { checkTheme, defineTheme, themeSchema } from "colfmt/theme";
import { colfmt, folderWith } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { faultsOf, placesOf, specsOf, warningsOf } from "../support/themes.js";

const colOf = (scheme, ascii = false) => createCol({ level: 1, scheme, ascii, env: {} });
const COLS = [colOf("light"), colOf("dark"), colOf("light", true), colOf("dark", true)];
const load = (texts, options) =>
  loadTheme(
    [texts].flat().map((text) => ({ text })),
    options,
  );

describe("the sections $light, $dark and $ascii", () => {
  const defaults = { a: "white" };

  // The results are for light, dark, light ASCII and dark ASCII.
  for (const [what, texts, expected] of [
    ["lie on their own layer", "$light: { a: red }\na: blue", "red blue red blue"],
    ["lie beneath later layers", ["$dark: { a: red }", "a: blue"], "blue blue blue blue"],
    ["have $ascii on top", "$ascii: { a: green }\n$dark: { a: red }", "white red green green"],
    ["nest", "$ascii: { $light: { a: red } }", "white white red white"],
    ["may extend a preset", "$dark: { $extends: nord }", "white cyan white cyan"],
    ["may extend one that has the other scheme", "$light: { $extends: both }", "red white red white"],
    ["may be empty", "$dark:\n$light: {}", "white white white white"],
  ]) {
    it(what, () => {
      const presets = { nord: { a: "cyan" }, both: { $light: { a: "red" }, $dark: { a: "blue" } } };
      expect(COLS.map((col) => load(texts, { defaults, presets, col }).a.spec).join(" ")).to.equal(expected);
    });
  }

  it("have the earlier value of their own layer", () =>
    expect(load("a: red\n$dark: { a: $a bold }", { defaults, col: COLS[1] }).a.spec).to.equal("red bold"));

  it("work without defaults, and in the defaults", () => {
    const written = { a: "red", icon: { _: "⚠" }, line: "{$icon[a]}", $ascii: { a: "blue", icon: { _: "!" } } };
    for (const make of [(col) => defineTheme(written, { col }), (col) => loadTheme({ overrides: written }, { col })]) {
      const [usual, ascii] = [make(COLS[1]), make(COLS[3])];
      expect([usual.a.spec, usual.line(), ascii.a.spec, ascii.line()]).to.deep.equal(["red", "⚠", "blue", "!"]);
      expect(Object.keys(ascii)).to.deep.equal(["a", "icon", "line"]);
    }
  });

  it("are chosen anew where a theme is the defaults of another", () => {
    const theme = defineTheme({ a: "red", $light: { a: "blue" } }, { col: COLS[1] });
    const overrides = { $ascii: { a: "$a bold" } };
    expect(COLS.map((col) => defineTheme(theme, { col, overrides }).a.spec)).to.deep.equal([
      "blue",
      "red",
      "blue bold",
      "red bold",
    ]);
  });

  it("are all checked, and each fault comes once", () => {
    const text = "a: bleu\n$light: { a: yelow }\n$dark: { aa: red, b: red }\n$ascii: red\n$ascii: {}";
    expect(placesOf(faultsOf(() => load(text, { defaults: { a: "r" }, col: COLS[1] })))).to.deep.equal([
      "1:4 a blue",
      "2:14 $light.a yellow",
      "3:10 $dark.aa",
      "3:19 $dark.b",
      "4:1 $ascii",
      "5:1 $ascii",
    ]);
  });

  it("are checked in the defaults too", () =>
    expect(placesOf(checkTheme({ a: "red", $light: { a: "yelow" } }, { a: "blue" }))).to.deep.equal([
      "$light.a yellow",
    ]));

  it("may not make a cycle in any variant", () =>
    errorOf(() => load("b: $a\n$light: { a: $b }", { defaults: { a: "r", b: "r" }, col: COLS[1] }), "conflict"));

  it("may not ask for both schemes", () =>
    expect(checkTheme(defaults, { $light: { $dark: { a: "red" } } })[0].summary).to.equal(
      "$light.$dark: No terminal is both light and dark",
    ));

  it("may not hold themselves", () => {
    const overrides = {};
    overrides.$ascii = overrides.$light = overrides;
    expect(checkTheme(defaults, overrides).map(({ code }) => code)).to.include("limit");
  });

  it("get their warnings, whether they hold or not", () => {
    const call = (onWarning) => load("$light: { a: [1, 2, 3] }", { defaults, col: COLS[1], onWarning });
    expect(placesOf(warningsOf(call))).to.deep.equal(['1:14 $light.a "rgb(1, 2, 3)"']);
  });

  it("are in the schema", () => {
    const schema = themeSchema(defaults, { presets: { nord: {} } });
    const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
    const themes = [
      { $extends: ["x"], $locale: "de", $dark: { $ascii: { a: 1 } } },
      { $dark: { b: "red" } },
      { $extends: 1 },
    ];
    expect(themes.map((theme) => isValid(theme))).to.deep.equal([true, false, false]);
    expect(schema.properties.$extends.examples).to.deep.equal(["nord"]);
    expect([isValid({ $defs: 1 }), isValid({ $defs: { x: 1 } })]).to.deep.equal([false, true]);
    expect(
      new Ajv({ allowUnionTypes: true }).validate(themeSchema({ $defs: { a: "r" } }), { $defs: { b: "r" } }),
    ).to.equal(true);
    expect(JSON.stringify(schema)).not.to.include("anyOf");
  });

  const cwd = folderWith({
    "a.yaml": "$light: { a: red, pale: 231 }\n$dark: { a: blue, pale: 231 }\n$ascii: { log: { line: '* {msg}' } }",
  });

  it("follow the command's --scheme and COLFMT_ASCII", async () => {
    const run = async (args, env) =>
      (await colfmt(["--theme", "a.yaml", ...args], { cwd, env, input: '{"msg":"hi"}\n' })).stdout;
    expect(await run(["--color=always", "--scheme", "light", "a", "x"])).to.equal("\x1b[31mx\x1b[39m\n");
    expect(await run(["--color=always", "$light.a", "x"])).to.equal("\x1b[31mx\x1b[39m\n");
    expect(await run(["--color=always", "a", "x"])).to.equal("\x1b[34mx\x1b[39m\n");
    expect([await run(["log"]), await run(["log"], { COLFMT_ASCII: "1" })]).to.deep.equal(["hi\n", "* hi\n"]);
  });

  it("follow the Col of a log", () => {
    const theme = loadTheme(`${cwd}/a.yaml`, { col: COLS[3] });
    expect([{}, { col: COLS[1] }].map((options) => logFormatter({ theme, ...options })({ msg: "hi" }))).to.deep.equal([
      "* hi",
      "hi",
    ]);
  });

  it("have their contrast measured on their own background", async () => {
    const { stdout } = await colfmt(["check", "a.yaml", "--contrast", "--json"], { cwd });
    expect(JSON.parse(stdout).map(({ path }) => path)).to.deep.equal(["$light.pale"]);
  });
});

describe("a theme's locale", () => {
  const defaults = {
    line: "{n|number}",
    list: { $table: "{n|number}", header: false, footer: "{rows|pluck(n)|sum|number}" },
  };
  const [english, german, swiss] = ["en", "de", "de-CH"].map((tag) => (12345.5).toLocaleString(tag));
  const shown = (texts, options) => load(texts, { defaults, ...options }).line({ n: 12345.5 });

  it("is English by default", () => expect(shown([])).to.equal(english));
  it("comes from the option", () => expect(shown([], { locale: "de" })).to.equal(german));
  it("comes from the last $locale, which wins over the option", () =>
    expect(shown(["$locale: fr", "$locale: de-CH", "line: '{n|number}'"], { locale: "de" })).to.equal(swiss));
  it("is kept by a theme that is the defaults", () => {
    const theme = load("$locale: de", { defaults });
    expect([shown([], { defaults: theme }), shown([], { defaults: theme, locale: "en" })]).to.deep.equal([
      german,
      english,
    ]);
  });

  it("holds for a table and its footer", () =>
    expect(table([{ n: 12345.5 }], { format: load("$locale: de", { defaults }).list })).to.equal(
      `${german}\n${german}`,
    ));

  it("holds in the command, unless --locale is given", async () => {
    const cwd = folderWith({ "a.yaml": "$locale: de\nline: '{n|number}'" });
    const run = async (...args) =>
      (await colfmt(["log", "--theme", "a.yaml", ...args], { cwd, input: '{"n":12345.5}\n' })).stdout.trim();
    expect([
      await run("--format", "line"),
      await run("--format", "{n|number}"),
      await run("--format", "line", "--locale", "en"),
    ]).to.deep.equal([german, german, english]);
  });

  it("is checked when the theme loads", () => {
    expect(placesOf(faultsOf(() => shown("$locale: de_DE.UTF-8")))).to.deep.equal(["1:10 $locale de-DE"]);
    expect(placesOf(faultsOf(() => shown("$locale: #fff")))).to.have.length(1);
    errorOf(() => shown([], { locale: "no such" }), "invalid_type");
  });

  it("gets a warning if it is a tag of no known language", () =>
    expect(
      placesOf(warningsOf((onWarning) => shown(["$locale: auto", "$locale: de", "$locale: german"], { onWarning }))),
    ).to.deep.equal(["1:10 $locale"]));

  it("may be a tag that is a style too", () => {
    const russian = (12345.5).toLocaleString("ru");
    const open = load("$locale: ru\nline: '{n|number}'");
    expect([shown("$locale: ru"), open.line({ n: 12345.5 }), open.$locale.spec]).to.deep.equal([
      russian,
      russian,
      "red underline",
    ]);
  });
});

describe("an entry that has the name of a newer key", () => {
  const written = { $extends: "red", $locale: "blue", $light: 208, $dark: ["bold"], $ascii: "$$extends" };
  const specs = { $extends: "red", $locale: "blue", $light: "208", $dark: "bold", $ascii: "red" };

  it("stays an entry in the defaults, and can be overridden", () =>
    expect(specsOf(defineTheme(written, { overrides: { $locale: "green" } }))).to.deep.equal({
      ...specs,
      $locale: "green",
    }));

  it("stays an entry in a file without defaults", () =>
    expect(specsOf(load(JSON.stringify(written)))).to.deep.equal(specs));

  it("stays a new member of a theme that is open at its top", () => {
    expect(load("$extends: red", { defaults: { _: "r" } }).$extends.spec).to.equal("red");
    expect(load("$locale: ⚠", { defaults: { _: "{a}" } }).$locale()).to.equal("⚠");
  });

  it("stays a group if it would be a faulty section", () => {
    const theme = defineTheme(
      { $light: { fg: "black" }, $extends: { a: "r" } },
      { overrides: { $light: { fg: "blue" } } },
    );
    expect(specsOf(theme)).to.deep.equal({ $light: { fg: "blue" }, $extends: { a: "red" } });
    expect(load("$dark: { a: red }\nb: $$dark.a").b.spec).to.equal("red");
  });

  it("stays an entry where a later layer makes it a group", () =>
    expect(specsOf(load(["$dark: red", "$dark: { a: blue }"]))).to.deep.equal({ $dark: { a: "blue" } }));

  it("stays a group if the app gives it fields", () =>
    expect(defineTheme({ a: "{x}", $dark: { a: "{y}" } }, { fields: { "$dark.a": ["z"] } }).a({ x: 1 })).to.equal("1"));

  it("can still be asked for where it has become a section", () =>
    expect(load("$light: { fg: black }\n$dark: { fg: white }", { col: COLS[1] }).$light.fg.spec).to.equal("black"));
});
