// The one table of filters, for line formats and table columns. A value that a filter cannot read passes unchanged.
import { colorLevelOf, plain, type Display } from "../../core/index.js";
import { isA, isObject, linkTo, slice, truncate, type Position } from "../../text/index.js";
import { dateOf } from "../values/dates.js";
import { flatRecord } from "../values/flat.js";
import { decimalOf, fixedText, numberText, percentText } from "./numbers.js";
import {
  BAR_CELLS,
  COLUMNS,
  DECIMALS,
  DIVISOR,
  FIELD_NAMES,
  optional,
  POSITION,
  textParameter,
  TIME_PATTERN,
  valueParameter,
  type Parameter,
} from "./parameters.js";
import { autocolored, barText, basename, changeCase, shownText } from "./text.js";
import { cellText, jsonText } from "../values/as-text.js";
import { compileTimePattern, localText, utcText, type TimePattern } from "./time-pattern.js";
import { agoText, bytesText, durationText, numberOf } from "./units.js";
import { isMissing, isRecord, readsAsNumber } from "../values/kinds.js";
import { withinControlLimit, type Walk } from "../values/walk.js";

export interface FilterContext {
  readonly display: Display;
  /** A new walk, which refuses or cuts what is past the limits. */
  walk(): Walk;
}

export interface FilterRow {
  readonly parameters: readonly Parameter[];
  /** What it gives, for `colfmt explain` and for hints. */
  readonly help: string;
  /** Gets its arguments as the parameters have read them. */
  apply(value: unknown, args: readonly unknown[], context: FilterContext): unknown;
  /** A value that shows it at work, for previews. */
  readonly sample?: unknown;
  /**
   * One that `decides` may make a value missing or fill a missing one, so a section judges what it gives. One that
   * `shapesRest` is for `{...}` alone. An `app`'s may stand anywhere.
   */
  readonly role?: "decides" | "shapesRest" | "app";
}

type Apply = FilterRow["apply"];

/** From a function that reads a value or gives `undefined`, and one that writes what was read. */
function from<Read>(
  read: (value: unknown, context: FilterContext) => Read | undefined,
  write: (read: Read, ...args: never[]) => unknown,
): Apply {
  return (value, args, context) => {
    const found = read(value, context);
    return found === undefined ? value : write(found, ...(args as never[]));
  };
}

function wordOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "boolean" ? withinControlLimit(String(value)) : undefined;
}

function textOf(value: unknown, context: FilterContext): string | undefined {
  return isMissing(value)
    ? undefined
    : withinControlLimit(isObject(value) ? cellText(value, context.walk()) : String(value));
}

/** A CSV file has `0` and `false` as text. */
function isFalse(value: unknown): boolean {
  return (
    isMissing(value) ||
    value === false ||
    numberOf(value) === 0 ||
    (typeof value === "string" && /^false$/i.test(value))
  );
}

function quotient(value: unknown, [divisor]: readonly unknown[]): unknown {
  const [above, below] = [numberOf(value), numberOf(divisor)];
  if (!below) return undefined;
  return above === undefined ? value : above / below;
}

/** The count may have been through `number` already. */
function withNoun(count: string, one: string, many: string = `${one}s`): string {
  return readsAsNumber(plain(count)) ? `${count} ${/^-?1$/.test(plain(count)) ? one : many}` : count;
}

const joined: Apply = (value, [separator = ", "], context) => {
  if (!Array.isArray(value) && !isA("Set", value)) return value;
  const walk = context.walk();
  const members = Array.isArray(value) ? value : [...(value as Set<unknown>)];
  return walk.into(value as object, members, (member) => walk.fit(cellText(member, walk))).join(separator as string);
};

const linked: Apply = (value, args, context) => {
  const text = textOf(value, context);
  const url = args.length > 0 ? textOf(args[0], context) : text;
  return text === undefined || url === undefined || colorLevelOf(context.display) === 0
    ? value
    : linkTo(text, plain(url));
};

const colored: Apply = (value, _args, context) => {
  const text = textOf(value, context);
  return text === undefined ? value : autocolored(text, context.display);
};

const MOMENT = "2026-03-04T14:03:07.250";
const CLOCK = compileTimePattern("%T.%3N");
const DAY = compileTimePattern("%F");
const unchanged: Apply = (value) => value;

// prettier-ignore
const TABLE = {
  default: {
    parameters: [valueParameter("-")], role: "decides", help: "the argument, if the value is missing",
    apply: (value, [other]) => (isMissing(value) ? other : value),
  },
  if: {
    parameters: [valueParameter("yes"), optional(valueParameter("no"))], role: "decides",
    help: "the first argument; for false, 0 or a missing value, the second or nothing",
    apply: (value, [yes, no]) => (isFalse(value) ? no : yes),
  },
  upper: {
    parameters: [], help: "the text in capitals",
    apply: from(wordOf, (text) => changeCase(text, (run) => run.toUpperCase())),
  },
  lower: {
    parameters: [], help: "the text in small letters",
    apply: from(wordOf, (text) => changeCase(text, (run) => run.toLowerCase())),
  },
  first: {
    parameters: [COLUMNS], help: "so many columns from the start",
    apply: from(textOf, (text, columns: number) => slice(shownText(text), 0, columns)),
  },
  last: {
    parameters: [COLUMNS], help: "so many columns from the end",
    apply: from(textOf, (text, columns: number) => truncate(shownText(text), columns, { position: "start", ellipsis: "" })),
  },
  truncate: {
    parameters: [COLUMNS, optional(POSITION)], help: "at most so many columns, with an ellipsis where text is left out",
    apply: from(textOf, (text, columns: number, position?: Position) => truncate(shownText(text), columns, { position })),
  },
  basename: { parameters: [], help: "the last part of a path", sample: "src/main.ts", apply: from(textOf, basename) },
  join: { parameters: [optional(textParameter(", "))], role: "decides", help: "a list's members", sample: ["a", "b"], apply: joined },
  json: { parameters: [], help: "one line of JSON", apply: (value, _args, context) => (value === undefined ? value : jsonText(value, context.walk())) },
  fixed: {
    parameters: [DECIMALS], help: "a number with so many decimals", sample: 12.5,
    apply: from(decimalOf, fixedText),
  },
  number: {
    parameters: [optional(DECIMALS)], help: "a number with commas between its thousands", sample: 1234,
    apply: from(decimalOf, numberText),
  },
  percent: {
    parameters: [optional(DECIMALS)], help: "a share from 0 to 1 as a percentage", sample: 0.257,
    apply: from(decimalOf, percentText),
  },
  divide: {
    parameters: [DIVISOR], role: "decides", help: "the quotient; missing if the divisor is 0 or missing", sample: 50,
    apply: quotient,
  },
  bar: {
    parameters: [COLUMNS, optional(BAR_CELLS)], help: "a share from 0 to 1 as a bar of so many columns", sample: 0.5,
    apply: from((value) => numberOf(value) ?? 0, barText),
  },
  plural: {
    parameters: [textParameter("error"), optional(textParameter("errors"))], help: "a count and its noun", sample: 3,
    apply: from(textOf, withNoun),
  },
  bytes: { parameters: [], help: "bytes in a readable unit", sample: 1536, apply: from(numberOf, bytesText) },
  duration: { parameters: [], help: "milliseconds in readable units", sample: 1200, apply: from(numberOf, durationText) },
  time: {
    parameters: [optional(TIME_PATTERN)], help: "a moment in local time", sample: MOMENT,
    apply: from(dateOf, (date, pattern: TimePattern = CLOCK) => localText(date, pattern)),
  },
  utc: {
    parameters: [optional(TIME_PATTERN)], help: "a moment in UTC", sample: `${MOMENT}Z`,
    apply: from(dateOf, (date, pattern: TimePattern = CLOCK) => utcText(date, pattern)),
  },
  date: {
    parameters: [], help: "a moment's day, in local time", sample: MOMENT,
    apply: from(dateOf, (date) => localText(date, DAY)),
  },
  iso: {
    parameters: [], help: "a moment in ISO 8601", sample: `${MOMENT}Z`,
    apply: from(dateOf, (date) => date.toISOString()),
  },
  ago: {
    parameters: [], help: "how long ago a moment was", apply: from(dateOf, agoText),
    get sample() { return new Date(Date.now() - 200_000); },
  },
  link: {
    parameters: [optional(valueParameter("https://example.com"))], help: "the text as a link to itself or to the argument",
    apply: linked,
  },
  autocolor: { parameters: [], help: "the text in a colour of its own", apply: colored },
  label: { parameters: [textParameter("Name")], help: "the value unchanged; it names a column", apply: unchanged },
  // A field that a format names is no longer one of the others, so `omit` has nothing more to do.
  omit: { parameters: [FIELD_NAMES], role: "shapesRest", help: "the other fields without these", apply: unchanged },
  flat: {
    parameters: [], role: "shapesRest", help: "the other fields, with nested ones under dotted keys",
    apply: (value, _args, context) => (isRecord(value) ? flatRecord(value, context.walk()) : value),
  },
} satisfies Record<string, FilterRow>;

export type FilterName = keyof typeof TABLE;

/** Filters by name. */
export type FilterTable = ReadonlyMap<string, FilterRow>;

export const FILTERS: FilterTable = new Map(Object.entries(TABLE));
