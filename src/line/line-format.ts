import { Col, excerpt, faultError, specOf, suggest, typeError, type ColFunction } from "../core/index.js";
import { filterSettings, type FilterOptions, type FilterSettings } from "../record/index.js";
import { isObject } from "../text/index.js";
import type { Scope } from "./check/context.js";
import type { CompiledFormat } from "./parts.js";
import { REPORT_OPTIONS } from "./report-options.js";
import type { CheckedFormat, LineFormat, NeededFields } from "./types.js";
import { checkFormat, isLineFormat } from "./check/validator.js";
import { checkLineWidth, lineWriter, type LineWidth } from "./render/whole-line.js";

interface LineOptions<Filters extends string = string> extends FilterOptions<Filters> {
  /** The columns that a line with `<*` fills, or a function that gives them. By default they are the terminal's. */
  readonly width?: LineWidth;
  readonly col?: ColFunction | undefined;
}

/** A checked format, and the `Col` that it was made for. */
export interface BoundFormat {
  readonly line: CompiledFormat;
  readonly col: ColFunction;
  readonly width?: LineWidth;
}

const BOUND = new WeakMap<object, BoundFormat>();

export function lineFunction(line: CompiledFormat, col: ColFunction, width?: LineWidth): LineFormat {
  const write = lineWriter(line, col, { width });
  function writeRecord(record: unknown = {}): string {
    if (!isObject(record)) throw typeError("A record", "an object", record);
    return write(record, "");
  }
  BOUND.set(writeRecord, { line, col, width });
  return Object.assign(writeRecord, { format: line.format, fields: Object.freeze([...line.fields]) });
}

/** What a `format` that is text may refer to. */
export interface FormatNames {
  /** A theme's line formats. The text may be the name of one. */
  readonly lines?: ReadonlyMap<string, CompiledFormat> | undefined;
  readonly scope?: Scope | undefined;
  readonly settings?: FilterSettings | undefined;
}

/** A theme's table has its options as properties, among them functions for its styles and its line formats. */
function withOptionsOf(format: unknown, line: CompiledFormat): CompiledFormat {
  if (typeof format !== "function" || !("$table" in format)) return line;
  const options = Object.entries(format).filter(([key]) => Object.hasOwn(REPORT_OPTIONS, key));
  const table = options.map(([key, value]) => {
    if (typeof value !== "function") return [key, value];
    return [key, "format" in value ? chosenFormat(value, { settings: line.settings }).line : specOf(value)];
  });
  return { ...line, table: Object.fromEntries(table) };
}

/** Reads a `format`: a line format as text or as a function, or the name of one. Only a function brings a `Col`. */
export function chosenFormat(
  format: unknown,
  { lines, scope, settings }: FormatNames,
): Pick<BoundFormat, "line"> & Partial<BoundFormat> {
  const bound = BOUND.get(format as object);
  if (bound) return bound;
  // Another copy of colfmt may have made the function.
  const text = typeof format === "function" && "format" in format ? format.format : format;
  const line =
    typeof text === "string" && (lines?.get(text) ?? (isLineFormat(text) && checkFormat(text, scope, settings)));
  if (line) return { line: withOptionsOf(format, line) };
  if (typeof text !== "string" || !lines) {
    throw typeError("format", 'a line format such as "{name} {size}", or a theme\'s entry that is one', format);
  }
  throw faultError({
    code: "unknown_code",
    title: `Neither a line format nor the name of one in a theme: ${excerpt(text)}`,
    hint: suggest(text, lines.keys()),
    advice: "A line format has fields in braces, as in '{level} {msg}'",
  });
}

/** The format in another locale, if one is given. Its pieces follow it, and so do a table's heading and footer. */
export function withLocale(line: CompiledFormat, locale: string | undefined): CompiledFormat {
  if (locale === undefined || locale === line.settings.locale) return line;
  const local = { ...line, settings: { ...line.settings, locale } };
  if (!line.table) return local;
  const table = { ...line.table };
  if (table.heading) table.heading = withLocale(table.heading, locale);
  if (table.footer) table.footer = withLocale(table.footer, locale);
  return { ...local, table };
}

/** Reads the options `format`, `filters`, `locale` and `col` of a table or a field list. */
export function readFormatOptions(options: {
  format?: unknown;
  filters?: unknown;
  locale?: unknown;
  col?: ColFunction | undefined;
}): BoundFormat {
  const settings = filterSettings(options);
  const { line, col = Col } = chosenFormat(options.format, { settings });
  return { line: withLocale(line, settings.locale), col: options.col ?? col };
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
export function lineFormat(format: unknown, options: LineOptions = {}): LineFormat {
  const { width, col = Col } = options;
  if (typeof format !== "string") throw typeError("A line format", "a string", format);
  return lineFunction(checkFormat(format, undefined, filterSettings(options)), col, checkLineWidth(width));
}
