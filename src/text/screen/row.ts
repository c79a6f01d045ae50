import { flatCopy, type Link, type Style } from "../../core/index.js";
import { textSink, writeLine, type Line } from "../lines/line.js";
import { LineBuilder } from "../lines/read.js";
import { Cells } from "./cells.js";

/** About what a run and a cell take in memory, in characters. */
const RUN_SIZE = 40;
const CELL_SIZE = 8;

/** A row of the screen. It is a plain line until something is written over it, and only then pays for cells. */
export class ScreenRow {
  #builder = new LineBuilder();
  #cells: Cells | undefined;
  #length = 0;
  #runs = 0;
  #wasCleared = false;
  /** Its size when the screen last counted it. */
  countedSize = 0;

  /** In characters, or once it has cells, in columns. */
  get length(): number {
    return this.#cells?.length ?? this.#length;
  }

  get size(): number {
    return this.#cells ? this.#cells.length * CELL_SIZE : this.#length + this.#runs * RUN_SIZE;
  }

  get hasCells(): boolean {
    return this.#cells !== undefined;
  }

  get wasRedrawn(): boolean {
    return this.#wasCleared || this.hasCells;
  }

  /** Only for a row that has no cells. */
  append(text: string, style: Style, link: Link | undefined): void {
    // A slice of the input would keep all the frames around it in memory.
    this.#builder.text(this.#wasCleared ? flatCopy(text) : text, style, link);
    this.#length += text.length;
    this.#runs++;
  }

  /** Gives it cells, and the column after its text. */
  open(): { cells: Cells; end: number } {
    if (this.#cells) return { cells: this.#cells, end: this.#cells.length };
    const cells = (this.#cells = new Cells());
    let end = 0;
    const sink = textSink((text, style, link) => (end = cells.write(end, text, { style, link })));
    writeLine(sink, this.#builder.take());
    return { cells, end };
  }

  clear(): void {
    this.#builder = new LineBuilder();
    this.#cells = undefined;
    this.#length = this.#runs = 0;
    this.#wasCleared = true;
  }

  /** Its line, after which the row is of no more use. */
  take(ending: string): Line {
    return this.#cells?.toLine(ending) ?? this.#builder.take(ending);
  }
}
