import { expect } from "chai";
import { createCol } from "colfmt";
import { fields, table, width } from "colfmt/layout";
import fc from "fast-check";
import { check } from "../../support/arbitraries.js";
import { colfmt } from "../../support/command.js";

const col = createCol({ level: 0 });
const linesOf = (rows, options) => table(rows, { ...options, col }).split("\n");

describe("a table that is too wide", () => {
  const city = { city: "Nelson", people: 55600, area: 422, founded: 1841, region: "Tasman" };

  it("goes on below, led by its first column", () =>
    expect(linesOf([city], { width: 24 })).to.deep.equal([
      "city    people  area",
      "Nelson   55600   422",
      "",
      "city    founded  region",
      "Nelson     1841  Tasman",
    ]));

  // prettier-ignore
  const PARTS = [
    ["repeats a first column of up to half the width", [["typescript", "4.9.5", "→", "5.9.3"]], { width: 24 }, "typescript  4.9.5  → /  / typescript  5.9.3"],
    ["puts a wider one above its row", [["typescript-eslint", "4.9.5", "→", "5.9.3"], ["a", "", "", ""]], { width: 20 }, "typescript-eslint /   4.9.5  →  5.9.3 / a"],
    ["does so only where it must", [["typescript", "4", "5.9.3-beta.1"]], { width: 18 }, "typescript  4 /  / typescript /   5.9.3-beta.1"],
    ["has the labels in the same places", [{ name: "typescript", a: 123456, b: 654321 }], { width: 16 }, "name /        a       b / typescript /   123456  654321"],
    ["wraps such a column", [["a long first cell", 123456789, 1]], { width: 14 }, "a long first / cell /   123456789  1"],
    ["keeps it inside a border", [["typescript", 1, 2]], { width: 14, border: "ascii" }, "+-----+------+ / | typescript | / |   1 |    2 | / +-----+------+"],
    ["has no part for an empty column", [["x", "12345678", ""]], { width: 11 }, "x  12345678"],
    ["has none for a column of blanks", [["x", "12345678", "  ", "87654321"]], { width: 11 }, "x  12345678 /  / x  87654321"],
    ["keeps one that shares a part", [["x", "", "12345678", "87654321"]], { width: 16 }, "x    12345678 /  / x  87654321"],
    ["wraps a long text to make room", [["id", "one two three four five six", 123456, 654321]], { width: 24 }, "id  one two       123456 /     three four /     five six /  / id  654321"],
    ["wraps a long first column too", [["one two three four", 123456, 654321, 111111]], { width: 24 }, "one two   123456  654321 / three / four /  / one two three     111111 / four"],
    ["repeats one of just half the width", [["abcdefghij", 1, 22222222]], { width: 20 }, "abcdefghij  1 /  / abcdefghij  22222222"],
    ["puts one of just over half above", [["abcdefghijk", 1, 222222, 333333]], { width: 20 }, "abcdefghijk  1 /  / abcdefghijk /   222222  333333"],
    ["is not led by an empty column", [["", "x", "12345678", "87654321"]], { width: 12 }, "x  12345678 /  / x  87654321"],
    ["is one line if every column is empty", [["", "", ""]], { width: 2 }, ""],
    ["stays whole with split: false", [["abc", "defg", "hi"]], { width: 10, split: false }, "ab  de  hi / c   fg"],
  ];
  for (const [name, rows, options, expected] of PARTS) {
    it(name, () => expect(linesOf(rows, options).join(" / ")).to.equal(expected));
  }

  it("has a border around each part", () =>
    expect(linesOf([[1, 22222, 33333]], { width: 13, border: "ascii" }).join("\n")).to.equal(
      "+---+-------+\n| 1 | 22222 |\n+---+-------+\n\n+---+-------+\n| 1 | 33333 |\n+---+-------+",
    ));

  it("stays whole if it can wrap at spaces, or inside a long word", () => {
    expect(linesOf([["one two", "three four", 12]], { width: 14 })).to.deep.equal(["one  three  12", "two  four"]);
    expect(linesOf([["twelve-chars", "abcdefghijklmnop", 1]], { width: 25 })).to.deep.equal([
      "twelve-chars  abcdefgh  1",
      "              ijklmnop",
    ]);
  });

  it("stays whole with two columns", () =>
    expect(linesOf([["abcd", "efgh"]], { width: 6 })).to.deep.equal(["ab  ef", "cd  gh"]));

  it("keeps each word and number of 21 columns whole, in the command", async () => {
    const labels = Array.from({ length: 21 }, (_, column) => `measure${column}`);
    const cells = labels.map((_, column) => (column % 2 ? `${110000 + column}` : `word${column}`));
    const { stdout } = await colfmt(["table", "--width", "80"], { input: `${labels}\n${cells}\n` });
    expect(stdout.split(/\s+/)).to.include.members([...labels, ...cells]);
    expect(width(stdout)).to.be.at.most(80);
    expect(stdout.split("\n")).to.have.length(12);
  });

  const word = fc.oneof(fc.stringMatching(/^[a-z]{1,12}$/), fc.constant("é"));
  const cell = fc.oneof(
    fc.integer(),
    fc.array(word, { maxLength: 4 }).map((words) => words.join(" ")),
  );
  const rows = fc.array(fc.array(cell, { minLength: 3, maxLength: 12 }), { minLength: 1, maxLength: 3 });

  it("names each row in each part, and has something else in each", () =>
    check(
      fc.property(rows, fc.integer({ min: 16, max: 60 }), fc.integer({ min: 0, max: 9 }), (data, columns, length) => {
        const names = data.map((_, row) => `R${row}${"_".repeat(length)}`);
        const named = data.map((cells, row) => [names[row], ...cells]);
        const parts = table(named, { width: columns, col }).split("\n\n");
        for (const part of parts) expect(part.split(/\s+/)).to.include.members(names);
        if (parts.length > 1) for (const part of parts) expect(part).to.match(/[a-zé]|(?<!R)\d/);
      }),
    ));

  it("fits the width, and shows every number and short word whole", () =>
    check(
      fc.property(rows, fc.integer({ min: 16, max: 80 }), fc.boolean(), (data, columns, border) => {
        const drawn = table(data, { width: columns, border, col });
        expect(width(drawn)).to.be.at.most(columns);
        expect(drawn.split(/\s+/)).to.include.members(data.flat().join(" ").split(" ").filter(Boolean));
      }),
      500,
    ));
});

describe("a long label in fields", () => {
  const QUESTION = "Which of these fruits do you eat each week?";

  it("has its value below it, and the others align among themselves", async () => {
    const { stdout } = await colfmt(["fields", "--width", "40"], { input: `${QUESTION},id,name\npears,12345,Ann\n` });
    expect(stdout).to.equal(`${QUESTION}:\n  pears\nid:   12345\nname: Ann\n`);
  });

  it("must leave room for the other values too", () =>
    expect(fields({ "A long label": 1, id: 123456789 }, { width: 16, col })).to.equal(
      "A long label:\n  1\nid: 123456789",
    ));

  it("keeps its group's indent, and its value wraps", () =>
    expect(fields({ a: { "A long label": "one two three" } }, { width: 14, col })).to.equal(
      "a:\n  A long label:\n    one two\n    three",
    ));
});
