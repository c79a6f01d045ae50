// From a checked format to a function that writes whole lines.
import { displayOf, plain, streamOf, type ColFunction } from "../../core/index.js";
import { MAX_FIELD_COLUMNS, type Pair } from "../../record/index.js";
import { checkBound, textWidth } from "../../text/index.js";
import type { CompiledFormat } from "../parts.js";
import { RecordState } from "./record-state.js";
import type { Step } from "./sequence.js";
import { Renderer } from "./steps.js";

/** The columns of a line that has a field that stretches. */
export type LineWidth = number | (() => number | undefined) | undefined;

export interface Writing {
  readonly width?: LineWidth;
  /** More paths for `{...}` to leave out. A `*` in one stands for any key. */
  readonly hidden?: readonly string[] | undefined;
  /** Shows a style in one of those keys as text, as any other control is shown. */
  readonly spellsOutKeys?: boolean | undefined;
}

export function checkLineWidth(width: unknown): LineWidth {
  return width === undefined || typeof width === "function"
    ? (width as LineWidth)
    : checkBound("The width", width as number);
}

/** A terminal with no size says 0, and one that is no terminal says nothing. */
function columnsFor(width: LineWidth, col: ColFunction): number | undefined {
  const given = typeof width === "function" ? width() : width;
  const columns = given ?? (streamOf(col)?.columns || undefined);
  return Number.isFinite(columns) ? Math.min(Math.floor(columns!), MAX_FIELD_COLUMNS) : undefined;
}

/** A function that gives `prefix` and a record's line. The later lines of a value are indented past the prefix too. */
export function lineWriter(
  line: CompiledFormat,
  col: ColFunction,
  { width, hidden = [], spellsOutKeys }: Writing = {},
): (record: object, prefix: string, others?: Pair[]) => string {
  const { parts, settings, hasStretch } = line;
  // An app uses few of its theme's lines in one run, so the steps are made at the first call.
  let write: Step | undefined;
  return (record, prefix, others) => {
    write ??= new Renderer(line, hidden, spellsOutKeys).sequence(parts);
    const state = new RecordState(settings, displayOf(col));
    state.others = others;
    const columns = hasStretch ? columnsFor(width, col) : undefined;
    if (columns === undefined) return write(prefix, record, state)!;

    // The line is written with that field empty, to see how much room its row leaves.
    state.stretchColumns = 0;
    const rows = write(prefix, record, state)!.split("\n");
    state.stretchColumns = Math.max(0, columns - textWidth(plain(rows[state.stretchRow ?? 0] ?? "")));
    return write(prefix, record, state)!;
  };
}
