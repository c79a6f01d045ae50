import { Reader, type Style } from "../../core/index.js";
import {
  isAsciiLine,
  printable,
  textWidth,
  unstyledLine,
  type Align,
  type Line,
  type Position,
} from "../../text/index.js";
import { RowBudget, RowLineBuilder } from "./row-budget.js";

export interface Cell {
  readonly text: string;
  readonly style: Style;
  readonly align: Align;
  readonly isNumber: boolean;
  /** Unstyled columns before each line. Only for a column that never narrows. */
  readonly indent: number;
  /** Most cells are one line that can be written as it is, with no parsing. This is the width of such a cell. */
  readonly plainWidth: number | undefined;
}

const CONTROL = /\p{Cc}/u;

export function plainWidthOf(text: string): number | undefined {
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

const EACH_CONTROL = /\p{Cc}/gu;

/**
 * A cell's lines, within its row's budget. They are parsed on each call, since keeping them would take many times the
 * input's memory.
 */
export function checkedLines({ text, plainWidth }: Cell, budget?: RowBudget): Line[] {
  if (plainWidth !== undefined && !text.includes("\x1b")) return [unstyledLine(text)];
  const rowBudget = budget ?? new RowBudget();
  const lines: Line[] = [];
  function add(line: Line): void {
    // To spell out a line's controls and tabs makes a copy of it.
    if (CONTROL.test(line.text) || line.runs.some(({ control }) => control)) {
      rowBudget.spend(line.runs.length);
      rowBudget.spendOnEach(EACH_CONTROL, line.text);
    }
    lines.push(printable(line));
  }
  const builder = new RowLineBuilder(rowBudget, add);
  new Reader().read(text, builder);
  // A final line break ends the last line, and starts no other.
  if (builder.runCount > 0 || lines.length === 0) add(builder.take());
  return lines;
}
