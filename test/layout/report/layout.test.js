import { expect } from "chai";
import { createCol } from "colfmt";
import { fields, lineFormat, table, width } from "colfmt/layout";
import { defineTheme } from "colfmt/theme";
import fc from "fast-check";
import { check } from "../../support/arbitraries.js";
import { errorOf } from "../../support/errors.js";
import { runs } from "../../support/screen.js";

const col = createCol({ level: 0 });
const shown = (rows, options) => table(rows, { col, ...options }).replaceAll("\n", " / ");

const ROWS = [
  { file: "a.js", row: 10, text: "one two" },
  { file: "lib/b.js", row: 2, text: "three" },
  { file: "a.js", row: 3, text: "four" },
];
/** Three ways to ask for the same columns. */
const SHAPES = [{ format: "{row} {text}" }, { columns: { row: "_", text: "_" } }, { header: ["row", "text"] }];

// prettier-ignore
const REPORTS = [
  [{ sort: "row" }, "row  text /   2  three /   3  four /  10  one two"],
  [{ where: { file: "a.js" }, gap: 1, indent: 3 }, "   row text /     10 one two /      3 four"],
  [{ where: { row: 2 }, gap: 0 }, "rowtext /   2three"],
  [{ group: "file", sort: "row", indent: 1 }, " row  text / lib/b.js /    2  three /  / a.js /    3  four /   10  one two"],
  [{ group: "file", heading: false }, "row  text /  10  one two /   3  four /  /   2  three"],
  [{ group: "file", heading: "{text}: {rows|pluck(row)|sum}" }, "row  text / one two: 13 /  10  one two /   3  four /  / three: 2 /   2  three"],
  [{ group: "file", where: { row: 2 }, heading: "{...|omit(text)}" }, "row  text / file=lib/b.js row=2 /   2  three"],
  [{ group: "none", where: { row: 2 } }, "row  text /   2  three"],
  [{ heading: "{file}", where: { row: 2 } }, "row  text /   2  three"],
  [{ sort: "-row", where: { file: "a.js" }, footer: "{rows|pluck(row)|join}", indent: 2 }, "  row  text /    10  one two /     3  four / 10, 3"],
  [{ where: { row: 2 }, footer: lineFormat("\n{rows|count}") }, "row  text /   2  three /  / 1"],
  [{ where: { row: 2 }, footer: "The end of it", width: 10 }, "row  text /   2  three / The end of / it"],
  [{ where: { row: 2 }, footer: "{rows|count:<*}|", width: 12 }, "row  text /   2  three / 1          |"],
  [{ where: { row: 0 }, group: "file", heading: "{file}!", footer: "{rows|count} rows", border: true }, "0 rows"],
  [{ where: { row: 0 }, footer: "{rows|count} rows", border: "markdown" }, "0 rows"],
  [{ where: { row: 10 }, drop: "row", width: 12 }, "row  text /  10  one two"],
  [{ where: { row: 10 }, drop: ["other", "row", "text"], width: 11 }, "text / one two"],
  [{ where: { row: 10 }, drop: ["row", "text"], width: 4 }, "text / one / two"],
  [{ where: { row: 10 }, drop: "row", width: 12, indent: 1 }, " text /  one two"],
  [{ where: { row: 10 }, keep: "text", width: 11 }, "row /   text / 10 /   one two"],
  [{ where: { row: 10 }, keep: "text", width: 9, split: false }, "row  text /  10  one two"],
  [{ where: { row: 10 }, indent: 30, width: 12 }, "    row  tex /          t /      10  one /          two"],
];

describe("a report", () => {
  for (const [options, expected] of REPORTS) {
    it(`lays out ${JSON.stringify(options)}, with a format and without`, () => {
      for (const shape of SHAPES) expect(shown(ROWS, { ...shape, ...options })).to.equal(expected);
    });
  }

  it("has headings that span the columns in a box, which grows to hold them", () => {
    const options = { format: "{row} {text}", group: "file", heading: "In the file {file}", footer: "3", indent: 1 };
    expect(table(ROWS, { ...options, border: "rounded", col }).split("\n")).to.deep.equal([
      " ╭─────┬────────────────╮",
      " │ row │ text           │",
      " ├─────┴────────────────┤",
      " │ In the file a.js     │",
      " ├─────┬────────────────┤",
      " │  10 │ one two        │",
      " │   3 │ four           │",
      " ├─────┴────────────────┤",
      " │ In the file lib/b.js │",
      " ├─────┬────────────────┤",
      " │   2 │ three          │",
      " ╰─────┴────────────────╯",
      "3",
    ]);
  });

  it("starts a box with a heading, or parts its groups by a rule alone", () => {
    const options = { format: "{row} {row}", group: "file", where: { row: [2, 3] }, header: false, border: true };
    expect(shown(ROWS.slice(2), options)).to.equal("┌───────┐ / │ a.js  │ / ├───┬───┤ / │ 3 │ 3 │ / └───┴───┘");
    expect(shown(ROWS, { ...options, heading: false })).to.equal(
      "┌───┬───┐ / │ 2 │ 2 │ / ├───┼───┤ / │ 3 │ 3 │ / └───┴───┘",
    );
  });

  it("has a table for each group in Markdown", () =>
    expect(
      shown(ROWS.slice(1), { format: "{row}", group: "file", footer: "2", indent: 4, border: "markdown" }),
    ).to.equal("### lib/b.js /  / | row | / | --: | / |   2 | /  / ### a.js /  / | row | / | --: | / |   3 | /  / 2"));

  it("shows a group's value in bold, with no control in force", async () => {
    const options = { columns: { n: "_" }, header: false, group: "g", col: createCol({ level: 1 }) };
    expect(await runs(table([{ g: "a\x1b[2Jb", n: 1 }], options))).to.deep.equal([
      ["a\\x1b[2Jb", "bold"],
      ["1", ""],
    ]);
  });

  it("names the cells of arrays by their labels, or else by their indexes", () => {
    const rows = [
      ["b", 2],
      ["a", 1],
    ];
    const options = { sort: "n", footer: "{rows|pluck(n)|sum}", drop: "id", width: 2 };
    expect(shown(rows, { ...options, header: ["id", "n"] })).to.equal("n / 1 / 2 / 3");
    expect(shown([["id", "n"], ...rows], { ...options, header: true })).to.equal("n / 1 / 2 / 3");
    expect(shown(rows, { header: ["id", "n"], sort: "n", where: { id: "a" } })).to.equal("id  n / a   1");
    expect(shown(rows, { sort: "0", drop: "1", width: 2 })).to.equal("a / b");
  });

  it("numbers a repeated label as the command does, and loses no cell", () => {
    const options = { header: true, sort: "-a#4" };
    const rows = ["a#3 a a z", "w x y last", "1 2 z 4 more"].map((row) => row.split(" "));
    expect(shown([["a#3", "a", "z", "a"], ...rows.slice(1)], { ...options, format: "{...}" })).to.equal(
      "a#3  a  z  a#4   4 / w    x  y  last / 1    2  z  4     more",
    );
    expect(shown(rows.slice(0, 2), { header: true, format: "{...}" })).to.equal("a#3  a  a#4  z / w    x  y    last");
    expect(shown(rows.slice(0, 2), { header: true, drop: "a#4", width: 12 })).to.equal("a#3  a  z / w    x  last");
  });

  it("pads a field inside a section, and takes the widest gap", () => {
    expect(
      shown(
        [
          { a: 1, l: 1 },
          { a: 2, l: 22 },
        ],
        { format: "{a}{?:{l:>}}|", header: false },
      ),
    ).to.equal("1: 1| / 2:22|");
    expect(shown([["a", "b"]], { gap: 10_000 })).to.have.length(10_002);
  });

  it("names a renamed column by its key", () =>
    expect(shown([{ id: 1, job: "x" }], { header: ["No", "job"], drop: "id", width: 4 })).to.equal("job / x"));

  it("keeps a column whole that has a width of its own", () =>
    expect(shown([{ a: "abcdef" }], { columns: { a: { width: 3, overflow: "end" } }, keep: "a" })).to.equal(
      "a / abcdef",
    ));

  it("takes its columns from the rows that show, in their given order", () =>
    expect(shown([{ a: 2, b: 1 }, { c: 1, a: 1 }, { d: 1 }], { where: { a: "0+" }, sort: "a" })).to.equal(
      "a  b  c / 1     1 / 2  1",
    ));

  it("gives a heading the app's filters, and a row's getters", () => {
    const row = new (class {
      #name = "a";
      get name() {
        return this.#name;
      }
    })();
    const options = {
      format: "{name}",
      group: "name",
      heading: "{name|twice}",
      filters: { twice: (text) => text + text },
    };
    expect(shown([row], options)).to.equal("name / aa / a");
  });

  it("gives no gap to sections that never show, unless there is a header", () => {
    const format = "{?{mark}} {row} {?({note})} {none} {text}";
    expect(shown(ROWS.slice(1), { format, header: false })).to.equal("2    three / 3    four");
    expect(shown([{ row: 1, mark: "*" }, { row: 2 }], { format, header: false })).to.equal("*  1 /    2");
    expect(shown([{}], { format: "{?{mark}}", header: false, border: "ascii" })).to.equal("+--+ / |  | / +--+");
    expect(shown([{ row: 1 }], { format: "{?{mark}} {row}" })).to.equal("mark  row /         1");
  });

  const FAULTS = [
    [{ width: -1 }, "The width must be"],
    [{ header: "a" }, "The header must be"],
    [{ sort: 5 }, "sort must be a field's name, or a list of them"],
    [{ sort: ["a", "-"] }, "sort must be"],
    [{ where: "a" }, "where must be a group of fields"],
    [{ where: { a: [/x/] } }, "where.a must be a name, a number or a bound"],
    [{ group: ["a"] }, "group must be a field's name"],
    [{ gap: -1 }, "gap must be a whole number from 0 to 10,000"],
    [{ indent: "  " }, "indent must be a whole number"],
    [{ drop: [1] }, "drop must be a column's name"],
    [{ keep: true }, "keep must be a column's name"],
    [{ split: "no" }, "split must be true or false"],
    [{ footer: () => "" }, "footer must be a line format"],
  ];
  for (const [options, message] of FAULTS) {
    it(`says that ${message}`, () =>
      expect(errorOf(() => table(ROWS, options), "invalid_type").message).to.include(message));
  }

  it("takes null and false for an option that is not set", () => {
    const names = ["sort", "where", "group", "heading", "footer", "gap", "indent", "drop", "keep"];
    for (const value of [null, false]) {
      expect(shown(ROWS, Object.fromEntries(names.map((name) => [name, value])))).to.equal(shown(ROWS));
    }
  });
});

describe("a report of any rows", () => {
  const word = fc.oneof(fc.stringMatching(/^[a-z/]{1,30}$/), fc.integer().map(String));
  const text = fc.array(word, { maxLength: 4 }).map((words) => words.join(" "));
  const rowsOf = (cell) => fc.array(fc.record({ a: cell, b: cell, c: cell, d: cell }), { maxLength: 4 });
  const options = fc.record({
    format: fc.constantFrom("{a} {b} {c} {d}", "{a:<*} {b:>}:{c:<} {?{d}}", "{a|truncate(5)} {b:.9} {c} {d:<*}"),
    width: fc.integer({ min: 26, max: 70 }),
    group: fc.constantFrom("a", "d", false),
    footer: fc.constantFrom("{rows|pluck(a)|join}", false),
    border: fc.constantFrom("none", "box", "rounded"),
    header: fc.boolean(),
    split: fc.boolean(),
    gap: fc.nat(4),
    indent: fc.nat(4),
    drop: fc.subarray(["b", "c"]),
  });

  it("has no line that is wider than its width", () =>
    check(
      fc.property(rowsOf(fc.oneof(text, fc.constant("日本語 の 本"))), options, (rows, given) => {
        expect(width(table(rows, { ...given, col }))).to.be.at.most(given.width);
      }),
    ));

  it("has none either in a narrow one, whatever its gap and indent", () => {
    const narrow = fc.record({ width: fc.integer({ min: 11, max: 25 }), gap: fc.nat(30), indent: fc.nat(30) });
    check(
      fc.property(rowsOf(fc.oneof(text, fc.constant("日本語"))), options, narrow, (rows, given, blanks) => {
        expect(width(table(rows, { ...given, ...blanks, split: true, col }))).to.be.at.most(blanks.width);
      }),
    );
  });

  it("has boxes whose lines are all as wide", () =>
    check(
      fc.property(rowsOf(text), options, fc.subarray(["a", "c"]), (rows, given, keep) => {
        for (const part of table(rows, { ...given, keep, border: true, footer: false, col }).split("\n\n")) {
          expect(new Set(part.split("\n").map(width))).to.have.property("size", 1);
        }
      }),
    ));

  it("shows a kept column whole, and is wider only where that column forces it", () =>
    check(
      fc.property(rowsOf(text), options, (rows, given) => {
        const drawn = table(rows, { ...given, format: "{a} {b} {c} {d}", keep: "d", split: true, col });
        for (const { d } of rows) expect(drawn).to.include(d);
        const forced = Math.max(0, ...rows.map(({ d }) => d.length)) + given.indent + (given.border === "none" ? 0 : 4);
        expect(width(drawn)).to.be.at.most(Math.max(given.width, forced));
      }),
    ));

  it("is all ASCII for such a Col, and still fits", () =>
    check(
      fc.property(rowsOf(text), options, (rows, given) => {
        const ascii = createCol({ level: 0, ascii: true });
        const drawn = table(rows, { ...given, col: ascii });
        const list = fields(rows[0] ?? {}, { format: given.format, width: given.width, col: ascii });
        expect(drawn + list).to.match(/^[\n -~]*$/);
        expect(width(drawn)).to.be.at.most(given.width);
      }),
    ));
});

describe("ASCII", () => {
  const options = { columns: { a: { overflow: "end" } }, width: 10, col: createCol({ level: 0, ascii: true }) };

  it("draws a border and an ellipsis in ASCII", () =>
    expect(shown([{ a: "abcdefghi" }], { ...options, border: "rounded", header: false })).to.equal(
      "+--------+ / | abc... | / +--------+",
    ));

  it("leaves no border and Markdown as they are", () => {
    expect(shown([{ a: "x" }], { ...options, border: "none" })).to.equal("a / x");
    expect(shown([{ a: "x" }], { ...options, border: "markdown" })).to.equal("| a   | / | --- | / | x   |");
  });

  it("leaves a given ellipsis as it is", () =>
    expect(shown([{ a: "abcdefghijk" }], { ...options, ellipsis: "›" })).to.equal("a / abcdefghi›"));
});

describe("a locale", () => {
  const rows = [{ n: 1234.5 }, { n: 2 }];

  it("reaches a format, a named filter, a heading and a footer", () => {
    const options = {
      locale: "de",
      group: "x",
      heading: lineFormat("{n|number}"),
      footer: "{rows|pluck(n)|sum|number}",
    };
    for (const shape of [{ format: "{n|number}" }, { columns: { n: { format: "number" } } }]) {
      expect(shown(rows, { ...shape, ...options })).to.equal("      n / 1.234,5 / 1.234,5 /       2 / 1.236,5");
    }
    expect(fields(rows[0], { format: "{n|number}", locale: "de", col })).to.equal("n: 1.234,5");
  });

  it("of the call reaches the heading and the footer of a theme's table", () => {
    const format = "{n|number}";
    const { list } = defineTheme({
      list: { $table: format, group: "x", heading: format, footer: "{rows|pluck(n)|sum|number}" },
    });
    expect(shown(rows, { format: list, locale: "de" })).to.equal("      n / 1.234,5 / 1.234,5 /       2 / 1.236,5");
    expect(shown(rows, { format: list })).to.equal("      n / 1,234.5 / 1,234.5 /       2 / 1,236.5");
  });

  it("keeps columns straight with the narrow spaces of French", () =>
    expect(shown(rows, { format: "{n|number} {'|'}", locale: "fr", header: false })).to.equal(
      "1\u202f234,5  | /       2  |",
    ));
});
