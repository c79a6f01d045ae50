import { textSink } from "../text/lines/line.js";
import { advance, eachGrapheme } from "../text/unicode/width.js";
import { Reader, type Style } from "../core/index.js";

const UNSEEN = textSink(() => {});

/** Follows what is written to a terminal, to know how it leaves the last line and the style. */
export class Trail {
  /** Where the next character goes. At the terminal's width, that is the next row. */
  column = 0;
  /** Whether the line has text that no line break has ended. */
  isUnfinished = false;
  readonly #reader = new Reader();

  get style(): Style {
    return this.#reader.style;
  }

  startRow(): void {
    this.column = 0;
    this.isUnfinished = false;
  }

  follow(written: string, columns: number): void {
    const lastLine = written.lastIndexOf("\n") + 1;
    this.#reader.read(written.slice(0, lastLine), UNSEEN);
    if (lastLine > 0) this.startRow();
    const sink = textSink((text) => this.#advance(text, columns));
    this.#reader.read(written.slice(lastLine), sink);
  }

  #advance(text: string, columns: number): void {
    eachGrapheme(text, (start, end, before, after) => {
      const { column } = this;
      const width = after - before;
      if (text[start] === "\r") this.column = 0;
      else if (text[start] === "\b") this.column = Math.max(0, column - 1);
      else if (text[start] === "\t") this.column = Math.min(columns - 1, advance(column, text, start, end));
      else this.column = column + width > columns ? width : column + width;
      this.isUnfinished ||= width > 0;
    });
  }
}
