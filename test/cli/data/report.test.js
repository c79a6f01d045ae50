import { expect } from "chai";
import { colfmt, folderWith } from "../../support/command.js";
import { itReads } from "../../support/data.js";

const CSV = "name,size,kind\nv10,900,a\nv9,1500,b\nv2,,a\n";
const JSON_ROWS = '{"n":1,"up":{"s":9},"tags":["x"]}\n{"n":2,"up":{"s":3},"tags":["y"],"err":"no"}\n';
const GERMAN = "name;price\na;1.234,5\nb;99,5\nc;1.000\n";
const argsOf = (line) => line.split(" ");
const names = (line, more) => ({ args: [...argsOf(line), "--columns", "name"], ...more });

describe("the flags of a report", () => {
  // prettier-ignore
  itReads([
    ["sorts in natural order", CSV, "name / v2 / v9 / v10", names("--sort name")],
    ["sorts by a column that does not show, in reverse", CSV, "name / v9 / v10 / v2", names("--sort -size")],
    ["sorts by a list", CSV, "name / v9 / v2 / v10", names("--sort -kind,name")],
    ["takes a flag several times", CSV, "name / v9 / v2 / v10", names("--sort -kind --sort name")],
    ["keeps the rows that match every path", CSV, "name / v10", names("--where kind=A --where size=100+")],
    ["keeps those that match any value", CSV, "name / v10 / v9 / v2", names("--where name=v9,v2 --where name=v10")],
    ["keeps those with no value", CSV, "name / v2", names("--where size=")],
    ["shows the header if no row matches", CSV, "name", names("--where kind=z")],
    ["groups", CSV, "name / b / v9 / a / v10 / v2", names("--group kind --sort -size")],
    ["drops columns", CSV, "name¦kind / v9¦b", { args: argsOf("--where kind=b --drop size,kind --width 16") }],
    ["keeps a column whole", "a\none two\n", "a / one two", { args: argsOf("--keep a --width 8") }],
    ["names columns by number with no header", "a,1\nb,2\n", "b¦2 / a¦1", { args: argsOf("--no-header --sort -2") }],
    ["names a repeated label by its number", "a,a\nx,2\ny,1\n", "a¦a / y¦1 / x¦2", { args: argsOf("--sort a#2") }],
    ["loses no cell to a number that is taken", "a#3,a,a,z\nw,x,y,last\n", "a#3¦a¦a#4¦z / w¦x¦y¦last", { args: ["--format", "{...}"] }],
    ["reads a path of JSON", JSON_ROWS, "n / 2 / 1", { args: argsOf("--sort up.s --columns n") }],
    ["has no column for a key of hidden rows", JSON_ROWS, 'n¦up¦tags / 1¦{"s":9}¦["x"]', { args: argsOf("--where tags=x") }],
    ["has none from {...} either", JSON_ROWS, "n / 1", { args: ["--where", "n=1", "--format", "{...|omit(up, tags)}"] }],
    ["sorts long numbers by all their digits", "[[9007199254740993],[9007199254740992]]", "9007199254740992 / 9007199254740993", { args: argsOf("--no-header --sort 1") }],
    ["names a format's column by its field", CSV, "N / v9", { args: ["--format", "{name|label('N')} {size}", ...argsOf("--where kind=b --drop size --width 8")] }],
  ]);

  for (const flag of ["--sort=-nmae", "--group=nmae", "--where=nmae=1", "--drop=nmae", "--keep=nmae"]) {
    it(`says for ${flag} what --columns says`, async () => {
      const expected = await colfmt(["table", "--columns", "nmae"], { input: CSV });
      expect(expected.stderr).to.include("Did you mean name?");
      expect(await colfmt(["table", flag], { input: CSV })).to.deep.equal(expected);
    });
  }

  it("says nothing of an empty file", async () =>
    expect(await colfmt(argsOf("table --sort a --drop b"))).to.include({ status: 0, stdout: "", stderr: "" }));

  for (const [flag, message] of [
    ["--where=size", "--where takes PATH=VALUE"],
    ["--sort=a,", "--sort has an empty name"],
    ["--group=", "--group has an empty name"],
    ["--decimal=;", "--decimal takes"],
    ["--locale=d", "Invalid locale"],
  ]) {
    it(`refuses ${flag}`, async () => {
      const { status, stderr } = await colfmt(["table", flag], { input: CSV });
      expect(status).to.equal(2);
      expect(stderr).to.include(message);
    });
  }
});

describe("--decimal ,", () => {
  const note =
    "price holds values such as 1.234,5, which count as text. If the comma is a decimal one, add --decimal ,";
  const format = (text, ...args) => ["--format", text, ...args];

  // prettier-ignore
  itReads([
    ["sorts such numbers, and shows them as typed", GERMAN, "name¦price / b¦99,5 / c¦1.000 / a¦1.234,5", { args: argsOf("--decimal , --sort price") }],
    ["compares them", GERMAN, "name / a / b / c", names("--decimal , --where price=1000+,99.5")],
    ["filters them", GERMAN, "price / 1234.50 / 99.50 / 1000.00", { args: format("{price|fixed(2)}", "--decimal", ",") }],
    ["reads them inside JSON", '{"a":{"b":["1,5","2,25"]}}', "a.b / 3.75", { args: format("{a.b|sum}", "--decimal", ",") }],
    ["is apart from --locale", "n\n1234.5\n", "n / 1.234,5", { args: format("{n|number}", "--locale", "de") }],
    ["is named for --sort", GERMAN, "name / c / a / b", names("--sort price", { note })],
    ["is named for --where", GERMAN, "name / c", names("--where price=1+", { note })],
    ["is named for a filter", GERMAN, "price / 1.234,5 / 99,5 / 1", { args: format("{price|default(0)|fixed(0)}"), note }],
    ["is named for an argument", GERMAN, "name /  /  / c", { args: format("{name|divide(price)}"), note }],
    ["is not named for a column that only shows", GERMAN, "price / 1.234,5 / 99,5 / 1.000", { args: format("{price|upper}", "--sort", "name") }],
    ["is not named for a format that copes", "p;q\n1,5;x\n", "p / 2", { args: format("{p|replace(',', '.')|fixed(0)}") }],
  ]);

  it("works in fields, and is named there once", async () => {
    const run = (...args) =>
      colfmt(["fields", ...format("{price|number(1)} {price|bytes}", ...args)], { input: GERMAN });
    expect((await run()).stderr).to.equal(`colfmt: stdin: ${note}\n`);
    expect((await run("--decimal", ",", "--locale", "de-CH")).stdout).to.match(/^price: 1['’]234\.5\nprice: 1\.2 kB\n/);
  });
});

describe("a sorted column that is not read", () => {
  const notesFor = async (...values) =>
    (await colfmt(argsOf("table --sort v"), { input: JSON.stringify(values.map((v) => ({ v }))) })).stderr;

  for (const value of ["03/04/2026", "4.3.2026", "Mar 4, 2026", "Wed, 04 Mar 2026", "$12", "1,234.5", "45%", "1.5G"]) {
    it(`gets one note for ${value}`, async () =>
      expect(await notesFor("7", value, "", "n/a", value)).to.equal(
        `colfmt: stdin: v holds values such as ${value}, which count as text. Numbers are read as 1234.5, and dates as 2026-03-04\n`,
      ));
  }

  for (const values of [["1.2.3"], ["2026-03-04"], ["Marching 3 bands"], ["3M", "Acme", "Bolt"], [1.5, "2"]]) {
    it(`gets none for ${values}`, async () => expect(await notesFor(...values)).to.equal(""));
  }
});

describe("a theme's table in the command", () => {
  async function shown(options, ...args) {
    const cwd = folderWith({
      "a.json": JSON.stringify({ $defs: { total: "{rows|pluck(up.s)|sum}" }, list: { $table: "{n}", ...options } }),
    });
    const { stdout, stderr } = await colfmt(["table", "--theme", "a.json", "--format", "list", ...args], {
      input: JSON_ROWS,
      cwd,
    });
    return (stderr + stdout).trimEnd().replaceAll("\n", " / ");
  }

  // prettier-ignore
  const CASES = [
    [{ sort: "-n", header: false, indent: 1 }, [], " 2 /  1"],
    [{ sort: "-n", border: "box" }, ["--sort", "n", "--border", "none"], "n / 1 / 2"],
    [{ where: { n: 1 } }, ["--where", "err=no"], "n / 2"],
    [{ footer: "{rows|count} {$total}" }, [], "n / 1 / 2 / 2 12"],
    [{ footer: "{rows|count} {rows|take(-1)|pluck(err)|join}" }, [], "n / 1 / 2 / 2 no"],
    [{ footer: "{rows|count} {rows.0.up.s}" }, [], "n / 1 / 2 / 2 9"],
    [{ footer: "{rows|count|default(rows)} {n|default(rows)|take(1)}" }, ["--where", "n=1"], 'n / 1 / 1 [{"n":1,"up":{"s":9},"tags":["x"]}]'],
    [{ group: "err", heading: "{up.s} {tags|join}" }, [], "n / 9 x / 1 /  / 3 y / 2"],
    [{ group: "err", heading: "{...|omit(up, tags)}" }, ["--where", "n=2"], "n / n=2 err=no / 2"],
    [{ footer: "{rows|pluck(up.s)|sum|divide(8)|number}" }, ["--locale", "de"], "n / 1 / 2 / 1,5"],
    [{ sort: "eror" }, [], "colfmt: stdin: No row has the field eror. Did you mean err? / n / 1 / 2"],
  ];
  for (const [options, args, expected] of CASES) {
    it(`follows ${JSON.stringify(options)} ${args.join(" ")}`, async () =>
      expect(await shown(options, ...args)).to.equal(expected));
  }
});

describe("the values that a report holds", () => {
  // A list counts by its members, which reaches the limit with few rows.
  const input = `{"id":1,"list":[${Array(100_000).fill(0)}]}\n`.repeat(8);
  const args = ["table", "--columns", "id", "--sort"];

  it("are refused past a limit, by name", async () => {
    const { status, stderr } = await colfmt([...args, "list,list,list,list,list"], { input });
    expect(status).to.equal(1);
    expect(stderr).to.include("Too many rows to sort, group or sum; the limit is 4,000,000 values");
  });

  it("are only those of the rows that show", async () =>
    expect(await colfmt([...args, "list,list,list,list,list", "--where", "id=2"], { input })).to.include({
      status: 0,
      stdout: "id\n",
    }));
});
