// Where a line's text breaks to fit a width.
import { graphemeEnd } from "../text/unicode/graphemes.js";
import { advance, isAsciiLine, textWidth } from "../text/unicode/width.js";
import { mayBreakBetween } from "./break-classes.js";

/** The offsets of one output line. The blanks at a break belong to neither line. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

const SPACE = 0x20;
const TAB = 0x09;
const ZERO_WIDTH_SPACE = 0x200b;

/** Whether the word at an offset has to be broken wherever it starts. */
function isTooLong(text: string, start: number, columns: number): boolean {
  return textWidth(/^[^ \t]*/.exec(text.slice(start))![0]) > columns;
}

/** Where to break a word that overflows at `end`: after its last `-`, `/` or `,`, but not inside `--` or `//`. */
function breakInWord(text: string, start: number, end: number): number {
  const isJoint = (at: number): boolean => "-/,".includes(text[at]!);
  let wordStart = start;
  while (wordStart < end && (isJoint(wordStart) || text.charCodeAt(wordStart) <= SPACE)) wordStart++;
  for (let at = end; at > wordStart; at--) {
    if (isJoint(at - 1) && !isJoint(at) && graphemeEnd(text, at - 1) === at) return at;
  }
  return end;
}

/** Lines after the first start at column `indent`. Without `breakWords`, a word that is too long overflows. */
export function breakLine(text: string, columns: number, indent = 0, breakWords = true): Stretch[] {
  const isAscii = isAsciiLine(text);
  const stretches: Stretch[] = [];
  let lineStart = 0;
  let firstColumn = 0;
  let column = 0;
  // The latest place to break: a run of blanks, or nothing between two ideographs.
  let gapStart = 0;
  let gapEnd = 0;
  let previous = "";
  for (let start = 0; start < text.length;) {
    const code = text.charCodeAt(start);
    const end = isAscii ? start + 1 : graphemeEnd(text, start);
    const nextColumn = isAscii ? column + 1 : advance(column, text, start, end);
    const isBlank = end === start + 1 && (code === SPACE || code === TAB || code === ZERO_WIDTH_SPACE);
    if (isBlank) {
      if (start !== gapEnd) gapStart = start;
      gapEnd = end;
    } else if (!isAscii) {
      const grapheme = text.slice(start, end);
      if (start > gapEnd && start > lineStart && mayBreakBetween(previous, grapheme)) gapStart = gapEnd = start;
      previous = grapheme;
    }
    const startsWord = start === gapEnd;
    // What has no width stays with the character before it, and a line takes at least one grapheme.
    const mayStartLine = !isBlank && column > firstColumn && (nextColumn > column || startsWord);
    const gapIsIndent = gapStart === 0 && lineStart === 0;
    const mayBreak = breakWords || (gapEnd > lineStart && !gapIsIndent);
    if (nextColumn <= columns || !mayStartLine || !mayBreak) {
      start = end;
      column = nextColumn;
      continue;
    }
    const keepsIndent = gapIsIndent && !startsWord && isTooLong(text, gapEnd, columns - indent);
    const breaksAtGap = gapEnd > lineStart && !keepsIndent;
    const lineEnd = breaksAtGap ? gapStart : breakInWord(text, lineStart, start);
    if (lineEnd > lineStart) stretches.push({ start: lineStart, end: lineEnd });
    start = lineStart = breaksAtGap ? gapEnd : lineEnd;
    column = firstColumn = stretches.length > 0 ? indent : 0;
  }
  const blanksOverflow = column > columns && gapEnd === text.length;
  stretches.push({ start: lineStart, end: blanksOverflow ? gapStart : text.length });
  return stretches;
}

/** The columns of the widest stretch that has no place to break. */
export function widestWord(text: string): number {
  const words = breakLine(text, 0, 0, false);
  return words.reduce((most, { start, end }) => Math.max(most, textWidth(text.slice(start, end))), 0);
}
