// Terminal columns of text that holds no escapes.
import { eastAsianWidth } from "get-east-asian-width";
import { lazy } from "../lazy.js";
import { graphemeEnd, unitsOf } from "./graphemes.js";

const TAB = 0x09;
const LF = 0x0a;
const TAB_STOP = 8;

// Hangul vowels and final consonants are drawn inside the first consonant's cells.
const invisible = lazy(
  () =>
    new RegExp(String.raw`[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\p{Mn}\p{Me}\u1160-\u11ff\ud7b0-\ud7ff]`, "u"),
);
// Terminals give a cell to the soft hyphen, to the signs that stand over the digits after them, and to Hangul's fillers.
const VISIBLE_FORMAT = /[\xad\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u115f\u3164\uffa0\u{110bd}\u{110cd}]/u;
const BEYOND_PRINTABLE_ASCII = /[^ -~]/;
const emojiSequence = lazy(
  () =>
    new RegExp(
      String.raw`^(?:\p{Emoji}\ufe0f|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}|\p{Extended_Pictographic}\u200d\p{Extended_Pictographic})`,
      "u",
    ),
);

/** Each code point's width plus one, once it has been asked for. */
const knownWidths = new Uint8Array(0x20000);

function isPrintableAscii(code: number): boolean {
  return code >= 0x20 && code < 0x7f;
}

/** Whether offsets into the text are its columns. */
export function isAsciiLine(text: string): boolean {
  return !BEYOND_PRINTABLE_ASCII.test(text);
}

function codePointWidth(codePoint: number): number {
  const known = knownWidths[codePoint];
  if (known) return known - 1;
  const character = String.fromCodePoint(codePoint);
  const width = invisible().test(character) && !VISIBLE_FORMAT.test(character) ? 0 : eastAsianWidth(codePoint);
  knownWidths[codePoint] = width + 1;
  return width;
}

function clusterWidth(cluster: string): number {
  if (emojiSequence().test(cluster)) return 2;
  let width = 0;
  for (const character of cluster) width += codePointWidth(character.codePointAt(0)!);
  return width;
}

/** The column after the grapheme from `start` to `end`, if it is written at `column`. */
export function advance(column: number, text: string, start: number, end: number): number {
  const first = text.codePointAt(start)!;
  if (first === TAB) return column + TAB_STOP - (column % TAB_STOP);
  return column + (end - start === unitsOf(first) ? codePointWidth(first) : clusterWidth(text.slice(start, end)));
}

/** The columns of the widest line. */
export function textWidth(text: string): number {
  if (isAsciiLine(text)) return text.length;
  let widest = 0;
  let column = 0;
  for (let start = 0; start < text.length;) {
    // Printable ASCII is one column each, but for the last of a run, which a mark may join.
    const runStart = start;
    while (start < text.length && isPrintableAscii(text.charCodeAt(start))) start++;
    if (start > runStart && start < text.length) start--;
    column += start - runStart;
    if (start < text.length) {
      const end = graphemeEnd(text, start);
      if (column > widest) widest = column;
      column = text.charCodeAt(start) === LF ? 0 : advance(column, text, start, end);
      start = end;
    }
  }
  return Math.max(widest, column);
}

/** Calls `visit` with each grapheme's offsets and columns, until it returns false. */
export function eachGrapheme(
  line: string,
  visit: (start: number, end: number, column: number, nextColumn: number) => boolean | void,
): void {
  for (let start = 0, column = 0; start < line.length;) {
    const end = graphemeEnd(line, start);
    const nextColumn = advance(column, line, start, end);
    if (visit(start, end, column, nextColumn) === false) return;
    start = end;
    column = nextColumn;
  }
}
