import { Reader, writeSpans, type Style } from "../../core/index.js";
import { mapLines } from "../../common/lines/line.js";
import { applyMarks, type Mark } from "../../common/lines/marks.js";

function blankSeparated(text: string, styles: readonly Style[]): Mark[] {
  const word = /[^ \t]+/g;
  const marks: Mark[] = [];
  for (const style of styles) {
    const found = word.exec(text);
    if (!found) break;
    marks.push({ start: found.index, end: marks.length === styles.length - 1 ? text.length : word.lastIndex, style });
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
  return marks;
}

/** A filter that gives each column a style, under the input's own. The last style takes the rest of the line. */
export function columnStyler(styles: readonly Style[], delimiter: string | undefined): (line: string) => string {
  const reader = new Reader();
  return (input) =>
    mapLines(reader.read(input), ({ text, spans }) => {
      const marks = delimiter === undefined ? blankSeparated(text, styles) : delimited(text, styles, delimiter);
      return writeSpans(applyMarks(spans, marks, "below"));
    });
}
