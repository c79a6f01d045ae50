import { faultError, limitFault, sanitize, withThousands, type Link } from "../core/index.js";
import { escapeMarkup } from "./markup.js";

/** These schemes cannot run code. */
const SAFE_URL = /^(?:https?:\/\/|mailto:)/i;

// A link is written again on each line that it covers, so a long one that is left open could turn kilobytes into
// gigabytes. The repeats may take this many characters, and some more for each character of the text.
const FREE_REPEATS = 4 * 1024 * 1024;
const REPEATS_PER_CHARACTER = 8;

/** Makes the start tags for the links of one page or picture. */
export class Anchors {
  readonly #written = new WeakSet<Link>();
  #allowance = FREE_REPEATS;

  countText(text: string): void {
    this.#allowance += text.length * REPEATS_PER_CHARACTER;
  }

  /** Empty for no link, and for one that is not safe. */
  startTag(link: Link | undefined): string {
    if (!link || !SAFE_URL.test(link.url)) return "";
    const tag = `<a href="${escapeMarkup(sanitize(link.url))}">`;
    if (this.#written.has(link)) this.#allowance -= tag.length;
    else this.#written.add(link);
    if (this.#allowance >= 0) return tag;
    const limit = `${withThousands(FREE_REPEATS)} characters of repeated links, plus ${REPEATS_PER_CHARACTER} times the text`;
    throw faultError(limitFault("A link stays open over too many lines", limit));
  }
}
