// --csv and --aligned: they find the columns as `table` does, and change no character.
import { plain, type Style } from "../../core/index.js";
import {
  findAlignment,
  findDialect,
  readRow,
  SAMPLE_LENGTH,
  SAMPLE_ROWS,
  sampleLines,
  scanRow,
  splitAligned,
  withLfForCr,
  withLfForCrlf,
  type CsvRow,
  type Dialect,
} from "../../data/index.js";
import type { Mark } from "../../text/index.js";
import { markingFilter } from "../columns.js";
import type { Filter } from "../io/filter.js";
import type { Host } from "../io/host.js";

/** The first lines wait this long for the ones after them. */
const HOLD_MILLISECONDS = 200;

/**
 * Holds back the first lines, and shows them to `learn` before they are styled. A slow producer's lines cannot wait
 * for a full sample, so `learn` is called again as the sample grows.
 */
function sampling(filter: Filter, learn: (sample: string) => void): Filter {
  let sample = "";
  let lineCount = 0;
  let held: { portion: string; name: string; time: number }[] = [];
  const isComplete = (): boolean => lineCount > SAMPLE_ROWS || sample.length >= SAMPLE_LENGTH;

  function release(): string {
    if (held.length === 0) return "";
    learn(withLfForCrlf(plain(sample)));
    const output = held.map(({ portion, name }) => filter.write(portion, name)).join("");
    held = [];
    return output;
  }

  return {
    write(portion, name) {
      if (isComplete()) return filter.write(portion, name);
      sample += portion;
      // Comments do not count, since they say nothing of the columns.
      lineCount += portion
        .split("\n")
        .slice(0, -1)
        .filter((line) => !line.startsWith("#")).length;
      held.push({ portion, name, time: performance.now() });
      return isComplete() || performance.now() - held[0]!.time > HOLD_MILLISECONDS ? release() : "";
    },
    pause: () => release() + filter.pause!(),
    end: () => release() + filter.end!(),
  };
}

/** A mark for each cell, from the column `first` on. The last style takes the rest of the row. */
function marksOf(
  cells: readonly (Pick<Mark, "start" | "end"> | undefined)[],
  styles: readonly Style[],
  first = 0,
): Mark[] {
  const marks: Mark[] = [];
  const last = Math.max(0, styles.length - 1 - first);
  for (const [index, cell] of cells.slice(0, last).entries()) {
    if (cell) marks.push({ start: cell.start, end: cell.end, style: styles[first + index]! });
  }
  const rest = cells.slice(last).filter((cell) => cell !== undefined);
  if (rest[0]) marks.push({ start: rest[0].start, end: rest.at(-1)!.end, style: styles.at(-1)! });
  return marks.filter(({ start, end }) => start < end);
}

/** Reads a row of which only the first line has come. */
function startRow(text: string, start: number, dialect: Dialect): CsvRow {
  const row = readRow(text, start, dialect);
  if (row.quoting !== "none") return row;
  // An open quote was taken for text. But the cell may go on, if the row is short or other cells span lines.
  const mayGoOn = row.cells.length < dialect.width! || dialect.sample.some(({ spansLines }) => spansLines);
  return mayGoOn ? scanRow(text, start, dialect, dialect.quoting) : row;
}

export function csvFilter(styles: readonly Style[], separator: string | undefined, host: Host): Filter {
  let dialect = findDialect("", { separator });
  let hasNoted = false;
  /** The column of a quoted cell that the line before left open. */
  let openColumn: number | undefined;

  function split(line: string, hasEnded: boolean): Mark[] {
    // The rest of an open cell is read with a quote before it.
    const prefix = openColumn === undefined ? "" : '"';
    const text = prefix + (dialect.endsLinesAtCr ? withLfForCr(line) : line);
    const marks: Mark[] = [];
    let column = openColumn;
    for (let start = 0; start < text.length;) {
      const row =
        column === undefined ? startRow(text, start, dialect) : scanRow(text, start, dialect, dialect.quoting);
      const startOf = (index: number): number => (index > 0 ? row.ends[index - 1]! + dialect.separator!.length : start);
      const cells = row.ends.map((end, index) => ({
        start: Math.max(0, startOf(index) - prefix.length),
        end: end - prefix.length,
      }));
      marks.push(...marksOf(cells, styles, column));
      start = row.ends.at(-1)! + 1;
      const leavesCellOpen = row.openQuote !== undefined && start >= text.length;
      const lastColumn = (column ?? 0) + cells.length - 1;
      column = leavesCellOpen ? lastColumn : undefined;
    }
    if (hasEnded) openColumn = column;
    return marks;
  }

  return sampling(markingFilter(split), (sample) => {
    dialect = findDialect(sample, { separator });
    if (dialect.doubt && !hasNoted) host.stderr.write(`colfmt: stdin: ${dialect.doubt}\n`);
    hasNoted ||= dialect.doubt !== undefined;
  });
}

export function alignedFilter(styles: readonly Style[]): Filter {
  let alignment = findAlignment([]);
  const filter = markingFilter((line) => marksOf(splitAligned(line, alignment).cells, styles));
  return sampling(filter, (sample) => (alignment = findAlignment(sampleLines(sample))));
}
