// From the options and the file of table or fields to a dataset.
import { extname } from "node:path";
import { excerpt, faultError, limitFault, suggest } from "../../core/index.js";
import {
  dataFileOf,
  readDataset,
  type DataFile,
  type Dataset,
  type Reading,
  type RowVisitor,
} from "../../data/index.js";
import { neededFields, type CompiledFormat } from "../../line/index.js";
import { Paths } from "../../record/index.js";
import { mebibytes } from "../../text/index.js";
import { choiceOf, delimiterOf, UsageError } from "../command.js";
import type { Host } from "../io/host.js";
import { chunksOf, nameOf } from "../io/input.js";
import { wholeNumberOf } from "../whole-number.js";
import { FORMATS, type DataInvocation } from "./options.js";

const MAX_BYTES = 64 * 1024 * 1024;

function readingOf(command: string, options: DataInvocation["options"]): Reading {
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
    columns: options.columns?.split(",").map((name) => name.trim()),
    isFormatted: options.format !== undefined,
    showsGroups: command === "fields",
  };
}

async function readBytes(host: Host, file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(host, file)) {
    size += chunk.length;
    if (size > MAX_BYTES) throw faultError(limitFault(`${nameOf(file)}: Too large`, mebibytes(MAX_BYTES)));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export interface ShownData extends Dataset {
  readonly width: number;
  readonly source: DataFile;
}

export async function readData(
  command: string,
  { operands: [file = "-", ...extra], options, host }: DataInvocation,
  visit?: RowVisitor,
): Promise<ShownData> {
  if (extra.length > 0) throw new UsageError(`${command} takes one file; give a spec with --style`);
  // A terminal with no size, as under `script` in CI, says 0.
  const width = wholeNumberOf("width", options.width) ?? (host.stdout.columns || Infinity);
  const reading = readingOf(command, options);
  const source = dataFileOf(await readBytes(host, file), {
    name: nameOf(file),
    extension: extname(file).slice(1).toLowerCase(),
    onNote: (message) => host.stderr.write(`colfmt: ${message}\n`),
    onLoss: () => (host.exitCode = 1),
  });
  return { ...readDataset(source, reading, visit), width, source };
}

/** The rows as records for a line format, which can be read more than once. A field that no row has gets a note. */
export function recordsFor(line: CompiledFormat, { fields, rows, source }: ShownData): Iterable<object> {
  // A repeated label gets its column's number, so that `{...}` loses no cell.
  const keys = new Set<string>();
  for (const [index, { label }] of fields.entries()) keys.add(keys.has(label) ? `${label}#${index + 1}` : label);
  const recordOf = (row: unknown): object =>
    new Map(Array.from(keys, (key, index) => [key, fields[index]!.valueIn(row)]));
  const records = {
    *[Symbol.iterator]() {
      for (const row of rows()) yield row instanceof Map ? row : recordOf(row);
    },
  };
  const labels = fields.map(({ label }) => label);
  const known = new Paths(labels);
  for (const name of labels.length > 0 ? neededFields(line.parts) : []) {
    if (known.covers(name)) continue;
    const hint = suggest(name, labels);
    source.note(
      `No row has the field ${excerpt(name)}. ${hint ? `Did you mean ${excerpt(hint)}?` : `The columns are ${excerpt(labels.join(", "))}`}`,
    );
  }
  return records;
}
