// How far text moves the cursor on a terminal that is `columns` wide. That may be `Infinity`.
import { graphemeEnd } from "../unicode/graphemes.js";
import { advance, isAsciiLine, textWidth } from "../unicode/width.js";

/** The column after the grapheme from `start` to `end`. A tab never wraps: it stops in the last column. */
export function advanceWithin(columns: number, column: number, text: string, start: number, end: number): number {
  const after = advance(column, text, start, end);
  return text[start] === "\t" ? Math.max(column, Math.min(after, columns - 1)) : after;
}

/** The column after a text that is written at `column`, and fits in the row. */
export function columnAfter(columns: number, column: number, text: string): number {
  // Only a tab's width depends on where it stands.
  if (!text.includes("\t")) return column + textWidth(text);
  let after = column;
  for (let start = 0; start < text.length;) {
    const end = graphemeEnd(text, start);
    after = advanceWithin(columns, after, text, start, end);
    start = end;
  }
  return after;
}

/** Where the part of a text ends that fits in the row, if it is written from the offset `from` at `column`. */
export function fittingEnd(columns: number, column: number, text: string, from: number): number {
  // One more character is looked at, since a mark may join the last that fits.
  const room = Math.max(0, columns - column);
  if (isAsciiLine(text.slice(from, from + room + 1))) return Math.min(text.length, from + room);
  for (let start = from, at = column; start < text.length;) {
    const end = graphemeEnd(text, start);
    const after = advanceWithin(columns, at, text, start, end);
    // A character that is wider than the terminal still has to go somewhere.
    if (after > columns && after > at && at > 0) return start;
    at = after;
    start = end;
  }
  return text.length;
}
