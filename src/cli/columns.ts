// Styles the columns of each line in place.
import type { Style } from "../core/index.js";
import { applyMarks, toGraphemes, type Mark } from "../text/index.js";
import type { Filter } from "./io/filter.js";
import { lineFilter } from "./io/line-filter.js";

/** Finds the columns of each line in turn. A line that has not ended will come again. */
export type Splitter = (text: string, hasEnded: boolean) => Mark[];

function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09;
}

function blankSeparated(text: string, styles: readonly Style[]): Mark[] {
  const marks: Mark[] = [];
  let end = 0;
  for (const style of styles) {
    let start = end;
    while (start < text.length && isBlank(text.charCodeAt(start))) start++;
    if (start === text.length) break;
    const takesRest = marks.length === styles.length - 1;
    end = takesRest ? text.length : start;
    while (end < text.length && !isBlank(text.charCodeAt(end))) end++;
    marks.push({ start, end, style });
  }
  return marks;
}

function delimited(text: string, styles: readonly Style[], delimiter: string): Mark[] {
  const marks: Mark[] = [];
  let start = 0;
  for (const style of styles) {
    const takesRest = marks.length === styles.length - 1;
    const end = takesRest ? -1 : text.indexOf(delimiter, start);
    marks.push({ start, end: end < 0 ? text.length : end, style });
    if (end < 0) break;
    start = end + delimiter.length;
  }
  return marks.filter((mark) => mark.start < mark.end);
}

/** Each column's style goes under the line's own. */
export function markingFilter(split: Splitter): Filter {
  return lineFilter((line) => applyMarks(line, toGraphemes(split(line.text, line.ending !== ""), line.text), "below"));
}

/** Splits at each delimiter, or else at blanks. The last style takes the rest of the line. */
export function columnFilter(styles: readonly Style[], delimiter: string | undefined): Filter {
  return markingFilter((text) =>
    delimiter === undefined ? blankSeparated(text, styles) : delimited(text, styles, delimiter),
  );
}
