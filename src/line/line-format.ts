import { Col, typeError, type ColFunction } from "../core/index.js";
import { withAppFilters, type AppFilters, type FilterTable } from "../record/index.js";
import { isObject } from "../text/index.js";
import type { CheckedLine } from "./parts.js";
import type { CheckedFormat, LineFormat, NeededFields } from "./types.js";
import { checkLine, isLineFormat } from "./validator.js";
import { checkLineWidth, lineWriter, type LineWidth } from "./writer.js";

interface LineOptions<Filters extends string = string> {
  /** Your own filters, by name. */
  readonly filters?: AppFilters<Filters> | undefined;
  /** The columns that a line with `<*` fills, or a function that gives them. By default they are the terminal's. */
  readonly width?: LineWidth;
  readonly col?: ColFunction | undefined;
}

/** A checked format, and the `Col` that it was made for. */
export interface BoundLine {
  readonly line: CheckedLine;
  readonly col: ColFunction;
}

const BOUND = new WeakMap<object, BoundLine>();

export function lineFunction(line: CheckedLine, col: ColFunction, width?: LineWidth): LineFormat {
  const write = lineWriter(line, col, { width });
  function writeRecord(record: unknown = {}): string {
    if (!isObject(record)) throw typeError("A record", "an object", record);
    return write(record, "");
  }
  BOUND.set(writeRecord, { line, col });
  return Object.assign(writeRecord, { format: line.format, fields: Object.freeze([...line.fields]) });
}

/** What a theme's entry or a result of `lineFormat` writes. Any other value gives `undefined`. */
export function boundLineOf(value: unknown): BoundLine | undefined {
  return BOUND.get(value as object);
}

/** Reads an option `format`, which is a line format as text or as a function. */
export function readFormatOption(format: unknown, filters: FilterTable, col: ColFunction | undefined): BoundLine {
  const bound = boundLineOf(format);
  if (bound) return { line: bound.line, col: col ?? bound.col };
  // Another copy of colfmt may have made the function.
  const text = typeof format === "function" && "format" in format ? format.format : format;
  if (typeof text === "string" && isLineFormat(text))
    return { line: checkLine(text, undefined, filters), col: col ?? Col };
  throw typeError("format", 'a line format such as "{name} {size}", or a theme\'s entry that is one', format);
}

/**
 * Checks a line format once, and returns a function that writes a record in it.
 *
 * @example
 * const row = lineFormat("{name:<12 bold} {size|bytes:>8}");
 * row({ name: "nginx", size: 1536 });
 */
export function lineFormat<const Format extends string, Filters extends string = never>(
  format: CheckedFormat<Format, Filters>,
  options?: LineOptions<Filters>,
): LineFormat<NeededFields<Format>>;
export function lineFormat(format: unknown, { filters, width, col = Col }: LineOptions = {}): LineFormat {
  if (typeof format !== "string") throw typeError("A line format", "a string", format);
  return lineFunction(checkLine(format, undefined, withAppFilters(filters)), col, checkLineWidth(width));
}
