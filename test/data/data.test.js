import { expect } from "chai";
import { colfmt, colfmtProcess, folderWith } from "../support/command.js";
import { runs } from "../support/screen.js";

const CSV = 'name,id,price\n"Zoë, Jr",007,1.10\nBob,12345678901234567890,2\n';
const TABLE =
  "name                       id  price\nZoë, Jr                   007   1.10\nBob      12345678901234567890      2\n";
const RECORDS = ['{"name":"Zoë, Jr","id":"007","price":1.10}', '{"name":"Bob","id":12345678901234567890,"price":2}'];
const withSeparator = (separator) => CSV.replace(/,(?! )/g, separator);

const SAME = {
  CSV,
  "a BOM": `\ufeff${CSV}`,
  "UTF-16": Buffer.from(`\ufeff${withSeparator("\t")}`, "utf16le"),
  "Windows-1252": Buffer.from(CSV, "latin1"),
  CRLF: CSV.replaceAll("\n", "\r\n"),
  CR: CSV.replaceAll("\n", "\r"),
  "semicolons and no quotes": withSeparator(";").replaceAll('"', ""),
  bars: withSeparator("|"),
  "sep=;": `sep=;\n${withSeparator(";")}`,
  "empty rows and columns": `,,,\n${CSV.replaceAll("\n", ",,\n\n , ,\n")}`,
  "spaces after separators": withSeparator(", "),
  "no last newline": CSV.trim(),
  JSON: `[\n${RECORDS.join(",\n")}\n]`,
  "JSON Lines": `${RECORDS.join("\r\n\r\n")}\r\n`,
  "JSON values one after another": RECORDS.join("").replaceAll(',"', ',\n  "'),
};

const SAVES = "\x1b7".repeat(1_000_001);

const table = (input, ...args) => colfmt(["table", ...args], { input });

describe("colfmt table", () => {
  for (const [form, input] of Object.entries(SAME)) {
    it(`shows values as they were typed, from ${form}`, async () => {
      expect(await table(input)).to.include({ stdout: TABLE, stderr: "", status: 0 });
    });
  }

  for (const title of ["Sales 2026", "Sales,,", "Sales;\n\nAll regions"]) {
    it(`names the title ${JSON.stringify(title)} that it leaves out`, async () => {
      const { stdout, stderr } = await table(`${title}\n${CSV}`);
      expect(stdout).to.equal(TABLE);
      expect(stderr).to.include("Left out as a title: Sales").and.include("--no-header");
    });
  }

  it("takes a title with a comma in it for a title", async () => {
    const { stdout, stderr } = await table("Sales, March\na,b,c,d\nw,x,y,z\n");
    expect(stdout).to.equal("a  b  c  d\nw  x  y  z\n");
    expect(stderr).to.include("Left out as a title: Sales March");
  });

  const CASES = [
    ["short rows", "a,b\n1\nx,y\n", [], "a  b\n1\nx  y\n"],
    ["decimal commas", "a;b\n1,5;12,25\n", [], "  a      b\n1,5  12,25\n"],
    ["an empty first cell between tabs", "a\tb\tc\n\tx\t\n\t\ty\n", [], "a  b  c\n   x\n      y\n"],
    ["one column with a comma in it", "name\nAl\nLee, Jo\nBo\n", [], "name\nAl\nLee, Jo\nBo\n"],
    ["an unlabelled first column", ",v\nx,y\n", [], "   v\nx  y\n"],
    ["a quote inside a cell", 'a,b\n5" disk,"x\ny"\n', [], 'a        b\n5" disk  x\n         y\n'],
    ["versions", "version\n1.2\n1.2.3\n10.0.1\n", [], "version\n1.2\n1.2.3\n10.0.1\n"],
    ["no header", "1,2\n3,4\n", ["--no-header", "--columns", "2"], "2\n4\n"],
    ["a given separator", "a:b\nx,1:y\n", ["-d", ":"], "a    b\nx,1  y\n"],
    ["a header in brackets", "[id],b\nx,y\n", [], "[id]  b\nx     y\n"],
    ["paths", '[{"a":"x","b":{"c":1.50}}]', ["--columns", "b.c, a,b"], ' b.c  a  b\n1.50  x  {"c":1.50}\n'],
    ["keys in their order", '{"b":"x","2":"y","__proto__":"z"}', [], "b  2  __proto__\nx  y  z\n"],
    ["a cell that would move the cursor", '[{"a":"\\u001b[2J\\r"}]', [], "a\n\\x1b[2J\\x0d\n"],
    [
      "Windows-1252 that is UTF-8 in part by chance",
      Buffer.from("w\n\x84Gru\xdf\x93 sch\xf6n\n", "latin1"),
      [],
      "w\n„Gruß“ schön\n",
    ],
    ["numbers in a column that an early row lacks", '{"a":"x"}\n{"a":1,"bb":2}\n', [], "a  bb\nx\n1   2\n"],
    ["a width", "a,b\nx,one two\n", ["--width", "6"], "a  b\nx  one\n   two\n"],
    ["a border", "a\n1\n", ["--border", "markdown"], "|   a |\n| --: |\n|   1 |\n"],
    ...["", "\n", "[]", "\ufeff"].map((input) => [
      `the empty input ${JSON.stringify(input)}`,
      input,
      ["--border", "box"],
      "",
    ]),
  ];
  for (const [name, input, args, stdout] of CASES) {
    it(`takes ${name}`, async () => expect(await table(input, ...args)).to.include({ stdout, stderr: "", status: 0 }));
  }

  const NOTES = [
    ["a header that may be data", "Ann,31\nBob,42\n", "--no-header"],
    ["a separator that may be another", "a,b;c\nx,y;z\n", "-d settles it"],
    ["another code page", Buffer.from("name\n\xd0\xf3\xe3\xe5\n", "latin1"), "read as Windows-1252"],
    ["a byte that Windows-1252 lacks", Buffer.from("name\nFran\x8dois\n", "latin1"), "another code page"],
    ["a DOS letter inside a word", Buffer.from("name\nFran\x87ois\n", "latin1"), "another code page"],
    ["a Mac letter at a word's end", Buffer.from("name\nJos\x8e\n", "latin1"), "another code page"],
    ["a key that comes twice", '{"a":1,\n"a":2}', "stdin:2: Left out the earlier value of a"],
  ];
  for (const [name, input, says] of NOTES) {
    it(`tells of ${name}`, async () =>
      expect(await table(input))
        .to.include({ status: 0 })
        .and.property("stderr")
        .include(says));
  }

  const FAULTS = [
    ["an open quote", 'a,b\r\né,2\r\n3,"x\r\n4,5\r\n', [], "stdin:3: Invalid CSV"],
    ["a quote that swallows lines", 'a,b\n1,"x\n2,"y"\n3,z\n', [], "stdin:2: Invalid CSV"],
    ["a missing value", '[{"a":1},\n{"a":}]\n', [], "stdin:2: Invalid JSON: expected a value, not }"],
    ["a cut-off file", '[{"a":1},\n{"a":2\n', [], "stdin:2: Invalid JSON"],
    ["a number with a leading zero", '{"a":007}', [], "stdin:1: Invalid JSON"],
    ["deep nesting", "[".repeat(1e6), [], "the limit is 64 levels"],
    ["too much input", Buffer.alloc(65 * 2 ** 20, "a"), [], "the limit is 64 MiB"],
    ["too many cells", Array.from({ length: 4000 }, (_, key) => `{"${key}":1}`).join("\n"), [], "10,000,000 cells"],
    ["too many cells in CSV", `${"a,".repeat(5000)}\n${"x\n".repeat(2001)}`, [], "2,001 rows of 5,000 columns"],
    ["too many columns", "a,".repeat(450_001), [], "Too many columns"],
    ["too many cells in a row", ",".repeat(500_002) + "a", [], "stdin:1: A row has too many cells"],
    [
      "too many values for a path",
      `{"a":[${"1,".repeat(900_000)}1]}`,
      ["--columns", "a.0"],
      "stdin:1: A row holds too many values",
    ],
    ["too many objects for a path", `{"a":[${"{},".repeat(400_001)}]}`, ["--columns", "a.0"], "too many objects"],
    [
      "too many cells in a JSON list",
      `[[${"1,".repeat(500_001)}]]`,
      ["--no-header"],
      "stdin:1: A row has too many cells",
    ],
    ["too many escapes in a row", `a,b\n${SAVES},${SAVES}`, [], "stdin:2: A row holds too many escape sequences"],
    [
      "too many in aligned columns",
      `NAME   B\na      b\nc      ${SAVES}${SAVES}`,
      [],
      "stdin:3: A row holds too many escape",
    ],
    ["too many in JSON", JSON.stringify({ a: SAVES, b: SAVES }), [], "stdin:1: A row holds too many escape"],
    ["a binary file", "PK\x03\x04\0\0", [], "zero byte"],
    ["an unknown column", CSV, ["--columns", "nmae"], "Did you mean name?"],
    ["too few items", CSV, ["--style", "r,g"], "The columns are name, id, price"],
  ];
  for (const [name, input, args, says] of FAULTS) {
    it(`refuses ${name}`, async () => {
      expect(await table(input, ...args))
        .to.include({ status: 1, stdout: "" })
        .and.property("stderr")
        .include(says);
    });
  }

  it("keeps the UTF-8 of a file that has a row in Windows-1252, and says so", async () => {
    const { stdout, stderr } = await table(
      Buffer.concat([Buffer.from("name\nZoë\n"), Buffer.from("Jos\xe9\n", "latin1")]),
    );
    expect(stdout).to.equal("name\nZoë\nJosé\n");
    expect(stderr).to.include("Some bytes are not UTF-8");
  });

  it("takes 100,001 columns", async () =>
    expect((await table("a,".repeat(100_001))).stdout).to.equal(`${"a  ".repeat(100_000)}a\n`));

  for (const command of ["table", "fields"]) {
    it(`shows a list of 200,000 records in one row of ${command}, in a 48 MB heap`, () => {
      const items = Array.from({ length: 200_000 }, (_, id) => ({ id, n: 1 }));
      const { stdout, stderr } = colfmtProcess([command], { input: JSON.stringify({ items }), heap: 48 });
      expect(stdout.endsWith(`${JSON.stringify(items)}\n`), stderr).to.equal(true);
    });
  }

  it("styles the header and the columns", async () => {
    const shown = await runs((await table("a,b\nx,y\n", "--color=always", "--style", "c,r")).stdout);
    expect(shown.filter(([, style]) => style).join(" ")).to.equal("a,bold b,bold x,cyan y,red");
  });

  it("gives way to a theme's style of the same name", async () => {
    const cwd = folderWith({ "app.yaml": "table: y\nrow: c,_,_" });
    expect((await colfmt(["--theme", "app.yaml", "-n", "table", "users"], { cwd })).stdout).to.equal("users");
    expect((await colfmt(["fields", "--theme", "app.yaml"], { cwd, input: '{"a":1}' })).stdout).to.equal("a: 1\n");
  });

  const keys = [..."abcdefgh"];
  const valuesOf = (row) => keys.map((key, index) => (index % 2 ? row * index : `${key} name ${row}`));
  const LARGE = {
    CSV: (rows) => [keys, ...rows].join("\n"),
    JSON: (rows) => JSON.stringify(rows.map((row) => Object.fromEntries(keys.map((key, index) => [key, row[index]])))),
  };
  for (const [format, write] of Object.entries(LARGE)) {
    it(`takes 50,000 rows of ${format} in a 32 MB heap`, () => {
      const input = write(Array.from({ length: 50_000 }, (_, row) => valuesOf(row)));
      const { stdout, stderr } = colfmtProcess(["table"], { input, heap: 32 });
      expect(stdout.split("\n"), stderr).to.have.length(50_002);
    });
  }
});

describe("colfmt fields", () => {
  it("puts a blank line between records", async () => {
    const { stdout } = await colfmt(["fields", "--columns", "name,price"], { input: CSV });
    expect(stdout).to.equal("name:  Zoë, Jr\nprice: 1.10\n\nname:  Bob\nprice: 2\n");
  });

  it("shows each object's own keys, and nested ones as groups", async () => {
    const { stdout } = await colfmt(["fields"], { input: '{"a":{"b":1.0}}\n{"c":[1,2]}' });
    expect(stdout).to.equal("a:\n  b: 1.0\n\nc: [1,2]\n");
  });

  it("refuses a bad spec, with no input too", async () =>
    expect((await colfmt(["fields", "--style", "r"])).status).to.equal(1));
});
