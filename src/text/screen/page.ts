// The rows that the cursor can still reach, and the cursor. Rows that pass out of reach are handed on as lines.
import type { Link, Style } from "../../core/index.js";
import { unstyledLine, type Line } from "../lines/line.js";
import { graphemeEnd } from "../unicode/graphemes.js";
import { columnAfter } from "./measure.js";
import { ScreenRow } from "./row.js";

/** How many lines back or ahead the cursor goes, and how many columns past the text. */
export const REACH = 1000;
/** Very long lines pass out of reach sooner, so that memory stays flat. */
const MAX_HELD_SIZE = 2 ** 23;

export interface CursorPosition {
  /** Counted from the start of the text. */
  readonly row: number;
  readonly column: number;
}

export class Page {
  readonly #onLine: (line: Line) => void;
  readonly #rows: ScreenRow[] = [new ScreenRow()];
  #rowsHandedOn = 0;
  #heldSize = 0;
  /** The cursor's row, as an index into the rows. It may be past the last. */
  #index = 0;
  #column = 0;
  /** The start of the first row was handed on at a pause, with no line break. */
  #isPartlyHandedOn = false;

  constructor(onLine: (line: Line) => void) {
    this.#onLine = onLine;
  }

  get row(): number {
    return this.#rowsHandedOn + this.#index;
  }

  get column(): number {
    return this.#column;
  }

  /** The first row below all the text. */
  get freeRow(): number {
    return this.#rowsHandedOn + this.#rows.findLastIndex(({ width }) => width > 0) + 1;
  }

  get rowLength(): number {
    return this.#rows[this.#index]?.length ?? 0;
  }

  moveTo({ row, column }: CursorPosition): void {
    this.#index = Math.max(0, Math.min(row - this.#rowsHandedOn, this.#rows.length - 1 + REACH));
    this.#column = Math.max(0, Math.min(column, this.#rowWidth + REACH));
  }

  /** Moves to the start of a row below. */
  newLine(row: number): void {
    const finished = this.#reachRow();
    this.#heldSize += finished.size - finished.countedSize;
    finished.countedSize = finished.size;
    this.#index = row - this.#rowsHandedOn;
    this.#column = 0;
    this.#reachRow();
    while (this.#index > 0 && this.#heldSize > MAX_HELD_SIZE) this.#handOn();
  }

  write(text: string, style: Style, link: Link | undefined): void {
    const row = this.#reachRow();
    const canAppend = row.canAppendAt(this.#column);
    if (this.#isPartlyHandedOn && this.#index === 0 && (!canAppend || row.wasRedrawn)) {
      // Text that has gone out cannot be drawn over, so its line ends here.
      this.#isPartlyHandedOn = false;
      this.#onLine({ ...unstyledLine(""), ending: "\n" });
    }
    if (canAppend) {
      this.#column = columnAfter(text, this.#column);
      row.append(text, this.#column, style, link);
    } else this.#column = row.toCells().write(Math.min(this.#column, row.width + REACH), text, { style, link });
  }

  /** As `write`, for text that follows backspaces from the column `from`. Its first character may be an overstrike. */
  typeOver(from: number, text: string, style: Style, link: Link | undefined): void {
    const first = text.slice(0, graphemeEnd(text, 0));
    const after = this.#reachRow().toCells().overstrike(from, this.#column, first, { style, link });
    if (after === undefined) return this.write(text, style, link);
    this.#column = after;
    if (text.length > first.length) this.write(text.slice(first.length), style, link);
  }

  /** Erases the columns from `start` up to `end` in the cursor's row. */
  erase(start: number, end: number): void {
    if (start >= this.#rowWidth) return;
    if (start === 0 && end === Infinity) this.#reachRow().clear();
    else this.#reachRow().toCells().erase(start, end);
  }

  eraseRowsBelow(): void {
    for (const { countedSize } of this.#rows.splice(this.#index + 1)) this.#heldSize -= countedSize;
  }

  /** Deletes and inserts cells at the cursor. It works only near the row's end, since it moves all that follows. */
  splice(deleted: number, inserted: number): void {
    const following = this.#rowWidth - this.#column;
    if (following > 0 && following <= REACH) this.#reachRow().toCells().splice(this.#column, deleted, inserted);
  }

  /** Hands on the rows above `row`, though they are still in reach. */
  release(row: number): void {
    while (this.#rowsHandedOn < row && this.#index > 0 && this.#rows.length > 1) this.#handOn();
  }

  /** Hands on the only row's text so far, if nothing has moved in it and `mayGo` allows. */
  releaseUnfinished(mayGo: (text: string) => boolean): void {
    const row = this.#rows[0]!;
    if (this.#rows.length > 1 || this.#index > 0 || row.length === 0) return;
    if (row.wasRedrawn || !row.canAppendAt(this.#column) || !mayGo(row.peek().text)) return;
    this.#isPartlyHandedOn = true;
    this.#onLine(row.take(""));
  }

  /** Hands on all rows, but for the erased ones below the cursor. */
  finish(): void {
    const lines = this.#rows.map((row) => row.take("\n"));
    const belowText = lines.findLastIndex(({ text }) => text) + 1;
    const last = Math.min(lines.length - 1, Math.max(this.#index, belowText));
    for (let index = 0; index < last; index++) this.#onLine(lines[index]!);
    this.#onLine({ ...lines[last]!, ending: "" });
  }

  get #rowWidth(): number {
    return this.#rows[this.#index]?.width ?? 0;
  }

  /** Adds rows down to the cursor's, and returns that one. */
  #reachRow(): ScreenRow {
    while (this.#rows.length <= this.#index) {
      this.#rows.push(new ScreenRow());
      if (this.#rows.length > REACH + 1) this.#handOn();
    }
    return this.#rows[this.#index]!;
  }

  #handOn(): void {
    const row = this.#rows.shift()!;
    this.#rowsHandedOn++;
    this.#index--;
    this.#heldSize -= row.countedSize;
    this.#isPartlyHandedOn = false;
    this.#onLine(row.take("\n"));
  }
}
