import { flatCopy, type Link, type Style } from "../../core/index.js";
import { textSink, writeLine, type Line } from "../lines/line.js";
import { LineBuilder } from "../lines/read.js";
import { Cells } from "./cells.js";

/** About what a run and a cell take in memory, in characters. */
const RUN_SIZE = 40;
const CELL_SIZE = 8;

/** How many characters of a row are enough to recognize it. */
export const HEAD_LENGTH = 200;

export interface RowSummary {
  readonly width: number;
  /** The start of its text. */
  head(): string;
}

/** A row of the screen. It is a plain line until something is written over it, and only then pays for cells. */
export class ScreenRow implements RowSummary {
  /** Its text ran over the terminal's edge, and goes on in the next row. */
  wraps = false;
  /** Its `size` when the page last added up its rows. */
  countedSize = 0;
  #builder = new LineBuilder();
  #cells: Cells | undefined;
  /** The columns in which the builder's text starts and ends. */
  #start = 0;
  #end = 0;
  #head = "";
  #wasCleared = false;

  /** The column after its text. */
  get width(): number {
    return this.#cells?.length ?? this.#end;
  }

  /** As `width`, without the blank cells that erasing left at its end. */
  get textWidth(): number {
    return this.#cells?.textWidth ?? this.#end;
  }

  get hasText(): boolean {
    return this.#cells ? this.textWidth > 0 : this.#builder.length > 0;
  }

  /** In characters, or once it has cells, in columns. */
  get length(): number {
    return this.#cells?.length ?? this.#builder.length;
  }

  /** About how much memory it takes, in characters. */
  get size(): number {
    return this.#cells ? this.#cells.length * CELL_SIZE : this.#builder.length + this.#builder.runCount * RUN_SIZE;
  }

  get wasRedrawn(): boolean {
    return this.#wasCleared || this.#cells !== undefined;
  }

  head(): string {
    return this.#cells?.textUpTo(HEAD_LENGTH) ?? this.#head;
  }

  /** A summary that later changes to the row leave alone. */
  snapshot(): RowSummary {
    const head = this.head();
    return { width: this.width, head: () => head };
  }

  canAppendAt(column: number): boolean {
    return !this.#cells && column === this.#end;
  }

  /** Adds text that reaches to the column `end`. */
  append(text: string, end: number, style: Style, link: Link | undefined): void {
    // A slice of the input would keep all the frames around it in memory.
    const kept = this.#wasCleared ? flatCopy(text) : text;
    this.#builder.text(kept, style, link);
    if (this.#head.length < HEAD_LENGTH) this.#head += kept.slice(0, HEAD_LENGTH - this.#head.length);
    this.#end = end;
  }

  /** Its cells, which the first call makes from the text so far. */
  toCells(columns: number): Cells {
    if (this.#cells) return this.#cells;
    const cells = new Cells(columns);
    let column = this.#start;
    const sink = textSink((text, style, link) => {
      column = cells.write(column, text, { style, link });
    });
    writeLine(sink, this.#builder.take());
    this.#cells = cells;
    return cells;
  }

  clear(): void {
    this.#builder = new LineBuilder();
    this.#cells = undefined;
    this.#start = this.#end = 0;
    this.#head = "";
    this.#wasCleared = true;
  }

  /** The appended text as a line, which stays in the row. */
  peek(): Line {
    const line = this.#builder.take();
    writeLine(this.#builder, line);
    return line;
  }

  /** Gives up its text as a line. Text that is appended later goes on in the same column. */
  take(ending: string): Line {
    if (this.#cells) return this.#cells.toLine(ending);
    this.#start = this.#end;
    this.#head = "";
    return this.#builder.take(ending);
  }
}
