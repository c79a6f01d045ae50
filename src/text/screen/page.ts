// The rows that the cursor can still reach, and the cursor. Rows that pass out of reach are handed on as lines.
import type { Link, Style } from "../../core/index.js";
import { textSink, unstyledLine, writeLine, type Line } from "../lines/line.js";
import { graphemeEnd } from "../unicode/graphemes.js";
import type { Cells } from "./cells.js";
import { ScreenRow } from "./row.js";

/** How many lines back or ahead the cursor goes, and how many columns past the text. */
export const REACH = 1000;
/** Very long lines pass out of reach sooner, so that memory stays flat. */
const MAX_HELD_SIZE = 2 ** 23;
/** The column after the text of a row with no cells, which is not worked out until it is needed. */
const AT_END = -1;

export interface CursorPosition {
  /** From the start of the text. */
  readonly row: number;
  readonly column: number;
}

export class Page {
  readonly #onLine: (line: Line) => void;
  readonly #rows: ScreenRow[] = [new ScreenRow()];
  /** How many rows have been handed on. */
  #gone = 0;
  #heldSize = 0;
  /** The cursor, as an index into the rows. It may be past the last. */
  #index = 0;
  #column = AT_END;
  /** The start of the first row has been handed on. */
  #isContinued = false;

  constructor(onLine: (line: Line) => void) {
    this.#onLine = onLine;
  }

  get row(): number {
    return this.#gone + this.#index;
  }

  get column(): number {
    if (this.#column === AT_END) this.#column = this.#current().length && this.#current().open().end;
    return this.#column;
  }

  /** The first row below all the text. */
  get freeRow(): number {
    return this.#gone + this.#rows.findLastIndex(({ length }) => length > 0) + 1;
  }

  get rowLength(): number {
    return this.#rows[this.#index]?.length ?? 0;
  }

  moveTo({ row, column }: CursorPosition): void {
    this.#index = Math.max(0, Math.min(row - this.#gone, this.#rows.length - 1 + REACH));
    this.#column = Math.max(0, column);
    if (this.#column > REACH) this.#column = Math.min(this.#column, REACH + (this.rowLength && this.#cells().length));
  }

  /** To the start of a row below. */
  newLine(row: number): void {
    const left = this.#current();
    this.#heldSize += left.size - left.countedSize;
    left.countedSize = left.size;
    this.#index = row - this.#gone;
    this.#column = this.#current().wasRedrawn || this.rowLength > 0 ? 0 : AT_END;
    while (this.#index > 0 && this.#heldSize > MAX_HELD_SIZE) this.#handOn();
  }

  write(text: string, style: Style, link: Link | undefined): void {
    const row = this.#current();
    if (this.#isContinued && this.#index === 0 && this.#column !== AT_END) {
      this.#isContinued = false;
      this.#onLine({ ...unstyledLine(""), ending: "\n" });
    }
    if (!row.hasCells && (this.#column === AT_END || (this.#column === 0 && row.length === 0))) {
      row.append(text, style, link);
      this.#column = AT_END;
      return;
    }
    const cells = this.#cells();
    this.#column = cells.write(Math.min(this.#column, cells.length + REACH), text, { style, link });
  }

  /** As `write`, for text that follows backspaces from a column. */
  typeOver(from: number, text: string, style: Style, link: Link | undefined): void {
    const end = graphemeEnd(text, 0);
    const column = this.#cells().overstrike(from, this.#column, text.slice(0, end), { style, link });
    this.#column = column ?? this.#column;
    const rest = column === undefined ? text : text.slice(end);
    if (rest) this.write(rest, style, link);
  }

  erase(start: number, end: number): void {
    if (this.rowLength === 0) return;
    if (start === 0 && end === Infinity) this.#current().clear();
    else this.#cells().erase(start, end);
  }

  eraseRight(): void {
    if (this.#column !== AT_END) this.erase(this.#column, Infinity);
  }

  eraseRowsBelow(): void {
    for (const { countedSize } of this.#rows.splice(this.#index + 1)) this.#heldSize -= countedSize;
  }

  /** Only near the row's end, since each call moves all that follows. */
  splice(deleted: number, inserted: number): void {
    if (this.rowLength > 0 && this.#cells().length - this.column <= REACH)
      this.#cells().splice(this.column, deleted, inserted);
  }

  /** Hands on the rows above one, early. */
  release(row: number): void {
    while (this.#gone < row && this.#index > 0 && this.#rows.length > 1) this.#handOn();
  }

  /** Hands on the only row's text so far, if nothing has moved in it and `mayGo` allows. */
  releaseUnfinished(mayGo: (text: string) => boolean): void {
    const [row, below] = this.#rows;
    if (below || this.#column !== AT_END || row!.wasRedrawn || row!.length === 0) return;
    const line = row!.take("");
    this.#rows[0] = new ScreenRow();
    if (mayGo(line.text)) {
      this.#isContinued = true;
      return this.#onLine(line);
    }
    writeLine(textSink(this.write.bind(this)), line);
  }

  /** Hands on all rows, but for the erased ones below the cursor. */
  finish(): void {
    const lines = this.#rows.map((row) => row.take("\n"));
    const last = Math.min(lines.length - 1, Math.max(this.#index, lines.findLastIndex(({ text }) => text) + 1));
    for (let index = 0; index < last; index++) this.#onLine(lines[index]!);
    this.#onLine({ ...lines[last]!, ending: "" });
  }

  #current(): ScreenRow {
    while (this.#rows.length <= this.#index) {
      this.#rows.push(new ScreenRow());
      if (this.#rows.length > REACH + 1) this.#handOn();
    }
    return this.#rows[this.#index]!;
  }

  #cells(): Cells {
    const { cells, end } = this.#current().open();
    if (this.#column === AT_END) this.#column = end;
    return cells;
  }

  #handOn(): void {
    const row = this.#rows.shift()!;
    this.#gone++;
    this.#index--;
    this.#heldSize -= row.countedSize;
    this.#isContinued = false;
    this.#onLine(row.take("\n"));
  }
}
