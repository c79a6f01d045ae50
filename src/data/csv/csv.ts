// Reads the rows of CSV and TSV, with the place of each cell, which --csv needs.
//
// Writers disagree about quotes, and one file may not show its habit until its last row. So a row is read in the
// file's usual way first, and only a row that comes out wrong is read again in another way:
//
//   1,"say ""hi""",5       doubled     as spreadsheets write it
//   1,"say \"hi\"",5       backslash   read as doubled, text would follow the closing quote
//   1 ⇥ "Heroes            none        read as doubled, the quote would swallow whole rows
//   2 ⇥ Mix 12"
import { readsAsNumber } from "../../record/index.js";
import { filledLines, lineEnd, replaceEach } from "../lines.js";
import { MAX_ROW_CELLS, mayBeNumber } from "../rows.js";

type Quoting = "doubled" | "backslash" | "none";

export interface Syntax {
  /** Undefined in a file of one column. */
  readonly separator: string | undefined;
  /** Several spaces in a row are one separator. */
  readonly mergesSpaces: boolean;
  /** The way that is tried first. */
  readonly quoting: Exclude<Quoting, "none">;
  /** The file's writer quotes its labels or its line breaks, or doubles its quotes, so a quote is seldom only text. */
  readonly quotesOnPurpose?: boolean;
  /** How many cells most rows have, once that is known. */
  readonly width: number | undefined;
}

export interface CsvRow {
  readonly start: number;
  readonly quoting: Quoting;
  /** Unquoted and trimmed. */
  readonly cells: string[];
  /** The offset after each cell as it is written. The last is the row's end. */
  readonly ends: number[];
  hasQuotes: boolean;
  spansLines: boolean;
  /** Text follows a closing quote, as in `"Heroes" live`. Such a cell keeps its quotes. */
  hasStrayQuote: boolean;
  /** A quote was read as text, but it may open a cell of several lines. */
  mayBeQuoted: boolean;
  /** The offset of a quote that opens a cell and does not close it. */
  openQuote: number | undefined;
}

const TAB = 0x09;
const LF = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** Programs that write these separators often quote nothing, so a quote may be only text. */
const RARELY_QUOTED = ["\t", "|"];

/** The offset after the quote that closes a cell, or -1. */
function quotedEnd(text: string, from: number, quoting: Quoting): number {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH && quoting === "backslash") at++;
    else if (code === QUOTE && text.charCodeAt(++at) !== QUOTE) return at;
  }
  return -1;
}

function unquote(inside: string, quoting: Quoting): string {
  return replaceEach(inside, quoting === "backslash" ? /\\["\\]|""/g : /""/g, (escape) => escape[1]!);
}

/** The offset of the next separator or line break. */
function cellEnd(text: string, from: number, separator: string): number {
  const first = separator.charCodeAt(0);
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === first && (separator.length === 1 || text.startsWith(separator, at)))) return at;
  }
  return text.length;
}

function paddingEnd(text: string, from: number, { separator = "\n", mergesSpaces }: Syntax): number {
  for (let at = from; ; at++) {
    const code = text.charCodeAt(at);
    if ((code !== SPACE && code !== TAB) || (!mergesSpaces && text.startsWith(separator, at))) return at;
  }
}

/** Reads one row in one way. It gives up on a row of several lines once that has more than `maxCells`. */
export function scanRow(text: string, start: number, syntax: Syntax, quoting: Quoting, maxCells = Infinity): CsvRow {
  const { separator = "\n" } = syntax;
  const row: CsvRow = {
    start,
    quoting,
    cells: [],
    ends: [],
    hasQuotes: false,
    spansLines: false,
    hasStrayQuote: false,
    mayBeQuoted: false,
    openQuote: undefined,
  };
  for (let next = start; ;) {
    const from = paddingEnd(text, next, syntax);
    const isQuoted = quoting !== "none" && text.charCodeAt(from) === QUOTE;
    const end = isQuoted ? addQuotedCell(row, text, from, separator) : cellEnd(text, from, separator);
    if (!isQuoted) row.cells.push(text.slice(from, end).trim());
    row.ends.push(end);
    next = end + separator.length;

    const endsRow = end === text.length || text.charCodeAt(end) === LF || row.openQuote !== undefined;
    const givesUp = row.spansLines && row.cells.length > maxCells;
    if (endsRow || givesUp || row.cells.length > MAX_ROW_CELLS) break;
  }
  // Spaces at the end of a line start no cell.
  if (syntax.mergesSpaces && row.cells.length > 1 && text[row.ends.at(-1)! - 1] === " ") row.cells.pop();
  return row;
}

/** Gives the offset after the cell. */
function addQuotedCell(row: CsvRow, text: string, from: number, separator: string): number {
  const closed = quotedEnd(text, from + 1, row.quoting);
  const end = closed < 0 ? text.length : cellEnd(text, closed, separator);
  const written = text.slice(from, end).trimEnd();
  const spansLines = written.includes("\n");
  const isWellFormed = written.length === closed - from;
  row.cells.push(isWellFormed ? unquote(written.slice(1, -1), row.quoting).trim() : written);
  row.hasQuotes = true;
  row.spansLines ||= spansLines;
  row.hasStrayQuote ||= !isWellFormed;
  if (closed < 0 || (spansLines && !isWellFormed)) row.openQuote = from;
  return end;
}

/**
 * Whether the first of a row's lines, and most of them, would be rows of the table if quotes were only text. In
 * `1 ⇥ "see` and `a ⇥ b"`, the second line is none: it has a word where the first has its number.
 */
export function coversFullRows(text: string, row: CsvRow, syntax: Syntax): boolean {
  const covered = text.slice(row.start, lineEnd(text, row.ends.at(-1)!));
  if (row.spansLines && (syntax.quotesOnPurpose || covered.includes('""'))) return false;
  const cellsAt = (start: number): string[] => scanRow(covered, start, syntax, "none").cells;
  const first = cellsAt(0);
  if (first.length !== syntax.width) return false;
  const numberColumns = first.flatMap((cell, column) => (readsAsNumber(cell) ? column : []));
  let lead = 0;
  for (const { start } of filledLines(covered)) {
    const cells = cellsAt(start);
    const fitsNumbers = numberColumns.length === 0 || numberColumns.some((column) => mayBeNumber(cells[column]));
    lead += cells.length === syntax.width && fitsNumbers ? 1 : -1;
  }
  return lead > 0;
}

/** Reads one row in the way that suits it. */
export function readRow(text: string, start: number, syntax: Syntax): CsvRow {
  const { separator = "", quoting, width } = syntax;
  const isFull = ({ cells, openQuote }: CsvRow): boolean =>
    openQuote === undefined && (width === undefined || cells.length === width);

  // An attempt that may be thrown away stops at the table's width. Otherwise each row could read to the file's end.
  const row = scanRow(text, start, syntax, quoting, width);
  if (!row.hasQuotes) return row;
  if (row.hasStrayQuote || !isFull(row)) {
    const other = scanRow(text, start, syntax, quoting === "doubled" ? "backslash" : "doubled", width);
    if (!other.hasStrayQuote && isFull(other)) return other;
  }
  if (isFull(row) && !row.spansLines) return row;
  const swallowsRows = (): boolean => row.openQuote !== undefined || coversFullRows(text, row, syntax);
  if (RARELY_QUOTED.includes(separator) && swallowsRows()) {
    const unquoted = scanRow(text, start, syntax, "none");
    // Both readings fit, and no number tells them apart.
    unquoted.mayBeQuoted = isFull(row) && !unquoted.cells.some(readsAsNumber);
    return unquoted;
  }
  return isFull(row) ? row : scanRow(text, start, syntax, quoting);
}

/** The rows that are not empty. One that was given up for its length may have text further on. */
export function* readRows(text: string, from: number, syntax: Syntax): Generator<CsvRow> {
  for (let start = from; start < text.length;) {
    const row = readRow(text, start, syntax);
    if (row.cells.some(Boolean) || row.cells.length > MAX_ROW_CELLS) yield row;
    start = row.ends.at(-1)! + 1;
  }
}
