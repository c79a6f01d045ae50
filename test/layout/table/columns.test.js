import { expect } from "chai";
import { createCol, plain } from "colfmt";
import { fields, table, width } from "colfmt/layout";
import { defineTheme } from "colfmt/theme";
import fc from "fast-check";
import { check } from "../../support/arbitraries.js";
import { errorOf } from "../../support/errors.js";
import { linesOf, runs, show } from "../../support/screen.js";

const col = createCol({ level: 3 });
const styledWords = async (text) => (await runs(text)).filter(([, style]) => style);

const cyclic = { id: 1n };
cyclic.self = cyclic;
const PATH = "/srv/app/node_modules/left-pad/index.js";

const TABLES = [
  ["needs no spec", [{ a: "x", b: 1 }], {}, ["a  b", "x  1"]],
  ["keeps a key's values under that key", [{ id: 7, job: "lint" }], { header: ["job", "err"] }, ["job   err", "lint"]],
  ["labels some keys anew", [{ id: 7, job: "lint" }], { header: ["No", "job"] }, ["No  job", " 7  lint"]],
  [
    "shows objects and dates",
    [{ limits: { cpu: 2 }, at: new Date(0) }],
    { header: false },
    ['{"cpu":2}  1970-01-01T00:00:00.000Z'],
  ],
  [
    "throws on no value",
    [[cyclic, new Date(NaN), [{ a: 1 }], new Map([["k", new Set([1])]]), ["a", "b"]]],
    {},
    ['{"id":1,"self":"[Circular]"}  Invalid Date  [{"a":1}]  {"k":[1]}  a,b'],
  ],
  [
    "aligns a styled number right",
    [{ n: 1200 }, { n: col(5).red }, { n: col.red(6) }],
    {},
    ["   n", "1200", "   5", "   6"],
  ],
  [
    "aligns the same with colour off",
    [{ n: 1200 }, { n: createCol({ level: 0 }).red(6) }],
    {},
    ["   n", "1200", "   6"],
  ],
  ["leaves text that spells a number on the left", [{ code: "007" }], {}, ["code", "007"]],
  [
    "wraps words before it breaks a number",
    [[12345678, "a b c d e f g h"]],
    { width: 14 },
    ["12345678  a b", "          c d", "          e f", "          g h"],
  ],
  [
    "wraps at spaces before it breaks a word",
    [["unbreakable", "a b c d"]],
    { width: 16 },
    ["unbreakable  a b", "             c d"],
  ],
  ["breaks a word before a number", [[123456, "abcd"]], { width: 10 }, ["123456  ab", "        cd"]],
  [
    "truncates before it wraps",
    [{ note: "one two three four five", path: PATH }],
    { columns: { note: "_", path: { overflow: "start" } }, width: 34, header: false },
    ["one two three four five  …index.js"],
  ],
  [
    "picks, orders, labels and formats",
    [{ name: "a", size: 2048, limits: { cpu: 2 }, hidden: 1 }],
    {
      columns: {
        size: { label: "Size in kB", format: (bytes) => `${bytes / 1024} kB` },
        "limits.cpu": { label: "CPU" },
        both: { format: (_, row) => row.name + row.size, align: "center" },
      },
    },
    ["Size in kB  CPU  both", "      2 kB    2  a2048"],
  ],
  [
    "prefers a key to a path",
    [{ "a.b": "key", a: { b: "path" } }, { a: { b: "path" } }],
    { columns: { "a.b": "_" } },
    ["a.b", "key", "path"],
  ],
  [
    "limits one column",
    [{ path: PATH, note: "aa bb" }],
    { columns: { path: { overflow: "middle", width: 15 }, note: { width: 4 } }, header: false },
    ["/srv/ap…ndex.js  aa", "                 bb"],
  ],
  [
    "takes inherited names as data",
    [JSON.parse('{"__proto__":"x","kind":"constructor"}')],
    {
      columns: { ["__proto__"]: "_", constructor: "_", "kind.constructor": "_", kind: { styleBy: { a: "r" } } },
      header: false,
    },
    ["x      constructor"],
  ],
  ["draws round corners", [[1]], { border: "rounded" }, ["╭───╮", "│ 1 │", "╰───╯"]],
  [
    "draws in ASCII",
    [{ a: 1, b: 2 }],
    { border: "ascii" },
    ["+---+---+", "| a | b |", "+---+---+", "| 1 | 2 |", "+---+---+"],
  ],
  ["has no limit at an undefined width", [["a b c"]], { width: undefined }, ["a b c"]],
];

describe("a table of real data", () => {
  for (const [name, rows, options, expected] of TABLES) {
    it(name, async () => expect(await linesOf(table(rows, { ...options, col }))).to.deep.equal(expected));
  }

  it("styles a cell by its value before format, on top of the column's style", async () => {
    const rows = [{ state: "up" }, { state: "down" }, { state: "toString" }];
    const theme = defineTheme({ up: "g", down: "rb", field: "y,r", toString: { a: "r" } }, { col });
    const byFunction = (state) => (state === "up" ? "g" : state === "down" && col.red.bold);
    for (const styleBy of [{ up: "g", down: "rb" }, theme, byFunction]) {
      const columns = { state: { style: "yi", styleBy, format: (state) => state.toUpperCase() } };
      expect(await styledWords(table(rows, { columns, header: false, col }))).to.deep.equal([
        ["UP", "green italic"],
        ["DOWN", "red bold italic"],
        ["TOSTRING", "yellow italic"],
      ]);
    }
  });

  it("styles its border apart from its cells", async () => {
    const shown = await styledWords(table([["a"]], "r", { border: true, borderStyle: "dim", col }));
    expect(shown).to.deep.equal([
      ["┌───┐│", "dark"],
      ["a", "red"],
      ["│└───┘", "dark"],
    ]);
  });

  it("is Markdown with no styles, whose cells stay text", () => {
    const rows = [{ text: "a|b *c* <i>\nx_y _z_ \\", n: col.red(1) }];
    expect(table(rows, "r,g", { border: "markdown", width: 10, col }).split("\n")).to.deep.equal([
      "| text                             |   n |",
      "| -------------------------------- | --: |",
      String.raw`| a\|b \*c\* \<i\><br>x_y \_z\_ \\ |   1 |`,
    ]);
  });

  it("names the column of a fault, with a hint", () => {
    const unknown = errorOf(() => table([], { columns: { size: { lable: "S" } } }), "invalid_type");
    expect(unknown.summary).to.equal("Column size: Unknown option: lable. Did you mean label?");
    expect(errorOf(() => table([], { columns: { a: { styleBy: { up: "gren" } } } })).hint).to.equal("green");
    for (const column of [{ overflow: "cut" }, { width: -1 }, { format: "x" }, { styleBy: "r" }, { align: "top" }, 7]) {
      expect(errorOf(() => table([], { columns: { a: column } }), "invalid_type").message).to.match(/^Column a: /);
    }
    errorOf(() => table([], "r,g", { columns: { a: "_" } }), "arity");
    errorOf(() => table([], { border: "double" }), "invalid_type");
  });

  it("refuses nesting past the limit", () => {
    const deep = Array.from({ length: 100_000 }).reduce((inner) => ({ inner }), {});
    errorOf(() => table([[deep]]), "limit");
    errorOf(() => fields(deep), "limit");
  });

  const text = fc.string({ unit: fc.constantFrom(..."abc -/日。😀", "e\u0301"), maxLength: 20 });
  const rows = fc.array(fc.tuple(text, fc.oneof(fc.integer(), text), text), { minLength: 1, maxLength: 3 });
  const overflow = fc.constantFrom("wrap", "end", "middle", "start");

  it("fits any width that has room for a grapheme a column, and lines its borders up on a terminal", () =>
    check(
      fc.asyncProperty(rows, overflow, fc.integer({ min: 16, max: 60 }), async (data, last, columns) => {
        const drawn = table(data, {
          columns: { 0: "r", 1: "_", 2: { overflow: last } },
          border: true,
          width: columns,
          col,
        });
        expect(width(drawn)).to.be.at.most(columns);
        for (const part of drawn.split("\n\n")) {
          const strokes = (await show(part)).rows.map((row) =>
            row.flatMap((cell) => (/[│┌┬┐├┼┤└┴┘]/.test(cell.text) ? [cell.column] : [])).join(),
          );
          expect(new Set(strokes).size).to.equal(1);
        }
      }),
      150,
    ));

  it("shows every character of a cell that wraps, in order", () =>
    check(
      fc.property(rows, fc.nat(50), fc.boolean(), (data, columns, split) => {
        const columnsOf = (cells) =>
          cells[0].map((_, column) =>
            cells
              .map((row) => row[column])
              .join("")
              .replaceAll(" ", ""),
          );
        const header = ["X", "Y", "Z"];
        const drawn = plain(table(data, { header, border: true, width: columns, split, col }));
        // A first column that stands above its row spans the others.
        fc.pre(!split || !/^│ X +│\n│ +[YZ]/m.test(drawn));
        const shown = drawn
          .split("\n\n")
          .flatMap((part) => columnsOf(part.match(/(?<=^│).*(?=│$)/gm).map((line) => line.split("│"))));
        // The first column may lead several parts.
        expect([...new Set(shown)]).to.deep.equal(columnsOf([header, ...data]));
      }),
      1000,
    ));
});

describe("fields of real data", () => {
  const config = { name: "app", server: { port: 80, tls: { since: new Date(0) } }, tags: ["a", "b"], none: {}, cyclic };

  it("need no spec, and indent nested objects", async () => {
    expect(await linesOf(fields(config, { col }))).to.deep.equal([
      "name:      app",
      "server:",
      "  port:    80",
      "  tls:",
      "    since: 1970-01-01T00:00:00.000Z",
      "tags:      a,b",
      "none:      {}",
      "cyclic:",
      "  id:      1",
      "  self:    [Circular]",
    ]);
  });

  it("leave a group's indent unstyled", async () => {
    expect(await styledWords(fields({ a: { b: 1 } }, "on_red,_", { col }))).to.deep.equal([
      ["a:", "on_red"],
      ["b:", "on_red"],
    ]);
  });
});

describe("the rows of a table", () => {
  it("have a label on the right only over nothing but numbers", () => {
    expect(table([{ n: 123 }, {}], { headerStyle: "_" })).to.equal("  n\n123\n");
    expect(table([{ n: 123 }, { n: "x" }], { headerStyle: "_" })).to.equal("n\n123\nx");
  });

  it("give their first as the header only if none has keys", () => {
    expect(table([["a", "b"], {}, [1, 2]], { header: true, headerStyle: "_" })).to.equal("a  b\n\n1  2");
    expect(table([["a"], { c: "d" }], { header: true, headerStyle: "_" })).to.equal("c\na\nd");
  });

  it("are named by number in an error", () =>
    expect(() => table([[], 5])).to.throw("Row 2 must be an array or an object"));
});
