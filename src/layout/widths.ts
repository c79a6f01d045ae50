// How wide each column is, and which give way when there is too little room.
import { eachGrapheme, isAsciiLine, textWidth } from "../text/unicode/width.js";
import { widestWord } from "./breaks.js";
import { linesOfCell, type Cell, type Fit, type CellRow } from "./cell.js";

type Measure = (line: string, cell: Cell) => number;

/** A truncated column says little when it is narrower than this, so others give way first. */
const READABLE_WIDTH = 8;

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function widestIn(rows: readonly CellRow[], column: number, measure: Measure): number {
  let widest = 0;
  for (const row of rows) {
    const cell = row[column]!;
    if (cell.isAscii) widest = Math.max(widest, measure(cell.text, cell));
    else for (const { text } of linesOfCell(cell)) widest = Math.max(widest, measure(text, cell));
  }
  return widest;
}

const wholeLine: Measure = (line, { indent, isAscii }) => indent + (isAscii ? line.length : textWidth(line));

function widestGrapheme(line: string): number {
  if (isAsciiLine(line)) return Math.min(1, line.length);
  let widest = 0;
  eachGrapheme(line, (_start, _end, column, nextColumn) => void (widest = Math.max(widest, nextColumn - column)));
  return widest;
}

function keepingNumbers(measure: Measure): Measure {
  return (line, cell) => (cell.isNumber ? textWidth(line) : measure(line, cell));
}

/** In each step, what a column that wraps or one that truncates must still have room for. The other kind stays. */
const STEPS: readonly { wraps?: Measure; truncates?: Measure }[] = [
  { truncates: keepingNumbers(() => READABLE_WIDTH) },
  { wraps: keepingNumbers(widestWord) },
  { truncates: keepingNumbers(widestGrapheme) },
  { wraps: keepingNumbers(widestGrapheme) },
  { wraps: widestGrapheme, truncates: widestGrapheme },
];

/** Narrows the widest columns until all fit in `room`, but none below its least. */
function shrink(widths: readonly number[], least: readonly number[], room: number): number[] {
  const cappedAt = (cap: number): number[] =>
    widths.map((width, column) => Math.min(width, Math.max(least[column]!, cap)));
  let cap = 0;
  for (let step = 2 ** 30; step >= 1; step /= 2) if (sum(cappedAt(cap + step)) <= room) cap += step;
  const [narrower, wider] = [cappedAt(cap), cappedAt(cap + 1)];
  let spare = room - sum(narrower);
  return narrower.map((width, column) => (wider[column]! > width && spare-- > 0 ? width + 1 : width));
}

export function naturalWidths(rows: readonly CellRow[], fits: readonly Fit[]): number[] {
  return fits.map((_, column) => widestIn(rows, column, wholeLine));
}

export function fitWidths(rows: readonly CellRow[], fits: readonly Fit[], natural: number[], room: number): number[] {
  let widths = fits.map(({ width }, column) =>
    natural[column]! <= width ? natural[column]! : Math.max(width, widestIn(rows, column, widestGrapheme)),
  );
  for (const { wraps, truncates } of STEPS) {
    if (sum(widths) <= room) break;
    const least = fits.map(({ overflow }, column) => {
      const measure = overflow === "wrap" ? wraps : truncates;
      return measure && overflow !== "never" ? widestIn(rows, column, measure) : Infinity;
    });
    widths = shrink(widths, least, room);
  }
  return widths;
}
