import { faultError, limitFault, withThousands } from "../errors/error.js";
import type { Link } from "./escapes.js";

const USUAL_ALLOWANCE = 4 * 1024 * 1024;
const PER_CHARACTER_OF_TEXT = 16;

/**
 * A link is written again on each line that it covers, so a long one that is left open could turn kilobytes into
 * gigabytes. This refuses the repeats once they outweigh the text many times over.
 */
export class LinkBudget {
  readonly #allowance: number;
  /** Made at the first link, since most text has none. */
  #written: WeakSet<Link> | undefined;
  #left: number;

  /** The repeats may take `allowance` characters, and some more for each character of the text. */
  constructor(allowance: number = USUAL_ALLOWANCE) {
    this.#allowance = this.#left = allowance;
  }

  countText(text: string): void {
    this.#left += text.length * PER_CHARACTER_OF_TEXT;
  }

  /** `length` is what it takes to write the link. The first time is free, since the input held it too. */
  countLink(link: Link, length: number): void {
    this.#written ??= new WeakSet();
    if (this.#written.has(link)) this.#left -= length;
    else this.#written.add(link);
    if (this.#left >= 0) return;
    const limit = `${withThousands(this.#allowance)} characters of repeated links, plus ${PER_CHARACTER_OF_TEXT} times the text`;
    throw faultError(limitFault("A link stays open over too many lines", limit));
  }
}
