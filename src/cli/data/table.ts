// Keeps the cells of a file as they are read, and lays them out as a table.
import { faultError, limitFault, merge, PLAIN, withThousands, type Style } from "../../core/index.js";
import type { Field } from "../../data/index.js";
import {
  cellOf,
  cellWidth,
  RowBudget,
  sheetColumn,
  sheetLines,
  type Contents,
  type OwnColumn,
} from "../../layout/index.js";
import type { Border } from "../../line/index.js";
import { cellText, isNumber, readsAsNumber } from "../../record/index.js";
import { Area } from "../../text/index.js";
import { Flags, PackedTexts } from "./packed.js";

/** The lines are printed as they are made, so they may take more room than one string could. */
const MAX_AREA = 2 ** 32;
/** A column takes far more memory than a cell. */
const MAX_COLUMNS = 450_000;

interface TableLook {
  /** For each column, or none. */
  readonly styles: readonly Style[];
  readonly labelStyle: Style;
  readonly showsHead: boolean;
  readonly border: Border;
  readonly width: number;
}

/** A column of the file, or one that a line format makes. */
export interface ShownField extends Field, Pick<OwnColumn, "align" | "overflow" | "labelStyle"> {
  readonly textIn?: ((row: unknown) => string) | undefined;
}

function checkColumnCount({ length }: readonly Field[]): void {
  if (length <= MAX_COLUMNS) return;
  const fault = limitFault(`Too many columns: ${withThousands(length)}`, withThousands(MAX_COLUMNS));
  throw faultError({ ...fault, advice: "--columns picks some" });
}

/** The labels are a row too. This refuses one that is too large, before each column has measured its own. */
function checkLabels(fields: readonly Field[]): void {
  const budget = new RowBudget();
  for (const { label } of fields) cellWidth(cellOf(label, PLAIN), budget);
}

/** What is learnt of a column while it is read: its width, and whether it holds numbers. */
class Census {
  widest = 0;
  hasOtherText = false;
  #hasRealNumber = false;
  /** The texts that read as numbers, less those that do not. */
  #lead = 0;

  /** Says whether the cell reads as a number. */
  add(value: unknown, text: string, shown: string, budget: RowBudget): boolean {
    if (shown !== "") this.widest = Math.max(this.widest, cellWidth(cellOf(shown, PLAIN), budget));
    if (text === "") return false;
    const isReal = isNumber(value, text);
    const readsAsOne = isReal || readsAsNumber(text);
    this.#hasRealNumber ||= isReal;
    this.hasOtherText ||= !readsAsOne;
    if (typeof value === "string") this.#lead += readsAsOne ? 1 : -1;
    return readsAsOne;
  }

  /** Text counts beside a real number, or if half of it reads as numbers. Among versions such as 1.2.3, 1.2 is none. */
  get hasNumbers(): boolean {
    return this.#hasRealNumber || this.#lead >= 0;
  }
}

export class TableBuilder {
  readonly #texts = new PackedTexts();
  /** The indexes of the texts that read as numbers. */
  readonly #numbers = new Flags();
  /** The index of each row's first text, and the index after the last row. Early rows may lack the later columns. */
  readonly #rowStarts = [0];
  readonly #censuses: Census[] = [];

  readonly addRow = (row: unknown, fields: readonly ShownField[]): void => {
    checkColumnCount(fields);
    const budget = new RowBudget();
    for (let column = 0; column < fields.length; column++) {
      const { valueIn, textIn } = fields[column]!;
      const value = valueIn(row);
      const text = cellText(value);
      const shown = textIn ? textIn(row) : text;
      const census = (this.#censuses[column] ??= new Census());
      if (census.add(value, text, shown, budget)) this.#numbers.set(this.#texts.length);
      this.#texts.push(shown);
    }
    this.#rowStarts.push(this.#texts.length);
  };

  lines(fields: readonly ShownField[], { styles, labelStyle, showsHead, border, width }: TableLook): Iterable<string> {
    checkColumnCount(fields);
    if (showsHead) checkLabels(fields);
    const rowCount = this.#rowStarts.length - 1;
    // One buffer for all, since a buffer of its own would double the memory of a short column.
    const flags = new Uint8Array(rowCount * fields.length);
    const columns = fields.map(({ label, align, overflow, labelStyle: ownStyle = PLAIN, textIn }, column) => {
      const contents = this.#contentsOf(column, flags.subarray(column * rowCount, (column + 1) * rowCount));
      const isNumeric = textIn && !this.#censuses[column]?.hasOtherText && contents.numbers.includes(1);
      const look = { label, align, overflow, labelStyle: merge(labelStyle, ownStyle), style: styles[column] ?? PLAIN };
      return sheetColumn(look, isNumeric ? { ...contents, isNumeric } : contents);
    });
    return sheetLines({ columns, rowCount, showsHead }, border, PLAIN, width, new Area(MAX_AREA));
  }

  /** Fills in `numbers`, which has a byte for each row. */
  #contentsOf(column: number, numbers: Uint8Array): Contents {
    const { hasNumbers, widest } = this.#censuses[column] ?? new Census();
    for (let row = 0; hasNumbers && row < numbers.length; row++) {
      if (this.#hasCell(row, column) && this.#numbers.has(this.#rowStarts[row]! + column)) numbers[row] = 1;
    }
    const textAt = (row: number): string =>
      this.#hasCell(row, column) ? this.#texts.at(this.#rowStarts[row]! + column) : "";
    return { textAt, numbers, widest };
  }

  #hasCell(row: number, column: number): boolean {
    return this.#rowStarts[row]! + column < this.#rowStarts[row + 1]!;
  }
}
