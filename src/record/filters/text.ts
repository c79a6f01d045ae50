// What filters do to text. A value may be styled, so each works on what shows and keeps the styles.
import { compileText, isOneRun, paint, plain, type Display, type Writer } from "../../core/index.js";
import { isAsciiLine, mapLines, printable, replaceRuns, writeLine, type Line } from "../../text/index.js";
import { pickColor } from "../pick-color.js";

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
    writeLine(writer, line, start, end);
  });
}

export function autocolored(text: string, display: Display): string {
  return paint(compileText(pickColor(plain(text))).at(display)[0]!, text);
}

/** It is full only when the work is done, so the count is rounded down. */
export function barText(share: number, columns: number, [filled, empty]: readonly string[] = ["█", "░"]): string {
  // 0.29 × 100 is a little under 29.
  const count = Math.max(0, Math.min(columns, Math.floor(share * columns + 1e-9)));
  return filled!.repeat(count) + empty!.repeat(columns - count);
}
