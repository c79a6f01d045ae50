// Where a line's text breaks to fit a width.
import { graphemeEnd } from "../../common/unicode/graphemes.js";
import { advance, isAsciiLine, textWidth } from "../../common/unicode/width.js";

/** The offsets of one output line. The blanks at a break belong to neither line. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

const SPACE = 0x20;
const TAB = 0x09;

/** Whether the word at an offset has to be broken wherever it starts. */
function isTooLong(text: string, start: number, columns: number): boolean {
  return textWidth(/^[^ \t]*/.exec(text.slice(start))![0]) > columns;
}

export function breakLine(text: string, columns: number): Stretch[] {
  const isAscii = isAsciiLine(text);
  const stretches: Stretch[] = [];
  let lineStart = 0;
  let column = 0;
  // The latest run of blanks.
  let gapStart = 0;
  let gapEnd = 0;
  for (let start = 0; start < text.length;) {
    const code = text.charCodeAt(start);
    const end = isAscii ? start + 1 : graphemeEnd(text, start);
    const nextColumn = isAscii ? column + 1 : advance(column, text, start, end);
    const isBlank = end === start + 1 && (code === SPACE || code === TAB);
    const startsWord = start === gapEnd;
    if (isBlank) {
      if (!startsWord) gapStart = start;
      gapEnd = end;
    }
    // What has no width stays with the character before it, and a line takes at least one grapheme.
    const mayStartLine = !isBlank && column > 0 && (nextColumn > column || startsWord);
    if (nextColumn <= columns || !mayStartLine) {
      start = end;
      column = nextColumn;
      continue;
    }
    const gapIsIndent = gapStart === 0 && lineStart === 0;
    const keepsIndent = gapIsIndent && !startsWord && isTooLong(text, gapEnd, columns);
    const breaksAtGap = gapEnd > lineStart && !keepsIndent;
    const lineEnd = breaksAtGap ? gapStart : start;
    if (lineEnd > lineStart) stretches.push({ start: lineStart, end: lineEnd });
    start = lineStart = breaksAtGap ? gapEnd : start;
    column = 0;
  }
  const blanksOverflow = column > columns && gapEnd === text.length;
  stretches.push({ start: lineStart, end: blanksOverflow ? gapStart : text.length });
  return stretches;
}
