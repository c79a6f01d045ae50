// Keeps the cells of a file as they are read, and lays them out as a table.
import { faultError, limitFault, PLAIN, withThousands, type Style } from "../../core/index.js";
import { sheetLines, type Border } from "../../layout/borders.js";
import { cellOf } from "../../layout/cell.js";
import { Area } from "../../layout/pad.js";
import { sheetColumn, type Contents } from "../../layout/sheet.js";
import { cellWidth } from "../../layout/sizing.js";
import { cellText, isNumber, readsAsNumber } from "../../layout/values.js";
import type { Field, RowVisitor } from "./dataset.js";
import { Flags, PackedTexts } from "./packed.js";

/** The lines are printed as they are made, so they may take more room than one string could. */
const MAX_AREA = 2 ** 32;
/** A column takes far more memory than a cell. */
const MAX_COLUMNS = 400_000;

interface TableLook {
  /** For each column, or none. */
  readonly styles: readonly Style[];
  readonly labelStyle: Style;
  readonly showsHead: boolean;
  readonly border: Border;
  readonly width: number;
}

function checkColumnCount({ length }: readonly Field[]): void {
  if (length <= MAX_COLUMNS) return;
  const fault = limitFault(`Too many columns: ${withThousands(length)}`, withThousands(MAX_COLUMNS));
  throw faultError({ ...fault, advice: "--columns picks some" });
}

/** What is learnt of a column while it is read: its width, and which cells are numbers. */
class Census {
  widest = 0;
  readonly #flags = new Flags();
  #hasRealNumber = false;
  /** The texts that read as numbers, less those that do not. */
  #lead = 0;

  add(row: number, value: unknown, text: string): void {
    if (text === "") return;
    this.widest = Math.max(this.widest, cellWidth(cellOf(text, PLAIN)));
    const isReal = isNumber(value, text);
    const readsAsOne = isReal || readsAsNumber(text);
    this.#hasRealNumber ||= isReal;
    if (readsAsOne) this.#flags.set(row);
    if (typeof value === "string") this.#lead += readsAsOne ? 1 : -1;
  }

  /** Text counts beside a real number, or if half of it reads as numbers. Among versions such as 1.2.3, 1.2 is none. */
  numbers(rowCount: number): Uint8Array {
    return this.#hasRealNumber || this.#lead >= 0 ? this.#flags.toBytes(rowCount) : new Uint8Array(rowCount);
  }
}

export class TableBuilder {
  readonly #texts = new PackedTexts();
  /** The index of each row's first text, and the index after the last row. Early rows may lack the later columns. */
  readonly #rowStarts = [0];
  readonly #censuses: Census[] = [];

  readonly addRow: RowVisitor = (row, fields) => {
    checkColumnCount(fields);
    const rowIndex = this.#rowStarts.length - 1;
    for (let column = 0; column < fields.length; column++) {
      const value = fields[column]!.valueIn(row);
      const text = cellText(value);
      this.#texts.push(text);
      (this.#censuses[column] ??= new Census()).add(rowIndex, value, text);
    }
    this.#rowStarts.push(this.#texts.length);
  };

  lines(fields: readonly Field[], { styles, labelStyle, showsHead, border, width }: TableLook): Iterable<string> {
    checkColumnCount(fields);
    const rowCount = this.#rowStarts.length - 1;
    const columns = fields.map(({ label }, column) =>
      sheetColumn({ label, labelStyle, style: styles[column] ?? PLAIN }, this.#contentsOf(column, rowCount)),
    );
    // With many columns, this memory is needed for the layout.
    this.#censuses.length = 0;
    return sheetLines({ columns, rowCount, showsHead }, border, PLAIN, width, new Area(MAX_AREA));
  }

  #contentsOf(column: number, rowCount: number): Contents {
    const textAt = (row: number): string => {
      const index = this.#rowStarts[row]! + column;
      return index < this.#rowStarts[row + 1]! ? this.#texts.at(index) : "";
    };
    const census = this.#censuses[column] ?? new Census();
    return { textAt, numbers: census.numbers(rowCount), widest: census.widest };
  }
}
