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

  it("does not repeat a first column that takes a third of the width", () =>
    expect(linesOf([city], { width: 18, header: false })).to.deep.equal(["Nelson  55600  422", "", "1841  Tasman"]));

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
