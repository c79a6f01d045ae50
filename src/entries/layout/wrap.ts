import { checkBound } from "../../common/checks.js";
import { readSpans, toText, writeSpans } from "../../core/index.js";
import { Line, mapLines } from "../../common/lines/line.js";
import { graphemeEnd } from "../../common/unicode/graphemes.js";
import { advance, textWidth } from "../../common/unicode/width.js";

/** Whether the word at an offset has to be broken wherever it starts. */
function isTooLong(text: string, start: number, columns: number): boolean {
  return textWidth(/^[^ \t]*/.exec(text.slice(start))![0]) > columns;
}

/** The start and end of each output line. The blanks at a break belong to neither line. */
function* breaksOf(text: string, columns: number): Generator<[start: number, end: number]> {
  let lineStart = 0;
  let column = 0;
  // The latest run of blanks; it is on this line if it ends after the line's start.
  let blanksStart = 0;
  let blanksEnd = 0;
  for (let start = 0; start < text.length;) {
    const end = graphemeEnd(text, start);
    const nextColumn = advance(column, text, start, end);
    const isBlank = end - start === 1 && (text[start] === " " || text[start] === "\t");
    const overflows = !isBlank && column > 0 && nextColumn > columns && (nextColumn > column || start === blanksEnd);
    if (!overflows) {
      if (isBlank && start !== blanksEnd) blanksStart = start;
      if (isBlank) blanksEnd = end;
      [start, column] = [end, nextColumn];
      continue;
    }
    const keepsIndent =
      blanksStart === 0 && lineStart === 0 && start > blanksEnd && isTooLong(text, blanksEnd, columns);
    const atBlanks = blanksEnd > lineStart && !keepsIndent;
    const lineEnd = atBlanks ? blanksStart : start;
    if (lineEnd > lineStart) yield [lineStart, lineEnd];
    start = lineStart = atBlanks ? blanksEnd : start;
    column = 0;
  }
  yield [lineStart, column > columns && blanksEnd === text.length ? blanksStart : text.length];
}

export function wrapLine(line: Line, columns: number): Line[] {
  return Array.from(breaksOf(line.text, columns), ([start, end]) => new Line(line.cut(start, end)));
}

/** Breaks lines at spaces to fit `columns`, and inside a word only if it is too long. Each line stands alone. */
export function wrap(text: unknown, columns: number): string {
  checkBound("The width", columns);
  return mapLines(readSpans(toText(text)), (line) =>
    wrapLine(line, columns)
      .map(({ spans }) => writeSpans(spans))
      .join("\n"),
  );
}
