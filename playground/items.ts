// Reads and changes one item of a spec, even while that item or another has a fault.
import { compile, names, parse, validate } from "colfmt";

/** Brackets, as in `light-dark(rgb(1, 2, 3), red)`. */
const BRACKETS = /\((?:[^()]|\([^()]*\))*\)/g;
/** The blanks after `on` and `under`, which do not end a word. */
const JOINING_BLANKS = /(?<=(?:^|\s)(?:on|under))\s+/gi;

/** A faulty item with more words is some other text, pasted by mistake. */
const MAX_WORDS = 100;

/** What a colour's word starts with: nothing for the text's own colour. */
export type Place = "" | "on_" | "under_";

const masked = (text: string, pattern: RegExp): string => text.replace(pattern, ({ length }) => "x".repeat(length));

/** Cuts `text` where `mask`, which is as long, has the separator. */
function splitLike(text: string, mask: string, separator: RegExp): string[] {
  let start = 0;
  return mask.split(separator).map(({ length }) => text.slice(start, (start += length + 1) - 1));
}

/** Each item's text, as it was typed. */
export function itemsOf(spec: string): string[] {
  return splitLike(spec, masked(spec, BRACKETS), /,/);
}

export function isValidItem(item: string): boolean {
  return validate(item, { count: 1 }).length === 0;
}

/** The item's normalized words, without those that colfmt cannot read. Of two colours for one place, the later wins. */
export function wordsOf(item: string): string[] {
  if (isValidItem(item)) return parse(item)[0]!;
  const words = splitLike(item, masked(masked(item, BRACKETS), JOINING_BLANKS), /\s/);
  return parse(compile(words.slice(0, MAX_WORDS).filter(isValidItem)).spec)[0]!;
}

/** The spec with other words in one item. The other items stay as they were typed. */
export function withItem(spec: string, index: number, words: readonly string[]): string {
  const items = itemsOf(spec);
  while (items.length <= index) items.push("_");
  const [blanks] = /^\s*/.exec(items[index]!)!;
  items[index] = blanks + compile([...words]).spec;
  return items.join(",");
}

/** The place that a word colours. A style has none. */
export function placeOf(word: string): Place | undefined {
  if ((names.styles as readonly string[]).includes(word)) return undefined;
  return (["on_", "under_"] as const).find((place) => word.startsWith(place)) ?? "";
}

/** A terminal shows one shape of underline and one speed of blinking, so such styles are of one kind. */
export function kindOf(style: string): string {
  return /under(?=line|score)|blink/.exec(style)?.[0] ?? style;
}
