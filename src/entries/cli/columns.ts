import type { Line } from "../../common/lines/line.js";
import { applyMarks, toGraphemes, type Mark } from "../../common/lines/marks.js";
import type { Style } from "../../core/index.js";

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
    end = marks.length === styles.length - 1 ? text.length : start;
    while (end < text.length && !isBlank(text.charCodeAt(end))) end++;
    marks.push({ start, end, style });
  }
  return marks;
}

function delimited(text: string, styles: readonly Style[], delimiter: string): Mark[] {
  const marks: Mark[] = [];
  let start = 0;
  for (const style of styles) {
    const end = marks.length === styles.length - 1 ? -1 : text.indexOf(delimiter, start);
    marks.push({ start, end: end < 0 ? text.length : end, style });
    if (end < 0) break;
    start = end + delimiter.length;
  }
  return marks.filter((mark) => mark.start < mark.end);
}

/** Gives each column a style, under the line's own. The last style takes the rest of the line. */
export function columnStyler(styles: readonly Style[], delimiter: string | undefined): (line: Line) => Line {
  return (line) => {
    const marks = delimiter === undefined ? blankSeparated(line.text, styles) : delimited(line.text, styles, delimiter);
    return applyMarks(line, toGraphemes(marks, line.text), "below");
  };
}
