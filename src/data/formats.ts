// Chooses the reader for a file.
import { counted, excerpt } from "../core/index.js";
import { isAlignedTable } from "./aligned/detection.js";
import { readAligned, sampleLines } from "./aligned/file.js";
import { findDialect, type Dialect } from "./csv/dialect.js";
import { readCsv } from "./csv/file.js";
import { readJson } from "./json/file.js";
import { holdsJson } from "./json/values.js";
import { filledLines, lineAt } from "./lines.js";
import type { Reading } from "./reading.js";
import type { Lists, Records } from "./rows.js";
import type { DataFile } from "./source.js";
import { removeFence, skipLines } from "./wrapping.js";

const CSV_EXTENSIONS = ["csv", "tsv"];
const JSON_EXTENSIONS = ["json", "jsonc", "jsonl", "ndjson"];

function isJson({ text, extension }: DataFile, { format, separator, rowsPath }: Reading): boolean {
  if (format) return format === "json" || format === "jsonl";
  if (rowsPath !== undefined) return true;
  if (separator !== undefined || CSV_EXTENSIONS.includes(extension)) return false;
  return JSON_EXTENSIONS.includes(extension) || holdsJson(text);
}

/** Where aligned columns start, if that is what the file holds. */
function alignedStart(source: DataFile, dialect: Dialect, { format, separator }: Reading): number | undefined {
  const { sample, preambleStart, rowsStart } = dialect;
  // Commas in the cells of `docker ps` can pass for separators, but its header has none.
  const hasSeparator = (sample[0]?.cells.length ?? 0) > 1 || dialect.separator === "\t";
  const isDelimited = hasSeparator || preambleStart > 0 || CSV_EXTENSIONS.includes(source.extension);
  const mayBeAligned = format ? format === "columns" : separator === undefined && !isDelimited;
  if (!mayBeAligned) return undefined;
  // What looks like a comment may be the header, with # for its first label.
  const start = [...new Set([0, rowsStart])].find((offset) => isAlignedTable(sampleLines(source.text, offset)));
  return start ?? (format ? rowsStart : undefined);
}

function noteComments(source: DataFile, start: number, end: number): void {
  let first: number | undefined;
  let count = 0;
  for (const line of filledLines(source.text.slice(0, end), start)) {
    first ??= line.start;
    count++;
  }
  if (first === undefined) return;
  const text = excerpt(lineAt(source.text, first));
  source.note(`Left out ${counted(count, "comment line")} above the header: ${text} (--skip 0 keeps them)`, first);
}

export function readRowsOf(source: DataFile, reading: Reading): Lists | Records {
  const { skip, hasHeader } = reading;
  if (skip !== undefined) skipLines(source, skip);
  removeFence(source);
  if (isJson(source, reading)) return readJson(source, reading);

  const dialect = findDialect(source.text, { ...reading, extension: source.extension });
  if (dialect.endsLinesAtCr) source.endLinesAtCr();
  const start = alignedStart(source, dialect, reading);
  noteComments(source, dialect.preambleStart, start ?? dialect.rowsStart);
  return start === undefined ? readCsv(source, dialect, hasHeader) : readAligned(source, start, hasHeader);
}
