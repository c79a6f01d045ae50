import { CSI, Reader, Writer, type Link, type Sink, type Style } from "../core/index.js";
import { advance, eachGrapheme, textSink } from "../text/index.js";

const UNSEEN = textSink(() => {});

/** A grapheme on the screen. */
interface Cell {
  text: string;
  readonly column: number;
  readonly style: Style;
  readonly link: Link | undefined;
}

/** Follows what is written to a terminal, to know how it leaves the last line and the style. */
export class Trail {
  /** Whether the line has text that no line break has ended. */
  isUnfinished = false;
  /** Where the next character goes. At the terminal's width, that is the next row. */
  #column = 0;
  /** The grapheme that has just filled the row, if one has. */
  #lastCell: Cell | undefined;
  readonly #reader = new Reader();

  get style(): Style {
    return this.#reader.style;
  }

  /**
   * What puts the cursor back from elsewhere in its row. After a full row the cursor waits past the last column, where
   * no move can take it. So the row's last grapheme is written again.
   */
  wayBack(): string {
    if (!this.#lastCell) return `${CSI}${this.#column + 1}G`;
    const { text, column, style, link } = this.#lastCell;
    const writer = new Writer();
    writer.text(text, style, link);
    return `${CSI}${column + 1}G${writer.take()}`;
  }

  startRow(): void {
    this.#moveTo(0);
    this.isUnfinished = false;
  }

  follow(written: string, columns: number): void {
    const lastLine = written.lastIndexOf("\n") + 1;
    this.#reader.read(written.slice(0, lastLine), UNSEEN);
    if (lastLine > 0) this.startRow();
    const sink: Sink = {
      ...textSink((text, style, link) => this.#advance(text, style, link, columns)),
      control: ({ kind }) => {
        // The grapheme may have been erased.
        if (kind === "motion") this.#lastCell = undefined;
      },
    };
    this.#reader.read(written.slice(lastLine), sink);
  }

  #moveTo(column: number): void {
    this.#column = column;
    this.#lastCell = undefined;
  }

  #advance(text: string, style: Style, link: Link | undefined, columns: number): void {
    eachGrapheme(text, (start, end, before, after) => {
      const column = this.#column;
      const grapheme = text.slice(start, end);
      const width = after - before;
      this.isUnfinished ||= width > 0;
      if (grapheme === "\r") this.#moveTo(0);
      else if (grapheme === "\b") this.#moveTo(Math.max(0, Math.min(column, columns - 1) - 1));
      else if (grapheme === "\t") {
        // A tab stops at the last column, and does nothing after a full row.
        if (column < columns) this.#moveTo(Math.min(columns - 1, advance(column, text, start, end)));
      } else if (width > 0) {
        const at = column + width > columns ? 0 : column;
        this.#moveTo(at + width);
        if (this.#column === columns) this.#lastCell = { text: grapheme, column: at, style, link };
      } else if (this.#lastCell && /^\p{M}/u.test(grapheme)) this.#lastCell.text += grapheme;
    });
  }
}
