// How a CSV or TSV file is written. `table`, `fields` and `--csv` all ask here.
import { readsAsNumber } from "../../layout/values.js";
import { readRow, readRows, type CsvRow, type Syntax } from "./csv.js";
import { countTitles, hasRowNames, type Heading } from "./header.js";
import { filledLines, SAMPLE_LENGTH, withLfForCr, type TextLine } from "./lines.js";
import { isMissing, SAMPLE_ROWS, sampleOf } from "./rows.js";
import { bestTrial, type Trial } from "./separator.js";

/** Excel's way to name the separator. */
const DECLARATION = /^"?sep=([^\n"])"?\1*\n/i;

export interface Hints {
  readonly separator?: string | undefined;
  readonly extension?: string | undefined;
  /** Whether `#` lines at the top are left out. By default they are. */
  readonly dropsComments?: boolean | undefined;
  /** Whether a title may stand above the header. By default it may. */
  readonly dropsTitles?: boolean | undefined;
  /** Whether the header may lack a label for the first column. By default it may. */
  readonly findsRowNames?: boolean | undefined;
}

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
function isRow(line: TextLine, comments: readonly TextLine[], { syntax, rows: [next, ...rest] }: Trial): boolean {
  const { cells } = readRow(line.text, 0, syntax);
  if (cells.length !== syntax.width || cells.filter(Boolean).length * 2 <= cells.length) return false;
  const isWordedAsComment = /^#[\s#]|^#$|, /.test(line.text);
  if (!isWordedAsComment) return true;
  if (line !== comments.at(-1)) return false;

  // It is the header unless the next row looks more like one.
  const hasNumber = (row: CsvRow | undefined): boolean => row?.cells.some(isNumberOrDate) ?? false;
  if (hasNumber(next)) return true;
  if (cells.length === 1 || line.text.includes(", ")) return false;
  if (!rest.some(hasNumber) || next!.cells.slice(1).some(isMissing)) return true;
  // Both lines could be labels. A fact such as `# year,2024` is none, and it seldom comes alone.
  return comments.length === 1 && !/[:=\d]/.test(line.text);
}

interface Outline {
  readonly trial: Trial;
  readonly preambleStart: number;
  readonly rowsStart: number;
}

function outlineOf(text: string, { separator, extension = "" }: Hints): Outline {
  const [declaration = "", declared] = DECLARATION.exec(text) ?? [];
  const comments = commentsFrom(text, declaration.length);
  const trial = bestTrial(text.slice(comments.end, comments.end + SAMPLE_LENGTH), separator ?? declared, extension);
  const lastComment = comments.last.findLastIndex((line) => !isRow(line, comments.last, trial));
  const rowsStart = comments.last[lastComment + 1]?.start ?? comments.end;
  return { trial, preambleStart: declaration.length, rowsStart };
}

/** One column is always regular, which proves nothing. */
function regularity({ trial }: Outline): number {
  return trial.syntax.width === 1 ? 0 : trial.regularity;
}

/** A CR ends a line if the table is more regular that way, or else if most line ends are CRs. */
function endsLinesAtCr(text: string, hints: Hints): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (!sample.includes("\r")) return false;
  const gain = regularity(outlineOf(withLfForCr(sample), hints)) - regularity(outlineOf(sample, hints));
  return gain === 0 ? sample.split("\r").length >= sample.split("\n").length : gain > 0;
}

/** `written` has LF in place of each CRLF. */
export function findDialect(written: string, hints: Hints): Dialect {
  const { dropsComments = true, dropsTitles = true, findsRowNames = true } = hints;
  const endsAtCr = endsLinesAtCr(written, hints);
  const text = endsAtCr ? withLfForCr(written) : written;
  const { trial, preambleStart, rowsStart: afterComments } = outlineOf(text, hints);
  const rowsStart = dropsComments ? afterComments : preambleStart;

  const sample = sampleOf(readRows(text, rowsStart, trial.syntax));
  const isNamedFrom = (row: number): boolean => findsRowNames && hasRowNames(sample.slice(row), text);
  // R's header of one column, above rows of two cells, is no title.
  const isHeaderOfR = sample[0]?.cells.length === 1 && isNamedFrom(0) && sample[1]!.cells.some(readsAsNumber);
  const titleCount = dropsTitles && !isHeaderOfR ? countTitles(sample, text) : 0;
  const heading = { titleCount, hasRowNames: isNamedFrom(titleCount) };
  return { ...trial.syntax, ...heading, endsLinesAtCr: endsAtCr, preambleStart, rowsStart, sample, doubt: trial.doubt };
}
