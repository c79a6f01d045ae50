import { unstyledLine, type Line } from "../text/lines/line.js";
import { printable } from "../text/lines/printable.js";
import { rowsOf } from "../text/lines/read.js";
import { isAsciiLine, textWidth } from "../text/unicode/width.js";
import { faultError, limitFault, withThousands, type Style } from "../core/index.js";
import type { Position } from "./cut.js";
import type { Align } from "./pad.js";

export interface Cell {
  readonly text: string;
  readonly style: Style;
  readonly align: Align;
  readonly isNumber: boolean;
  /** Unstyled columns before each line. Only for a column that never narrows. */
  readonly indent: number;
  /** Most cells are one line with no escape or other control, and need no parsing. This is the width of such a cell. */
  readonly plainWidth: number | undefined;
}

const CONTROL = /\p{Cc}/u;

function plainWidthOf(text: string): number | undefined {
  if (isAsciiLine(text)) return text.length;
  return CONTROL.test(text) ? undefined : textWidth(text);
}

export function cellOf(text: string, style: Style, align: Align = "left", isNumber = false, indent = 0): Cell {
  return { text, style, align, isNumber, indent, plainWidth: plainWidthOf(text) };
}

/** Every row has a cell for each column. */
export type CellRow = readonly Cell[];

/** The cells of one column. A large table makes each when it is asked for, and keeps none. */
export interface Cells {
  readonly length: number;
  /** The widest line, if that is known. It saves a pass over the cells. */
  readonly width?: number | undefined;
  at(row: number): Cell | undefined;
}

/** What a column does with a line that is too wide. */
export interface Fit {
  /** With `never`, the column does not narrow. */
  readonly overflow: "wrap" | "never" | Position;
  /** The most columns that it takes. */
  readonly width: number;
}

// Each line, word and style of a cell becomes an object, so these two limits bound the memory of one row.
const MAX_CELL_LENGTH = 2 ** 22;
const MAX_ROW_LINES = 500_000;

/** Refuses a cell that is too long to be cut into pieces. */
export function checkCellLength({ text }: Cell): void {
  if (text.length <= MAX_CELL_LENGTH) return;
  const what = `A cell is too long to lay out: ${withThousands(text.length)} characters`;
  throw faultError(limitFault(what, withThousands(MAX_CELL_LENGTH)));
}

export function checkRowLines(count: number): void {
  if (count > MAX_ROW_LINES)
    throw faultError(limitFault("The cells of a row have too many lines", withThousands(MAX_ROW_LINES)));
}

/**
 * A cell's lines, within the limits. A plain cell may have any length. They are parsed on each call, since keeping them
 * would take many times the input's memory.
 */
export function checkedLines(cell: Cell): Line[] {
  const { text, plainWidth } = cell;
  if (plainWidth !== undefined) return [unstyledLine(text)];
  if (text.length > MAX_ROW_LINES) {
    checkCellLength(cell);
    checkRowLines(text.split("\n", MAX_ROW_LINES + 1).length);
  }
  return rowsOf(text).map(printable);
}
