// From rows of data to rows of cells.
import { merge, type Style } from "../core/index.js";
import type { Sheet } from "./borders.js";
import { cellOf, type Cell, type Fit } from "./cell.js";
import type { Align } from "./pad.js";
import { cellText, isNumber, readsAsNumber } from "./values.js";

/** A column of a table whose rows are `Data`. */
export interface Column<Data> extends Partial<Fit> {
  readonly label: unknown;
  readonly labelStyle: Style;
  readonly style: Style;
  readonly align?: Align;
  readonly valueIn: (row: Data) => unknown;
  readonly format?: (value: unknown, row: Data) => unknown;
  readonly styleBy?: (value: unknown, row: Data) => Style;
  /** Whether text that reads as a number is one. By default it is, beside real numbers: colour may be off. */
  readonly readsNumbers?: boolean;
}

function cellsOf<Data>(column: Column<Data>, rows: readonly Data[]): Cell[] {
  const { valueIn, format, styleBy, style, align } = column;
  const cells = rows.map((row): Cell => {
    const value = valueIn(row);
    const shown = format ? format(value, row) : value;
    const text = cellText(shown);
    const holdsNumber = isNumber(shown, text) || (shown !== value && isNumber(value, ""));
    const own = styleBy ? merge(style, styleBy(value, row)) : style;
    return cellOf(text, own, align ?? (holdsNumber ? "right" : "left"), holdsNumber);
  });
  if (!column.readsNumbers && !cells.some((cell) => cell.isNumber)) return cells;
  return cells.map((cell) =>
    cell.isNumber || !readsAsNumber(cell.text) ? cell : cellOf(cell.text, cell.style, align ?? "right", true),
  );
}

/** A label aligns right over nothing but numbers. */
function labelOf<Data>({ label, labelStyle, align }: Column<Data>, cells: readonly Cell[]): Cell {
  const isNumeric = cells.some((cell) => cell.isNumber) && cells.every((cell) => cell.isNumber || cell.text === "");
  return cellOf(cellText(label), labelStyle, align ?? (isNumeric ? "right" : "left"));
}

export function sheetOf<Data>(columns: readonly Column<Data>[], rows: readonly Data[], showsHead: boolean): Sheet {
  const byColumn = columns.map((column) => cellsOf(column, rows));
  return {
    fits: columns.map(({ overflow = "wrap", width = Infinity }) => ({ overflow, width })),
    head: columns.map((column, index) => labelOf(column, byColumn[index]!)),
    showsHead,
    body: rows.map((_, row) => byColumn.map((cells) => cells[row]!)),
  };
}
