// Which separator gives the most regular table.
//
// Each candidate reads the sample. The one that splits the most rows into the same number of cells wins:
//
//                       ;    ,
//   Stock, March        1    2       Both split two rows alike, so the cells decide. With `;` they are clean: a comma
//   item;price;n        3    1       before a space is punctuation, and 1,50 is a number. With `,` the cells `tea;1`
//   tea;1,50;3          3    2       and `50;3` still hold a separator.
import { readsAsNumber } from "../../layout/values.js";
import { readRows, type CsvRow, type Syntax } from "./csv.js";
import { sampleOf } from "./rows.js";

/** Where all else is equal, the earlier is the likelier. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SEPARATOR_OF_EXTENSION = new Map([
  ["csv", ","],
  ["tsv", "\t"],
]);
/** A tab inside a cell is far less likely than a comma. */
const TAB_WEIGHT = 100;

export interface Trial {
  readonly syntax: Syntax;
  readonly rows: readonly CsvRow[];
  /** The rows that have the usual number of cells, less the other rows. */
  readonly regularity: number;
  /** How many other separators are left inside the cells. */
  readonly leftovers: number;
  /** A note for the user, if another reading is about as good. */
  readonly doubt?: string;
}

/** The commonest number. Of several, the one that comes first. */
function commonest(numbers: readonly number[]): number | undefined {
  const frequency = (number: number): number => numbers.filter((other) => other === number).length;
  return [...new Set(numbers)].sort((one, other) => frequency(other) - frequency(one))[0];
}

function leftoversIn(cell: string, separator: string | undefined): number {
  if (readsAsNumber(cell)) return 0;
  const others = (cell.match(/[\t|]|[,;](?! )/g) ?? []).filter((mark) => mark !== separator);
  return others.reduce((total, mark) => total + (mark === "\t" ? TAB_WEIGHT : 1), 0);
}

function trialOf(sample: string, separator: string | undefined, mergesSpaces = false): Trial {
  const rows = sampleOf(readRows(sample, 0, { separator, mergesSpaces, quoting: "doubled", width: undefined }));
  const width = commonest(rows.map(({ cells }) => cells.length).filter((count) => count > 1)) ?? 1;
  const regular = rows.filter(({ cells }) => cells.length === width);
  let leftovers = 0;
  for (const { cells, hasStrayQuote } of regular) {
    for (const cell of cells) leftovers += leftoversIn(cell, separator);
    if (hasStrayQuote) leftovers++;
  }
  const quoting = regular.some((row) => row.quoting === "backslash") ? "backslash" : "doubled";
  const hasDoubledQuote = ({ start, ends }: CsvRow): boolean => sample.slice(start, ends.at(-1)).includes('""');
  const quotesOnPurpose = regular.some(
    (row) => row.hasQuotes && !row.hasStrayQuote && (row === rows[0] ? !row.spansLines : hasDoubledQuote(row)),
  );
  const regularity = regular.length - (rows.length - regular.length);
  return { syntax: { separator, mergesSpaces, quoting, quotesOnPurpose, width }, rows, regularity, leftovers };
}

/** Under a title, most rows must have the separator. Otherwise it is only punctuation in a file of one column. */
function splitsEnough({ rows }: Trial): boolean {
  const split = rows.filter(({ cells }) => cells.length > 1);
  return split.length > 0 && (split[0] === rows[0] || (split.length > 1 && split.length * 2 >= rows.length));
}

/** `price` above `1,50` and `12,00`. */
function isListOfNumbers([, ...body]: readonly CsvRow[]): boolean {
  const withComma = body.map(({ cells }) => cells[0]!).filter((line) => /[,;|\t]/.test(line));
  return withComma.length > 0 && withComma.every(readsAsNumber);
}

/** `name` above `Lee, Jo` and `Kim, Al`: a space follows each separator, and there are no numbers. */
function isListOfPhrases(sample: string, { rows, syntax }: Trial): boolean {
  const isPhrase = ({ cells, ends, hasQuotes }: CsvRow): boolean =>
    !hasQuotes && !cells.some(readsAsNumber) && ends.slice(0, -1).every((end) => sample[end + 1] === " ");
  return (syntax.separator === "," || syntax.separator === ";") && rows.every(isPhrase);
}

function quoted({ syntax }: Trial): string {
  return JSON.stringify(syntax.separator);
}

function detect(sample: string, extension: string): Trial {
  const isNamed = ({ syntax }: Trial): boolean => syntax.separator === SEPARATOR_OF_EXTENSION.get(extension);
  const isClean = ({ leftovers }: Trial): boolean => leftovers === 0;
  const [best, second] = SEPARATORS.map((separator) => trialOf(sample, separator))
    .filter(splitsEnough)
    .sort(
      (one, other) =>
        other.regularity - one.regularity ||
        Number(isClean(other)) - Number(isClean(one)) ||
        Number(isNamed(other)) - Number(isNamed(one)) ||
        one.leftovers - other.leftovers ||
        other.syntax.width! - one.syntax.width!,
    );
  const oneColumn = trialOf(sample, undefined);
  if (!best) return oneColumn;

  if (best.rows[0]!.cells.length === 1) {
    if (isListOfNumbers(oneColumn.rows)) return oneColumn;
    const doubt = `Read as one column; if ${quoted(best)} separates cells, add -d ${quoted(best)}`;
    if (isListOfPhrases(sample, best)) return { ...oneColumn, doubt };
  }
  const isSettled = second?.regularity !== best.regularity || isNamed(best) || (isClean(best) && !isClean(second));
  if (isSettled) return best;
  return { ...best, doubt: `Took ${quoted(best)} for the separator, but it may be ${quoted(second)}; -d settles it` };
}

/** A given separator is obeyed. If it is a space, several may stand for one. */
export function bestTrial(sample: string, given: string | undefined, extension: string): Trial {
  if (given === undefined) return detect(sample, extension);
  const single = trialOf(sample, given);
  if (given !== " ") return single;
  const merged = trialOf(sample, given, true);
  const hasGapsInHeader = single.rows[0]?.cells.includes("") ?? false;
  const gain = merged.regularity - single.regularity;
  return gain > 0 || (gain === 0 && hasGapsInHeader) ? merged : single;
}
