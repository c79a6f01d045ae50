import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { createCol } from "colfmt";
import { loadTheme, previewTheme, themeSource } from "colfmt/config";
import { defineTheme } from "colfmt/theme";
import fc from "fast-check";
import { check, joined } from "../support/arbitraries.js";
import { colfmt, folderWith, ROOT } from "../support/command.js";
import { describeTypes } from "../support/compiler.js";
import { errorOf } from "../support/errors.js";
import { faultsOf, specsOf } from "../support/themes.js";

const col = createCol({ level: 3, env: {} });
const defaults = { brand: "cyan", title: "$brand bold", line: "{name:$brand}", open: "{msg} {id} {...}" };

const cwd = folderWith({
  "user.yaml": "brand: red\nline: '{name|money} {port}'",
  "typo.yaml": "brnad: red\ntitle: $brand",
  "package.json": '{ "app": { "theme": { "title": "$brand italic" } } }',
  "defaults.yaml": 'brand: cyan\ntitle: bold\nline: "{name}"',
  "theme.mjs": `import { defineTheme } from ${JSON.stringify(pathToFileURL(join(ROOT, "dist/esm/theme.js")))};
    export const theme = defineTheme(${JSON.stringify(defaults)}, { fields: { line: ["port"] }, filters: { money: (n) => n.toFixed(2) } });`,
  "plain.cjs": `module.exports = ${JSON.stringify(defaults)};`,
  "none.mjs": "export const other = 1;",
  "old.js": "brand: red",
  "log.yaml": 'log: { line: "{level:$time} {msg}" }',
  "short.yaml": 'short: "{level:$level} {msg}"',
});
const at = (name) => join(cwd, name);

describe("layers", () => {
  it("are laid in order, then the option overrides, then the variable", () => {
    const layers = [
      { overrides: { brand: "blue", line: "{name}!" }, name: "--theme" },
      undefined,
      { file: at("missing.yaml") },
      { file: undefined },
      { text: undefined },
      { file: at("package.json"), key: "app.theme" },
      { text: '\ufeff[s]\r\nbrand = "green"\r\n', format: "toml", key: "s" },
      { overrides: { line: undefined } },
      { overrides: undefined },
    ];
    expect(loadTheme(layers, { defaults }).title.spec).to.equal("green italic");
    expect(loadTheme(layers, { defaults }).line.format).to.equal("{name}!");
    process.env.COLFMT_TEST_LAYERS = "title=$brand";
    const theme = loadTheme(layers, {
      defaults,
      overrides: { brand: "red", title: "dim" },
      variable: "COLFMT_TEST_LAYERS",
    });
    delete process.env.COLFMT_TEST_LAYERS;
    expect(theme.title.spec).to.equal("red");
  });

  it("have all their faults listed at once, each under its source's name", () => {
    const layers = [
      { overrides: { brand: "rde" }, name: "--theme" },
      { text: "\ntitle: blod", name: "stdin" },
      { text: "a: [" },
      { overrides: { line: "{nmae}" }, name: "--format" },
    ];
    const faults = faultsOf(() => loadTheme(layers, { defaults, overrides: { x: "r" } }));
    expect(faults.map(({ file, line, column, path }) => [file, line, column, path])).to.deep.equal([
      ["--theme", undefined, undefined, "brand"],
      ["stdin", 2, 8, "title"],
      ["text", 1, 5, ""],
      ["--format", undefined, undefined, "line"],
      [undefined, undefined, undefined, "x"],
    ]);
    expect(faults[3].message).to.match(/^--format: line: Unknown field: nmae\n {2}\{nmae\}\n {3}\^/);
  });

  const ADVICE = [
    ["line: !", 'as in "!"'],
    ["line: -", 'as in "-"'],
    ["line: *", 'as in "*"'],
    ['line: "{name|default("-")}"\nbrand: red', "use single ones"],
    ["brand: {warn:blue}", "put a space after each colon: {warn: blue}"],
    ['line: "{name:brand}"', "Did you mean $brand?"],
    ['line: "{name|if(yes)}"', "Did you mean 'yes'?"],
  ];
  for (const [text, says] of ADVICE) {
    it(`say how to mend ${JSON.stringify(text)}`, () => {
      expect(faultsOf(() => loadTheme({ text }, { defaults }))[0].message).to.include(says);
    });
  }

  it("name a no-break space in a key", () => {
    expect(faultsOf(() => loadTheme({ text: "\xa0brand: red" }, { defaults }))[0].message).to.include("no-break space");
  });

  it("refuse what is no layer", () => {
    for (const layer of [
      { brand: "red" },
      { file: "a", text: "b" },
      { text: 1 },
      { overrides: {}, name: 1 },
      { text: "", key: 1 },
      null,
    ]) {
      errorOf(() => loadTheme([layer]), "invalid_type");
    }
    errorOf(() => loadTheme({ text: " ".repeat(2 ** 20 + 1) }), "limit");
  });

  it("say to import a module, but still read YAML under any name", () => {
    for (const name of ["theme.mjs", "plain.cjs"])
      expect(faultsOf(() => loadTheme(at(name)))[0].message).to.include(
        "Import it, and pass what it exports as overrides",
      );
    expect(loadTheme(at("old.js")).brand.spec).to.equal("red");
  });
});

describe("a theme as defaults", () => {
  const base = defineTheme(defaults, {
    overrides: { $defs: { own: "blue" }, line: "{'x':$brand}" },
    fields: { line: ["port"] },
    filters: { twice: (n) => n * 2 },
  });

  it("keeps its references, fields, filters and $defs", () => {
    const theme = defineTheme(base, { overrides: { brand: "$own" }, col });
    expect([theme.title.spec, theme.line({})]).to.deep.equal(["blue bold", col.blue("x")]);
    expect(
      loadTheme([{ text: "line: '{name}{port|twice}{pid}'" }], { defaults: base, fields: { line: ["pid"] } }).line({
        port: 2,
      }),
    ).to.equal("4");
    expect(base.title.spec).to.equal("cyan bold");
  });

  it("allows the fields of its own defaults, and not only those that its override shows", () => {
    expect(defineTheme(base, { overrides: { line: "{name}" } }).line.fields).to.deep.equal(["name"]);
    expect(faultsOf(() => defineTheme(base, { overrides: { line: "{nope}" } }))[0].message).to.include(
      "The fields are name, port",
    );
  });

  it("closes the keys of one that had no defaults", () => {
    expect(
      faultsOf(() => defineTheme(loadTheme(at("defaults.yaml")), { overrides: { brnad: "red" } }))[0].hint,
    ).to.equal("brand");
  });
});

describe("onWarning", () => {
  function warningsOf(load) {
    const warnings = [];
    load((warning) => warnings.push(warning));
    return warnings;
  }
  const withOpen = (open, more) =>
    warningsOf((onWarning) => defineTheme(defaults, { overrides: { open, ...more }, onWarning }));

  const SLIPS = [
    ["{mesg}", "msg"],
    ["{a??b}", "a|default(b)"],
    ["{a??-}", "a|default('-')"],
    ["{...-pid}", "...|omit(pid)"],
    ["{tags[0]}", "tags.0"],
    ["{a?.b}", "a.b"],
    ["{a!r}", "a"],
    ["{a>5}", undefined],
    ["{$lien}", "$line"],
    ["{$x}", undefined],
    ["{$brand}", undefined],
    ["{n:.2 red}", "{n|fixed(2):red}"],
    ["{? ({id}):dim}", "{?{( ({id})):dim}}"],
    ["{?{id}:<12}", "{?{({id}):<12}}"],
    ["[$time] $msg", undefined],
    ["[$id] $msg", "[{id}] {msg}"],
    ["id msg", "{id} {msg}"],
    ["${id} ${msg}", "{id} {msg}"],
    ["{message}", "msg"],
  ];
  for (const [format, hint] of SLIPS) {
    it(`gets the slip in ${format}`, () => {
      expect(withOpen(format).map((warning) => [warning.path, warning.hint])).to.deep.equal([["open", hint]]);
    });
  }

  it("gets a name that is no piece, and a near field where there are no defaults", () => {
    const text = 'tone: { a: red }\nicon: { a: "!" }\nx: { y: "{$icon[k]} {$icons[k]} {$tone[k]} {hots}" }';
    const warnings = warningsOf((onWarning) => loadTheme({ text }, { fields: { x: { y: ["host"] } }, onWarning }));
    expect(warnings.map(({ hint, message }) => hint ?? message.split("\n").at(-1))).to.deep.equal([
      "$icon[k]",
      "A style goes after a colon, as in {msg:$tone[k]}",
      "host",
    ]);
  });

  it("gets a member of an open group that no value would pick", () => {
    const group = { warn: "y", 400: "r", _: "_" };
    const overrides = {
      group: Object.fromEntries(
        ["WARN", "wran", "70-100", "70%+", "<70", "error", "404", "70+"].map((name) => [name, "r"]),
      ),
    };
    const warnings = warningsOf((onWarning) => defineTheme({ group }, { overrides, onWarning }));
    expect(warnings.map(({ path, hint }) => hint ?? path)).to.deep.equal([
      "warn",
      "warn",
      "group.70-100",
      "group.70%+",
      "group.<70",
    ]);
  });

  it("gets nothing for what is meant", () => {
    const format =
      "{id} {pid} {@t} {x-request-id} {count(*)} {msg.text:.30} {n|upper:.3} {?{host}:80} {?{a}: red} {?{b}:m} {?} {$line}";
    expect(withOpen(format)).to.deep.equal([]);
  });

  it("gets a hidden definition, a list of three numbers and an unknown option", () => {
    expect(withOpen(undefined, { $defs: { brand: "red" }, title: [255, 0, 0] }).map(({ path }) => path)).to.deep.equal([
      "$defs.brand",
      "title",
    ]);
    const warnings = warningsOf((onWarning) => loadTheme([{ text: "", nmae: "a" }], { defualts: defaults, onWarning }));
    expect(warnings.map(({ hint }) => hint)).to.deep.equal(["defaults", "name"]);
    expect(warningsOf((onWarning) => defineTheme(defaults, { variable: "A", onWarning }))[0].message).to.include(
      "Unknown option: variable",
    );
    errorOf(() => defineTheme(defaults, { onWarning: true }), "invalid_type");
  });

  it("gets the place of each, also in a layer that is overridden and beside a fault", () => {
    const layers = [
      { text: 'brand: bold #ff000\nopen: "x {n:.2}"', name: "a" },
      { text: "brand: bold #ff000\ntitle: blod", name: "b" },
    ];
    const warnings = warningsOf((onWarning) => faultsOf(() => loadTheme(layers, { defaults, onWarning })));
    expect(warnings.map(({ file, line, column }) => `${file}:${line}:${column}`)).to.deep.equal([
      "a:1:13",
      "a:2:13",
      "b:1:13",
    ]);
  });
});

describe("themeSource", () => {
  const theme = defineTheme(
    {
      brand: "#88c0d0",
      pair: ["bold", 208],
      icon: { _: "{'.'}" },
      note: "{a}",
      log: { line: "{$icon[level]} {msg:$brand} {...}" },
    },
    {
      overrides: { $defs: { hot: "red" }, brand: "$hot", icon: { "1.5+": "⚠" }, note: "none at all" },
      fields: { note: ["b"] },
    },
  );

  it("writes the theme as it was written, with each line's fields", () => {
    expect(themeSource(theme).split("\n")).to.deep.equal([
      "brand: $hot",
      "pair: [bold, 208]",
      "icon:",
      `  _: "{'.'}"`,
      '  1.5+: "⚠"',
      "# Fields: a, b",
      `note: "{'none at all'}"`,
      "log:",
      "  # Fields: level, msg, and any other",
      '  line: "{$icon[level]} {msg:$brand} {...}"',
      "$defs:",
      "  hot: red",
      "",
    ]);
    expect(themeSource(theme, { format: "toml" })).to.include('\n[icon]\n_ = "{\'.\'}"\n"1.5+" = "⚠"\n');
    errorOf(() => themeSource(theme, { format: "xml" }), "invalid_type");
    errorOf(() => themeSource(), "invalid_type");
  });

  it("keeps plain text that no quotes can hold, and the lines of a part of a theme", () => {
    const note = `it's "so"\tgood`;
    expect(loadTheme({ text: themeSource(defineTheme({ note: "{a}" }, { overrides: { note } })) }).note({})).to.equal(
      note,
    );
    expect(themeSource(theme.icon)).to.equal(`_: "{'.'}"\n1.5+: "{'⚠'}"\n`);
  });

  const text = joined(
    [fc.constantFrom(..."'\"#\\: \t\n-[]*&!%@`,é⚠\x1b\x7f\xa0\u2028", "null", "1e3", "---", " #f00")],
    5,
  );
  const key = fc.oneof(
    text,
    fc.constantFrom("<<", "__proto__", "true", "y", "007", "1.5", "~", "70+", "-1.5+", "_", "$schema", "a.b"),
  );
  const style = fc.constantFrom(
    "$own",
    "bold #f00",
    "005f87",
    "00e676",
    "y",
    "y,rb",
    208,
    false,
    ["dim", 17],
    "rgb(1, 2, 3) on $own",
  );
  const line = fc
    .tuple(text, fc.constantFrom("{a:$own}", "{$mark[a]}", "{a|default('\\\"#')}", "{$arrow}"), text)
    .map((parts) => parts.join(""));
  const group = (value) => fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);
  const entry = fc.oneof(style, line);
  const anyTheme = fc
    .tuple(group(fc.oneof(entry, group(entry))), text, text)
    .filter(([{ $schema }]) => !String($schema).includes("{"))
    .map(([entries, arrow, mark]) => ({
      ...entries,
      $defs: { own: "red", arrow: `→${arrow}` },
      mark: { "0+": `⚠${mark}`, _: "" },
      uses: "{$arrow}{$mark[a]}",
    }));

  const outputOf = (member) => {
    if (typeof member !== "function")
      return Object.fromEntries(Object.entries(member).map(([name, inner]) => [name, outputOf(inner)]));
    return member.spec ?? [member({ a: 1 }), member({})];
  };

  it("loads back as the same theme, in each format", () =>
    check(
      fc.property(anyTheme, fc.constantFrom("yaml", "json", "toml"), (entries, format) => {
        const original = defineTheme(entries, { col });
        const layer = { text: themeSource(original, { format }), format };
        expect(outputOf(loadTheme(layer, { col }))).to.deep.equal(outputOf(original));
        expect(outputOf(loadTheme(layer, { defaults: original, col }))).to.deep.equal(outputOf(original));
      }),
      300,
    ));
});

describe("colfmt check", () => {
  const run = (...args) => colfmt(["check", ...args], { cwd });

  it("prints what previewTheme gives, and says what it could not check", async () => {
    const { stdout, stderr } = await run(at("defaults.yaml"));
    expect(stdout).to.equal(`${previewTheme(loadTheme(at("defaults.yaml")))}\n`);
    expect(stderr).to.match(/^Not checked .* add --defaults\.\n$/);
    expect(previewTheme({ a: "rb" })).to.equal("1 style\n  a  red bold");
  });

  it("checks as the app would, with its theme's fields and filters", async () => {
    expect(await run("user.yaml")).to.include({ status: 1 });
    const { status, stdout, stderr } = await run("user.yaml", "--defaults", "theme.mjs");
    expect([status, stderr]).to.deep.equal([0, ""]);
    expect(stdout).to.include("  title  red bold\n  line   name port\n");
  });

  for (const file of ["theme.mjs", "plain.cjs", "defaults.yaml"]) {
    it(`takes the defaults from ${file}, as colfmt schema does`, async () => {
      const { status, stderr } = await run("typo.yaml", "--defaults", file);
      expect([status, stderr]).to.deep.equal([
        1,
        "typo.yaml:1:1: brnad: Unknown key: brnad\n  brnad: red\n  ^\nDid you mean brand?\n",
      ]);
      expect(JSON.parse((await colfmt(["schema", file], { cwd })).stdout).properties.brand.default).to.equal("cyan");
    });
  }

  it("says why a module gives no defaults", async () => {
    expect((await run("typo.yaml", "--defaults", "none.mjs")).stderr).to.include("none.mjs exports no theme");
    expect((await run("typo.yaml", "--defaults", "gone.mjs")).stderr).to.include("Cannot import gone.mjs");
  });

  it("agrees with loadTheme on a log's names, and names the way out", async () => {
    expect(await run("log.yaml")).to.include({ status: 0 });
    expect(loadTheme(at("log.yaml"), { col }).log.line({ level: "a", msg: "b" })).to.equal(
      `${col.style("244")("a")} b`,
    );
    const { status, stderr } = await run("short.yaml");
    expect(status).to.equal(1);
    expect(stderr).to.include("only colfmt log knows it").and.include("Move the line into the group log");
    expect(faultsOf(() => loadTheme(at("short.yaml")))[0].message).to.include("only colfmt log knows it");
  });

  it("lets a theme's own names win over a log's", () => {
    const theme = defineTheme(
      { error: "blue", level: { warn: "red" }, log: { error: "green", line: "{a:$error}{a:$level}" } },
      { col },
    );
    expect(theme.log.line({ a: "info" })).to.equal(`${col.blue("info")}info`);
    expect(specsOf(theme.level)).to.deep.equal({ warn: "red" });
  });
});

describeTypes(
  "the compiler, for presets and layers,",
  [
    'import { loadTheme, previewTheme, themeSchema, themeSource, type JsonSchema, type ThemeOverrides } from "colfmt/config";',
    `const defaults = { brand: "cyan", log: { error: "rb" }, load: { "0+": "g" }, icon: { _: "{'.'}" }, line: "{a|money}" } as const;`,
    "const theme = loadTheme([{ overrides: {}, name: 'a' }, 'b', undefined, { file: undefined }, { text: '', format: 'toml' }], { defaults, filters: { money: String }, onWarning: ({ line }) => line });",
    "type Preset = ThemeOverrides<typeof defaults>;",
  ].join(" "),
  [
    [
      `({ brand: 208, log: { error: ["bold"] }, load: { "90+": "r" }, icon: { warn: "!" }, line: theme.line, $defs: { a: "r" } }) satisfies Preset;`,
    ],
    ['({ brand: "r", line: "{a}", icon: { warn: "!" } }) satisfies ThemeOverrides<typeof theme>;'],
    [
      'const schema: JsonSchema = themeSchema(theme); (themeSource(theme, { format: "json" }) + previewTheme(theme)).length; [{ a: "r" }].map(themeSchema);',
    ],
    ['loadTheme("a", { defaults: theme }).line({ a: 1 });'],
    ['({ brnad: "r" }) satisfies Preset;', "brnad"],
    ['({ log: { eror: "r" } }) satisfies Preset;', "eror"],
    ["({ line: 5 }) satisfies Preset;", "not assignable"],
    ['loadTheme("a", { defaults });', "Unknown filter: money"],
  ],
);
