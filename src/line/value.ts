// Writes one value of a line, in its style and within its widths.
import { effectBit, plain, PLAIN, Writer, type Brush, type Style } from "../core/index.js";
import {
  checkArea,
  isAsciiLine,
  printable,
  rowsOf,
  spaceBefore,
  spaces,
  textWidth,
  truncateLine,
  writeLine,
} from "../text/index.js";
import type { FieldPart } from "./parts.js";

export type Widths = Pick<FieldPart, "align" | "minWidth" | "maxWidth">;

export const ANY_WIDTH: Widths = { align: "left", minWidth: 0, maxWidth: Infinity };

const NEGATIVE = effectBit("negative");

/** Whether a style shows on a space. Then the padding has it too, so that the field is one block. */
function fillsPadding({ background, effects }: Style): boolean {
  return background !== undefined || (effects & NEGATIVE) !== 0;
}

/** The column at which a line's output has ended. */
function columnAfter(output: string): number {
  return textWidth(plain(output.slice(output.lastIndexOf("\n") + 1)));
}

/** Each line of the value is cut and padded on its own. Those after the first are indented to where it began. */
function anyValue(before: string, text: string, style: Style, { align, minWidth, maxWidth }: Widths): string {
  const lines = rowsOf(text);
  const indent = lines.length > 1 ? columnAfter(before) : 0;
  checkArea(indent + minWidth, lines.length);
  const writer = new Writer(style);
  const pad = (columns: number): void => {
    if (columns > 0 && fillsPadding(style)) writer.text(spaces(columns), PLAIN);
    else writer.unstyled(spaces(columns));
  };
  lines.forEach((whole, index) => {
    if (index > 0) writer.lineBreak(`\n${spaces(indent)}`);
    const line = maxWidth < Infinity ? truncateLine(printable(whole), maxWidth, "end") : printable(whole);
    const missing = minWidth - textWidth(line.text);
    const left = spaceBefore(missing, align);
    pad(left);
    writeLine(writer, line);
    pad(missing - left);
  });
  return writer.take();
}

/**
 * The output so far, with a value after it.
 *
 * Most values are ASCII that needs no cut. The width of such a value is its length, so it skips the reader and the
 * writer: `warn` in `{level:<5 y}` is just the opener, "warn", the closer and one space.
 */
export function addValue(output: string, text: string, { style, open, close }: Brush, widths: Widths): string {
  if (text === "" || text.length > widths.maxWidth || !isAsciiLine(text))
    return output + anyValue(output, text, style, widths);
  const missing = widths.minWidth - text.length;
  if (missing <= 0) return output + open + text + close;
  const left = spaces(spaceBefore(missing, widths.align));
  const right = spaces(missing - left.length);
  return output + (fillsPadding(style) ? open + left + text + right + close : left + open + text + close + right);
}
