// Measures one column: how wide it would like to be, and how narrow it can get.
import { plain } from "../../core/index.js";
import { eachGrapheme, isAsciiLine, textWidth } from "../../text/index.js";
import { eachStretch, type Stretch } from "../wrap/breaks.js";
import { checkedLines, type Cell, type Cells, type Fit } from "./cell.js";
import type { RowBudget } from "./row-budget.js";

/** A word of up to this many columns is kept whole, even if the table must go on below for that. */
const SHORT_WORD = 12;
/** A truncated cell, or the bits of a long word, say little in fewer columns than this. */
export const READABLE_WIDTH = 8;

/** The least width at which a column keeps each of these whole. */
export interface Floors {
  grapheme: number;
  /** Numbers and graphemes. */
  number: number;
  /** Numbers and short words. Longer words break into readable portions. */
  shortWord: number;
  /** Numbers and all words. */
  word: number;
}

/** With its row's budget, a row that is too large is refused before its other cells are read. */
export function cellWidth(cell: Cell, budget?: RowBudget): number {
  if (cell.plainWidth !== undefined) return cell.indent + cell.plainWidth;
  return cell.indent + checkedLines(cell, budget).reduce((most, { text }) => Math.max(most, textWidth(text)), 0);
}

function widestOf(cells: Cells): number {
  let widest = 0;
  for (let row = 0; row < cells.length; row++) widest = Math.max(widest, cellWidth(cells.at(row)!));
  return widest;
}

function widestGrapheme(line: string): number {
  if (isAsciiLine(line)) return Math.min(1, line.length);
  let widest = 0;
  eachGrapheme(line, (_start, _end, column, nextColumn) => {
    widest = Math.max(widest, nextColumn - column);
  });
  return widest;
}

/** Words only count in a column that wraps. */
export function floorsOf(cells: Iterable<Cell>, wraps: boolean): Floors {
  let [grapheme, number, shortWord, word] = [0, 0, 0, 0];
  for (const cell of cells) {
    for (const { text } of checkedLines(cell)) {
      grapheme = Math.max(grapheme, widestGrapheme(text));
      if (cell.isNumber) number = Math.max(number, textWidth(text));
      if (cell.isNumber || !wraps) continue;
      const measureWord = ({ start, end }: Stretch): void => {
        const width = textWidth(text.slice(start, end));
        word = Math.max(word, width);
        shortWord = Math.max(shortWord, width <= SHORT_WORD ? width : READABLE_WIDTH);
      };
      eachStretch(text, 0, measureWord, 0, false);
    }
  }
  number = Math.max(number, grapheme);
  return { grapheme, number, shortWord: Math.max(shortWord, number), word: Math.max(word, number) };
}

export class Sizing<Column extends Fit = Fit> {
  readonly column: Column;
  readonly overflow: Fit["overflow"];
  /** The widest line below the label. */
  readonly bodyWidth: number;
  /** The widest line, within the column's own limit. */
  readonly natural: number;
  readonly #label: Cell | undefined;
  readonly #body: Cells;
  #floors: Floors | undefined;

  constructor(column: Column, body: Cells, label?: Cell) {
    const { overflow, width } = column;
    this.column = column;
    this.overflow = overflow;
    this.#label = label;
    this.#body = body;
    this.bodyWidth = body.width ?? widestOf(body);
    const widest = Math.max(this.bodyWidth, label ? cellWidth(label) : 0);
    this.natural = widest <= width ? widest : Math.max(width, this.#measuredFloors().grapheme);
  }

  /** How narrow the column can get while it keeps these things whole. */
  floor(kept: keyof Floors): number {
    return this.overflow === "never" ? this.natural : Math.min(this.natural, this.#measuredFloors()[kept]);
  }

  /** Whether it shows nothing, not even a label. */
  isBlank(): boolean {
    for (const { text } of this.#cells()) if (/\S/.test(plain(text))) return false;
    return true;
  }

  /** They take another pass over the cells, which a table that fits is spared. */
  #measuredFloors(): Floors {
    return (this.#floors ??= floorsOf(this.#cells(), this.overflow === "wrap"));
  }

  *#cells(): Generator<Cell> {
    if (this.#label) yield this.#label;
    for (let row = 0; row < this.#body.length; row++) yield this.#body.at(row)!;
  }
}
