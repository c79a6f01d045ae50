import { createRequire } from "node:module";
import Ajv from "ajv";
import { expect } from "chai";
import { createCol } from "colfmt";
import { loadTheme, previewTheme } from "colfmt/config";
import { fields as fieldList, table } from "colfmt/layout";
import { checkTheme, defineTheme, themeSchema } from "colfmt/theme";
import { colfmt, folderWith } from "../support/command.js";
import { describeTypes } from "../support/compiler.js";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";
import { faultsOf, placesOf, warningsOf } from "../support/themes.js";

const col = createCol({ level: 1, env: {} });
const defaults = {
  level: { warn: "y", error: "r" },
  line: "{message}",
  problems: { $table: "{file}:{row} {level:$level} {message}" },
};
const fields = { problems: ["column", "rule", "url"] };
const ROWS = [
  { file: "a.js", row: 12, column: 3, level: "warn", message: "unused", rule: "no-unused" },
  { file: "b.js", row: 1, column: 1, level: "info", message: "fine", rule: "ok" },
  { file: "a.js", row: 3, column: 14, level: "error", message: "broken", rule: "parse" },
  { file: "c.js", row: 7, column: 2, level: "warn", message: "long", rule: "max-len" },
];
const REPORT = `problems:
  $table: "{row:> dim}:{column:< dim} {level:$level} {message} {rule|link(url):dim}"
  header: false
  sort: [-level, row]
  where: { level: [warn, error] }
  group: file
  heading: "{file|relative:underline} ({rows|count})"
  footer: "{rows|count|plural('problem'):bold}"
  indent: 2
  drop: [rule]
`;
const load = (texts, options) =>
  loadTheme(
    [texts].flat().map((text) => ({ text })),
    { defaults, fields, ...options },
  );
const lines = (theme, options) => table(ROWS, { format: theme.problems, ...options }).split("\n");

describe("a table in a theme", () => {
  it("gives the whole report to the user", () =>
    expect(lines(load(REPORT))).to.deep.equal([
      "a.js (2)",
      "   3:14  error  broken  parse",
      "  12:3   warn   unused  no-unused",
      "",
      "c.js (1)",
      "   7:2   warn   long    max-len",
      "3 problems",
    ]));

  it("drops a column where the table is too wide", () =>
    expect(lines(load(REPORT), { width: 24 })[2]).to.equal("  12:3   warn   unused"));

  it("keeps the options where a line format changes the columns", () =>
    expect(lines(load([REPORT, "problems: '{message}'"])).slice(0, 3)).to.deep.equal([
      "a.js (2)",
      "  broken",
      "  unused",
    ]));

  it("turns options off with false", () => {
    const off = "problems: { $table: '{row}', sort: false, where: false, group: false, footer: false, indent: 0 }";
    expect(lines(load([REPORT, off]))).to.deep.equal(["12", " 1", " 3", " 7"]);
  });

  it("replaces the whole of where", () =>
    expect(lines(load([REPORT, "problems: { where: { row: 1 }, heading: false }"]))).to.deep.equal([
      "  1:1  info  fine  ok",
      "1 problem",
    ]));

  it("reads nested keys of where as a path, as TOML writes them", () => {
    const text = '[t]\n"$table" = "{a.b}"\nheader = false\nwhere.a.b = "2+"';
    const { t } = loadTheme({ text, format: "toml" });
    expect(table([{ a: { b: 1 } }, { a: { b: 5 } }], { format: t })).to.equal("5");
  });

  it("takes null, a big integer and a column that is named by a number", () => {
    const { t } = defineTheme({ t: { $table: "{1}", header: false, sort: 1, where: { 1: [null, 2n ** 64n, 3] } } });
    expect(
      table([{ 1: 2n ** 64n }, { 1: 4 }, { 1: 3 }], { format: t })
        .split(/\s+/)
        .join(),
    ).to.equal(`,3,${2n ** 64n}`);
  });

  it("compares with a number as the file spells it", () => {
    const { t } = loadTheme({ text: "t: { $table: '{v}', header: false, where: { v: [1.10, 007, 0x10] } }" });
    const rows = ["1.1", "1.10", "7", "007", "16"].map((v) => ({ v }));
    expect(table(rows, { format: t }).trim().split(/\s+/)).to.deep.equal(["1.10", "007", "16"]);
  });

  it("keeps its options in another copy of colfmt", () => {
    const other = createRequire(import.meta.url)("../../dist/cjs/theme.js");
    const t = { $table: "{row}", sort: "-row", where: { row: "5+" }, headerStyle: "red", footer: "{rows|count}" };
    const [own, foreign] = [defineTheme, other.defineTheme].map((define) =>
      table(ROWS, { format: define({ t }).t, col }),
    );
    expect(foreign)
      .to.equal(own)
      .and.to.match(/12\n +7\n2$/);
  });

  it("takes a width that YAML could read as a colour", () =>
    expect(lines(load("problems: { width: 100000, gap: '1' }"))).to.have.length(5));

  it("lets its styles use names, and its footer use pieces and plain text", async () => {
    const text = `$defs: { total: "{rows|pluck(row)|sum}" }
problems: { $table: "{row}", where: { row: 3 }, headerStyle: $level.error, border: ascii, borderStyle: $level.warn, footer: "= {$total}" }`;
    const options = { headerStyle: "red", border: "ascii", borderStyle: "yellow", footer: "= 3{''}", col };
    const expected = table([ROWS[2]], { format: "{row}", ...options });
    expect(await runs(table(ROWS, { format: load(text, { col }).problems }))).to.deep.equal(await runs(expected));
    expect(lines(load("problems: { footer: The end }")).at(-1)).to.equal("The end");
  });

  it("gives way to the call's options, but for a smaller width", () => {
    const theme = load("problems: { $table: '{message}', border: rounded, sort: row, width: 8 }");
    expect(lines(theme, { border: false, sort: "message", width: 80 }).slice(1, 3)).to.deep.equal(["broken", "fine"]);
    expect(lines(theme, { width: 80 })[0]).to.equal("╭──────╮");
  });

  it("is a line format to fields, to a call and to a piece", () => {
    const theme = load([REPORT, "problems: '{message}!'\nline: '<{$problems}>'"]);
    expect([
      fieldList(ROWS[1], { format: theme.problems }),
      theme.problems(ROWS[1]),
      theme.line(ROWS[1]),
    ]).to.deep.equal([fieldList(ROWS[1], { format: "{message}!" }), "fine!", "<fine!>"]);
  });

  it("keeps its options where a theme, or a copy of one, is the defaults", () => {
    const theme = load(REPORT);
    for (const again of [defineTheme(theme), defineTheme({ ...theme })])
      expect(lines(again)).to.deep.equal(lines(theme));
  });

  it("lets a user name the fields that the default's options name", () => {
    const list = {
      $table: "{a}",
      sort: "-b",
      where: { c: 1 },
      group: "d",
      heading: "{e}",
      footer: "{rows|pluck(f)|sum}",
    };
    expect(checkTheme({ list }, { list: "{b} {c} {d} {e} {f}" })).to.deep.equal([]);
    expect(checkTheme({ list }, { list: "{rows}" })[0].message).to.include("Unknown field: rows");
  });

  it("takes options from the variable", () => {
    process.env.TEST_THEME =
      "problems={row}:problems.sort=level, -row:problems.header=false:problems.indent=1:problems.where.row=3,7,12:problems.footer=7 in all";
    try {
      expect(lines(load([], { variable: "TEST_THEME" }))).to.deep.equal([" 12", "  7", "  3", "7 in all"]);
      process.env.TEST_THEME = "problems.headerStyle=01;31";
      expect(load([], { variable: "TEST_THEME" }).problems.headerStyle.spec).to.equal("red bold");
      process.env.TEST_THEME = "problems.footer=false:problems.group=false";
      expect(lines(load(REPORT, { variable: "TEST_THEME" }))).to.have.length(3);
    } finally {
      delete process.env.TEST_THEME;
    }
  });

  it("may lie on a plain line format where there are no defaults", () => {
    const { t } = loadTheme([{ text: "t: '{row}'" }, { text: "t: { $table: '{$t} {level}', where: { row: 3 } }" }]);
    expect(table(ROWS, { format: t })).to.equal("row  level\n  3  error");
  });
});

describe("the faults of a table", () => {
  it("come all at once, each with its place and a hint", () => {
    const text = `problems:
  sort: [-levle]
  drop: [rlue]
  border: roundd
  footer: "{rows|cuont} {rows|pluck(rwo)|sum}"
  hedaer: false
  where: { lvel: warn }
  group: flie
  heading: "{fiel}"
  headerStyle: $levl.warn`;
    expect(placesOf(faultsOf(() => load(text)))).to.deep.equal([
      "2:10 problems.sort level",
      "3:10 problems.drop rule",
      "4:11 problems.border rounded",
      "5:18 problems.footer count",
      "5:37 problems.footer row",
      "6:3 problems.hedaer header",
      "7:12 problems.where level",
      "8:10 problems.group file",
      "9:14 problems.heading file",
      "10:16 problems.headerStyle $level.warn",
    ]);
  });

  for (const [text, says] of [
    ["problems: { gap: -1 }", "a whole number from 0"],
    ["problems: { header: 'no' }", "true or false"],
    ["problems: { sort: }", "a field's name"],
    ["problems: { sort: true }", "a field's name"],
    ["problems: { keep: false }", "a column's name"],
    ["problems: { group: [file] }", "a field's name"],
    ["problems: { where: [warn] }", "a group of fields"],
    ["problems: { where: { level: [[warn]] } }", "a name, a number or a bound"],
    ["problems: { where: { row.a: 1, row: { a: 2 } } }", "Duplicate key: row.a"],
    ["problems: { gap: 1, gap: 2 }", "Duplicate key: gap"],
    ["problems: { borderStyle: 'r,g' }", "2 items for a border"],
    ["problems: { headerStyle: 'r,g' }", "2 items for a header of 3 columns"],
    ["problems: { $table: '{row} {...}', headerStyle: 'r,g' }", "2 items for a header of any columns"],
    ["problems: { heading: bold }", "Did you mean {'bold'}?"],
    ["problems: { footer: [a] }", "must be a line format"],
    ["problems: { footer: '{file}' }", "The fields are rows"],
    ["problems: { footer: {rows} }", "Put the value in quotes"],
    ["problems: red", "must be a line format"],
    ["problems: { gap: 1 }\nlevel: { warn: $problems.gap }", "is an option of a table, not a style"],
    ["$defs: { n: '{rows|pluck(rwo)}' }\nproblems: { footer: '{$n}' }", "text:1:26: $defs.n: Unknown field: rwo"],
    [
      "line: { sort: message }",
      'no $table\n  line: { sort: message }\n        ^\nWrite only a line format. The default is "{message}"',
    ],
    ["line: { other: message }", "The value must be a line format"],
    ["line: 208", "Did you mean {'208'}?"],
    ["line: { $table: '{message}' }", "takes no options"],
  ]) {
    it(`say "${says}" of ${JSON.stringify(text)}`, () =>
      expect(faultsOf(() => load(text)).map(({ message }) => message.includes(says))).to.deep.equal([true]));
  }

  it("lie in the user's columns, if the default has a header style for each of its own", () => {
    const own = { problems: { $table: "{row} {level}", headerStyle: "r,g" } };
    expect(lines(load("problems: '{level} {row}'", { defaults: own }))[0]).to.equal("level  row");
    expect(placesOf(faultsOf(() => load("problems: '{row}'", { defaults: own })))).to.deep.equal(["1:11 problems"]);
  });

  it("are warnings for what only looks like a bound", () => {
    const warnings = warningsOf((onWarning) =>
      load("problems: { where: { row: ['>70', 70+, 70-100] }, ellipsis: '>1' }", { onWarning }),
    );
    expect(warnings.map(({ message }) => /(\S+) is no bound/.exec(message)[1])).to.deep.equal([">70", "70-100"]);
  });

  it("end a where that holds itself", () => {
    const where = {};
    where.a = where;
    errorOf(() => defineTheme(defaults, { overrides: { problems: { where } } }), "limit");
  });

  it("include a near miss of a column in the defaults", () =>
    expect(placesOf(checkTheme({ t: { $table: "{rule}", drop: ["rlue", "gone"], sort: "rlue" } }))).to.deep.equal([
      "t.drop rule",
    ]));

  it("are warnings where any field may be meant", () => {
    const t = { $table: "{level} {...}" };
    const overrides = { t: { sort: ["levle", "other"], keep: "levle" } };
    expect(placesOf(warningsOf((onWarning) => defineTheme({ t }, { overrides, onWarning })))).to.deep.equal([
      "t.sort level",
      "t.keep level",
    ]);
    expect(
      placesOf(warningsOf((onWarning) => defineTheme({ t: { ...t, group: "levle", keep: "levle" } }, { onWarning }))),
    ).to.deep.equal(["t.group level"]);
  });
});

describe("a group that had the key $table before tables did", () => {
  it("stays a group if that is a style", () =>
    expect(defineTheme({ t: { $table: "red" } }).t.$table.spec).to.equal("red"));

  it("still has its members", () => {
    const theme = defineTheme(
      { t: { $table: "{a}", footer: "<{a}>" }, pick: "{$t[key]}" },
      { fields: { "t.$table": ["b"] } },
    );
    expect([theme.t.$table({ a: 1 }), theme.t.footer({ a: 1 }), theme.pick({ key: "footer", a: 2 })]).to.deep.equal([
      "1",
      "<1>",
      "<2>",
    ]);
  });

  it("stays a group if it is no valid table, with a warning", () => {
    let theme;
    const overrides = { t: { edge: "blue" } };
    const warnings = warningsOf(
      (onWarning) => (theme = defineTheme({ t: { $table: "{a}", edge: "red" } }, { overrides, onWarning })),
    );
    expect([theme.t.edge.spec, theme.t.$table({ a: 1 })]).to.deep.equal(["blue", "1"]);
    expect(warnings[0].message).to.include("t.edge: warning: Unknown key: edge. So $table is read as an ordinary name");
  });

  it("stays a group if the app gives fields to another of its members", () => {
    const defaults = { t: { $table: "{a}", row: "{b}" } };
    expect(
      defineTheme(defaults, { fields: { "t.row": ["c"] }, overrides: { t: { row: "{c}" } } }).t.row({ c: 1 }),
    ).to.equal("1");
    expect(errorOf(() => defineTheme({ list: { $table: "{a}" } }, { fields: { lsit: [] } })).hint).to.equal("list");
  });

  it("does not hide a user's fault that would be a valid style", () =>
    expect(checkTheme({ t: { $table: "{a}", width: 30 } }, { t: { width: 0 } })[0].path).to.equal("t.width"));
});

describe("what knows a theme's tables:", () => {
  it("the preview", () =>
    expect(
      previewTheme(load(REPORT))
        .split("\n")
        .map((line) => line.trim().replace(/ +/, " ")),
    ).to.include.members([
      "text: 2 styles, 1 line format, 1 table",
      "problems row:column warn message rule",
      "problems.header false",
      "problems.sort -level, row",
      "problems.where level is warn or error",
      "problems.footer 2 problems",
    ]));

  const schema = themeSchema({ ...defaults, other: { $table: "{a}", gap: 1 } }, { fields });
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
  // prettier-ignore
  for (const [problems, expected] of [
    ["{row}", true], [null, true], [{ sort: ["-level"], where: { row: "3+" }, group: false, border: "rounded", headerStyle: ["red"] }, true],
    [{ $table: "{row}", footer: false, width: 80, gap: 0, drop: "rule", split: false, ellipsis: "~" }, true],
    ["red", false], [{ border: "roundd" }, false], [{ hedaer: true }, false], [{ sort: true }, false], [{ gap: -1 }, false],
    [{ width: 0 }, false], [{ keep: false }, false], [{ drop: [{}] }, false], [{ header: "no" }, false], [{ where: "a" }, false],
  ]) {
    it(`the schema, which ${expected ? "takes" : "refuses"} ${JSON.stringify(problems)}`, () => expect(isValid({ problems })).to.equal(expected));
  }

  it("the schema's completions", () => {
    expect(schema.properties.problems.properties.sort.examples).to.include.members(["rule", "-level"]);
    expect(schema.properties.other.properties.gap).to.include({
      default: 1,
      description: "The blanks between two columns.",
    });
  });

  const cwd = folderWith({
    "app.yaml": `level: { warn: y }\n${REPORT}`,
    "options.yaml": "problems:\n  sort: [-level]\n  border: roundd\nlog: { header: bold yelow }",
    "rows.json": JSON.stringify(ROWS),
  });

  it("colfmt table", async () => {
    const { stdout } = await colfmt(["table", "rows.json", "--theme", "app.yaml", "--format", "problems"], { cwd });
    expect(stdout).to.equal(`${lines(load(REPORT)).join("\n")}\n`);
  });

  it("colfmt check, even where a file leaves the columns to the app", async () => {
    const { stdout } = await colfmt(["check", "options.yaml", "--json"], { cwd });
    expect(placesOf(JSON.parse(stdout))).to.deep.equal(["3:11 problems.border rounded", "4:21 log.header yellow"]);
  });
});

const PRELUDE = [
  'import { table } from "colfmt/layout"; import { defineTheme, type ThemeOverrides } from "colfmt/theme";',
  'const defaults = { a: "r", t: { $table: "{name} {size}", sort: ["-size"], header: false, border: "rounded", footer: "Done" }, $ascii: { t: { border: "ascii" } } } as const;',
  "const theme = defineTheme(defaults); type Overrides = ThemeOverrides<typeof defaults>;",
].join(" ");

// prettier-ignore
describeTypes("the compiler, for a theme's tables and sections,", PRELUDE, [
  ['table([{ name: "a", size: 1 }], { format: theme.t }); theme.t({ name: "a", size: 1 });'],
  ['const loose = { t: { $table: "{a}", sort: ["a"], gap: 1, header: true } }; table([{}], { format: defineTheme(loose).t });'],
  ['defineTheme({ t: { $table: "red" } }).t.$table.bold("x"); defineTheme({ t: { $table: "{a}", edge: "red" } }).t.edge("x");'],
  ['const all: Overrides[] = [{ t: "{name}" }, { t: { sort: false, where: { size: "1+" }, headerStyle: ["red"], heading: "{name}" } }];'],
  ['const shared: Overrides = { $extends: ["nord"], $locale: "de", $light: { a: "blue" }, $ascii: { t: { gap: 1 } } };'],
  ['defineTheme(defaults, { locale: "de", presets: { nord: { a: "blue" } } });'],
  ['table([{ name: "a" }], { format: theme.t });', "No such key in the rows: size"],
  ['const bad: Overrides = { t: { border: "roundd" } };', "roundd"],
  ['const bad: Overrides = { t: { sotr: "name" } };', "sotr"],
  ['const bad: Overrides = { $dark: { b: "red" } };', "'b'"],
  ['defineTheme({ t: { $table: "{a}", border: "roundd" } });', "roundd"],
  ['defineTheme({ t: { $table: "{a}", footer: "{rows|cuont}" } });', "Unknown filter: cuont"],
]);
