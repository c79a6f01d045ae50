import { checkBound, checkChoice } from "../../common/checks.js";
import { readSpans, toText, underlay, writeSpans, type Span } from "../../core/index.js";
import { Line, mapLines } from "../../common/lines/line.js";
import { expandTabs, printableRow } from "../../common/lines/printable.js";
import { eachGrapheme, textWidth } from "../../common/unicode/width.js";
import { width } from "./pad.js";

type Position = "end" | "middle" | "start";

/** The offset of the first grapheme that starts at or after a column. */
function offsetFrom(text: string, wanted: number): number {
  let offset = 0;
  eachGrapheme(text, (_start, end, column) => {
    if (column < wanted) offset = end;
    return column < wanted;
  });
  return offset;
}

/** The offset after the last grapheme that fits in some columns. */
function offsetWithin(text: string, columns: number): number {
  let offset = 0;
  eachGrapheme(text, (_start, end, _column, nextColumn) => {
    if (nextColumn <= columns) offset = end;
    return nextColumn <= columns;
  });
  return offset;
}

/** Each line from column `start` up to column `end`. A wide character that straddles either is left out. */
export function slice(text: unknown, start: number, end: number = Infinity): string {
  checkBound("The start", start);
  checkBound("The end", end);
  return mapLines(readSpans(toText(text)), (whole) => {
    const line = expandTabs(whole);
    const [from, to] = [offsetFrom(line.text, start), offsetWithin(line.text, end)];
    return from < to ? writeSpans(line.cut(from, to)) : "";
  });
}

function truncateLine(whole: Line, columns: number, ellipsis: Line, position: Position): readonly Span[] {
  const total = textWidth(whole.text);
  if (total <= columns) return whole.spans;
  const line = expandTabs(whole);
  const mark = new Line(ellipsis.cut(0, offsetWithin(ellipsis.text, columns)));
  const room = columns - textWidth(mark.text);

  const headEnd = position === "start" ? 0 : offsetWithin(line.text, position === "end" ? room : Math.ceil(room / 2));
  const tailRoom = room - textWidth(line.text.slice(0, headEnd));
  const tailStart = position === "end" ? line.text.length : offsetFrom(line.text, total - tailRoom);
  const { style, link } = line.spanAt(position === "start" ? tailStart - 1 : headEnd)!;
  const styledMark = underlay(mark.spans, style).map((span) => ({ ...span, link }));
  return [...line.cut(0, headEnd), ...styledMark, ...line.cut(tailStart)];
}

/** Shortens each line to at most `columns`. The ellipsis takes the style of the text that it replaces. */
export function truncate(
  text: unknown,
  columns: number,
  { ellipsis = "…", position = "end" }: { readonly ellipsis?: string; readonly position?: Position } = {},
): string {
  const source = toText(text);
  checkChoice("position", position, ["end", "middle", "start"]);
  if (width(source) <= checkBound("The width", columns)) return source;
  const mark = printableRow(ellipsis);
  return mapLines(readSpans(source), (line) => writeSpans(truncateLine(line, columns, mark, position)));
}
