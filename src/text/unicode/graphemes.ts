import type * as Segmenter from "unicode-segmenter/grapheme";
import { lazy } from "../lazy.js";

// The segmenter unpacks its tables when it loads, and ASCII text never needs them. The build turns this `require` into
// a function that runs its own copy of the package.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const segmenter = lazy((): typeof Segmenter => require("unicode-segmenter/grapheme"));

const UNKNOWN = 0;
const LONE = 1;
const JOINING = 2;

/** What the segmenter has said of each code point in the first two planes. */
const kinds = new Uint8Array(0x20000);

/**
 * Whether a character joins neither a letter nor its own twin, unlike a combining mark or half of a flag. Two such
 * characters in a row are always two graphemes, so the segmenter is not needed for them.
 */
function isLone(codePoint: number): boolean {
  if (kinds[codePoint] === UNKNOWN) {
    const character = String.fromCodePoint(codePoint);
    kinds[codePoint] = segmenter().countGraphemes(`a${character}${character}a`) === 4 ? LONE : JOINING;
  }
  return kinds[codePoint] === LONE;
}

// No character below U+0300 joins another.
const MAY_JOIN = /[\u0300-\uffff]/;

/** False if each UTF-16 unit of the text is a grapheme. */
export function mayJoin(text: string): boolean {
  return MAY_JOIN.test(text);
}

export function unitsOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** Where the grapheme that starts at an offset ends. CR and LF count as two. */
export function graphemeEnd(text: string, start: number): number {
  const first = text.codePointAt(start)!;
  const next = start + unitsOf(first);
  if (next >= text.length || (isLone(first) && isLone(text.codePointAt(next)!))) return next;
  return start + segmenter().graphemeSegments(text.slice(start)).next().value!.segment.length;
}

/** The end of each grapheme. */
export function graphemeEnds(text: string): number[] {
  const ends: number[] = [];
  let end = 0;
  while (end < text.length) {
    end = graphemeEnd(text, end);
    ends.push(end);
  }
  return ends;
}
