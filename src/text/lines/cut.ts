import { Col, displayOf, ellipsisOf, merge, toText, type Sink } from "../../core/index.js";
import { checkBound, checkChoice } from "../checks.js";
import { Directions, hasBidiControls, missingClosers } from "../unicode/bidi.js";
import { eachGrapheme, isAsciiLine, textWidth } from "../unicode/width.js";
import { runAt, runTo, unstyledLine, writeLine, type Line } from "./line.js";
import { expandTabs, printableRow } from "./printable.js";
import { LineBuilder, mapLines } from "./read.js";

export type Position = "end" | "middle" | "start";

interface TruncateOptions {
  /** What stands for the text that is left out; `…` by default, or `...` if `Col.ascii` is on. */
  readonly ellipsis?: string | undefined;
  /** Where text is left out; at the end by default. */
  readonly position?: Position | undefined;
}

export const POSITIONS: readonly Position[] = ["end", "middle", "start"];

function usualEllipsis(): Line {
  return unstyledLine(ellipsisOf(displayOf(Col)));
}

/** The offset of the first grapheme that starts at or after a column. */
function offsetFrom(text: string, wanted: number): number {
  if (isAsciiLine(text)) return Math.min(wanted, text.length);
  let offset = 0;
  eachGrapheme(text, (_start, end, column) => {
    if (column < wanted) offset = end;
    return column < wanted;
  });
  return offset;
}

/** The offset after the last grapheme that fits in some columns. */
function offsetWithin(text: string, columns: number): number {
  if (isAsciiLine(text)) return Math.min(columns, text.length);
  let offset = 0;
  eachGrapheme(text, (_start, end, _column, nextColumn) => {
    if (nextColumn <= columns) offset = end;
    return nextColumn <= columns;
  });
  return offset;
}

/** Writes bidi controls in the style of the character at an offset, so that they add no escape. */
function writeControls(sink: Sink, controls: string, line: Line, offset: number): void {
  if (controls === "") return;
  const { style, link } = runAt(line, offset)!;
  sink.text(controls, style, link);
}

/** Gives a function that writes stretches of a line, from left to right. Each opens and closes its own isolates and embeddings. */
export function stretchWriter(line: Line): (sink: Sink, start: number, end: number) => void {
  if (!hasBidiControls(line.text)) return (sink, start, end) => writeLine(sink, line, start, end);
  const directions = new Directions(line.text);
  return (sink, start, end) => {
    const isWhole = start === 0 && end === line.text.length;
    if (isWhole || start === end) return writeLine(sink, line, start, end);
    writeControls(sink, directions.between([], directions.at(start)), line, start);
    writeLine(sink, line, start, end);
    writeControls(sink, directions.between(directions.at(end), []), line, end - 1);
  };
}

/** Each line from column `start` up to column `end`. A wide character that straddles either is left out. */
export function slice(text: unknown, start: number, end: number = Infinity): string {
  checkBound("The start", start);
  checkBound("The end", end);
  return mapLines(toText(text), (writer, whole) => {
    const line = expandTabs(whole);
    const from = offsetFrom(line.text, start);
    const to = offsetWithin(line.text, end);
    if (from < to) stretchWriter(line)(writer, from, to);
  });
}

/** The bidi controls that must stand for the text between two offsets. At the text's end nothing stays open. */
function controlsAcross(text: string, start: number, end: number): string {
  if (!hasBidiControls(text)) return "";
  const directions = new Directions(text);
  return directions.between(directions.at(start), end < text.length ? directions.at(end) : []);
}

function writeTruncated(sink: Sink, whole: Line, columns: number, position: Position, ellipsis: Line): void {
  const total = textWidth(whole.text);
  if (total <= columns) return writeLine(sink, whole);
  const line = expandTabs(whole);
  const ellipsisEnd = offsetWithin(ellipsis.text, columns);
  const room = columns - textWidth(ellipsis.text.slice(0, ellipsisEnd));

  // The line becomes a head, the ellipsis and a tail. The tail gets the room that the head leaves.
  const headEnd = position === "start" ? 0 : offsetWithin(line.text, position === "end" ? room : Math.ceil(room / 2));
  const tailRoom = room - textWidth(line.text.slice(0, headEnd));
  const tailStart = position === "end" ? line.text.length : offsetFrom(line.text, total - tailRoom);
  const { style, link } = runAt(line, position === "start" ? tailStart - 1 : headEnd)!;
  const runs = ellipsis.runs.map((run) => runTo(run.end, merge(style, run.style), link));
  const controls = controlsAcross(line.text, headEnd, tailStart);
  writeLine(sink, line, 0, headEnd);
  // The ellipsis stands inside the isolate whose text it shortens.
  if (controls && position === "start") sink.text(controls, style, link);
  writeLine(sink, { text: ellipsis.text, runs, ending: "" }, 0, ellipsisEnd);
  if (controls && position !== "start") sink.text(controls, style, link);
  writeLine(sink, line, tailStart);
  if (tailStart < line.text.length) writeControls(sink, missingClosers(line.text), line, line.text.length - 1);
}

export function truncateLine(line: Line, columns: number, position: Position, ellipsis: Line = usualEllipsis()): Line {
  const builder = new LineBuilder();
  writeTruncated(builder, line, columns, position, ellipsis);
  return builder.take();
}

/** Shortens each line to at most `columns`. The ellipsis takes the style of the text that it replaces. */
export function truncate(
  text: unknown,
  columns: number = Infinity,
  { ellipsis, position = "end" }: TruncateOptions = {},
): string {
  const source = toText(text);
  checkChoice("position", position, POSITIONS);
  checkBound("The width", columns);
  const mark = ellipsis === undefined ? usualEllipsis() : printableRow(ellipsis);
  let fits = true;
  const truncated = mapLines(source, (writer, line) => {
    fits &&= textWidth(line.text) <= columns;
    writeTruncated(writer, line, columns, position, mark);
  });
  return fits ? source : truncated;
}
