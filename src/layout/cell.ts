import { unstyledLine, type Line } from "../text/lines/line.js";
import { printable } from "../text/lines/printable.js";
import { rowsOf } from "../text/lines/read.js";
import { isAsciiLine } from "../text/unicode/width.js";
import type { Style } from "../core/index.js";
import type { Position } from "./cut.js";
import type { Align } from "./pad.js";

export interface Cell {
  readonly text: string;
  readonly style: Style;
  readonly align: Align;
  readonly isNumber: boolean;
  /** Unstyled columns before each line, in a column that never narrows. */
  readonly indent: number;
  /** Most cells are one line of ASCII, whose length is its width. */
  readonly isAscii: boolean;
}

export function cellOf(text: string, style: Style, align: Align = "left", isNumber = false, indent = 0): Cell {
  return { text, style, align, isNumber, indent, isAscii: isAsciiLine(text) };
}

/** Every row has a cell for each column. */
export type CellRow = readonly Cell[];

/** What a column does with a line that is too wide. */
export interface Fit {
  /** With `never`, the column does not narrow. */
  readonly overflow: "wrap" | "never" | Position;
  /** The most columns that it takes. */
  readonly width: number;
}

/** A cell is read each time, since to keep its lines would take many times the input's memory. */
export function linesOfCell({ text, isAscii }: Cell): Line[] {
  return isAscii ? [unstyledLine(text)] : rowsOf(text).map(printable);
}
