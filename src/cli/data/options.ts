// The options that table and fields share.
import { FORMATS, type Dataset, type Reading, type RowVisitor } from "../../data/index.js";
import { choiceOf, delimiterOf, THEME_OPTIONS, UsageError, type Invocation } from "../command.js";

export const DATA_OPTIONS = {
  columns: { value: "A,B.C", help: "pick and order columns, by name or path" },
  rows: { value: "PATH", help: "show the list at this path of a JSON document" },
  width: { value: "N", help: "fit in N columns; the terminal's by default" },
  from: { value: "FORMAT", help: `${FORMATS.join(", ")}; detected by default` },
  delimiter: { short: "d", value: "TEXT", help: "the separator of CSV; detected by default" },
  skip: { value: "N", help: "leave out the first N lines" },
  "no-header": { help: "the first row is data, and no header shows" },
  ...THEME_OPTIONS,
} as const;

type DataInvocation = Invocation<typeof DATA_OPTIONS>;

function wholeNumber(option: string, given: string | undefined): number | undefined {
  if (given === undefined) return undefined;
  if (!/^\d{1,9}$/.test(given)) throw new UsageError(`--${option} takes a whole number`);
  return Number(given);
}

function readingOf(command: string, options: DataInvocation["options"]): Reading {
  const format = options.from === undefined ? undefined : choiceOf("from", options.from, FORMATS);
  const separator = delimiterOf(options.delimiter);
  const mayBeJson = format ? format.startsWith("json") : separator === undefined;
  if (options.rows !== undefined && !mayBeJson) throw new UsageError("--rows only applies to JSON");
  if (format === "columns" && separator !== undefined) throw new UsageError("-d does not apply to --from columns");
  return {
    format,
    separator,
    skip: wholeNumber("skip", options.skip),
    hasHeader: !options["no-header"],
    // A path may start with a dot, as in jq.
    rowsPath: options.rows?.replace(/^\./, ""),
    columns: options.columns?.split(",").map((name) => name.trim()),
    showsGroups: command === "fields",
  };
}

export async function readData(
  command: string,
  { operands: [file = "-", ...extra], options, host }: DataInvocation,
  visit?: RowVisitor,
): Promise<Dataset & { width: number }> {
  if (extra.length > 0) throw new UsageError(`${command} takes one file; give a spec with --style`);
  // A terminal with no size, as under `script` in CI, says 0.
  const width = wholeNumber("width", options.width) ?? (host.stdout.columns || Infinity);
  const reading = readingOf(command, options);
  const [{ readDataFile }, { readDataset }] = await Promise.all([
    import("../../data/source.js"),
    import("../../data/dataset.js"),
  ]);
  return { ...readDataset(await readDataFile(host, file), reading, visit), width };
}
