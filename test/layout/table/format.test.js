import { expect } from "chai";
import { createCol, plain } from "colfmt";
import { fields, lineFormat, table } from "colfmt/layout";
import { defineTheme } from "colfmt/theme";
import fc from "fast-check";
import { check, hostileText } from "../../support/arbitraries.js";
import { colfmt, folderWith } from "../../support/command.js";
import { errorOf } from "../../support/errors.js";
import { cells, runs } from "../../support/screen.js";

const col = createCol({ level: 1, env: {} });
const ROWS = [
  { name: "web", cpu: 91.26, memory: 1536, file: "a.ts", row: 3 },
  { name: "database", cpu: 4, file: "b.ts", row: 12, note: "slow" },
];

const TABLES = [
  [
    "{name} {cpu|fixed(1)}% {memory|bytes|default('-')|label('Mem')}",
    ["name        cpu     Mem", "web       91.3%  1.5 kB", "database   4.0%       -"],
  ],
  ["  {file}:{row}\t{name:>} {cpu:<}", ["file         name  cpu", "a.ts:3        web  91.26", "b.ts:12  database  4"]],
  [
    "{({row} of {file})|label('Place')} -> {name:^10}",
    ["     Place         name", " 3 of a.ts  ->     web", "12 of b.ts  ->   database"],
  ],
  ["{row:>}:{cpu:<} {name}", ["     row  name", " 3:91.26  web", "12:4      database"]],
  ["{name:<}{?={memory:>}}|", ["name", "web     =1536|", "database|"]],
  ["{({row:>}:{name:>}):dim}", ["        row", " 3:     web", "12:database"]],
  ["{name}:{row:>}", ["name", "web: 3", "database:12"]],
  [
    "{name} {...|omit(cpu, file)} {?({file})}",
    ["name      memory  row  note  file", "web         1536    3        (a.ts)", "database           12  slow  (b.ts)"],
  ],
];

describe("a table from a format", () => {
  for (const [format, lines] of TABLES) {
    it(`lays out ${format}, in the library and the command`, async () => {
      expect(table(ROWS, { format }).split("\n")).to.deep.equal(lines);
      const { stdout, stderr } = await colfmt(["table", "--format", format], { input: JSON.stringify(ROWS) });
      expect([stdout, stderr]).to.deep.equal([`${lines.join("\n")}\n`, ""]);
    });
  }

  it("takes a theme's entry, with that theme's pieces and Col", async () => {
    const theme = defineTheme(
      {
        load: { "0+": "green", "90+": "red" },
        share: "{cpu|fixed(0):$load}%",
        list: "{$share} {...|omit(memory, file, row, note):cyan,blue}",
      },
      { col },
    );
    expect(await runs(table(ROWS.slice(0, 1), { format: theme.list }))).to.deep.equal([
      ["cpu", "bold"],
      ["  ", ""],
      ["name", "cyan bold"],
      ["91", "red"],
      ["%  ", ""],
      ["web", "blue"],
    ]);
    expect(table(ROWS, { format: theme.list, col: createCol({ level: 0 }) })).to.not.include("\x1b");
  });

  it("takes the fields' names from a first array, or from pairs", () => {
    expect(
      table(
        [
          ["n", "v"],
          ["b", 22],
        ],
        { format: "{v} {n}", header: true },
      ),
    ).to.equal(" v  n\n22  b");
    expect(table([["b", 22]], { format: "{1}" })).to.equal(" 1\n22");
    expect(
      fields(
        [
          ["a", 1],
          ["b", 2],
        ],
        { format: "{b} {...}" },
      ),
    ).to.equal("b: 2\na: 1");
  });

  it("takes a line format that another copy of colfmt made", () => {
    expect(table([{ a: "x" }], { format: Object.assign(() => "", { format: "{a|upper}" }) })).to.equal("a\nX");
  });

  it("wraps a column, or cuts the one that stretches", () => {
    const rows = [{ id: 1, text: "one two three four" }];
    expect(plain(table(rows, { format: "{id} {text:r}", width: 14, col }))).to.equal(
      "id  text\n 1  one two\n    three four",
    );
    expect(plain(table(rows, { format: "{id} {text:<* r}", width: 14, col }))).to.equal("id  text\n 1  one two t…");
  });

  it("looks as the same table with columns does, whatever its cells hold", () =>
    check(
      fc.asyncProperty(
        fc.array(fc.record({ a: hostileText, b: fc.integer() }), { maxLength: 3 }),
        fc.constantFrom(12, 200),
        // A field on its own takes a shorter path than one beside other parts.
        fc.constantFrom("{a:red} {b:blue}", "{a:red}{''} {b:blue}{''}"),
        async (given, width, format) => {
          // A final line break ends a value's last line, which a cell would then drop a second time.
          const rows = given.map(({ a, b }) => ({ a: `${a}.`, b }));
          const options = { col, width, border: true };
          const [formatted, picked] = [{ format }, { columns: { a: "red", b: "blue" } }].map((shape) =>
            table(rows, { ...shape, ...options }),
          );
          expect(await cells(formatted)).to.deep.equal(await cells(picked));
        },
      ),
      60,
    ));

  it("refuses a spec, columns, a list of labels, and what is no format", () => {
    errorOf(() => table(ROWS, "r", { format: "{name}" }), "conflict");
    errorOf(() => table(ROWS, { format: "{name}", columns: { name: "r" } }), "conflict");
    errorOf(() => fields(ROWS[0], "r,g", { format: "{name}" }), "conflict");
    errorOf(() => table(ROWS, { format: "{name}", header: ["a"] }), "invalid_type");
    for (const format of ["name", 7, col.red]) errorOf(() => table(ROWS, { format }), "invalid_type");
  });
});

describe("fields from a format", () => {
  const format = "{name|upper|label('Service')} {file}:{row} {?{note}} {...|omit(cpu)}";

  it("has a line for each column, but for a section that does not show", async () => {
    const expected = [
      "Service: WEB\nfile:    a.ts:3\nmemory:  1536",
      "Service: DATABASE\nfile:    b.ts:12\nnote:    slow",
    ];
    expect(ROWS.map((row) => fields(row, { format: lineFormat(format) }))).to.deep.equal(expected);
    const { stdout } = await colfmt(["fields", "--format", format], { input: JSON.stringify(ROWS) });
    expect(stdout).to.equal(`${expected.join("\n\n")}\n`);
  });

  it("styles the labels by labelStyle", async () => {
    expect(await runs(fields({ a: 1 }, { format: "{a:red}", labelStyle: "bold", col }))).to.deep.equal([
      ["a:", "bold"],
      [" ", ""],
      ["1", "red"],
    ]);
  });

  it("styles the other fields, and shows nested ones as groups", async () => {
    expect(await runs(fields({ a: { b: 1 }, c: 2 }, { format: "{...:red,blue}", col }))).to.deep.equal([
      ["a", "red"],
      [":  b: 1", ""],
      ["c", "red"],
      [":   ", ""],
      ["2", "blue"],
    ]);
  });
});

describe("--format", () => {
  const CSV = "name,size,name\na,1536,x\nb,12,y\n";
  const run = (...args) => colfmt(["table", ...args], { input: CSV, cwd });
  const cwd = folderWith({
    "t.yaml": 'list: "{name} {size|bytes}"\nmark: { a: "✔", _: "·" }\nuse: "{$mark[name]}"',
    "u.yaml": "mark: { a: ✔, _: · }",
  });

  it("reads CSV, and loses no column with a repeated label", async () => {
    expect((await run("--format", "{size|bytes} {...}")).stdout).to.equal(
      "  size  name  name#3\n1.5 kB  a     x\n  12 B  b     y\n",
    );
    expect((await run("--format", "{2}", "--no-header")).stdout).to.equal("size\n1536\n  12\n");
  });

  it("gives a repeated label a number that no other label has", async () => {
    const { stdout } = await colfmt(["table", "--format", "{...}"], { input: "a#3,a,a,z\nw,x,y,last\n" });
    expect(stdout).to.equal("a#3  a  a#4  z\nw    x  y    last\n");
  });

  it("notes what a shell has done to the format", async () => {
    expect((await run("--format", "{name}\\t{size}")).stderr).to.include("A format has no escapes");
    expect((await colfmt(["fields", "--format", "'{name}'"], { input: CSV })).stderr).to.include("cmd.exe");
  });

  it("reads nested JSON", async () => {
    const input = '{"a":{"b":1},"tags":["x","y"]}';
    expect((await colfmt(["table", "--format", "{a.b} {tags|join('+')}"], { input })).stdout).to.equal(
      "a.b  tags\n  1  x+y\n",
    );
  });

  it("names a theme's entry, or uses its pieces", async () => {
    expect((await run("--theme", "t.yaml", "--format", "list")).stdout).to.equal(
      "name    size\na     1.5 kB\nb       12 B\n",
    );
    expect((await run("--theme", "u.yaml", "--format", "{$mark[name]}")).stdout).to.equal("name\n✔\n·\n");
  });

  it("adds no log's styles to a theme's own group, as the library does not", async () => {
    const options = { input: "level\nwarn\nerror\n", cwd: folderWith({ "t.yaml": "level: { warn: blue }" }) };
    const { stdout } = await colfmt(
      ["table", "--color=always", "--theme", "t.yaml", "--format", "{level:$level}"],
      options,
    );
    expect(await runs(stdout)).to.deep.equal([
      ["level", "bold"],
      ["warn", "blue"],
      ["error", ""],
    ]);
  });

  it("notes a field that no row has, unless the format expects that", async () => {
    expect((await run("--format", "{nmae}")).stderr).to.equal(
      "colfmt: stdin: No row has the field nmae. Did you mean name?\n",
    );
    expect((await run("--format", "{size|if(yes)}")).stderr).to.include(
      "No row has the field yes. For text, write 'yes'",
    );
    expect((await run("--format", "{name} {x|default('-')} {?{y}}")).stderr).to.equal("");
  });

  it("cannot be used with --columns or --style", async () => {
    for (const other of ["--columns", "--style"])
      expect(await run("--format", "{name}", other, "r")).to.include({ status: 2 });
  });
});
