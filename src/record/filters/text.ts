// What filters do to text. A value may be styled, so each works on what shows and keeps the styles.
import {
  compileText,
  drawsAscii,
  isOneRun,
  paint,
  plain,
  PLAIN,
  Reader,
  Writer,
  type Display,
} from "../../core/index.js";
import {
  hasBidiControls,
  isAsciiLine,
  LineBuilder,
  mapLines,
  printable,
  replaceRuns,
  runAt,
  stretchWriter,
  writeLine,
  type Line,
} from "../../text/index.js";
import { pickColor } from "../pick-color.js";
import { checkMemberCount, MAX_FIELD_MEMBERS, MAX_LINE_LENGTH } from "../values/walk.js";
import { shorteningOf } from "./relative.js";

/** Changes each line as a line format would show it: with no tab, and with its controls spelled out. */
function eachShownLine(text: string, change: (line: Line, writer: Writer) => void): string {
  return mapLines(text, (writer, line) => change(printable(line), writer));
}

export function shownText(text: string): string {
  return isAsciiLine(text) ? text : eachShownLine(text, (line, writer) => writeLine(writer, line));
}

/** In capitals, an escape would be another one: `ESC[31M` deletes lines. */
export function changeCase(text: string, change: (text: string) => string): string {
  const changeRun = (run: string): string | undefined => (run === "" ? undefined : change(run));
  return isOneRun(text)
    ? change(text)
    : mapLines(text, (writer, line) => writeLine(writer, replaceRuns(line, changeRun)));
}

/** A slash at the end starts no part: of `/var/log/` it is `log`. */
export function basename(text: string): string {
  return mapLines(text, (writer, line) => {
    const isSlash = (offset: number): boolean => line.text[offset] === "/" || line.text[offset] === "\\";
    let end = line.text.length;
    while (end > 1 && isSlash(end - 1)) end--;
    let start = Math.max(0, end - 1);
    while (start > 0 && !isSlash(start - 1)) start--;
    stretchWriter(line)(writer, start, end);
  });
}

export function relativePath(text: string): string {
  return mapLines(text, (writer, line) => {
    const { lead, start } = shorteningOf(line.text);
    if (lead) writeInPlaceOf(writer, line, 0, lead);
    writeLine(writer, line, start);
  });
}

/** Writes text in the style and the link that a line has at an offset. */
function writeInPlaceOf(writer: Writer, line: Line, offset: number, text: string): void {
  const { style, link } = runAt(line, offset)!;
  writer.text(text, style, link);
}

/** The whole text as one line, in which a line break is a character like any other. */
function asOneLine(text: string): Line {
  const builder = new LineBuilder();
  builder.lineBreak = (ending) => builder.text(ending, PLAIN);
  new Reader().read(text, builder);
  return builder.take();
}

/** The separator is sought in what shows. As a letter, `m` would also end each style's escape. */
export function splitText(text: string, separator: string): string[] {
  const [line, writer] = [asOneLine(text), new Writer()];
  const portions = line.text.split(separator, MAX_FIELD_MEMBERS + 1);
  checkMemberCount(portions.length, MAX_FIELD_MEMBERS);
  if (line.text === text && !hasBidiControls(text)) return portions;
  const write = stretchWriter(line);
  let start = 0;
  return portions.map(({ length }) => {
    write(writer, start, start + length);
    start += length + separator.length;
    return writer.take();
  });
}

/** It stops once the result is longer than any line, which then cuts it. */
export function replacedText(text: string, sought: string, replacement: string): string {
  const [line, writer] = [asOneLine(text), new Writer()];
  let start = 0;
  for (let at; (at = line.text.indexOf(sought, start)) >= 0; start = at + sought.length) {
    if (writer.length > MAX_LINE_LENGTH) return writer.take();
    writeLine(writer, line, start, at);
    if (replacement) writeInPlaceOf(writer, line, at, replacement);
  }
  writeLine(writer, line, start);
  return writer.take();
}

export function autocolored(text: string, display: Display): string {
  return paint(compileText(pickColor(plain(text))).at(display)[0]!, text);
}

/** It is full only when the work is done, so the count is rounded down. */
export function barText(share: number, columns: number, [filled, empty]: readonly string[]): string {
  // 0.29 × 100 is a little under 29.
  const count = Math.max(0, Math.min(columns, Math.floor(share * columns + 1e-9)));
  return filled!.repeat(count) + empty!.repeat(columns - count);
}

export function usualBarCells(display: Display): readonly string[] {
  return drawsAscii(display) ? ["#", "-"] : ["█", "░"];
}
