// A format such as `{a:<10000}` makes far more text than its rows hold, so the text is counted as it is made.
import { faultError, limitFault } from "../../core/index.js";
import { mebibytes } from "../../text/index.js";

const MAX_TABLE_TEXT_BYTES = 460 * 2 ** 20;

/** Each method pays for a text, and gives it back. */
export class TextBudget {
  #bytes = 0;
  #longest = 0;

  /** For what a line format has written: a cell or a heading. */
  take(text: string): string {
    this.#longest = Math.max(this.#longest, text.length);
    return this.#pay(text);
  }

  /** For a line of the result. One that is no longer than a cell may be that cell's own string, so it is free. */
  takeLine(line: string): string {
    return line.length <= this.#longest ? line : this.#pay(line);
  }

  #pay(text: string): string {
    // V8 needs two bytes a character if one of them is beyond Latin-1.
    this.#bytes += /[\u0100-\uffff]/.test(text) ? 2 * text.length : text.length;
    if (this.#bytes <= MAX_TABLE_TEXT_BYTES) return text;
    throw faultError(limitFault("The table has too much text", mebibytes(MAX_TABLE_TEXT_BYTES)));
  }
}
