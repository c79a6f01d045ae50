// What fields and tables share: cells of several lines, in columns.
import { PLAIN, transition, Writer, type Style } from "../../core/index.js";
import {
  checkArea,
  spaceBefore,
  spaces,
  stretchWriter,
  textWidth,
  truncateLine,
  unstyledLine,
  width,
  writeLine,
  type Area,
  type Line,
} from "../../text/index.js";
import { eachStretch } from "../wrap/breaks.js";
import { checkedLines, type CellRow, type Fit } from "./cell.js";
import { RowBudget, RowLineBuilder } from "./row-budget.js";
import { sum } from "./widths.js";

/** The styled text at the start of a line, between its cells, and at its end. */
export type Frame = readonly [left: string, between: string, right: string];

const EMPTY_LINE = unstyledLine("");

/** The columns that a frame takes around so many cells. */
export function frameWidth([left, between, right]: Frame, cellCount: number): number {
  return width(left) + width(between) * (cellCount - 1) + width(right);
}

/** The offset after the last character that is no space. */
function inkEnd(text: string): number {
  let end = text.length;
  while (end > 0 && text[end - 1] === " ") end--;
  return end;
}

function styled(text: string, style: Style): string {
  return style === PLAIN || text === "" ? text : transition(PLAIN, style) + text + transition(style, PLAIN);
}

function wrapLine(line: Line, columns: number, budget: RowBudget): Line[] {
  const builder = new RowLineBuilder(budget);
  const write = stretchWriter(line);
  const lines: Line[] = [];
  eachStretch(line.text, columns, ({ start, end }) => {
    write(builder, start, end);
    lines.push(builder.take());
  });
  return lines;
}

export class Grid {
  readonly lineWidth: number;
  readonly #widths: readonly number[];
  readonly #fits: readonly Fit[];
  readonly #frame: Frame;
  readonly #hasBlankGaps: boolean;
  readonly #area: Area;
  readonly #ellipsis: Line | undefined;

  constructor(columns: readonly Fit[], widths: readonly number[], frame: Frame, area: Area, ellipsis?: Line) {
    this.lineWidth = frameWidth(frame, widths.length) + sum(widths);
    this.#widths = widths;
    this.#fits = columns;
    this.#frame = frame;
    this.#hasBlankGaps = inkEnd(frame[1]) === 0;
    this.#area = area;
    this.#ellipsis = ellipsis;
  }

  /** A row as one or more lines, none of which ends in a space. */
  write(row: CellRow): string {
    const isPlain = row.every(
      ({ plainWidth }, column) => plainWidth !== undefined && plainWidth <= this.#widths[column]!,
    );
    return isPlain ? this.#writePlain(row) : this.#writeLines(row);
  }

  /** A fast path for a row such as `nginx`, `443`: each cell is one plain line that fits, and needs no `Line`. */
  #writePlain(row: CellRow): string {
    const [left, , right] = this.#frame;
    this.#area.add(this.lineWidth, 1);
    const last = right ? row.length - 1 : row.findLastIndex(({ text }) => inkEnd(text) > 0);
    let line = "";
    let after = 0;
    for (let column = 0; column <= last; column++) {
      const { text, plainWidth, align, style, indent } = row[column]!;
      const missing = this.#widths[column]! - plainWidth!;
      const before = indent + spaceBefore(missing, align);
      line += column === 0 ? left + spaces(before) : this.#gap(after, before);
      line += styled(right || column < last ? text : text.slice(0, inkEnd(text)), style);
      after = missing - before;
    }
    return right ? line + spaces(after) + right : line;
  }

  /** What stands between two cells. As one portion it is quicker to join. */
  #gap(after: number, before: number): string {
    const between = this.#frame[1];
    if (this.#hasBlankGaps) return spaces(after + between.length + before);
    return spaces(after) + between + spaces(before);
  }

  #writeLines(row: CellRow): string {
    const [left, between, right] = this.#frame;
    const writer = new Writer();
    const cells = this.#fittedLines(row);
    const height = cells.reduce((most, { length }) => Math.max(most, length), 0);
    // A row is one string, however much output the area allows.
    checkArea(this.lineWidth, height);
    this.#area.add(this.lineWidth, height);

    for (let index = 0; index < height; index++) {
      if (index > 0) writer.lineBreak("\n");
      const lines = cells.map((cell) => cell[index] ?? EMPTY_LINE);
      const last = right ? lines.length - 1 : lines.findLastIndex(({ text }) => inkEnd(text) > 0);
      for (let column = 0; column <= last; column++) {
        const line = lines[column]!;
        const { align, style, indent } = row[column]!;
        const missing = this.#widths[column]! - textWidth(line.text);
        const before = indent + spaceBefore(missing, align);
        const endsLine = !right && column === last;
        writer.unstyled((column === 0 ? left : between) + spaces(before));
        writer.item = style;
        writeLine(writer, line, 0, endsLine ? inkEnd(line.text) : line.text.length);
        if (!endsLine) writer.unstyled(spaces(missing - before));
      }
      writer.unstyled(right);
    }
    return writer.take();
  }

  /** The lines of each cell, wrapped or truncated to its column. */
  #fittedLines(row: CellRow): Line[][] {
    const budget = new RowBudget();
    return row.map((cell, column) => checkedLines(cell, budget).flatMap((line) => this.#fitted(line, column, budget)));
  }

  #fitted(line: Line, column: number, budget: RowBudget): Line[] {
    const { overflow } = this.#fits[column]!;
    const columns = this.#widths[column]!;
    if (overflow === "never" || textWidth(line.text) <= columns) return [line];
    return overflow === "wrap"
      ? wrapLine(line, columns, budget)
      : [truncateLine(line, columns, overflow, this.#ellipsis)];
  }
}
