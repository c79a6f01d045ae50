// The one table of filters, for line formats and table columns. A value that a filter cannot read passes unchanged.
import { POSITIONS, slice, truncate, type Position } from "../../text/index.js";
import { jsonText } from "../values/as-text.js";
import { dateOf } from "../values/dates.js";
import { flatRecord } from "../values/flat.js";
import { isMissing, isRecord } from "../values/kinds.js";
import { numberOf } from "../values/number-of.js";
import { from, isFalse, joined, linked, quotient, textOf, unchanged, withNoun, wordOf } from "./apply.js";
import { listOf, plucked, taken, unwrapped, wholeListOf } from "./lists.js";
import { decimalOf, fixedText, numberText, percentText, sumOf, zeroPadded } from "./numbers.js";
import {
  BAR_CELLS,
  choiceParameter,
  COLUMNS,
  DECIMALS,
  DIGITS,
  DIVISOR,
  HIDDEN_PATHS,
  MEMBER_COUNT,
  MEMBER_PATH,
  optional,
  soughtText,
  textParameter,
  TIME_PATTERN,
  valueParameter,
} from "./parameters.js";
import type { FilterRow, FilterTable } from "./row.js";
import {
  autocolored,
  barText,
  basename,
  changeCase,
  relativePath,
  replacedText,
  shownText,
  splitText,
  usualBarCells,
} from "./text.js";
import { compileTimePattern, localText, utcText, type TimePattern } from "./time-pattern.js";
import { agoText, bytesText, durationText, longAgoText, type ByteSystem } from "./units.js";

const MOMENT = "2026-03-04T14:03:07.250";
const CLOCK = compileTimePattern("%T.%3N");
const DAY = compileTimePattern("%F");

// prettier-ignore
const TABLE = {
  default: {
    parameters: [valueParameter("-")], decides: "byValue", help: "the argument, if the value is missing",
    apply: (value, [other]) => (isMissing(unwrapped(value)) ? other : value),
  },
  if: {
    parameters: [valueParameter("yes"), optional(valueParameter("no"))], decides: "byArguments",
    help: "the first argument; for false, 0 or a missing value, the second or nothing",
    apply: (value, [yes, no]) => (isFalse(unwrapped(value)) ? no : yes),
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
    apply: from(textOf, (text, [columns]: [number]) => slice(shownText(text), 0, columns)),
  },
  last: {
    parameters: [COLUMNS], help: "so many columns from the end",
    apply: from(textOf, (text, [columns]: [number]) => truncate(shownText(text), columns, { position: "start", ellipsis: "" })),
  },
  truncate: {
    parameters: [COLUMNS, optional(choiceParameter(POSITIONS, "start"))],
    help: "at most so many columns, with an ellipsis where text is left out",
    apply: from(textOf, (text, [columns, position]: [number, Position?], { ellipsis }) =>
      truncate(shownText(text), columns, { position, ellipsis })),
  },
  replace: {
    parameters: [soughtText("a"), textParameter("b")], help: "the text with the second argument for each of the first",
    apply: from(textOf, (text, [sought, replacement]: [string, string]) => replacedText(text, sought, replacement)),
  },
  basename: { parameters: [], help: "the last part of a path", sample: "src/main.ts", apply: from(textOf, basename) },
  relative: {
    parameters: [], help: "a path from the working folder, or from ~", sample: "src/main.ts",
    apply: from(textOf, relativePath),
  },
  json: {
    parameters: [], help: "one line of JSON",
    apply: (value, _args, context) => (value === undefined ? value : jsonText(value, context.walk())),
  },

  split: {
    parameters: [soughtText("/")], help: "a list of the text's parts",
    apply: from(textOf, (text, [separator]: [string]) => splitText(text, separator)),
  },
  join: {
    parameters: [optional(textParameter(", "))], decides: "byValue", help: "a list's members", sample: ["a", "b"],
    apply: joined,
  },
  take: {
    parameters: [MEMBER_COUNT], help: "a list's first members, or with a minus its last",
    apply: from(wholeListOf, (list, [count]: [number]) => taken(list, count)),
  },
  pluck: {
    parameters: [MEMBER_PATH], help: "that field of each member of a list",
    apply: from(wholeListOf, (list, [path]: [string]) => plucked(list, path)),
  },
  count: { parameters: [], help: "a list's length", sample: ["a", "b"], apply: from(listOf, ({ length }) => length) },
  sum: { parameters: [], readsNumber: true, help: "the sum of a list's numbers", sample: [1024, 512], apply: from(wholeListOf, sumOf) },

  fixed: {
    parameters: [DECIMALS], readsNumber: true, help: "a number with so many decimals", sample: 12.5,
    apply: from(decimalOf, (number, [decimals]: [number], { locale }) => fixedText(number, decimals, locale)),
  },
  number: {
    parameters: [optional(DECIMALS)], readsNumber: true, help: "a number with commas between its thousands", sample: 1234,
    apply: from(decimalOf, (number, [decimals]: [number?], { locale }) => numberText(number, decimals, locale)),
  },
  percent: {
    parameters: [optional(DECIMALS)], readsNumber: true, help: "a share from 0 to 1 as a percentage", sample: 0.257,
    apply: from(decimalOf, (share, [decimals = 0]: [number?], { locale }) => percentText(share, decimals, locale)),
  },
  digits: {
    parameters: [DIGITS], readsNumber: true, help: "a number with zeros before it, up to so many digits", sample: 7,
    apply: from(decimalOf, (number, [digits]: [number]) => zeroPadded(number, digits)),
  },
  divide: {
    parameters: [DIVISOR], readsNumber: true, decides: "byValue", help: "the quotient; missing if the divisor is 0 or missing", sample: 50,
    apply: quotient,
  },
  bar: {
    parameters: [COLUMNS, optional(BAR_CELLS)], readsNumber: true, help: "a share from 0 to 1 as a bar of so many columns", sample: 0.5,
    apply: from((value) => numberOf(unwrapped(value)) ?? 0, (share, [columns, cells]: [number, string[]?], { display }) =>
      barText(share, columns, cells ?? usualBarCells(display))),
  },
  plural: {
    parameters: [textParameter("error"), optional(textParameter("errors"))], help: "a count and its noun", sample: 3,
    apply: withNoun,
  },
  bytes: {
    parameters: [optional(choiceParameter(["si", "iec"], "iec"))], readsNumber: true, help: "bytes in a readable unit", sample: 1536,
    apply: from(numberOf, (bytes, [system = "si"]: [ByteSystem?], { locale }) => bytesText(bytes, system, locale)),
  },
  duration: {
    parameters: [], readsNumber: true, help: "milliseconds in readable units", sample: 1200,
    apply: from(numberOf, (milliseconds, _args, { locale }) => durationText(milliseconds, locale)),
  },

  time: {
    parameters: [optional(TIME_PATTERN)], help: "a moment in local time", sample: MOMENT,
    apply: from(dateOf, (date, [pattern = CLOCK]: [TimePattern?], { locale }) => localText(date, pattern, locale)),
  },
  utc: {
    parameters: [optional(TIME_PATTERN)], help: "a moment in UTC", sample: `${MOMENT}Z`,
    apply: from(dateOf, (date, [pattern = CLOCK]: [TimePattern?], { locale }) => utcText(date, pattern, locale)),
  },
  date: {
    parameters: [], argumentGoesTo: "time", help: "a moment's day, in local time", sample: MOMENT,
    apply: from(dateOf, (date) => localText(date, DAY)),
  },
  iso: {
    parameters: [], help: "a moment in ISO 8601", sample: `${MOMENT}Z`,
    apply: from(dateOf, (date) => date.toISOString()),
  },
  ago: {
    parameters: [optional(choiceParameter(["short", "long"], "long"))], help: "how long ago a moment was",
    apply: from(dateOf, (date, [style], { locale }) => (style === "long" ? longAgoText(date, locale) : agoText(date))),
    get sample() { return new Date(Date.now() - 200_000); },
  },

  link: {
    parameters: [optional(valueParameter("https://example.com"))], help: "the text as a link to itself or to the argument",
    apply: linked,
  },
  autocolor: {
    parameters: [], help: "the text in a colour of its own",
    apply: from(textOf, (text, _args, { display }) => autocolored(text, display)),
  },
  label: { parameters: [textParameter("Name")], marks: "label", help: "the value unchanged; it names a column", apply: unchanged },

  omit: { parameters: [HIDDEN_PATHS], role: "shapesRest", marks: "hidden", help: "the other fields without these", apply: unchanged },
  flat: {
    parameters: [], role: "shapesRest", help: "the other fields, with nested ones under dotted keys",
    apply: (value, _args, context) => (isRecord(value) ? flatRecord(value, context.walk()) : value),
  },
  lines: { parameters: [], role: "shapesRest", marks: "ownLines", help: "the other fields, each on a line of its own", apply: unchanged },
} satisfies Record<string, FilterRow>;

export type FilterName = keyof typeof TABLE;

export const FILTERS: FilterTable = new Map(Object.entries(TABLE));
