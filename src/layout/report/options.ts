// Checks the options of a report, and lays a call's over a theme's.
import {
  compileSpec,
  counted,
  createCol,
  displayOf,
  drawsAscii,
  ellipsisOf,
  faultError,
  stylesFor,
  typeError,
  type ColFunction,
  type CompiledSpec,
  type Style,
} from "../../core/index.js";
import {
  BORDERS,
  checkFormat,
  chosenFormat,
  LIST_KINDS,
  optionValueFault,
  REPORT_OPTIONS,
  withLocale,
  type Border,
  type CompiledFormat,
  type ReportOptions,
  type RowOptions,
  type ValueKind,
} from "../../line/index.js";
import { filterSettings, namedValues, type FilterOptions } from "../../record/index.js";
import { checkBound, checkChoice, orElse, printableRow, type Line } from "../../text/index.js";
import { styleOfItem } from "../table/columns.js";

/** What a call may give. The options that are older than reports take more kinds of value than a theme's. */
export type GivenReport = RowOptions<unknown> &
  FilterOptions & { readonly [Name in Exclude<keyof ReportOptions<unknown>, keyof RowOptions<unknown>>]?: unknown };

/** The options that hold for one table. */
export interface Report extends RowOptions<CompiledFormat> {
  readonly gap: number;
  readonly indent: number;
  readonly header: unknown;
  readonly headerSpec: CompiledSpec;
  readonly border: Border;
  readonly borderStyle: Style;
  readonly ellipsis: Line;
  readonly width: number;
  readonly col: ColFunction;
}

export const USUAL_GAP = 2;

/** The options that a call gives just as a theme does. */
const PLAIN_OPTIONS = ["sort", "where", "group", "gap", "indent", "drop", "keep", "split"] as const;

/** The members of an option that takes one value or a list. One that is off has none. */
export function listOf<Member>(option: Member | readonly Member[] | false | undefined): Member[] {
  return option ? ([option].flat() as Member[]) : [];
}

function checkValue(subject: string, kind: ValueKind, value: unknown): void {
  for (const member of LIST_KINDS.includes(kind) ? [value].flat() : [value]) {
    const fault = optionValueFault(subject, kind, member);
    if (fault) throw faultError(fault);
  }
}

function checkRowOptions(given: GivenReport): void {
  for (const name of PLAIN_OPTIONS) {
    if (given[name]) checkValue(name, REPORT_OPTIONS[name].holds as ValueKind, given[name]);
  }
  for (const [path, wanted] of namedValues(given.where || {})) {
    if (wanted !== undefined) checkValue(`where.${String(path)}`, "wanted", wanted);
  }
}

function borderOf(given: unknown, isAscii: boolean): Border {
  if (!given) return "none";
  const border =
    typeof given === "string"
      ? checkChoice("The border, unless it is true or false,", given as Border, BORDERS)
      : "box";
  return isAscii && (border === "box" || border === "rounded") ? "ascii" : border;
}

/** `format` gives the columns. If it is a theme's table, its options lie beneath the given ones. */
export function readReport(
  given: GivenReport,
  format: CompiledFormat | undefined,
  col: ColFunction,
): Report & Record<keyof RowOptions<never>, unknown> {
  checkRowOptions(given);
  const themed = format?.table ?? {};
  const option = <Name extends keyof typeof themed>(name: Name): GivenReport[Name] =>
    given[name] === undefined ? (themed[name] as GivenReport[Name]) : given[name];

  function caption(name: "heading" | "footer"): CompiledFormat | false | undefined {
    const value = given[name];
    if (typeof value === "string") return checkFormat(value, undefined, filterSettings(given, format?.settings));
    if (value === false) return value;
    if (!value) return themed[name];
    if (typeof value !== "function" || !("format" in value)) throw typeError(name, "a line format", value);
    return withLocale(chosenFormat(value, {}).line, filterSettings(given).locale);
  }

  const width = checkBound("The width", given.width === undefined ? Infinity : (given.width as number));
  const display = displayOf(col);
  const border = borderOf(option("border"), drawsAscii(display));
  return {
    sort: option("sort"),
    where: option("where"),
    group: option("group"),
    gap: option("gap") === 0 ? 0 : option("gap") || USUAL_GAP,
    indent: option("indent") || 0,
    drop: option("drop"),
    keep: option("keep"),
    split: option("split"),
    header: option("header"),
    heading: caption("heading"),
    footer: caption("footer"),
    width: Math.min(width, themed.width ?? Infinity),
    headerSpec: compileSpec(orElse(option("headerStyle"), "bold")),
    border,
    borderStyle: styleOfItem(option("borderStyle"), col),
    ellipsis: printableRow(orElse(option("ellipsis"), ellipsisOf(display))),
    // Markdown has no styles, but it has links. The `link` filter makes none at level 0.
    col: border === "markdown" ? createCol({ level: 1, ascii: drawsAscii(display) }) : col,
  };
}

/** One style for the whole header, or one for each column. */
export function labelStylesOf({ col, headerSpec }: Report, columnCount: number): Style[] {
  const styles = stylesFor(col, headerSpec);
  if (columnCount === 0 || styles.length === 1 || styles.length === columnCount) return styles;
  throw headerSpec.arityError(`a header of ${counted(columnCount, "column")}`);
}
