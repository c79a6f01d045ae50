// Keeps the cells of a file as they are read, and makes a table's columns of them.
import { faultError, limitFault, merge, PLAIN, withThousands, type Style } from "../../core/index.js";
import type { Field } from "../../data/index.js";
import {
  cellKind,
  cellOf,
  cellWidth,
  labelStylesOf,
  numbersAmong,
  RowBudget,
  sheetColumn,
  sheetLines,
  type TextBudget,
  type Arrangement,
  type OwnColumn,
  type Report,
} from "../../layout/index.js";
import { cellText } from "../../record/index.js";
import { Area } from "../../text/index.js";
import { PackedBytes, PackedTexts } from "./packed.js";

/** The lines are printed as they are made, so they may take more room than one string could. */
const MAX_PRINTED_AREA = 2 ** 32;
/** A column takes far more memory than a cell. */
const MAX_TABLE_COLUMNS = 450_000;

interface TableLook {
  /** For each column, or none. */
  readonly styles: readonly Style[];
  readonly showsHead: boolean;
  /** Leaves out a column for which no row has a key, as `where` may leave some in JSON. */
  readonly needsValues: boolean;
}

/** A column of the file, or one that a line format makes. */
export interface ShownField
  extends Field, Partial<Pick<OwnColumn, "name" | "isOptional" | "align" | "overflow" | "labelStyle">> {
  readonly textIn?: ((row: unknown) => string) | undefined;
}

function checkColumnCount({ length }: readonly Field[]): void {
  if (length <= MAX_TABLE_COLUMNS) return;
  const fault = limitFault(`Too many columns: ${withThousands(length)}`, withThousands(MAX_TABLE_COLUMNS));
  throw faultError({ ...fault, advice: "--columns picks some" });
}

/** The labels are a row too. This refuses one that is too large, before each column has measured its own. */
function checkLabels(fields: readonly Field[]): void {
  const budget = new RowBudget();
  for (const { label } of fields) cellWidth(cellOf(label, PLAIN), budget);
}

export class TableBuilder {
  readonly #texts = new PackedTexts();
  readonly #kinds = new PackedBytes();
  readonly #budget: TextBudget;
  /** The index of each row's first text, and the index after the last row. Early rows may lack the later columns. */
  readonly #rowStarts = [0];
  /** For each column, its widest line. A column has none until a row has a value for it. */
  readonly #widths: (number | undefined)[] = [];

  constructor(budget: TextBudget) {
    this.#budget = budget;
  }

  addRow(row: unknown, fields: readonly ShownField[]): void {
    checkColumnCount(fields);
    const budget = new RowBudget();
    for (let column = 0; column < fields.length; column++) {
      const { valueIn, textIn } = fields[column]!;
      const value = valueIn(row);
      const text = cellText(value);
      const shown = textIn ? this.#budget.take(textIn(row)) : text;
      if (textIn || value !== undefined) {
        this.#widths[column] = Math.max(this.#widths[column] ?? 0, cellWidth(cellOf(shown, PLAIN), budget));
      }
      this.#kinds.push(cellKind(value, text));
      this.#texts.push(shown);
    }
    this.#rowStarts.push(this.#texts.length);
  }

  lines(fields: readonly ShownField[], look: TableLook, arrangement: Arrangement, report: Report): Iterable<string> {
    const { styles, showsHead, needsValues } = look;
    checkColumnCount(fields);
    if (showsHead) checkLabels(fields);
    const labelStyles = labelStylesOf(report, fields.length);
    const rowCount = this.#rowStarts.length - 1;
    // One buffer for all, since a buffer of its own would double the memory of a short column.
    const allKinds = new Uint8Array(rowCount * fields.length);

    const columns = fields.flatMap((field, column) => {
      const widest = this.#widths[column];
      if (needsValues && rowCount > 0 && widest === undefined) return [];
      const kinds = allKinds.subarray(column * rowCount, (column + 1) * rowCount);
      for (let row = 0; row < rowCount; row++) {
        if (this.#hasCell(row, column)) kinds[row] = this.#kinds.at(this.#rowStarts[row]! + column);
      }
      const textAt = (row: number): string => this.#textAt(row, column);
      const { label, name = label, isOptional, align, overflow = "wrap", textIn } = field;
      const labelStyle = merge(labelStyles[column] ?? labelStyles[0]!, field.labelStyle ?? PLAIN);
      return sheetColumn(
        { name, label, isOptional, align, overflow, labelStyle, style: styles[column] ?? PLAIN },
        { textAt, numbers: numbersAmong(kinds, true), widest: widest ?? 0, isFormatted: textIn !== undefined },
      );
    });
    return sheetLines({ columns, rowCount, showsHead, ...arrangement }, report, new Area(MAX_PRINTED_AREA));
  }

  #textAt(row: number, column: number): string {
    return this.#hasCell(row, column) ? this.#texts.at(this.#rowStarts[row]! + column) : "";
  }

  #hasCell(row: number, column: number): boolean {
    return this.#rowStarts[row]! + column < this.#rowStarts[row + 1]!;
  }
}
