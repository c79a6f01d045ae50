// A table's lines, in each kind of border.
import { nest, type Style } from "../../core/index.js";
import type { Border } from "../../line/index.js";
import { Area } from "../../text/index.js";
import { frameWidth, Grid, type Frame } from "./grid.js";
import { markdownLines } from "./markdown.js";
import { partsOf } from "./parts.js";
import { rowAt, type Sheet } from "./sheet.js";
import { Sizing } from "./sizing.js";
import { sum } from "./widths.js";

/** The two strokes, and the left, middle and right of each rule. */
const BOXES = {
  box: { bar: "│", dash: "─", top: "┌┬┐", middle: "├┼┤", bottom: "└┴┘" },
  rounded: { bar: "│", dash: "─", top: "╭┬╮", middle: "├┼┤", bottom: "╰┴╯" },
  ascii: { bar: "|", dash: "-", top: "+++", middle: "+++", bottom: "+++" },
};

type Box = (typeof BOXES)[keyof typeof BOXES];

function frameOf(box: Box | undefined, style: Style): Frame {
  if (!box) return ["", "  ", ""];
  const side = nest(box.bar, style);
  return [`${side} `, ` ${side} `, ` ${side}`];
}

function ruleOf(box: Box, place: "top" | "middle" | "bottom", widths: readonly number[], style: Style): string {
  const [left, cross, right] = box[place];
  return nest(left + widths.map((columns) => box.dash.repeat(columns + 2)).join(cross) + right, style);
}

/** Each row or rule, without a final line break. */
export function* sheetLines(
  sheet: Sheet,
  border: Border,
  borderStyle: Style,
  width: number,
  area: Area = new Area(),
): Generator<string> {
  const { columns, rowCount, showsHead } = sheet;
  if (columns.length === 0 || (!showsHead && rowCount === 0)) return;
  if (border === "markdown") return yield* markdownLines(sheet, area);

  const box = border === "none" ? undefined : BOXES[border];
  const frame = frameOf(box, borderStyle);
  const sizings = columns.map((column) => new Sizing(column, column.body, showsHead ? column.head : undefined));
  const parts = partsOf(sizings, width, (count) => width - frameWidth(frame, count)).map(({ indexes, widths }) => {
    const shown = indexes.map((index) => columns[index]!);
    return { shown, widths, grid: new Grid(shown, widths, frame, area) };
  });
  area.checkRoomFor(sum(parts.map(({ grid }) => grid.lineWidth)), rowCount);

  for (const [index, { shown, widths, grid }] of parts.entries()) {
    if (index > 0) yield "";
    if (box) yield ruleOf(box, "top", widths, borderStyle);
    if (showsHead) yield grid.write(shown.map(({ head }) => head));
    if (box && showsHead && rowCount > 0) yield ruleOf(box, "middle", widths, borderStyle);
    for (let row = 0; row < rowCount; row++) yield grid.write(rowAt(shown, row));
    if (box) yield ruleOf(box, "bottom", widths, borderStyle);
  }
}
