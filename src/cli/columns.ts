import type { Line } from "../text/lines/line.js";
import { applyMarks, toGraphemes, type Mark } from "../text/lines/marks.js";
import type { Style } from "../core/index.js";

/** Those that CSV has. Where the evidence is equal, the earlier is the likelier. */
export const SEPARATORS = ["\t", ";", ",", "|"];

/** Finds the columns of each line in turn. A line that has not ended will come again. */
type Splitter = (text: string, hasEnded: boolean) => Mark[];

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

/** The separator that a first line has most of, outside quotes. */
function separatorOf(text: string): string | undefined {
  const bare = text.replace(/"[^"]*"/g, "");
  const counts = SEPARATORS.map((separator) => bare.split(separator).length - 1);
  const most = Math.max(...counts);
  return most > 0 ? SEPARATORS[counts.indexOf(most)] : undefined;
}

/** The offset after the quote that closes a cell, or -1 if the line ends first. */
function quotedEnd(text: string, from: number): number {
  let quote = text.indexOf('"', from);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote < 0 ? quote : quote + 1;
}

/** A CSV parser gives cells and not where they stand, and a filter must change no byte. */
function csvSplitter(styles: readonly Style[], given: string | undefined): Splitter {
  let atLineStart = { separator: given, column: 0, isQuoted: false };
  return (text, hasEnded) => {
    let { column, isQuoted } = atLineStart;
    const separator = atLineStart.separator ?? separatorOf(text);
    const marks: Mark[] = [];
    for (let start = 0; ; column++) {
      let contentStart = start;
      while (!isQuoted && text[contentStart] === " " && separator !== " ") contentStart++;
      const opens = !isQuoted && text[contentStart] === '"';
      const from = isQuoted || opens ? quotedEnd(text, opens ? contentStart + 1 : start) : start;
      isQuoted = from < 0;
      const end = isQuoted || !separator ? -1 : text.indexOf(separator, from);
      if (column < styles.length || start === 0) {
        const takesRest = end < 0 || column >= styles.length - 1;
        marks.push({ start, end: takesRest ? text.length : end, style: styles[column] ?? styles.at(-1)! });
      }
      if (end < 0) break;
      start = end + separator!.length;
    }
    if (hasEnded) atLineStart = { separator, column: isQuoted ? column : 0, isQuoted };
    return marks.filter((mark) => mark.start < mark.end);
  };
}

/** Gives each column a style, under the line's own. The last style takes the rest of the line. */
export function columnStyler(
  styles: readonly Style[],
  delimiter: string | undefined,
  isCsv = false,
): (line: Line) => Line {
  const split: Splitter = isCsv
    ? csvSplitter(styles, delimiter)
    : (text) => (delimiter === undefined ? blankSeparated(text, styles) : delimited(text, styles, delimiter));
  return (line) => applyMarks(line, toGraphemes(split(line.text, line.ending !== ""), line.text), "below");
}
