import { checkBound, checkList } from "../../common/checks.js";
import {
  Col,
  compileSpec,
  stylesFor,
  toText,
  typeError,
  type CheckedSpec,
  type CountedFault,
  type SpecArgument,
  type ColFunction,
  type Style,
} from "../../core/index.js";
import { Grid, type Row } from "./grid.js";

interface FieldsOptions {
  /** What follows each label; `": "` by default. */
  readonly separator?: string;
  /** Values wrap to keep lines within this many columns. */
  readonly width?: number;
  readonly col?: ColFunction;
}

function pairsOf(source: object): unknown[] {
  if (typeof source !== "object" || source === null)
    throw typeError("The fields", "an object or a list of pairs", source);
  return Symbol.iterator in source ? checkList("The fields", source as Iterable<unknown>) : Object.entries(source);
}

/**
 * One label and value a line, styled by a two-item spec, with the values lined up.
 *
 * @example fields({ Name: "Ann", Country: "NZ" }, "y,rb");
 */
export function fields<const Spec extends SpecArgument>(
  source: object,
  spec: CheckedSpec<Spec, CountedFault<Spec, 2>>,
  { separator = ": ", width = Infinity, col = Col }: FieldsOptions = {},
): string {
  const compiled = compileSpec(spec);
  if (compiled.items.length !== 2) throw compiled.arityError("a label and a value");
  checkBound("The width", width);
  const [labelStyle, valueStyle] = stylesFor(col, compiled) as [Style, Style];
  // The separator's final spaces are the gap between the columns, and stay unstyled.
  const suffix = toText(separator).replace(/(?<! ) +$/, "");
  const gap = toText(separator).slice(suffix.length);

  const rows = pairsOf(source).map((entry, index): Row => {
    if (!Array.isArray(entry) || entry.length > 2) throw typeError(`Entry ${index + 1}`, "a label and a value", entry);
    return [
      { text: toText(entry[0]) + suffix, style: labelStyle, align: "left" },
      { text: toText(entry[1]), style: valueStyle, align: "left" },
    ];
  });
  const grid = new Grid(rows, ["", gap, ""], width, 1);
  return rows.map((row) => grid.write(row)).join("\n");
}
