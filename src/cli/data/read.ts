// From the options and the file of table or fields to a dataset.
import {
  dataFileOf,
  readDataset,
  type DataFile,
  type Dataset,
  type Reading,
  type RowVisitor,
} from "../../data/index.js";
import { choiceOf, delimiterOf, UsageError } from "../command.js";
import { wholeNumberOf } from "../whole-number.js";
import { FORMATS, type DataInvocation } from "./options.js";

/** The names in a flag's value, such as `name, size`. */
export function namesIn(list: string): string[] {
  return list.split(",").map((name) => name.trim());
}

export function widthOf({ options, host }: DataInvocation): number {
  // A terminal with no size, as under `script` in CI, says 0.
  return wholeNumberOf("width", options.width) ?? (host.stdout.columns || Infinity);
}

export function hasDecimalComma({ options: { decimal = "." } }: DataInvocation): boolean {
  if (decimal !== "," && decimal !== ".") throw new UsageError('--decimal takes "," or "."');
  return decimal === ",";
}

function readingOf(command: string, options: DataInvocation["options"], paths: readonly string[]): Reading {
  const format = options.from === undefined ? undefined : choiceOf("from", options.from, FORMATS);
  const separator = delimiterOf(options.delimiter);
  const mayBeJson = format ? format.startsWith("json") : separator === undefined;
  if (options.rows !== undefined && !mayBeJson) throw new UsageError("--rows only applies to JSON");
  if (format === "columns" && separator !== undefined) throw new UsageError("-d does not apply to --from columns");
  if (options.format !== undefined && (options.columns ?? options.style) !== undefined) {
    throw new UsageError(`--format cannot be used with --${options.columns === undefined ? "style" : "columns"}`);
  }
  return {
    format,
    separator,
    skip: wholeNumberOf("skip", options.skip),
    hasHeader: !options["no-header"],
    // A path may start with a dot, as in jq.
    rowsPath: options.rows?.replace(/^\./, ""),
    columns: options.columns === undefined ? undefined : namesIn(options.columns),
    paths,
    isFormatted: options.format !== undefined,
    showsGroups: command === "fields",
  };
}

export interface ShownData extends Dataset {
  readonly source: DataFile;
}

/** `paths` are read from each row, beside the columns that show. */
export async function readData(
  command: string,
  { operands: [file = "-", ...extra], options, host, readFile }: DataInvocation,
  paths: readonly string[] = [],
  visit?: RowVisitor,
): Promise<ShownData> {
  if (extra.length > 0) throw new UsageError(`${command} takes one file; give a spec with --style`);
  const reading = readingOf(command, options, paths);
  // The bytes are let go before the rows are read.
  const source = await readFile(host, file).then(({ bytes, name, extension }) =>
    dataFileOf(bytes, {
      name,
      extension,
      onNote: (message) => host.stderr.write(`colfmt: ${message}\n`),
      onLoss: () => (host.exitCode = 1),
    }),
  );
  return { ...readDataset(source, reading, visit), source };
}
