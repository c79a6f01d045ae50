// The rows that the cursor can still reach, and the cursor. Rows that pass out of reach are handed on as lines.
import type { Link, Style } from "../../core/index.js";
import { unstyledLine, type Line } from "../lines/line.js";
import { graphemeEnd } from "../unicode/graphemes.js";
import { columnAfter } from "./measure.js";
import { ScreenRow, type RowSummary } from "./row.js";
import { Unwrapper } from "./unwrap.js";

/** How many lines back or ahead the cursor goes, and how many columns past the text. */
export const MAX_CURSOR_REACH = 1000;
/** Very long lines pass out of reach sooner, so that memory stays flat. */
const MAX_HELD_SCREEN_LENGTH = 2 ** 23;

export interface CursorPosition {
  /** Counted from the start of the text. */
  readonly row: number;
  readonly column: number;
}

const EMPTY_ROW: RowSummary = new ScreenRow();

export class Page {
  /** The terminal's width, or `Infinity`. */
  readonly columns: number;
  readonly #output: Unwrapper;
  readonly #rows: ScreenRow[] = [new ScreenRow()];
  #rowsHandedOn = 0;
  #heldSize = 0;
  /** The cursor's row, as an index into the rows. It may be past the last. */
  #index = 0;
  #column = 0;
  /** The start of the first row was handed on at a pause, with no line break. */
  #isPartlyHandedOn = false;
  /** The cursor's row as it was before it was erased, until the cursor leaves it or writes. */
  #erased: RowSummary | undefined;
  /** The latest text reached the end of the cursor's row. */
  #hasFilledRow = false;

  constructor(onLine: (line: Line) => void, columns: number) {
    this.columns = columns;
    this.#output = new Unwrapper(onLine);
  }

  get row(): number {
    return this.#rowsHandedOn + this.#index;
  }

  /** After text that fills a row, this is one past the last column: the next character wraps. */
  get column(): number {
    return this.#column;
  }

  /** The column that moves start from, which is never past the last. */
  get shownColumn(): number {
    return Math.min(this.#column, this.columns - 1);
  }

  /** The first row below all the text. */
  get freeRow(): number {
    return this.#rowsHandedOn + this.#rows.findLastIndex(({ width }) => width > 0) + 1;
  }

  /** The number of the cursor's line, from 1. */
  get lineNumber(): number {
    return this.#output.lineCount + this.#rows.slice(0, this.#index).filter(({ wraps }) => !wraps).length + 1;
  }

  /** At least this many characters are in the cursor's row, or in the wrapped line that is being handed on. */
  get lineLength(): number {
    return Math.max(this.#output.length, this.#rows[this.#index]?.length ?? 0);
  }

  get hasErasedRow(): boolean {
    return this.#erased !== undefined;
  }

  /** The cursor's row and those above it, nearest first. If the cursor's was just erased, it is given as it was. */
  summaries(count: number): RowSummary[] {
    const length = Math.min(count, this.#index + 1);
    const rows = Array.from({ length }, (_, up): RowSummary => this.#rows[this.#index - up] ?? EMPTY_ROW);
    return this.#erased ? rows.with(0, this.#erased) : rows;
  }

  moveTo({ row, column }: CursorPosition): void {
    if (row !== this.row) this.#leaveRow();
    this.#index = Math.max(0, Math.min(row - this.#rowsHandedOn, this.#rows.length - 1 + MAX_CURSOR_REACH));
    this.#column = Math.max(0, Math.min(column, this.columns - 1, this.#rowWidth + MAX_CURSOR_REACH));
  }

  /** Moves to the start of a row below. */
  newLine(row: number): void {
    const finished = this.#reachRow();
    // A shell moves through a wrapped line with line breaks. One ends the line only after text.
    if (this.#hasFilledRow) finished.wraps = false;
    this.#heldSize += finished.size - finished.countedSize;
    finished.countedSize = finished.size;
    this.#index = row - this.#rowsHandedOn;
    this.#column = 0;
    this.#leaveRow();
    this.#reachRow();
    while (this.#index > 0 && this.#heldSize > MAX_HELD_SCREEN_LENGTH) this.#handOn();
  }

  /** Goes on in the next row, which continues the line. */
  wrap(): void {
    // A wide character that does not fit leaves the last cell blank.
    this.erase(this.#column, Infinity);
    this.#reachRow().wraps = true;
    this.#hasFilledRow = false;
    this.newLine(this.row + 1);
  }

  /** Moves a row and all below it down. Returns false if the page would grow too long. */
  insertRows(row: number, count: number): boolean {
    if (this.#rows.length + count > 2 * MAX_CURSOR_REACH) return false;
    const index = row - this.#rowsHandedOn;
    this.#endLineAbove(index);
    this.#rows.splice(index, 0, ...Array.from({ length: count }, () => new ScreenRow()));
    return true;
  }

  /** The text must fit in the row. */
  write(text: string, style: Style, link: Link | undefined): void {
    const row = this.#reachRow();
    this.#erased = undefined;
    const canAppend = row.canAppendAt(this.#column);
    if (this.#isPartlyHandedOn && this.#index === 0 && (!canAppend || row.wasRedrawn)) {
      // Text that has gone out cannot be drawn over, so its line ends here.
      this.#isPartlyHandedOn = false;
      this.#output.add({ ...unstyledLine(""), ending: "\n" });
    }
    if (canAppend) {
      this.#column = columnAfter(this.columns, this.#column, text);
      row.append(text, this.#column, style, link);
    } else {
      const start = Math.min(this.#column, row.width + MAX_CURSOR_REACH);
      this.#column = row.toCells(this.columns).write(start, text, { style, link });
    }
    this.#hasFilledRow = this.#column >= this.columns;
  }

  /** As `write`, for text that follows backspaces from the column `from`. Its first character may be an overstrike. */
  typeOver(from: number, text: string, style: Style, link: Link | undefined): void {
    const first = text.slice(0, graphemeEnd(text, 0));
    const after = this.#reachRow().toCells(this.columns).overstrike(from, this.#column, first, { style, link });
    if (after === undefined) return this.write(text, style, link);
    this.#column = after;
    if (text.length > first.length) this.write(text.slice(first.length), style, link);
  }

  /** Erases the columns from `start` up to `end` in the cursor's row. */
  erase(start: number, end: number): void {
    if (start === 0 && end === Infinity) this.#endLineAbove(this.#index);
    if (start >= this.#rowWidth) return;
    const row = this.#reachRow();
    this.#erased ??= row.snapshot();
    if (end === Infinity) row.wraps = false;
    if (start === 0 && end === Infinity) row.clear();
    else row.toCells(this.columns).erase(start, end);
  }

  eraseRowsBelow(): void {
    this.#endLineAbove(this.#index + 1);
    for (const { countedSize } of this.#rows.splice(this.#index + 1)) this.#heldSize -= countedSize;
  }

  /** Deletes and inserts cells at the cursor. It works only near the row's end, since it moves all that follows. */
  splice(deleted: number, inserted: number): void {
    const following = this.#rowWidth - this.#column;
    if (following > 0 && following <= MAX_CURSOR_REACH)
      this.#reachRow().toCells(this.columns).splice(this.#column, deleted, inserted);
  }

  /** Hands on the lines above the cursor's and above `row`, though they are still in reach. */
  release(row: number): void {
    let count = Math.min(row - this.#rowsHandedOn, this.#index, this.#rows.length - 1);
    while (this.#rows[count - 1]?.wraps) count--;
    for (; count > 0; count--) this.#handOn();
  }

  /** Hands on the only row's text so far, if nothing has moved in it and `mayGo` allows. */
  releaseUnfinished(mayGo: (text: string) => boolean): void {
    const row = this.#rows[0]!;
    if (this.#rows.length > 1 || this.#index > 0 || row.length === 0) return;
    if (row.wasRedrawn || !row.canAppendAt(this.#column) || !mayGo(row.peek().text)) return;
    this.#isPartlyHandedOn = true;
    this.#output.add(row.take(""));
  }

  /** Hands on all rows, but for the erased ones below the cursor. */
  finish(): void {
    const belowText = this.#rows.findLastIndex((row) => row.hasText) + 1;
    const last = Math.min(this.#rows.length - 1, Math.max(this.#index, belowText));
    for (let count = 0; count < last; count++) this.#handOn();
    this.#output.add(this.#rows[0]!.take(""));
  }

  #leaveRow(): void {
    this.#erased = undefined;
    this.#hasFilledRow = false;
  }

  #endLineAbove(index: number): void {
    const above = this.#rows[index - 1];
    if (above) above.wraps = false;
  }

  get #rowWidth(): number {
    return this.#rows[this.#index]?.width ?? 0;
  }

  /** Adds rows down to the cursor's, and returns that one. */
  #reachRow(): ScreenRow {
    while (this.#rows.length <= this.#index) {
      this.#rows.push(new ScreenRow());
      if (this.#rows.length > MAX_CURSOR_REACH + 1) this.#handOn();
    }
    return this.#rows[this.#index]!;
  }

  #handOn(): void {
    const row = this.#rows.shift()!;
    this.#rowsHandedOn++;
    this.#index--;
    this.#heldSize -= row.countedSize;
    this.#isPartlyHandedOn = false;
    const gap = row.wraps ? Math.max(0, this.columns - row.textWidth) : undefined;
    this.#output.add(row.take("\n"), gap);
  }
}
