// What fields and tables share: cells of several lines, in columns.
import { unstyledLine, writeLine, type Line } from "../text/lines/line.js";
import { LineBuilder } from "../text/lines/read.js";
import { textWidth } from "../text/unicode/width.js";
import { Writer } from "../core/index.js";
import { breakLine } from "./breaks.js";
import { linesOfCell, type Cell, type Fit, type CellRow } from "./cell.js";
import { truncateLine } from "./cut.js";
import { checkArea, spaceBefore, spaces, width } from "./pad.js";
import { fitWidths, naturalWidths, sum } from "./widths.js";

/** The styled text at the start of a line, between its cells, and at its end. */
export type Frame = readonly [left: string, between: string, right: string];

const EMPTY_LINE = unstyledLine("");

function wrapLine(line: Line, columns: number): Line[] {
  const builder = new LineBuilder();
  return breakLine(line.text, columns).map(({ start, end }) => {
    writeLine(builder, line, start, end);
    return builder.take();
  });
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
  /** Each column's, or `never` where all its lines fit. */
  readonly #overflows: readonly Fit["overflow"][];
  readonly #lineWidth: number;
  #lineCount = 0;

  constructor(rows: readonly CellRow[], fits: readonly Fit[], frame: Frame, maxWidth: number) {
    const [left, between, right] = frame;
    const frameWidth = width(left) + width(between) * (fits.length - 1) + width(right);
    const natural = naturalWidths(rows, fits);
    this.widths = fitWidths(rows, fits, natural, maxWidth - frameWidth);
    this.#frame = frame;
    this.#overflows = fits.map(({ overflow }, column) =>
      this.widths[column]! < natural[column]! ? overflow : "never",
    );
    this.#lineWidth = frameWidth + sum(this.widths);
    checkArea(this.#lineWidth, rows.length);
  }

  /** A row as one or more lines, none of which ends in a space. */
  write(row: CellRow): string {
    const [left, between, right] = this.#frame;
    const cells = row.map((cell, column) => this.#fitted(cell, column));
    const height = cells.reduce((most, { length }) => Math.max(most, length), 0);
    checkArea(this.#lineWidth, (this.#lineCount += height));

    const writer = new Writer();
    for (let index = 0; index < height; index++) {
      if (index > 0) writer.lineBreak("\n");
      const lines = cells.map((cell) => cell[index] ?? EMPTY_LINE);
      const last = right ? lines.length - 1 : lines.findLastIndex(inkEnd);
      for (let column = 0; column <= last; column++) {
        const line = lines[column]!;
        const { align, style, indent, isAscii } = row[column]!;
        const missing =
          this.widths[column]! -
          (isAscii && this.#overflows[column] === "never" ? line.text.length : textWidth(line.text));
        const before = indent + spaceBefore(missing, align);
        const endsLine = !right && column === last;
        writer.unstyled((column === 0 ? left : between) + spaces(before));
        writer.item = style;
        writeLine(writer, line, 0, endsLine ? inkEnd(line) : line.text.length);
        if (!endsLine) writer.unstyled(spaces(missing - before));
      }
      writer.unstyled(right);
    }
    return writer.take();
  }

  #fitted(cell: Cell, column: number): Line[] {
    const lines = linesOfCell(cell);
    const overflow = this.#overflows[column]!;
    const columns = this.widths[column]!;
    if (overflow === "never") return lines;
    return lines.flatMap((line) =>
      overflow === "wrap" ? wrapLine(line, columns) : truncateLine(line, columns, overflow),
    );
  }
}
