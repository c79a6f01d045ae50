// The options of table and fields.
import type { Reading } from "../../data/index.js";
import type { BORDERS } from "../../line/index.js";
import { THEME_OPTIONS, type Invocation } from "../command.js";
import type { Host } from "../io/host.js";
import { LOCALE_OPTION } from "../locale-option.js";

export const FORMATS = ["json", "jsonl", "csv", "tsv", "columns"] as const satisfies Reading["format"][];

/** To import the list would load the code for tables for every command. The compiler keeps this copy the same. */
const BORDER_NAMES: typeof BORDERS = ["box", "rounded", "ascii", "markdown", "none"];

const DATA_OPTIONS = {
  format: { value: "FORMAT", help: "a line format, or its name in the theme; blanks separate the columns" },
  columns: { value: "A,B.C", help: "pick and order columns, by name or path" },
  rows: { value: "PATH", help: "show the list at this path of a JSON document" },
  width: { value: "N", help: "fit in N columns; the terminal's by default" },
  from: { value: "FORMAT", help: `${FORMATS.join(", ")}; detected by default` },
  delimiter: { short: "d", value: "TEXT", help: "the separator of CSV; detected by default" },
  decimal: { value: "MARK", help: "with a comma, 1.234,5 is read as a number" },
  ...LOCALE_OPTION,
  skip: { value: "N", help: "leave out the first N lines" },
  "no-header": { help: "the first row is data, and no header shows" },
  ...THEME_OPTIONS,
} as const;

export const FIELDS_OPTIONS = {
  style: { value: "SPEC", help: "an item for the labels, and one for the values" },
  ...DATA_OPTIONS,
} as const;

export const TABLE_OPTIONS = {
  style: { value: "SPEC", help: "one item for each column" },
  border: { value: "KIND", help: BORDER_NAMES.join(", ") },
  sort: { value: "A,-B", repeats: true, takesDash: true, help: "sort by these columns; a - reverses one" },
  where: { value: "A=X,Y", repeats: true, help: "keep the rows in which A is X or Y, or reaches a bound like 70+" },
  group: { value: "A", help: "group the rows by this column" },
  drop: { value: "A,B", repeats: true, help: "leave out these columns, in order, while the table is too wide" },
  keep: { value: "A,B", repeats: true, help: "never wrap or cut these columns" },
  ...DATA_OPTIONS,
} as const;

export type FileReader = (host: Host, file: string) => Promise<{ bytes: Uint8Array; name: string; extension: string }>;

export type DataInvocation = Invocation<typeof DATA_OPTIONS & { style: { value: string; help: string } }> & {
  readonly readFile: FileReader;
};

export type TableInvocation = DataInvocation & Invocation<typeof TABLE_OPTIONS>;
