// From rows of data to columns of cells.
import { faultError, limitFault, merge, plain, withThousands, type Fault, type Style } from "../../core/index.js";
import { cellText, isMissing, isNumber, readsAsNumber } from "../../record/index.js";
import { isAsciiLine, textWidth, type Align } from "../../text/index.js";
import { cellOf, type Cell, type CellRow, type Cells, type Fit } from "./cell.js";

/** Rows that share few keys make far more cells than they have values. */
export const MAX_CELLS = 10_000_000;

export function tooManyCells(rowCount: number, columnCount: number): Fault | undefined {
  if (rowCount * columnCount <= MAX_CELLS) return undefined;
  const size = `${withThousands(rowCount)} rows of ${withThousands(columnCount)} column${columnCount === 1 ? "" : "s"}`;
  return limitFault(`Too large: ${size}`, `${withThousands(MAX_CELLS)} cells`);
}

export function checkCellCount(rowCount: number, columnCount: number): void {
  const fault = tooManyCells(rowCount, columnCount);
  if (fault) throw faultError(fault);
}

/** How a column looks, whatever it holds. */
interface Look extends Partial<Fit> {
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

/** What the cells of a column hold. */
export interface Contents {
  textAt(row: number): string;
  /** For each row, 1 if its cell is a number. */
  readonly numbers: Uint8Array;
  /** The widest line, if that is known. */
  readonly widest?: number | undefined;
  /** For each row, the width of a cell that needs no more parsing, if that is known. */
  readonly widths?: readonly (number | undefined)[] | undefined;
  /** Whether every value that is there is a number, if the texts cannot tell. */
  readonly isNumeric?: boolean | undefined;
  /** For each row, if they differ from the column's. */
  readonly styles?: readonly Style[] | undefined;
}

export interface SheetColumn extends Fit {
  /** Every column has one, for its alignment, even if it does not show. */
  readonly head: Cell;
  readonly body: Cells;
}

export interface Sheet {
  readonly columns: readonly SheetColumn[];
  readonly rowCount: number;
  readonly showsHead: boolean;
}

export function rowAt(columns: readonly SheetColumn[], row: number): CellRow {
  return columns.map(({ body }) => body.at(row)!);
}

/** Numbers align right, and so does a label over nothing but numbers. */
export function sheetColumn(look: Look, contents: Contents): SheetColumn {
  const { label, labelStyle, style, overflow = "wrap", width = Infinity, ellipsis } = look;
  const { textAt, numbers, widest, widths, styles } = contents;
  const align = look.align ?? (contents.isNumeric ? "right" : undefined);
  const isNumeric = numbers.includes(1) && numbers.every((flag, row) => flag === 1 || textAt(row) === "");
  const at = (row: number): Cell => {
    const isNumber = numbers[row] === 1;
    const cellAlign = align ?? (isNumber ? "right" : "left");
    const cellStyle = styles?.[row] ?? style;
    if (!widths) return cellOf(textAt(row), cellStyle, cellAlign, isNumber);
    return { text: textAt(row), style: cellStyle, align: cellAlign, isNumber, indent: 0, plainWidth: widths[row] };
  };
  const head = cellOf(cellText(label), labelStyle, align ?? (isNumeric ? "right" : "left"));
  return { overflow, width, ellipsis, head, body: { length: numbers.length, width: widest, at } };
}

/** Reads each value, and calls the user's functions, once. */
function contentsOf<Data>({ valueIn, format, styleBy, style }: Column<Data>, rows: readonly Data[]): Contents {
  const numbers = new Uint8Array(rows.length);
  const styles: Style[] = [];
  const texts = rows.map((row, index) => {
    const value = valueIn(row);
    const shown = format ? format(value, row) : value;
    const text = cellText(shown);
    if (isNumber(shown, text) || (shown !== value && isNumber(value, ""))) numbers[index] = 1;
    if (styleBy) styles.push(merge(style, styleBy(value, row)));
    return text;
  });
  // With colour off, a styled number is only text. So beside a real number, text that reads as one counts too.
  if (numbers.includes(1)) {
    for (const [index, text] of texts.entries()) if (!numbers[index] && readsAsNumber(text)) numbers[index] = 1;
  }
  return { textAt: (row) => texts[row]!, numbers, styles: styleBy && styles };
}

/** The width of a cell that a line format wrote, if it is one line with no tab. */
function writtenWidth(text: string): number | undefined {
  if (isAsciiLine(text)) return text.length;
  const visible = plain(text);
  return /[\n\t]/.test(visible) ? undefined : textWidth(visible);
}

/**
 * A line format has closed its styles and spelled out any control. So a cell of one line, such as a green `12` and a
 * `%`, needs only to be measured. It is then written as a plain cell is.
 */
function writtenContentsOf<Data>({ valueIn, textIn, styleBy }: Column<Data>, rows: readonly Data[]): Contents {
  const numbers = new Uint8Array(rows.length);
  const texts = rows.map((row) => textIn!(row));
  const values = rows.map((row, index) => {
    const value = valueIn(row);
    if (isNumber(value, typeof value === "string" ? value : "")) numbers[index] = 1;
    return value;
  });
  const hasNumber = numbers.includes(1);
  for (let row = 0; hasNumber && row < rows.length; row++) {
    const value = values[row];
    if (typeof value === "string" && readsAsNumber(value)) numbers[row] = 1;
  }
  const widths = texts.map(writtenWidth);
  return {
    textAt: (row) => texts[row]!,
    numbers,
    widths,
    styles: styleBy && rows.map((row, index) => styleBy(values[index], row)),
    widest: widths.includes(undefined)
      ? undefined
      : (widths as number[]).reduce((most, each) => Math.max(most, each), 0),
    isNumeric: hasNumber && values.every((value, row) => numbers[row] === 1 || isMissing(value)),
  };
}

export function sheetOf<Data>(columns: readonly Column<Data>[], rows: readonly Data[], showsHead: boolean): Sheet {
  checkCellCount(rows.length, columns.length);
  return {
    columns: columns.map((column) =>
      sheetColumn(column, (column.textIn ? writtenContentsOf : contentsOf)(column, rows)),
    ),
    rowCount: rows.length,
    showsHead,
  };
}
