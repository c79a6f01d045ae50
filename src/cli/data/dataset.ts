// From a file in any format to labelled columns.
import { excerpt, withThousands, limitFault, suggest } from "../../core/index.js";
import { pathReader } from "../../layout/records.js";
import type { Host } from "../io/host.js";
import { splitHeader } from "./header.js";
import { readDataFile, type DataFile } from "./source.js";

/** Rows that share few keys make far more cells than their file has bytes. */
const MAX_CELLS = 10_000_000;

export type Format = "json" | "jsonl" | "csv" | "tsv";

export interface Field {
  readonly label: string;
  readonly valueIn: (row: unknown) => unknown;
}

export interface Dataset {
  readonly source: DataFile;
  readonly fields: readonly Field[];
  /** Each is a `Map` or an array. */
  readonly rows: readonly unknown[];
  /** If false, the labels are only the columns' numbers. */
  readonly hasLabels: boolean;
}

export interface Reading {
  readonly format: Format | undefined;
  readonly separator: string | undefined;
  readonly hasHeader: boolean;
  /** The labels or paths to pick. */
  readonly columns: readonly string[] | undefined;
}

function fromLists(source: DataFile, lists: readonly (readonly unknown[])[], hasHeader: boolean): Dataset {
  const { labels, body } = hasHeader ? splitHeader(lists, source) : { labels: undefined, body: [...lists] };
  // Spreadsheets save empty columns after the last.
  const used = (cells: readonly unknown[]): number => cells.findLastIndex((cell) => cell !== "") + 1;
  const length = body.reduce((most, cells) => Math.max(most, used(cells)), used(labels ?? []));
  const fields = Array.from({ length }, (_, index) => ({
    label: labels ? (labels[index] ?? "") : String(index + 1),
    valueIn: (row: unknown) => (row as unknown[])[index],
  }));
  return { source, fields, rows: body, hasLabels: hasHeader };
}

function fromJson(source: DataFile, values: unknown[], hasHeader: boolean): Dataset {
  const records: unknown[] = values.length === 1 && Array.isArray(values[0]) ? values[0] : values;
  if (records.every(Array.isArray)) return fromLists(source, records, hasHeader);
  if (!records.some((record) => record instanceof Map)) {
    return fromLists(
      source,
      records.map((value) => [value]),
      false,
    );
  }
  const rows = records.map((record): Map<string, unknown> =>
    record instanceof Map ? record : new Map([["value", record]]),
  );
  const keys = new Set<string>();
  for (const row of rows) for (const key of row.keys()) keys.add(key);
  const fields = Array.from(keys, (label) => ({
    label,
    valueIn: (row: unknown) => (row as Map<string, unknown>).get(label),
  }));
  return { source, fields, rows, hasLabels: true };
}

function pick({ source, fields, rows }: Dataset, name: string): Field[] {
  const named = fields.filter(({ label }) => label === name);
  if (named.length > 0) return named;
  const valueIn = pathReader(name);
  if (rows.length === 0 || rows.some((row) => row instanceof Map && valueIn(row) !== undefined))
    return [{ label: name, valueIn }];
  const labels = fields.map(({ label }) => label);
  const help = { hint: suggest(name, labels), advice: `The columns are ${excerpt(labels.join(", "))}` };
  return source.fail({ code: "unknown_code", title: `No such column: ${excerpt(name)}`, ...help });
}

function detectFormat(file: string, text: string, separator: string | undefined): Format {
  if (separator !== undefined || /\.(?:csv|tsv)$/i.test(file)) return "csv";
  // A header may start with a bracket too, as in `[id],name`.
  const startsAsJson = /^\s*(?:\{|\[\s*(?:[-"{[\]\d]|true|false|null|$))/.test(text);
  return startsAsJson || /\.(?:jsonc?|jsonl|ndjson)$/i.test(file) ? "json" : "csv";
}

export async function readDataset(
  host: Host,
  file: string,
  { format, separator, hasHeader, columns }: Reading,
): Promise<Dataset> {
  const source = await readDataFile(host, file);
  const known = format ?? detectFormat(file, source.text, separator);
  let whole: Dataset;
  if (known === "json" || known === "jsonl") {
    const values = (await import("./json.js")).readJson(source);
    whole = fromJson(source, known === "jsonl" ? [values] : values, hasHeader);
  } else {
    const lists = (await import("./csv.js")).readCsv(source, separator ?? (known === "tsv" ? "\t" : undefined));
    whole = fromLists(source, lists, hasHeader);
  }
  const isEmpty = whole.fields.length === 0;
  const fields = isEmpty || !columns ? whole.fields : columns.flatMap((name) => pick(whole, name));
  if (fields.length * whole.rows.length > MAX_CELLS) {
    const size = `${withThousands(whole.rows.length)} rows of ${withThousands(fields.length)} columns`;
    source.fail({
      ...limitFault(`Too large: ${size}`, `${withThousands(MAX_CELLS)} cells`),
      advice: "--columns picks some",
    });
  }
  return { ...whole, fields };
}
