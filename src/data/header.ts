// Which of the first rows is the header, and which cell each label stands over.
import { excerpt } from "../core/index.js";
import { cellText, readsAsNumber } from "../record/index.js";
import type { CsvRow, Syntax } from "./csv/csv.js";
import { lineAt } from "./lines.js";
import { filled, isMissing, mayBeNumber, type ListRow, type Lists } from "./rows.js";
import type { DataFile } from "./source.js";

const TITLE_ROWS = 10;
/** Under fewer labels, an extra number in each row is as likely a column that lost its label. */
const MATRIX_LABELS = 4;

export interface Heading {
  /** The rows above the header. */
  readonly titleCount: number;
  /** The first column has no label and no place in the header, as R writes its row names. */
  readonly hasRowNames: boolean;
}

const textsOf = ({ cells }: ListRow): string[] => cells.map((cell) => cellText(cell));

/** Whether a first row of several cells is a title. `line` is that row as it is written. */
function isTitleOver(
  header: readonly string[],
  body: readonly string[][],
  first: readonly string[],
  line: string,
): boolean {
  // In a survey's export, the second row only names the answers, and leaves the first columns empty.
  const hasLabelsBelow = first.every((text, column) => !text || (header[column] && !readsAsNumber(header[column])));
  if (!hasLabelsBelow) return false;
  // A spreadsheet fills a title's row with empty cells. Labels do not repeat, as data may.
  if (first.length === header.length) return new Set(filled(header)).size === filled(header).length;

  const countWith = ({ length }: readonly string[]): number => body.filter((texts) => texts.length === length).length;
  // `Sales, March` is worded as a title. `name,note` is only one if numbers show where the data starts.
  const isWordedAsTitle = /[,;] |[:\d]/.test(line);
  return countWith(header) > countWith(first) && (isWordedAsTitle || body[0]!.some(readsAsNumber));
}

/** `Sales, March` above `region,total` and `N,1`: it has as many cells, but only it has a space after its comma. */
function isPhraseOver(sample: readonly ListRow[], text: string): boolean {
  const [first, header, row, next] = sample;
  if (!first || !header || !row) return false;
  const lineOf = ({ start }: ListRow): string => lineAt(text, start);
  const isLabels = textsOf(header).every((label) => !isMissing(label) && !readsAsNumber(label));
  const isData = [row, next ?? row].every((below) => textsOf(below).some(readsAsNumber));
  const isPhrase = lineOf(first).trim() === textsOf(first).join(", ") && first.cells.length === 2;
  return isPhrase && /^[^,]+,\S/.test(lineOf(header)) && isLabels && isData;
}

/** A title fills its first cell and at most half of all, above a row of labels. */
export function countTitles(sample: readonly ListRow[], text: string): number {
  const rows = sample.map(textsOf);
  const counts = rows.slice(0, TITLE_ROWS + 1).map((texts) => filled(texts).length);
  const most = Math.max(...counts);
  // `Account:,12345` is a fact about the table, even if the table is hardly wider.
  const isFact = (row: number): boolean => counts[row]! < most && rows[row]![0]!.endsWith(":");
  const count = counts.findIndex((cells, row) => cells > Math.max(1, most / 2) && !isFact(row));
  if (count === 0) return isPhraseOver(sample, text) ? 1 : 0;
  if (count < 0 || rows[0]![0] === "" || readsAsNumber(rows[count]![0]!)) return 0;
  if (counts[0] === 1) return count;
  return isTitleOver(rows[count]!, rows.slice(count + 1), rows[0]!, text.slice(sample[0]!.start, sample[1]!.start))
    ? count
    : 0;
}

/** With `quote = FALSE`, R's rows show only as a matrix of numbers, or as 1, 2, 3 between tabs or spaces. */
function isUnquotedR({ cells: labels }: CsvRow, body: readonly CsvRow[], { separator = "" }: Syntax): boolean {
  if (labels.length === 1 || body.length === 1 || /^(?:id)?$/i.test(labels[0]!)) return false;
  const isMatrix = body.every(({ cells }) => cells.slice(1).every(mayBeNumber));
  if (/^\s$/.test(separator)) return isMatrix || body.every(({ cells }, row) => cells[0] === String(row + 1));
  return isMatrix && labels.length >= MATRIX_LABELS && !body.some(({ cells }) => readsAsNumber(cells[0]!));
}

/** As R writes a table: each row has one cell more than the header, and starts with a name of its own, in quotes. */
export function hasRowNames([header, ...body]: readonly CsvRow[], text: string, syntax: Syntax): boolean {
  if (!header || body.length === 0 || body.some(({ cells }) => cells.length !== header.cells.length + 1)) return false;
  const isQuoted = [header, ...body].every(({ start }) => text[start] === '"');
  const names = new Set(filled(body.map(({ cells }) => cells[0]!)));
  // An empty last cell only means that the row ends in a separator.
  const hasLastCell = filled(body.map(({ cells }) => cells.at(-1)!)).length * 2 > body.length;
  return names.size === body.length && hasLastCell && (isQuoted || isUnquotedR(header, body, syntax));
}

/** Takes the titles and the header off the rows, and notes what was guessed. */
export function splitHeader(
  source: DataFile,
  rows: () => Iterable<ListRow>,
  sample: readonly ListRow[],
  heading: Heading,
): Lists {
  for (const title of sample.slice(0, heading.titleCount)) {
    source.note(`Left out as a title: ${excerpt(filled(textsOf(title)).join(" "))} (--skip 0 or --no-header keeps it)`);
  }
  const header = sample[heading.titleCount];
  const labels = header ? textsOf(header) : [];
  const number = labels.find(readsAsNumber);
  if (number !== undefined) {
    source.note(
      `Took the first row for the header, though it holds ${excerpt(number)}; if it is data, add --no-header`,
    );
  }
  if (heading.hasRowNames) {
    source.note(
      "Took the first column for row names, since the header has one cell less (--skip 0 or --no-header moves nothing)",
    );
  }
  return {
    kind: "lists",
    labels: heading.hasRowNames ? ["", ...labels] : labels,
    *rows() {
      for (const row of rows()) if (row.start > header!.start) yield row;
    },
  };
}
