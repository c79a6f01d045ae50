// The options that table and fields share.
import type { Reading } from "../../data/index.js";
import { THEME_OPTIONS, type Invocation, type Option } from "../command.js";

export const FORMATS = ["json", "jsonl", "csv", "tsv", "columns"] as const satisfies Reading["format"][];

export const DATA_OPTIONS = {
  format: { value: "FORMAT", help: "a line format, or its name in the theme; blanks separate the columns" },
  columns: { value: "A,B.C", help: "pick and order columns, by name or path" },
  rows: { value: "PATH", help: "show the list at this path of a JSON document" },
  width: { value: "N", help: "fit in N columns; the terminal's by default" },
  from: { value: "FORMAT", help: `${FORMATS.join(", ")}; detected by default` },
  delimiter: { short: "d", value: "TEXT", help: "the separator of CSV; detected by default" },
  skip: { value: "N", help: "leave out the first N lines" },
  "no-header": { help: "the first row is data, and no header shows" },
  ...THEME_OPTIONS,
} as const;

export type DataInvocation = Invocation<
  typeof DATA_OPTIONS & Record<"style", Required<Pick<Option, "value" | "help">>>
>;
