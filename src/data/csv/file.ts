// The rows of a CSV or TSV file, and the notes about them.
import type { Fault } from "../../core/index.js";
import { splitHeader } from "../header.js";
import { MAX_ROW_CELLS, ROW_TOO_LARGE, theseRows, type Lists } from "../rows.js";
import type { DataFile, Wording } from "../source.js";
import { coversFullRows, readRows, type CsvRow } from "./csv.js";
import type { Dialect } from "./dialect.js";

const NOT_CLOSED: Fault = {
  code: "syntax",
  title: "Invalid CSV: a quoted cell is not closed",
  advice: "A quote inside a quoted cell is written twice. Is the file cut off?",
};

const MERGED: Wording = (count) =>
  `In ${theseRows(count)}, a quoted cell holds lines that look like rows. A quote that is only text must be written twice, inside quotes`;

const SPLIT: Wording = (count) =>
  `In ${theseRows(count)}, a quote was read as text, because the lines up to the next quote look like rows`;

/** A cell of several lines often holds a comma, but a space follows it. */
function mayHoldRows(text: string, row: CsvRow, dialect: Dialect): boolean {
  const { separator } = dialect;
  if (separator === undefined) return false;
  const hasBareSeparator = (cell: string): boolean =>
    cell.includes("\n") && cell.includes(separator) && !cell.includes(`${separator} `);
  return row.cells.some(hasBareSeparator) && coversFullRows(text, row, dialect);
}

function checkRow(source: DataFile, { openQuote, cells, start, ends }: CsvRow): void {
  if (openQuote !== undefined) source.fail(NOT_CLOSED, openQuote);
  if (cells.length > MAX_ROW_CELLS) source.fail(ROW_TOO_LARGE, start);
  source.checkEscapes(start, ends.at(-1)!);
}

export function readCsv(source: DataFile, dialect: Dialect, hasHeader: boolean): Lists {
  for (const row of dialect.sample) checkRow(source, row);
  if (dialect.doubt) source.note(dialect.doubt);

  function* rows(): Generator<CsvRow> {
    for (const row of readRows(source.text, dialect.rowsStart, dialect)) {
      checkRow(source, row);
      if (row.spansLines && mayHoldRows(source.text, row, dialect)) source.tally(MERGED, row.start);
      if (row.mayBeQuoted) source.tally(SPLIT, row.start);
      yield row;
    }
  }
  return hasHeader ? splitHeader(source, rows, dialect.sample, dialect) : { kind: "lists", labels: undefined, rows };
}
