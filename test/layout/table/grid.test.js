import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { createCol } from "colfmt";
import { fields, table, width } from "colfmt/layout";
import fc from "fast-check";
import {
  check,
  hostileText,
  joined,
  lineBreak,
  plainGrapheme,
  sgr,
  trickyCharacter,
} from "../../support/arbitraries.js";
import { errorOf } from "../../support/errors.js";
import { linesOf, runs } from "../../support/screen.js";

const col = createCol({ level: 3 });

const FIELDS = [
  ["line the values up", { Name: "Ann", Country: "NZ" }, {}, ["Name:    Ann", "Country: NZ"]],
  [
    "take entries",
    new Map([
      ["名前", 1],
      ["a", null],
    ]),
    { separator: " = " },
    ["名前 = 1", "a ="],
  ],
  [
    "put further lines under the value",
    [
      ["Note", "one  \r\n\ntwo\n"],
      ["B", "x"],
    ],
    {},
    ["Note: one", "", "      two", "B:    x"],
  ],
  [
    "wrap only the value",
    { "Long label": "one two three" },
    { width: 19 },
    ["Long label: one two", "            three"],
  ],
  ["show controls as text", { "a\r": "\x1b[2Jb\x08\x1b" }, {}, ["a\\x0d: \\x1b[2Jb\\x08\\x1b"]],
  ["are nothing when empty", {}, {}, []],
];

const TABLES = [
  [
    "aligns numbers right, with their header",
    [
      ["nginx", 80],
      ["日本", 8080n],
    ],
    { header: ["Name", "N"] },
    ["Name      N", "nginx    80", "日本   8080"],
  ],
  ["takes objects, with their keys as the header", [{ a: "x" }, { b: "z", a: "y" }], {}, ["a  b", "x", "y  z"]],
  ["picks keys by the header", [{ a: "x", b: "y", c: "z" }], { header: ["c", "a"] }, ["c  a", "z  x"]],
  ["labels keys by the header", [{ a: "x", b: "y" }], { header: ["A", "B"] }, ["A  B", "x  y"]],
  ["drops the header on request", [{ a: "x", b: "y" }], { header: false }, ["x  y"]],
  [
    "takes the first row as the header",
    [
      ["Name", "N"],
      ["a", 10],
    ],
    { header: true },
    ["Name   N", "a     10"],
  ],
  [
    "aligns as asked",
    [
      ["a", 1],
      ["bcd", 234],
    ],
    { align: ["center", "left"] },
    [" a   1", "bcd  234"],
  ],
  ["expands tabs inside a cell", [["a", "b\tc"]], {}, ["a  b       c"]],
  ["wraps the widest column", [["abc", "one two three"]], { width: 12 }, ["abc  one two", "     three"]],
  ["never narrows below a grapheme", [["日本", "ab"]], { width: 0 }, ["日  a", "本  b"]],
  [
    "draws a border",
    [["a\nb", 1]],
    { header: ["H", "I"], border: true },
    ["┌───┬───┐", "│ H │ I │", "├───┼───┤", "│ a │ 1 │", "│ b │   │", "└───┴───┘"],
  ],
  ["is the header alone with no rows", [], { header: ["a", "b"] }, ["a  b"]],
  ["is nothing with no rows or header", [], { border: true }, []],
];

describe("fields", () => {
  for (const [name, source, options, expected] of FIELDS) {
    it(name, async () => {
      const text = fields(source, "y,on_red", { ...options, col });
      expect(await linesOf(text)).to.deep.equal(expected);
      expect(text).to.not.match(/\n$/);
    });
  }

  it("style the label and the value, under the value's own styles", async () => {
    const shown = await runs(fields({ A: "x\x1b[32my\x1b[0mz" }, "y,rb", { col }));
    expect(shown).to.deep.equal([
      ["A:", "yellow"],
      [" ", ""],
      ["x", "red bold"],
      ["y", "green bold"],
      ["z", "red bold"],
    ]);
  });

  it("refuse a wrong spec or source", () => {
    errorOf(() => fields({}, "y"), "arity");
    for (const source of ["ab", null, ["ab"], [[1, 2, 3]]]) errorOf(() => fields(source, "y,r"), "invalid_type");
    errorOf(() => fields({}, "y,r", { width: -1 }), "invalid_type");
  });
});

describe("a table", () => {
  for (const [name, rows, options, expected] of TABLES) {
    it(name, async () => expect(await linesOf(table(rows, "c,y", { ...options, col }))).to.deep.equal(expected));
  }

  it("styles cells and the header, keeps links, and leaves padding unstyled", async () => {
    const rows = [["a", "\x1b]8;;https://a.example/\x07b"]];
    expect(await runs(table(rows, "on_red,y", { header: ["HH", "I"], headerStyle: "g,_i", col }))).to.deep.equal([
      ["HH", "green"],
      ["  ", ""],
      ["I", "italic"],
      ["a", "on_red"],
      ["   ", ""],
      ["b", "yellow <https://a.example/>"],
    ]);
  });

  it("names the row that has too many cells", () => {
    expect(errorOf(() => table([[1], [1, 2, 3]], "c,y"), "arity").message).to.include(
      "2 items for the 3 cells of row 2",
    );
    expect(errorOf(() => table([{ a: 1 }, { b: 2 }], "c"), "arity").message).to.include("row 2");
  });

  it("refuses wrong arguments", () => {
    errorOf(() => table([], "c", { header: ["a", "b"] }), "arity");
    errorOf(() => table([], "c", { headerStyle: "r,g" }), "arity");
    for (const rows of ["ab", null, ["ab"]]) errorOf(() => table(rows, "c"), "invalid_type");
    for (const options of [{ width: 1.5 }, { align: "top" }, { header: "a" }])
      errorOf(() => table([], "c", options), "invalid_type");
    errorOf(() => table([["x".repeat(100_000)], ...Array(5000).fill([])], "c"), "limit");
  });

  const cell = fc.oneof(joined([plainGrapheme, trickyCharacter, sgr, lineBreak]), hostileText, fc.integer());
  const anyRows = fc.array(fc.array(cell, { maxLength: 3 }), { minLength: 1, maxLength: 4 });

  it("has equally wide lines inside a border, and fits a width that it can", () =>
    check(
      fc.property(anyRows, fc.nat(60), (rows, columns) => {
        for (const part of table(rows, "c,y,_", { border: true, width: columns, col }).split("\n\n")) {
          const widths = part.split("\n").map(width);
          expect(new Set(widths).size).to.equal(1);
          if (columns >= 40) expect(widths[0]).to.be.at.most(columns);
        }
      }),
      1000,
    ));

  it("ends no line in a space, and lets no cell move the cursor", () =>
    check(
      fc.property(anyRows, (rows) => {
        const unstyled = table(rows, "c,on_red,_", { col }).replace(/\x1b\[[\d;:]*m|\x1b\]8;[ -~]*?\x1b\\/g, "");
        expect(unstyled).to.not.match(/ $|[\0-\t\v-\x1f\x7f-\x9f]/m);
      }),
      1000,
    ));

  it("writes a row of plain cells as it writes any other", () => {
    const texts = fc.array(fc.string({ unit: fc.constantFrom(..."ab é日😀\u0301\u200b"), maxLength: 5 }), {
      minLength: 3,
      maxLength: 3,
    });
    const options = fc.record({ border: fc.boolean(), align: fc.constantFrom("left", "right", "center") });
    // A final line break shows nothing, and takes a cell off the fast path.
    const withBreaks = (cells) => cells.map((text) => `${text}\n`);
    check(
      fc.property(fc.array(texts, { maxLength: 3 }), options, (rows, chosen) => {
        const draw = (data) => table(data, "c,on_red,_", { ...chosen, col });
        expect(draw(rows)).to.equal(draw(rows.map(withBreaks)));
      }),
      500,
    );
  });

  it("takes Maps from another realm", () => {
    expect(table(runInNewContext('[new Map([["a", "x"]])]'), { header: false })).to.equal("x");
    expect(table(runInNewContext('new Map([["a", "x"]])'))).to.equal("a  x");
  });

  it("refuses rows that would make too many cells or lines", () => {
    errorOf(() => table(Array.from({ length: 4000 }, (_, key) => ({ [`k${key}`]: 1 }))), "limit");
    errorOf(() => table([Array(4000).fill(1), ...Array(4000).fill([])]), "limit");
    errorOf(() => table([["\t".repeat(6_000_000)]]), "limit");
    errorOf(() => table([["*".repeat(6_000_001)]], { border: "markdown" }), "limit");
  });

  it("takes a cell of 600,000 lines, and wraps one of 5 million characters", () => {
    const lines = "a\n".repeat(600_000);
    expect(table([[lines]]) === lines.trimEnd()).to.equal(true);
    expect(table([[`${"a".repeat(49)} `.repeat(100_000)]], { width: 80 }).split("\n")).to.have.length(100_000);
  });

  it("takes 200,000 rows", () => {
    const rows = Array.from({ length: 200_000 }, (_, index) => ["row", index]);
    const lines = table(rows, "_,_", { border: true }).split("\n");
    expect([lines.length, lines[1], lines.at(-2)]).to.deep.equal([200_002, "│ row │      0 │", "│ row │ 199999 │"]);
  });
});
