// Which separator gives the most regular table.
//
// Each candidate reads the sample. The one with the fewest rows of an unusual length wins:
//
//                       ;    ,
//   Stock, March        1    2       Both split two rows alike, so the cells decide. With `;` they are clean: a comma
//   item;price;n        3    1       before a space is punctuation, and 1,50 is a number. With `,` the cells `tea;1`
//   tea;1,50;3          3    2       and `50;3` still hold a separator.
import { readsAsNumber } from "../../record/index.js";
import { sampleOf } from "../rows.js";
import { coversFullRows, readRows, type CsvRow, type Syntax } from "./csv.js";

/** Where all else is equal, the earlier is the likelier. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SEPARATOR_OF_EXTENSION = new Map(Object.entries({ csv: ",", tsv: "\t" }));
/** Another separator inside a cell. A comma before a space is punctuation, and one between digits is a number's. */
const LEFTOVER = /[,;|]"|[\t|]|;(?! )|(?<!\d),(?! )|,(?![ \d])/g;
/** A tab, or a separator before a quote, is far less likely inside a cell. */
const STRONG_WEIGHT = 100;

export interface Trial {
  readonly syntax: Syntax;
  readonly rows: readonly CsvRow[];
  /** How many rows lack the usual number of cells. */
  readonly misfits: number;
  /** A note for the user, if another reading is about as good. */
  readonly doubt?: string;
}

/** The commonest number. Of several, the one that comes first. */
function commonest(numbers: readonly number[]): number | undefined {
  const frequency = (number: number): number => numbers.filter((other) => other === number).length;
  return [...new Set(numbers)].sort((one, other) => frequency(other) - frequency(one))[0];
}

/** How many other separators are left in cells that are not quoted. If `allowsLists`, `a;b;c` counts as one. */
function leftoversOf(sample: string, { rows, syntax }: Trial, allowsLists: boolean): number {
  let total = 0;
  for (const { start, ends, cells, hasStrayQuote } of rows.filter((row) => row.cells.length === syntax.width)) {
    const isQuoted = (column: number): boolean => sample[column > 0 ? ends[column - 1]! + 1 : start] === '"';
    for (const cell of cells.filter((_, column) => hasStrayQuote || !isQuoted(column))) {
      const marks = cell.match(LEFTOVER) ?? [];
      for (const mark of allowsLists ? new Set(marks) : marks) total += /[\t"]/.test(mark) ? STRONG_WEIGHT : 1;
    }
    if (hasStrayQuote) total++;
  }
  return total;
}

function trialOf(sample: string, separator: string | undefined, mergesSpaces = false): Trial {
  const rows = sampleOf(readRows(sample, 0, { separator, mergesSpaces, quoting: "doubled", width: undefined }));
  const width = commonest(rows.map(({ cells }) => cells.length).filter((count) => count > 1)) ?? 1;
  const regular = rows.filter(({ cells }) => cells.length === width);
  const quoting = regular.some((row) => row.quoting === "backslash") ? "backslash" : "doubled";
  const syntax = { separator, mergesSpaces, quoting, width } as const;
  const hasDoubledQuote = ({ start, ends }: CsvRow): boolean => sample.slice(start, ends.at(-1)).includes('""');
  const showsPurpose = (row: CsvRow): boolean =>
    row.spansLines ? !coversFullRows(sample, row, syntax) : row === rows[0] || hasDoubledQuote(row);
  const quotesOnPurpose = regular.some((row) => row.hasQuotes && !row.hasStrayQuote && showsPurpose(row));
  return { syntax: { ...syntax, quotesOnPurpose }, rows, misfits: rows.length - regular.length };
}

/** Under a title, most rows must have the separator. Otherwise it is only punctuation in a file of one column. */
function splitsEnough({ rows }: Trial): boolean {
  const split = rows.filter(({ cells }) => cells.length > 1);
  return split.length > 0 && (split[0] === rows[0] || (split.length > 1 && split.length * 2 >= rows.length));
}

/** `price` above `1,50` and `12,00`, or `payload` above `{"a":1,"b":2}`. */
function isListOfValues([, ...body]: readonly CsvRow[]): boolean {
  const withComma = body.map(({ cells }) => cells[0]!).filter((line) => /[,;|\t]/.test(line));
  return withComma.length > 0 && withComma.every((line) => readsAsNumber(line) || /^\[?\{.*\}\]?$/.test(line));
}

/** `name` above `Lee, Jo` and `Kim, Al`: a space follows each separator, and there are no numbers. */
function isListOfPhrases(sample: string, { rows, syntax }: Trial): boolean {
  const isPhrase = ({ cells, ends, hasQuotes }: CsvRow): boolean =>
    !hasQuotes && !cells.some(readsAsNumber) && ends.slice(0, -1).every((end) => sample[end + 1] === " ");
  return (syntax.separator === "," || syntax.separator === ";") && rows.every(isPhrase);
}

function detect(sample: string, extension: string): Trial {
  const isNamed = ({ syntax }: Trial): boolean => syntax.separator === SEPARATOR_OF_EXTENSION.get(extension);
  const quoted = ({ syntax }: Trial): string => JSON.stringify(syntax.separator);
  const [best, second] = SEPARATORS.map((separator) => trialOf(sample, separator))
    .filter(splitsEnough)
    .map((trial) => ({ ...trial, leftovers: leftoversOf(sample, trial, isNamed(trial)) }))
    .sort(
      (one, other) =>
        one.misfits - other.misfits ||
        one.leftovers - other.leftovers ||
        Number(isNamed(other)) - Number(isNamed(one)) ||
        other.syntax.width! - one.syntax.width!,
    );
  const oneColumn = trialOf(sample, undefined);
  if (!best) return oneColumn;

  if (best.rows[0]!.cells.length === 1) {
    if (isListOfValues(oneColumn.rows)) return oneColumn;
    const doubt = `Read as one column; if ${quoted(best)} separates cells, add -d ${quoted(best)}`;
    if (isListOfPhrases(sample, best)) return { ...oneColumn, doubt };
  }
  const isClearlyCleaner = best.leftovers === 0 && (isNamed(best) || second?.leftovers !== 0);
  if (second?.misfits !== best.misfits || isClearlyCleaner) return best;
  return { ...best, doubt: `Took ${quoted(best)} for the separator, but it may be ${quoted(second)}; -d settles it` };
}

/** A given separator is obeyed. If it is a space and `mayMerge`, several may stand for one. */
export function bestTrial(sample: string, given: string | undefined, extension: string, mayMerge: boolean): Trial {
  if (given === undefined) return detect(sample, extension);
  const single = trialOf(sample, given);
  if (given !== " " || !mayMerge) return single;
  const merged = trialOf(sample, given, true);
  const hasGapsInHeader = single.rows[0]?.cells.includes("") ?? false;
  const gain = single.misfits - merged.misfits;
  return gain > 0 || (gain === 0 && hasGapsInHeader) ? merged : single;
}
