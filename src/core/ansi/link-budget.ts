import { faultError, limitFault, withThousands } from "../errors/error.js";
import type { Link } from "./escapes.js";

/** In characters, which take up to two bytes each. */
const MAX_REPEATED_LINK_LENGTH = 2 ** 27;
const PER_CHARACTER_OF_TEXT = 16;

/**
 * A link is written again on each line that it covers, so a long one that is left open could turn kilobytes into
 * gigabytes. This refuses the repeats before they fill the memory.
 */
export class LinkBudget {
  /** Made at the first link, since most text has none. */
  #written: WeakSet<Link> | undefined;
  #left = MAX_REPEATED_LINK_LENGTH;

  countText(text: string): void {
    this.#left += text.length * PER_CHARACTER_OF_TEXT;
  }

  /** `length` is what it takes to write the link. The first time is free, since the input held it too. */
  countLink(link: Link, length: number): void {
    this.#written ??= new WeakSet();
    if (this.#written.has(link)) this.#left -= length;
    else this.#written.add(link);
    if (this.#left >= 0) return;
    const limit = `${withThousands(MAX_REPEATED_LINK_LENGTH)} characters of repeated links, plus ${PER_CHARACTER_OF_TEXT} times the text`;
    throw faultError(limitFault("A link stays open over too many lines", limit));
  }
}
