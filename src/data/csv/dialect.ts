// How a CSV or TSV file is written. `table`, `fields` and `--csv` all ask here.
import { readsAsNumber } from "../../record/index.js";
import { countTitles, hasRowNames, type Heading } from "../header.js";
import { filledLines, SAMPLE_LENGTH, withLfForCr, type TextLine } from "../lines.js";
import { isSpelledOut, mayHaveTitle, type Reading } from "../reading.js";
import { filled, isMissing, SAMPLE_ROWS, sampleOf } from "../rows.js";
import { readRow, readRows, type CsvRow, type Syntax } from "./csv.js";
import { bestTrial, type Trial } from "./separator.js";

/** Excel's way to name the separator. */
const DECLARATION = /^"?sep=([^\n"])"?\1*\n/i;

/** What the user has said, and the file's extension. */
type Hints = Partial<Reading> & { readonly extension?: string };

export interface Dialect extends Syntax, Heading {
  /** A CR on its own ends a line. The offsets here are those of the text with LF in its place. */
  readonly endsLinesAtCr: boolean;
  /** The offset after a `sep=` line, where any comments start. */
  readonly preambleStart: number;
  /** The offset after the comments. */
  readonly rowsStart: number;
  /** The first rows from there. */
  readonly sample: readonly CsvRow[];
  /** A note for the user, if the separator is in doubt. */
  readonly doubt: string | undefined;
}

/** Where a run of `#` lines ends, and the last of them. If there is nothing else, they are the data. */
function commentsFrom(text: string, from: number): { end: number; last: TextLine[] } {
  const last: TextLine[] = [];
  for (const line of filledLines(text, from)) {
    if (!line.text.startsWith("#")) return { end: line.start, last };
    if (last.push(line) > SAMPLE_ROWS) last.shift();
  }
  return { end: from, last: [] };
}

function isNumberOrDate(cell: string): boolean {
  return readsAsNumber(cell) || /^\d+[-/.:]\d/.test(cell);
}

/** Whether a `#` line is a row of the table below it: `#id,name`, `#ff0000,red`, or NumPy's `# x,y` above numbers. */
function isRow(line: TextLine, comments: readonly TextLine[], { syntax, rows }: Trial): boolean {
  const { cells } = readRow(line.text, 0, syntax);
  const isLast = line === comments.at(-1);
  const mostFilled = Math.max(...rows.map((row) => filled(row.cells).length));
  const firstWithNumber = rows.findIndex((row) => row.cells.some(isNumberOrDate));
  const isAboveLabels = firstWithNumber > 0 && !rows[0]!.cells.slice(1).some(isMissing);
  // A header may be shorter than its rows, or longer. A fact such as `#version,2` is none.
  const isLabels = cells.length > 1 && !/[:=]|, /.test(line.text) && !cells.some(isNumberOrDate);
  const fits = cells.length === syntax.width || (isLast && isLabels && !isAboveLabels);
  if (!fits || filled(cells).length * 2 <= mostFilled) return false;
  const isWordedAsComment = /^#[\s#]|^#$|, /.test(line.text);
  if (!isWordedAsComment) return true;
  // `# year,2024` above labels is a fact, and a fact seldom comes alone.
  const isFact = isAboveLabels && (comments.length > 1 || /[:=\d]/.test(line.text));
  const isPhrase = cells.length < Math.max(2, mostFilled) || line.text.includes(", ");
  return isLast && (firstWithNumber === 0 || !(isFact || isPhrase));
}

function outlineOf(text: string, hints: Hints): { trial: Trial; preambleStart: number; rowsStart: number } {
  const { format, extension = "", separator = format === "tsv" ? "\t" : undefined } = hints;
  const [declaration = "", declared] = DECLARATION.exec(text) ?? [];
  const comments = commentsFrom(text, declaration.length);
  const sample = text.slice(comments.end, comments.end + SAMPLE_LENGTH);
  const trial = bestTrial(sample, separator ?? declared, format ?? extension, !isSpelledOut(hints));
  const lastComment = comments.last.findLastIndex((line) => !isRow(line, comments.last, trial));
  const rowsStart = comments.last[lastComment + 1]?.start ?? comments.end;
  return { trial, preambleStart: declaration.length, rowsStart };
}

/** The usual rows, less the others. One column is always regular, which proves nothing. */
function regularity(text: string, hints: Hints): number {
  const { syntax, rows, misfits } = outlineOf(text, hints).trial;
  return syntax.width === 1 ? 0 : rows.length - 2 * misfits;
}

/** A CR ends a line if the table is more regular that way, or else if most line ends are CRs. */
function endsLinesAtCr(text: string, hints: Hints): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (!sample.includes("\r")) return false;
  const gain = regularity(withLfForCr(sample), hints) - regularity(sample, hints);
  return gain === 0 ? sample.split("\r").length >= sample.split("\n").length : gain > 0;
}

/** `written` has LF in place of each CRLF. */
export function findDialect(written: string, hints: Hints): Dialect {
  const { hasHeader = true, skip } = hints;
  const endsAtCr = endsLinesAtCr(written, hints);
  const text = endsAtCr ? withLfForCr(written) : written;
  const { trial, preambleStart, rowsStart: afterComments } = outlineOf(text, hints);
  const rowsStart = hasHeader && skip !== 0 ? afterComments : preambleStart;

  const sample = sampleOf(readRows(text, rowsStart, trial.syntax));
  const isNamedFrom = (row: number): boolean => skip !== 0 && hasRowNames(sample.slice(row), text, trial.syntax);
  // R's header of one column, above rows of two cells, is no title.
  const isHeaderOfR = sample[0]?.cells.length === 1 && isNamedFrom(0) && sample[1]!.cells.some(readsAsNumber);
  const titleCount = mayHaveTitle(hints) && !isHeaderOfR ? countTitles(sample, text) : 0;
  const heading = { titleCount, hasRowNames: isNamedFrom(titleCount) };
  return { ...trial.syntax, ...heading, endsLinesAtCr: endsAtCr, preambleStart, rowsStart, sample, doubt: trial.doubt };
}
