// CSV and TSV as spreadsheets save them.
import { CsvError, parse, type Options } from "csv-parse/sync";
import { SEPARATORS } from "../columns.js";
import type { DataFile } from "./source.js";

const SAMPLE_LENGTH = 1 << 16;
const SAMPLE_ROWS = 50;
/** Excel's way to name the separator. */
const DECLARATION = /^"?sep=([^\n"])"?\1*\n/i;
/** A file of one column may hold any of the separators, but never this. */
const NO_SEPARATOR = "\0";

function rowsOf(text: string, delimiter: string, options?: Options): string[][] {
  const common = { delimiter, record_delimiter: "\n", relax_column_count: true, skip_empty_lines: true, ltrim: true };
  return parse(text, { ...common, ...options })
    .map((cells) => cells.map((cell) => cell.trim()))
    .filter((cells) => cells.some(Boolean));
}

/** How many of the first rows a separator parts into the same number of cells, and into how many. */
function evidenceFor(separator: string, text: string): { separator: string; rows: number; cells: number } {
  const options = { relax_quotes: true, skip_records_with_error: true, to: SAMPLE_ROWS };
  const counts = rowsOf(text.slice(0, SAMPLE_LENGTH), separator, options).map(({ length }) => length);
  const parted = counts.filter((count) => count > 1);
  const rowsWith = (cells: number): number => parted.filter((count) => count === cells).length;
  const cells = parted.reduce((best, count) => (rowsWith(count) > rowsWith(best) ? count : best), 0);
  // Under a title, most rows must have it: else it is only punctuation in a file of one column.
  const isBelievable = counts[0]! > 1 || (parted.length > 1 && parted.length * 2 >= counts.length);
  return { separator, rows: isBelievable ? rowsWith(cells) : 0, cells };
}

function detectSeparator(text: string, source: DataFile): string {
  const ranked = SEPARATORS.map((separator) => evidenceFor(separator, text))
    .filter(({ rows }) => rows > 0)
    .sort((one, other) => other.rows - one.rows || other.cells - one.cells);
  const [best, second] = ranked;
  if (best && second?.rows === best.rows && second.cells === best.cells) {
    const [taken, other] = [best, second].map(({ separator }) => JSON.stringify(separator));
    source.note(`Took ${taken} for the separator, but it may be ${other}; -d settles it`);
  }
  return best?.separator ?? NO_SEPARATOR;
}

/** A quote inside a cell, as in `5" disk`, is text. One that swallows the lines after it is a fault. */
function rowsDespiteQuotes(text: string, separator: string): string[][] {
  try {
    return rowsOf(text, separator);
  } catch (error) {
    const rows = rowsOf(text, separator, { relax_quotes: true });
    const isRunaway = (cell: string): boolean => cell.startsWith('"') && cell.includes("\n");
    if (rows.some((cells) => cells.some(isRunaway))) throw error;
    return rows;
  }
}

/** The rows that are not empty. Without a separator, it is declared in the file or detected. */
export function readCsv(source: DataFile, given: string | undefined): string[][] {
  const [declaration = "", declared] = DECLARATION.exec(source.text) ?? [];
  const text = source.text.slice(declaration.length);
  try {
    return rowsDespiteQuotes(text, given ?? declared ?? detectSeparator(text, source));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The count ends with the last good cell. The parser's own line is where it gave up, often the file's last.
    const goodLength = Buffer.from(text).toString("utf8", 0, error.bytes as number).length;
    const offset = declaration.length + text.indexOf('"', goodLength);
    const advice = "A quote inside a quoted cell is written twice. Is the file cut off?";
    return source.fail({ code: "syntax", title: "Invalid CSV: a quoted cell is not closed", advice }, offset);
  }
}
