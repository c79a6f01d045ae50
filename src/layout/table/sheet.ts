// From rows of data to columns of cells.
import { faultError, limitFault, merge, plain, withThousands, type Fault, type Style } from "../../core/index.js";
import { cellText, isNumber } from "../../record/index.js";
import { isAsciiLine, textWidth, type Align } from "../../text/index.js";
import { cellOf, plainWidthOf, type Cell, type CellRow, type Cells, type Fit } from "./cell.js";
import { cellKind, numbersAmong, valueKind, type Numbers } from "./numbers.js";
import type { TextBudget } from "./text-budget.js";

/** Rows that share few keys make far more cells than they have values. */
export const MAX_TABLE_CELLS = 10_000_000;

export function tooManyCells(rowCount: number, columnCount: number): Fault | undefined {
  if (rowCount * columnCount <= MAX_TABLE_CELLS) return undefined;
  const size = `${withThousands(rowCount)} rows of ${withThousands(columnCount)} column${columnCount === 1 ? "" : "s"}`;
  return limitFault(`Too large: ${size}`, `${withThousands(MAX_TABLE_CELLS)} cells`);
}

export function checkCellCount(rowCount: number, columnCount: number): void {
  const fault = tooManyCells(rowCount, columnCount);
  if (fault) throw faultError(fault);
}

/** How a column looks, whatever it holds. */
interface Look extends Partial<Fit> {
  /** For `drop` and `keep`: its first field, or its key. */
  readonly name: string;
  /** Whether it holds only sections of a line format. */
  readonly isOptional?: boolean | undefined;
  readonly label: unknown;
  readonly labelStyle: Style;
  readonly style: Style;
  readonly align?: Align | undefined;
}

/** A column of a table whose rows are `Data`. */
export interface Column<Data> extends Look {
  readonly valueIn: (row: Data) => unknown;
  /** The text that a line format writes for the cell. The value then only says how it aligns. */
  readonly textIn?: ((row: Data) => string) | undefined;
  readonly format?: ((value: unknown, row: Data) => unknown) | undefined;
  readonly styleBy?: ((value: unknown, row: Data) => Style) | undefined;
}

const NOT_PLAIN = -1;

/** What the cells of a column hold. */
export interface Contents {
  textAt(row: number): string;
  readonly numbers: Numbers;
  /** The widest line, if that is known. */
  readonly widest?: number | undefined;
  /** For each row, the width of a cell that needs no more parsing, or `NOT_PLAIN`. */
  readonly widths?: Int32Array | undefined;
  /** Whether a line format wrote the texts. */
  readonly isFormatted?: boolean | undefined;
  /** For each row, if they differ from the column's. */
  readonly styles?: readonly Style[] | undefined;
}

export interface SheetColumn extends Fit, Pick<Look, "name" | "isOptional"> {
  /** Every column has one, for its alignment, even if it does not show. */
  readonly head: Cell;
  readonly body: Cells;
}

/** The order of a table's rows, and the lines above and below them. */
export interface Arrangement {
  /** They hold the index of every row. An empty heading takes no line. */
  readonly groups: readonly { readonly heading: string; readonly rows: readonly number[] }[];
  readonly footer: string | undefined;
}

export interface Sheet extends Arrangement {
  readonly columns: readonly SheetColumn[];
  readonly rowCount: number;
  readonly showsHead: boolean;
}

export function rowAt(columns: readonly SheetColumn[], row: number): CellRow {
  return columns.map(({ body }) => body.at(row)!);
}

/** Numbers align right, and so does a label over nothing but numbers. */
export function sheetColumn(look: Look, contents: Contents): SheetColumn {
  const { name, isOptional, label, labelStyle, style, overflow = "wrap", width = Infinity } = look;
  const { textAt, widest, widths, styles, isFormatted } = contents;
  const { flags, isNumeric } = contents.numbers;
  // What a format writes for a missing number, such as `-`, stands below the numbers.
  const align = look.align ?? (isFormatted && isNumeric ? "right" : undefined);
  const showsOnlyNumbers = flags.includes(1) && flags.every((flag, row) => flag === 1 || textAt(row) === "");
  const at = (row: number): Cell => {
    const isNumber = flags[row] === 1;
    const cellAlign = align ?? (isNumber ? "right" : "left");
    const cellStyle = styles?.[row] ?? style;
    if (!widths) return cellOf(textAt(row), cellStyle, cellAlign, isNumber);
    const plainWidth = widths[row] === NOT_PLAIN ? undefined : widths[row];
    return { text: textAt(row), style: cellStyle, align: cellAlign, isNumber, indent: 0, plainWidth };
  };
  const head = cellOf(cellText(label), labelStyle, align ?? (showsOnlyNumbers ? "right" : "left"));
  return { name, isOptional, overflow, width, head, body: { length: flags.length, width: widest, at } };
}

/**
 * A line format has closed its styles and spelled out any control. So a cell of one line with no tab, such as a green
 * `12` and a `%`, needs only to be measured. It is then written as a plain cell is.
 */
function writtenWidthOf(text: string): number | undefined {
  if (isAsciiLine(text)) return text.length;
  const visible = plain(text);
  return /[\n\t]/.test(visible) ? undefined : textWidth(visible);
}

/** Reads each value, and calls the user's functions, once. */
function contentsOf<Data>(column: Column<Data>, rows: readonly Data[], budget: TextBudget): Contents {
  const { valueIn, textIn, format, styleBy, style } = column;
  const widthOf = textIn ? writtenWidthOf : plainWidthOf;
  const [kinds, widths] = [new Uint8Array(rows.length), new Int32Array(rows.length)];
  const styles: Style[] = [];
  const texts = rows.map((row, index) => {
    const value = valueIn(row);
    const shown = format ? format(value, row) : value;
    const text = textIn ? budget.take(textIn(row)) : cellText(shown);
    // A number stays one, however it is formatted.
    kinds[index] = textIn || (format && isNumber(value, "")) ? valueKind(value) : cellKind(shown, text);
    widths[index] = widthOf(text) ?? NOT_PLAIN;
    if (styleBy) styles.push(merge(style, styleBy(value, row)));
    return text;
  });
  return {
    textAt: (row) => texts[row]!,
    numbers: numbersAmong(kinds),
    isFormatted: textIn !== undefined,
    widths,
    styles: styleBy && styles,
    widest: widths.includes(NOT_PLAIN) ? undefined : widths.reduce((most, each) => Math.max(most, each), 0),
  };
}

export function sheetColumns<Data>(
  columns: readonly Column<Data>[],
  rows: readonly Data[],
  budget: TextBudget,
): SheetColumn[] {
  checkCellCount(rows.length, columns.length);
  return columns.map((column) => sheetColumn(column, contentsOf(column, rows, budget)));
}
