import { expect } from "chai";
import { importSource } from "../support/internals.js";

const { RowBudget } = await importSource("layout/table/row-budget.ts");
const { checkedLines } = await importSource("layout/table/cell.ts");

/** A cell, and its units by the table in docs/limits.md. Text with no style uses one style too. */
const CELLS = [
  ["a\nb\nc", 3 * (2 + 1) + 6],
  ["\x1b[31ma\x1b[32mb\x1b[31mc", 2 + 3 + 2 * 6],
  ["\x1b]8;;https://a.example/\x07a", 2 + 1 + 2 * 6],
  ["a\t\tb", 2 + 2 + 2 + 6],
  ["\x1b7\x1b8", 2 + 2 * 4 + 6],
];

describe("a row's budget", () => {
  for (const [text, units] of CELLS) {
    it(`pays ${units} units for ${JSON.stringify(text)}`, () => {
      const budget = new RowBudget();
      budget.spend(6_000_000 - units);
      checkedLines({ text }, budget);
      expect(() => budget.spend(1)).to.throw("the limit is 6,000,000 pieces");
    });
  }
});
