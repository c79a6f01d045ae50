// The key to the letters of an abbreviation. The library is asked what each letter means, so the key cannot go stale.
import { names, parse, validate } from "../src/index.js";
import { byId, element } from "./dom.js";
import { cssColorOf } from "./terminal.js";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];

/** The letter of each word that has one. `before` skips the earlier positions of the abbreviation. */
function lettersAfter(before: string): Map<string, string> {
  const known = LETTERS.filter((letter) => validate(before + letter).length === 0);
  return new Map(known.map((letter) => [parse(before + letter)[0]![0]!, letter]));
}

function entries(words: readonly string[], before: string): HTMLElement[] {
  const letters = lettersAfter(before);
  return words.flatMap((word) => {
    if (!letters.has(word)) return [];
    const letter = element("kbd", {}, letters.get(word)!);
    if (!before) letter.style.borderBottomColor = cssColorOf(word);
    return element("li", {}, letter, ` ${word}`);
  });
}

export function setUpLetters(): void {
  byId("color-letters").append(...entries(names.colors, ""));
  byId("style-letters").append(...entries(names.styles, "_"));
}
