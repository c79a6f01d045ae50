import { Joiner } from "../../core/index.js";
import { runTo, type Line, type Run } from "../lines/line.js";
import { graphemeEnd } from "../unicode/graphemes.js";
import { advance } from "../unicode/width.js";

/** Joins the rows that a long line wrapped onto, and hands on whole lines. */
export class Unwrapper {
  /** How many lines have ended. */
  lineCount = 0;
  /** The characters that wait for the rest of their line. */
  length = 0;
  readonly #onLine: (line: Line) => void;
  readonly #text = new Joiner();
  #runs: Run[] = [];
  /** The blank columns at the end of the latest row, if it wrapped. */
  #gap: number | undefined;

  constructor(onLine: (line: Line) => void) {
    this.#onLine = onLine;
  }

  /** For a row that wrapped, `gap` is the number of blank columns at its end. */
  add(row: Line, gap?: number): void {
    if (this.#gap !== undefined && !continuesAfter(this.#gap, row.text)) this.#handOn(this.#take("\n"));
    if (this.#gap === undefined && gap === undefined) return this.#handOn(row);
    this.#append(row);
    this.#gap = gap;
    if (gap === undefined) this.#handOn(this.#take(row.ending));
  }

  #append({ text, runs }: Line): void {
    for (const { end, style, link } of runs) {
      const last = this.#runs.at(-1);
      if (last?.style === style && last.link === link) this.#runs.pop();
      this.#runs.push(runTo(this.length + end, style, link));
    }
    this.#text.add(text);
    this.length += text.length;
  }

  #take(ending: string): Line {
    const line = { text: this.#text.take(), runs: this.#runs, ending };
    this.#runs = [];
    this.#gap = undefined;
    this.length = 0;
    return line;
  }

  #handOn(line: Line): void {
    this.#onLine(line);
    if (line.ending) this.lineCount++;
  }
}

/** Rows may be redrawn after they wrapped. They are still one line if the lower one would not fit in the gap. */
function continuesAfter(gap: number, text: string): boolean {
  return text !== "" && (gap === 0 || advance(0, text, 0, graphemeEnd(text, 0)) > gap);
}
