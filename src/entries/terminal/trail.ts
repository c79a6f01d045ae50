import { eachGrapheme } from "../../common/unicode/width.js";
import { PLAIN, Reader, type Sink, type Style } from "../../core/index.js";

const TAB_STOP = 8;

/** Follows what is written to a terminal, to know how it leaves the last line and the style. */
export class Trail {
  /** Where the next character goes. At the terminal's width, that is the next row. */
  column = 0;
  /** Whether the line has text that no line break has ended. */
  isUnfinished = false;
  readonly #reader = new Reader();

  get style(): Style {
    let inForce = PLAIN;
    this.#reader.read(" ", { text: (_, style) => (inForce = style), control() {}, lineBreak() {} });
    return inForce;
  }

  follow(written: string, columns: number): void {
    const lastLine = written.lastIndexOf("\n") + 1;
    const ignore = (): void => {};
    const sink: Sink = { text: ignore, control: ignore, lineBreak: ignore };
    this.#reader.read(written.slice(0, lastLine), sink);
    if (lastLine > 0) [this.column, this.isUnfinished] = [0, false];
    this.#reader.read(written.slice(lastLine), { ...sink, text: (text) => this.#advance(text, columns) });
  }

  #advance(text: string, columns: number): void {
    eachGrapheme(text, (start, _end, before, after) => {
      const { column } = this;
      const width = after - before;
      if (text[start] === "\r") this.column = 0;
      else if (text[start] === "\b") this.column = Math.max(0, column - 1);
      else if (text[start] === "\t") this.column = Math.min(columns - 1, column + TAB_STOP - (column % TAB_STOP));
      else this.column = column + width > columns ? width : column + width;
      this.isUnfinished ||= width > 0;
    });
  }
}
