// A table's lines, in each kind of border.
import { nest, PLAIN, type Style } from "../core/index.js";
import { cellOf, linesOfCell, type Cell, type Fit, type CellRow } from "./cell.js";
import { Grid } from "./grid.js";
import type { Align } from "./pad.js";

/** The two strokes, and the left, middle and right of each rule. */
const BOXES = {
  box: { bar: "│", dash: "─", top: "┌┬┐", middle: "├┼┤", bottom: "└┴┘" },
  rounded: { bar: "│", dash: "─", top: "╭┬╮", middle: "├┼┤", bottom: "╰┴╯" },
  ascii: { bar: "|", dash: "-", top: "+++", middle: "+++", bottom: "+++" },
};

export type Border = "none" | keyof typeof BOXES | "markdown";

export interface Sheet {
  readonly fits: readonly Fit[];
  /** Every sheet has one, for its alignment, even if it does not show. */
  readonly head: CellRow;
  readonly showsHead: boolean;
  readonly body: readonly CellRow[];
}

function* boxedLines(sheet: Sheet, kind: keyof typeof BOXES, style: Style, width: number): Generator<string> {
  const { bar, dash, top, middle, bottom } = BOXES[kind];
  const side = nest(bar, style);
  const grid = new Grid(shownRows(sheet), sheet.fits, [`${side} `, ` ${side} `, ` ${side}`], width);
  const rule = ([left, cross, right]: string): string =>
    nest(left + grid.widths.map((columns) => dash.repeat(columns + 2)).join(cross) + right, style);
  yield rule(top);
  if (sheet.showsHead) yield grid.write(sheet.head);
  if (sheet.showsHead && sheet.body.length > 0) yield rule(middle);
  for (const row of sheet.body) yield grid.write(row);
  yield rule(bottom);
}

/** What Markdown would obey. An underscore inside a word is only text. */
const MARKUP = /[\\|*`[\]<>&~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const DELIMITERS: Record<Align, string> = { left: "---", right: "--:", center: ":-:" };

function markdownCell(cell: Cell): Cell {
  const lines = linesOfCell(cell).map(({ text }) => text.replace(MARKUP, "\\$&"));
  return cellOf(lines.join("<br>"), PLAIN, cell.align);
}

/** A row is one line there, so nothing wraps; and there is always a header, if only an empty one. */
function* markdownLines({ fits, head, showsHead, body }: Sheet): Generator<string> {
  const labels = head.map((cell) => (showsHead ? markdownCell(cell) : cellOf("", PLAIN, cell.align)));
  const rows = body.map((row) => row.map(markdownCell));
  const delimiters = labels.map(({ align }) => cellOf(DELIMITERS[align], PLAIN, align));
  const unfitted = fits.map((): Fit => ({ overflow: "never", width: Infinity }));
  const grid = new Grid([labels, delimiters, ...rows], unfitted, ["| ", " | ", " |"], Infinity);
  const stretched = ({ text }: Cell, column: number): Cell =>
    cellOf(text[0] + "-".repeat(grid.widths[column]! - 2) + text[2], PLAIN);
  for (const row of [labels, delimiters.map(stretched), ...rows]) yield grid.write(row);
}

function shownRows({ head, showsHead, body }: Sheet): readonly CellRow[] {
  return showsHead ? [head, ...body] : body;
}

/** Each row or rule, without a final line break. */
export function* sheetLines(sheet: Sheet, border: Border, borderStyle: Style, width: number): Generator<string> {
  if (sheet.fits.length === 0 || (!sheet.showsHead && sheet.body.length === 0)) return;
  if (border === "markdown") return yield* markdownLines(sheet);
  if (border !== "none") return yield* boxedLines(sheet, border, borderStyle, width);
  const rows = shownRows(sheet);
  const grid = new Grid(rows, sheet.fits, ["", "  ", ""], width);
  for (const row of rows) yield grid.write(row);
}
