// Where a line's text breaks to fit a width.
import { advance, graphemeEnd, isAsciiLine, textWidth } from "../../text/index.js";
import { mayBreakAtBlanks, mayBreakBetween } from "./break-classes.js";

/** The offsets of one output line, or of the blanks at a break, which belong to neither line. */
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
function breakInWord(text: string, start: number, end: number): Stretch {
  const isJoint = (at: number): boolean => "-/,".includes(text[at]!);
  let wordStart = start;
  while (wordStart < end && (isJoint(wordStart) || text.charCodeAt(wordStart) <= SPACE)) wordStart++;
  for (let at = end; at > wordStart; at--) {
    if (isJoint(at - 1) && !isJoint(at) && graphemeEnd(text, at - 1) === at) return { start: at, end: at };
  }
  return { start: end, end };
}

/** What stays the same while one text is broken. */
interface Breaking {
  readonly text: string;
  readonly isAscii: boolean;
  readonly columns: number;
  readonly breakWords: boolean;
}

interface FullLine {
  /** The offset of the first grapheme that goes to the next line, or the text's length. */
  readonly end: number;
  /** The last place where the line may break: a run of blanks, or nothing between two ideographs. */
  readonly gap: Stretch | undefined;
}

function isBlank(text: string, start: number, end: number): boolean {
  const code = text.charCodeAt(start);
  return end === start + 1 && (code === SPACE || code === TAB || code === ZERO_WIDTH_SPACE);
}

/** Reads graphemes from `lineStart` until one does not fit. Blanks at the text's end count only if they fit. */
function fillLine({ text, isAscii, columns, breakWords }: Breaking, lineStart: number, firstColumn: number): FullLine {
  let gap: Stretch | undefined;
  /** The latest grapheme that is no blank ends here. */
  let inkEnd = lineStart;
  let previous = "";
  let column = firstColumn;
  for (let start = lineStart, end; start < text.length; start = end) {
    end = isAscii ? start + 1 : graphemeEnd(text, start);
    const nextColumn = isAscii ? column + 1 : advance(column, text, start, end);
    if (!isBlank(text, start, end)) {
      const grapheme = isAscii ? "" : text.slice(start, end);
      const hasGap = gap !== undefined && gap.start > 0;
      // If there is no better place, blanks are one even where Unicode forbids it.
      const isGap =
        start > inkEnd
          ? isAscii || !hasGap || mayBreakAtBlanks(previous, grapheme)
          : !isAscii && start > lineStart && mayBreakBetween(previous, grapheme);
      if (isGap) gap = { start: inkEnd, end: start };
      // A line takes at least one grapheme, and what has no width stays with the grapheme before it.
      const mayStartLine = column > firstColumn && (nextColumn > column || isGap);
      const mayBreak = breakWords || hasGap || (isGap && inkEnd > 0);
      if (nextColumn > columns && mayStartLine && mayBreak) return { end: start, gap };
      inkEnd = end;
      previous = grapheme;
    }
    column = nextColumn;
  }
  return { end: text.length, gap: column > columns ? { start: inkEnd, end: text.length } : undefined };
}

/** Lines after the first start at column `indent`. Without `breakWords`, a word that is too long overflows. */
export function eachStretch(
  text: string,
  columns: number,
  visit: (stretch: Stretch) => void,
  indent = 0,
  breakWords = true,
): void {
  const breaking = { text, isAscii: isAsciiLine(text), columns, breakWords };
  let isFirst = true;
  let start = 0;
  while (true) {
    const { end, gap } = fillLine(breaking, start, isFirst ? 0 : indent);
    if (end === text.length) return visit({ start, end: gap?.start ?? end });
    // To drop the text's own indent is no help if its first word must be broken anyway.
    const keepsIndent = gap?.start === 0 && gap.end < end && isTooLong(text, gap.end, columns - indent);
    const cut = gap && !keepsIndent ? gap : breakInWord(text, start, end);
    if (cut.start > start) {
      visit({ start, end: cut.start });
      isFirst = false;
    }
    start = cut.end;
  }
}

/** The same, as a list. */
export function breakLine(text: string, columns: number, indent = 0, breakWords = true): Stretch[] {
  const lines: Stretch[] = [];
  eachStretch(text, columns, (stretch) => lines.push(stretch), indent, breakWords);
  return lines;
}
