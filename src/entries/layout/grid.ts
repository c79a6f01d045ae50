// What fields and tables share: cells of several lines, in columns.
import { unstyledLine, writeLine, type Line } from "../../common/lines/line.js";
import { printable } from "../../common/lines/printable.js";
import { LineBuilder, rowsOf } from "../../common/lines/read.js";
import { eachGrapheme, isAsciiLine, textWidth } from "../../common/unicode/width.js";
import { Writer, type Style } from "../../core/index.js";
import { breakLine } from "./breaks.js";
import { checkArea, spaceBefore, spaces, type Align } from "./pad.js";

export interface Cell {
  readonly text: string;
  readonly style: Style;
  readonly align: Align;
}

/** Every row has a cell for each column. */
export type Row = readonly Cell[];

/** The text at the start of a line, between its cells, and at its end. */
export type Frame = readonly [left: string, between: string, right: string];

const EMPTY_LINE = unstyledLine("");

/** Cells are read twice, to measure and to write, since to keep their lines would take many times the input's memory. */
function linesOfCell({ text }: Cell): Line[] {
  return isAsciiLine(text) ? [unstyledLine(text)] : rowsOf(text).map(printable);
}

function wrapLine(line: Line, columns: number): Line[] {
  const builder = new LineBuilder();
  return breakLine(line.text, columns).map(({ start, end }) => {
    writeLine(builder, line, start, end);
    return builder.take();
  });
}

function columnMaxima(rows: readonly Row[], measure: (text: string) => number): number[] {
  const maxima = rows[0]?.map(() => 0) ?? [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      for (const { text } of linesOfCell(cell)) maxima[column] = Math.max(maxima[column]!, measure(text));
    });
  }
  return maxima;
}

function widestGrapheme(text: string): number {
  let widest = 0;
  eachGrapheme(text, (_start, _end, column, nextColumn) => void (widest = Math.max(widest, nextColumn - column)));
  return widest;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Narrows the widest columns until all fit in `room`, but none below its least. */
function shrink(natural: readonly number[], least: readonly number[], room: number): number[] {
  const cappedAt = (cap: number): number[] =>
    natural.map((width, column) => Math.max(least[column]!, Math.min(width, cap)));
  let cap = 0;
  for (let step = 2 ** 30; step >= 1; step /= 2) if (sum(cappedAt(cap + step)) <= room) cap += step;
  const [narrower, wider] = [cappedAt(cap), cappedAt(cap + 1)];
  let spare = room - sum(narrower);
  return narrower.map((width, column) => (wider[column]! > width && spare-- > 0 ? width + 1 : width));
}

/** The offset after the last character that is no space. */
function inkEnd({ text }: Line): number {
  let end = text.length;
  while (end > 0 && text[end - 1] === " ") end--;
  return end;
}

export class Grid {
  readonly widths: readonly number[];
  readonly #frame: Frame;
  readonly #wraps: readonly boolean[];
  readonly #lineWidth: number;
  #lineCount = 0;

  /** The first `fixedColumns` never wrap. */
  constructor(rows: readonly Row[], frame: Frame, maxWidth: number, fixedColumns = 0) {
    const natural = columnMaxima(rows, textWidth);
    const [left, between, right] = frame;
    const frameWidth = left.length + between.length * (natural.length - 1) + right.length;
    const least = (): number[] => [
      ...natural.slice(0, fixedColumns),
      ...columnMaxima(rows, widestGrapheme).slice(fixedColumns),
    ];
    this.widths = frameWidth + sum(natural) <= maxWidth ? natural : shrink(natural, least(), maxWidth - frameWidth);
    this.#frame = frame;
    this.#wraps = this.widths.map((width, column) => width < natural[column]!);
    this.#lineWidth = frameWidth + sum(this.widths);
    checkArea(this.#lineWidth, rows.length);
  }

  /** A row as one or more lines, none of which ends in a space. */
  write(row: Row): string {
    const [left, between, right] = this.#frame;
    const cells = row.map((cell, column) =>
      this.#wraps[column]
        ? linesOfCell(cell).flatMap((line) => wrapLine(line, this.widths[column]!))
        : linesOfCell(cell),
    );
    const height = cells.reduce((most, { length }) => Math.max(most, length), 0);
    checkArea(this.#lineWidth, (this.#lineCount += height));

    const writer = new Writer();
    for (let index = 0; index < height; index++) {
      if (index > 0) writer.lineBreak("\n");
      const lines = cells.map((cell) => cell[index] ?? EMPTY_LINE);
      const last = right ? lines.length - 1 : lines.findLastIndex(inkEnd);
      for (let column = 0; column <= last; column++) {
        const line = lines[column]!;
        const missing = this.widths[column]! - textWidth(line.text);
        const before = spaceBefore(missing, row[column]!.align);
        const endsLine = !right && column === last;
        writer.unstyled((column === 0 ? left : between) + spaces(before));
        writer.item = row[column]!.style;
        writeLine(writer, line, 0, endsLine ? inkEnd(line) : line.text.length);
        if (!endsLine) writer.unstyled(spaces(missing - before));
      }
      writer.unstyled(right);
    }
    return writer.take();
  }
}
