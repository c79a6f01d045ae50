// The one table of filters, for line formats and table columns. A value that a filter cannot read passes unchanged.
import { POSITIONS, slice, truncate, type Position } from "../../text/index.js";
import { jsonText } from "../values/as-text.js";
import { dateOf } from "../values/dates.js";
import { flatRecord } from "../values/flat.js";
import { isMissing, isRecord } from "../values/kinds.js";
import { numberOf } from "../values/number-of.js";
import { fixed, from, isFalse, joined, linked, quotient, textOf, unchanged, withNoun, wordOf } from "./apply.js";
import { membersOf, plucked, taken, unwrapped, allMembersOf } from "./lists.js";
import { decimalOf, numberText, percentText, sumOf, zeroPadded } from "./numbers.js";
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

const CLOCK = compileTimePattern("%T.%3N");
const DAY = compileTimePattern("%F");

// prettier-ignore
const TABLE = {
  default: {
    parameters: [valueParameter("-")], decides: "byValue",
    apply: (value, [other]) => (isMissing(unwrapped(value)) ? other : value),
  },
  if: {
    parameters: [valueParameter("yes"), optional(valueParameter("no"))], decides: "byArguments",
    apply: (value, [yes, no]) => (isFalse(unwrapped(value)) ? no : yes),
  },

  upper: { parameters: [], apply: from(wordOf, (text) => changeCase(text, (run) => run.toUpperCase())) },
  lower: { parameters: [], apply: from(wordOf, (text) => changeCase(text, (run) => run.toLowerCase())) },
  first: {
    parameters: [COLUMNS],
    apply: from(textOf, (text, [columns]: [number]) => slice(shownText(text), 0, columns)),
  },
  last: {
    parameters: [COLUMNS],
    apply: from(textOf, (text, [columns]: [number]) => truncate(shownText(text), columns, { position: "start", ellipsis: "" })),
  },
  truncate: {
    parameters: [COLUMNS, optional(choiceParameter(POSITIONS, "start"))],
    apply: from(textOf, (text, [columns, position]: [number, Position?], { ellipsis }) =>
      truncate(shownText(text), columns, { position, ellipsis })),
  },
  replace: {
    parameters: [soughtText("a"), textParameter("b")],
    apply: from(textOf, (text, [sought, replacement]: [string, string]) => replacedText(text, sought, replacement)),
  },
  basename: { parameters: [], apply: from(textOf, basename) },
  relative: { parameters: [], apply: from(textOf, relativePath) },
  json: {
    parameters: [],
    apply: (value, _args, context) => (value === undefined ? value : jsonText(value, context.walk())),
  },

  split: {
    parameters: [soughtText("/")],
    apply: from(textOf, (text, [separator]: [string]) => splitText(text, separator)),
  },
  join: { parameters: [optional(textParameter(", "))], decides: "byValue", apply: joined },
  take: { parameters: [MEMBER_COUNT], apply: from(allMembersOf, (list, [count]: [number]) => taken(list, count)) },
  pluck: {
    parameters: [MEMBER_PATH], summarizes: true,
    apply: from(allMembersOf, (list, [path]: [string]) => plucked(list, path)),
  },
  count: { parameters: [], summarizes: true, apply: from(membersOf, ({ length }) => length) },
  sum: { parameters: [], readsNumber: true, apply: from(allMembersOf, sumOf) },

  fixed: { parameters: [DECIMALS], readsNumber: true, apply: fixed },
  number: {
    parameters: [optional(DECIMALS)], readsNumber: true,
    apply: from(decimalOf, (number, [decimals]: [number?], { locale }) => numberText(number, decimals, locale)),
  },
  percent: {
    parameters: [optional(DECIMALS)], readsNumber: true,
    apply: from(decimalOf, (share, [decimals = 0]: [number?], { locale }) => percentText(share, decimals, locale)),
  },
  digits: {
    parameters: [DIGITS], readsNumber: true,
    apply: from(decimalOf, (number, [digits]: [number]) => zeroPadded(number, digits)),
  },
  divide: { parameters: [DIVISOR], readsNumber: true, decides: "byValue", apply: quotient },
  bar: {
    parameters: [COLUMNS, optional(BAR_CELLS)], readsNumber: true,
    apply: from((value) => numberOf(unwrapped(value)) ?? 0, (share, [columns, cells]: [number, string[]?], { display }) =>
      barText(share, columns, cells ?? usualBarCells(display))),
  },
  plural: { parameters: [textParameter("error"), optional(textParameter("errors"))], apply: withNoun },
  bytes: {
    parameters: [optional(choiceParameter(["si", "iec"], "iec"))], readsNumber: true,
    apply: from(numberOf, (bytes, [system = "si"]: [ByteSystem?], { locale }) => bytesText(bytes, system, locale)),
  },
  duration: {
    parameters: [], readsNumber: true,
    apply: from(numberOf, (milliseconds, _args, { locale }) => durationText(milliseconds, locale)),
  },

  time: {
    parameters: [optional(TIME_PATTERN)],
    apply: from(dateOf, (date, [pattern = CLOCK]: [TimePattern?], { locale }) => localText(date, pattern, locale)),
  },
  utc: {
    parameters: [optional(TIME_PATTERN)],
    apply: from(dateOf, (date, [pattern = CLOCK]: [TimePattern?], { locale }) => utcText(date, pattern, locale)),
  },
  date: { parameters: [], argumentGoesTo: "time", apply: from(dateOf, (date) => localText(date, DAY)) },
  iso: { parameters: [], apply: from(dateOf, (date) => date.toISOString()) },
  ago: {
    parameters: [optional(choiceParameter(["short", "long"], "long"))],
    apply: from(dateOf, (date, [style], { locale }) => (style === "long" ? longAgoText(date, locale) : agoText(date))),
  },

  link: { parameters: [optional(valueParameter("https://example.com"))], apply: linked },
  autocolor: { parameters: [], apply: from(textOf, (text, _args, { display }) => autocolored(text, display)) },
  label: { parameters: [textParameter("Name")], marks: "label", apply: unchanged },

  omit: { parameters: [HIDDEN_PATHS], role: "shapesRest", marks: "hidden", apply: unchanged },
  flat: {
    parameters: [], role: "shapesRest",
    apply: (value, _args, context) => (isRecord(value) ? flatRecord(value, context.walk()) : value),
  },
  lines: { parameters: [], role: "shapesRest", marks: "ownLines", apply: unchanged },
} satisfies Record<string, FilterRow>;

export type FilterName = keyof typeof TABLE;

export const FILTERS: FilterTable = new Map(Object.entries(TABLE));
