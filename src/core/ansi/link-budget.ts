import { faultError, limitFault } from "../errors/error.js";
import type { Link } from "./escapes.js";

const FREE_CHARACTERS = 2 ** 23;
const PER_CHARACTER_OF_TEXT = 16;

/**
 * A link that stays open over many lines is written again on each. With a long URL, a small input would then give a huge
 * output. This refuses it once the repeated URLs outweigh the text many times over.
 */
export class LinkBudget {
  #left = FREE_CHARACTERS;
  #latest: Link | undefined;

  addText(text: string): void {
    this.#left += text.length * PER_CHARACTER_OF_TEXT;
  }

  /** The first time is free, since the input held the link too. */
  open(link: Link): void {
    if (link === this.#latest) this.#left -= link.url.length + link.parameters.length;
    this.#latest = link;
    if (this.#left >= 0) return;
    const limit = `8 MiB of repeated URLs, plus ${PER_CHARACTER_OF_TEXT} times their text`;
    throw faultError({ ...limitFault("A long link is open over too many lines", limit), advice: "Close it sooner" });
  }
}
