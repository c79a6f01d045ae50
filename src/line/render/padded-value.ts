// Writes one value of a line, in its style and within its widths.
import { ColError, effectBit, plain, PLAIN, Writer, type Brush, type Style } from "../../core/index.js";
import { withinControlLimit } from "../../record/index.js";
import {
  isAsciiLine,
  printable,
  rowsOf,
  spaceBefore,
  spaces,
  textWidth,
  truncateLine,
  unstyledLine,
  writeLine,
} from "../../text/index.js";
import type { Widths } from "../parts.js";
import type { RecordState } from "./record-state.js";

export const ANY_WIDTH: Widths = { align: undefined, minWidth: 0, maxWidth: Infinity };

/** A value's later lines may take this many blanks in all, and eight more for each of its characters. */
const MAX_FREE_INDENT_COLUMNS = 16_384;
const SHORT_INDENT = 4;

const NEGATIVE = effectBit("negative");

/** Whether a style shows on a space. Then the padding has it too, so that the field is one block. */
function fillsPadding({ background, effects }: Style): boolean {
  return background !== undefined || (effects & NEGATIVE) !== 0;
}

/** The column at which a line's output has ended. */
function columnAfter(output: string): number {
  return textWidth(plain(output.slice(output.lastIndexOf("\n") + 1)));
}

/** Later lines start below the first, unless their blanks would far outweigh the value. */
function indentOf(before: string, text: string, lineCount: number): number {
  const column = lineCount > 1 ? columnAfter(before) : 0;
  return column * (lineCount - 1) <= MAX_FREE_INDENT_COLUMNS + 8 * text.length
    ? column
    : Math.min(column, SHORT_INDENT);
}

/** Each line of the value is cut and padded on its own. */
function anyValue(
  before: string,
  text: string,
  style: Style,
  { align = "left", minWidth, maxWidth }: Widths,
  state: RecordState,
): string {
  const { ellipsis } = state;
  const lines = rowsOf(withinControlLimit(text, ellipsis));
  if (lines.length > 1) state.tallValueCount++;
  const indent = indentOf(before, text, lines.length);
  const mostLines = Math.max(1, Math.floor((state.limit - before.length) / (indent + minWidth + 1)));
  const writer = new Writer(style);
  const pad = (columns: number): void => {
    if (columns > 0 && fillsPadding(style)) writer.text(spaces(columns), PLAIN);
    else writer.unstyled(spaces(columns));
  };
  lines.slice(0, mostLines).forEach((whole, index) => {
    if (index > 0) writer.lineBreak(`\n${spaces(indent)}`);
    const line =
      maxWidth < Infinity ? truncateLine(printable(whole), maxWidth, "end", unstyledLine(ellipsis)) : printable(whole);
    const missing = minWidth - textWidth(line.text);
    const left = spaceBefore(missing, align);
    pad(left);
    writeLine(writer, line);
    pad(missing - left);
  });
  return writer.take() + (lines.length > mostLines ? ellipsis : "");
}

function anyValueWithinLimits(before: string, text: string, style: Style, widths: Widths, state: RecordState): string {
  try {
    return anyValue(before, text, style, widths, state);
  } catch (error) {
    // The writer refuses a long link that stays open over very many lines. The text alone is still worth showing.
    if (!(error instanceof ColError)) throw error;
    return anyValue(before, plain(text), style, widths, state);
  }
}

/**
 * The output so far, with a value after it.
 *
 * Most values are ASCII that needs no cut. The width of such a value is its length, so it skips the reader and the
 * writer: `warn` in `{level:<5 y}` is just the opener, "warn", the closer and one space.
 */
export function addValue(
  output: string,
  text: string,
  { style, open, close }: Brush,
  widths: Widths,
  state: RecordState,
): string {
  if (text === "" || text.length > widths.maxWidth || !isAsciiLine(text))
    return output + anyValueWithinLimits(output, text, style, widths, state);
  const missing = widths.minWidth - text.length;
  if (missing <= 0) return output + open + text + close;
  const left = spaces(spaceBefore(missing, widths.align ?? "left"));
  const right = spaces(missing - left.length);
  return output + (fillsPadding(style) ? open + left + text + right + close : left + open + text + close + right);
}
