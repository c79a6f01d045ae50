// A format such as `{a:<10000}` makes far more text than its rows hold, so the text is counted as it is made.
import { faultError, limitFault } from "../../core/index.js";
import { mebibytes } from "../../text/index.js";

const MAX_TABLE_TEXT_BYTES = 2 ** 28;

export class TextBudget {
  #bytes = 0;

  /** Pays for a text, and gives it back. */
  take(text: string): string {
    // V8 needs two bytes a character if one of them is beyond Latin-1.
    this.#bytes += /[\u0100-\uffff]/.test(text) ? 2 * text.length : text.length;
    if (this.#bytes <= MAX_TABLE_TEXT_BYTES) return text;
    throw faultError(limitFault("The table's format writes too much text", mebibytes(MAX_TABLE_TEXT_BYTES)));
  }
}
