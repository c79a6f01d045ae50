// Reads and changes one item of a spec, even while that item or another has a fault.
import { compile, names, parse, validate, type ColError } from "../src/index.js";
import { withHint } from "./hints.js";

/** Brackets, as in `light-dark(rgb(1, 2, 3), red)`. */
const BRACKETS = /\((?:[^()]|\([^()]*\))*\)/g;
/** The blanks after `on` and `under`, which do not end a word. */
const JOINING_BLANKS = /(?<=(?:^|\s)(?:on|under))\s+(?=\S)/gi;

/** A faulty item with more words is some other text, pasted by mistake. Its later words are kept, but not read. */
const MAX_READ_WORDS = 100;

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

/** The index of the item that holds a fault. */
export function itemOfFault(spec: string, { offset = 0 }: ColError): number {
  return masked(spec, BRACKETS).slice(0, offset).split(",").length - 1;
}

/** An item's words as they were typed, each with its normalized words. One that colfmt cannot read has none. */
function typedWordsOf(item: string): { typed: string; words: string[] }[] {
  return splitLike(item, masked(masked(item, BRACKETS), JOINING_BLANKS), /\s/)
    .filter(Boolean)
    .map((typed, index) => ({ typed, words: index < MAX_READ_WORDS && isValidItem(typed) ? parse(typed)[0]! : [] }));
}

/** The item's normalized words, without those that colfmt cannot read. Of two colours for one place, the later wins. */
export function wordsOf(item: string): string[] {
  return parse(isValidItem(item) ? item : compile(typedWordsOf(item).flatMap(({ words }) => words)).spec)[0]!;
}

/** A valid item is written anew, in full. In a faulty one, each word that the change does not touch stays as typed. */
function changedItem(item: string, added: readonly string[], goes: (word: string) => boolean): string {
  if (isValidItem(item)) return compile([...wordsOf(item).filter((word) => !goes(word)), ...added]).spec;
  const kept = typedWordsOf(item).flatMap(({ typed, words }) =>
    words.some(goes) ? words.filter((word) => !goes(word)) : typed,
  );
  // An `on` that still lacks its colour would take the new word for it.
  const waiting = /^(?:on|under)$/i.test(kept.at(-1) ?? "") ? kept.splice(-1) : [];
  return [...kept, ...added, ...waiting].join(" ") || "_";
}

/** The spec with words added to one item, in place of those that go. The other items stay as they were typed. */
export function withWords(
  spec: string,
  index: number,
  added: readonly string[],
  goes: (word: string) => boolean,
): string {
  const items = itemsOf(spec);
  while (items.length <= index) items.push("_");
  const [blanks] = /^\s*/.exec(items[index]!)!;
  items[index] = blanks + changedItem(items[index]!, added, goes);
  return items.join(",");
}

/** The spec as a fault's hint would have it, if the fault has one. */
export function mendedSpec(spec: string, fault: ColError): string | undefined {
  const { code, offset, hint } = fault;
  if (offset === undefined || hint === undefined) return undefined;
  const index = itemOfFault(spec, fault);
  if (code === "conflict" || itemsOf(spec)[index]!.trim() === "") {
    const words = wordsOf(hint);
    return withWords(spec, index, words, (word) => placeOf(word) === placeOf(words[0] ?? ""));
  }
  const misread = (text: string): number => validate(text).filter((each) => each.code !== "conflict").length;
  const before = misread(spec);
  return withHint(spec, offset, [hint], (mended) => misread(mended) < before);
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
