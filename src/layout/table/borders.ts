// The strokes of each kind of border.
import { nest, type Style } from "../../core/index.js";
import { spaces } from "../../text/index.js";
import type { Frame } from "./grid.js";

/** The two strokes, and the left, middle and right of each rule. */
const BOXES = {
  box: { bar: "│", dash: "─", top: "┌┬┐", middle: "├┼┤", bottom: "└┴┘" },
  rounded: { bar: "│", dash: "─", top: "╭┬╮", middle: "├┼┤", bottom: "╰┴╯" },
  ascii: { bar: "|", dash: "-", top: "+++", middle: "+++", bottom: "+++" },
};

/** What a rule has above or below it: lines of cells, a heading that spans the columns, or the table's edge. */
export type Band = "cells" | "heading" | "edge";

export interface Box {
  readonly frame: Frame;
  rule(widths: readonly number[], above: Band, below: Band): string;
}

export function boxOf(border: keyof typeof BOXES, style: Style, indent: number): Box {
  const { bar, dash, top, middle, bottom } = BOXES[border];
  const [margin, side] = [spaces(indent), nest(bar, style)];
  return {
    frame: [`${margin}${side} `, ` ${side} `, ` ${side}`],
    rule(widths, above, below) {
      const [left, , right] = above === "edge" ? top : below === "edge" ? bottom : middle;
      const downward = above === "cells" ? middle[1] : top[1];
      const cross = below === "cells" ? downward : above === "cells" ? bottom[1] : dash;
      return margin + nest(left + widths.map((columns) => dash.repeat(columns + 2)).join(cross) + right, style);
    },
  };
}
