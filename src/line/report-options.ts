// The options that a call of `table` and a theme's `$table` share. They stand here, since a theme loads no layout code.
import { suggest, typeFault, withThousands, type Fault } from "../core/index.js";
import { isRecord, MAX_FIELD_COLUMNS } from "../record/index.js";
import type { LineFormat } from "./types.js";

/** A theme's `$table` entry. The rows of its table must have the fields `Name`. */
export interface TableFormat<Name extends string = never> extends LineFormat<Name> {
  /** Only for the compiler. No entry has this key. */
  readonly "~tableFields"?: readonly Name[];
}

/** The field under which a heading and a footer get their rows. */
export const ROWS = "rows";

export const BORDERS = ["box", "rounded", "ascii", "markdown", "none"] as const;

export type Border = (typeof BORDERS)[number];

/** A value that `where` compares with: a name, a number, or a bound such as `70+`. */
export type Wanted = string | number | bigint | boolean | null;

type OneOrMore<Member> = Member | readonly Member[];

/** What a report does with its rows, and how it lays them out. `Format` is what stands for a line format. */
export interface RowOptions<Format> {
  /** The paths to sort by. A leading `-` reverses one. */
  readonly sort?: OneOrMore<string> | false | undefined;
  /** Keeps the rows that match at every path, as in `{ level: ["warn", "error"], cpu: "70+" }`. */
  readonly where?: { readonly [path: string]: OneOrMore<Wanted> | undefined } | false | undefined;
  /** Rows with the same value at this path stand together, under a heading. */
  readonly group?: string | false | undefined;
  /** A line format above each group. It gets the group's first row, and all its rows as `rows`. */
  readonly heading?: Format | false | undefined;
  /** A line format below the table. It gets the rows that show as `rows`. */
  readonly footer?: Format | false | undefined;
  /** The blanks between two columns; 2 by default. */
  readonly gap?: number | undefined;
  /** The blanks before each line but the headings and the footer. */
  readonly indent?: number | undefined;
  /** Columns that go, in this order, while the table is too wide. */
  readonly drop?: OneOrMore<string> | undefined;
  /** Columns that are never wrapped or cut. */
  readonly keep?: OneOrMore<string> | undefined;
  /** With `false`, a wide table never goes on below in parts. */
  readonly split?: boolean | undefined;
}

/** All that a theme's table may say. Its styles are specs with no references left. */
export interface ReportOptions<Format> extends RowOptions<Format> {
  readonly header?: boolean | undefined;
  readonly headerStyle?: string | undefined;
  readonly border?: Border | boolean | undefined;
  readonly borderStyle?: string | undefined;
  readonly ellipsis?: string | undefined;
  readonly width?: number | undefined;
}

interface ValueRule {
  /** What it must be, for a message. */
  readonly expects: string;
  readonly accepts: (value: unknown) => boolean;
  readonly choices?: readonly string[];
}

const isName = (value: unknown): boolean => typeof value === "string" && value !== "";

const VALUE_RULES = {
  flag: { expects: "true or false", accepts: (value) => typeof value === "boolean" },
  blanks: {
    expects: `a whole number from 0 to ${withThousands(MAX_FIELD_COLUMNS)}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_FIELD_COLUMNS,
  },
  width: { expects: "a whole number from 1", accepts: (value) => Number.isInteger(value) && (value as number) > 0 },
  text: { expects: "text", accepts: (value) => typeof value === "string" },
  path: { expects: "a field's name", accepts: isName },
  sortKeys: { expects: "a field's name, or a list of them", accepts: (value) => isName(value) && value !== "-" },
  columns: { expects: "a column's name, or a list of them", accepts: isName },
  border: {
    expects: `true, false or one of ${BORDERS.join(", ")}`,
    accepts: (value) => typeof value === "boolean" || BORDERS.includes(value as Border),
    choices: BORDERS,
  },
  matches: { expects: "a group of fields and the values to keep", accepts: isRecord },
  wanted: {
    expects: "a name, a number or a bound, or a list of them",
    accepts: (value) => value === null || ["string", "number", "bigint", "boolean"].includes(typeof value),
  },
} satisfies Record<string, ValueRule>;

export type ValueKind = keyof typeof VALUE_RULES;

/** The kinds of which an option takes one value or a list. */
export const LIST_KINDS: readonly string[] = ["sortKeys", "columns", "wanted"] satisfies ValueKind[];

interface OptionRow {
  readonly holds: Exclude<ValueKind, "wanted"> | "format" | "style";
  /** Whether `false` turns it off. */
  readonly turnsOff?: boolean;
}

export const REPORT_OPTIONS: Readonly<Record<keyof ReportOptions<unknown>, OptionRow>> = {
  sort: { holds: "sortKeys", turnsOff: true },
  where: { holds: "matches", turnsOff: true },
  group: { holds: "path", turnsOff: true },
  heading: { holds: "format", turnsOff: true },
  footer: { holds: "format", turnsOff: true },
  gap: { holds: "blanks" },
  indent: { holds: "blanks" },
  drop: { holds: "columns" },
  keep: { holds: "columns" },
  split: { holds: "flag" },
  header: { holds: "flag" },
  headerStyle: { holds: "style" },
  border: { holds: "border" },
  borderStyle: { holds: "style" },
  ellipsis: { holds: "text" },
  width: { holds: "width" },
};

/** The fault of one plain value of an option, if it has one. Of a list, it takes one member. */
export function optionValueFault(subject: string, kind: ValueKind, value: unknown): Fault | undefined {
  const { expects, accepts, choices }: ValueRule = VALUE_RULES[kind];
  if (accepts(value)) return undefined;
  const hint = choices && typeof value === "string" ? suggest(value, choices) : undefined;
  return { ...typeFault(subject, expects, value), hint };
}

/** `-size` sorts by `size`, from the greatest. */
export function sortKeyOf(written: string): { readonly path: string; readonly isReversed: boolean } {
  const isReversed = written.startsWith("-");
  return { path: written.slice(Number(isReversed)), isReversed };
}
