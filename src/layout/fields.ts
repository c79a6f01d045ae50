import { checkBound, checkList, isObject, orElse } from "../text/checks.js";
import {
  Col,
  compileSpec,
  stylesFor,
  toText,
  typeError,
  type CheckedSpec,
  type ColFunction,
  type CountedFault,
  type SpecArgument,
  type Style,
} from "../core/index.js";
import { cellOf, type Fit, type CellRow } from "./cell.js";
import { Grid } from "./grid.js";
import { cellText, CIRCULAR, isRecord, namedValues, Walk } from "./values.js";

interface FieldsOptions {
  /** What follows each label; `": "` by default. */
  readonly separator?: string;
  /** Values wrap to keep lines within this many columns; `undefined` is no limit. */
  readonly width?: number;
  readonly col?: ColFunction;
}

type Pair = readonly unknown[];

const GROUP_INDENT = 2;
const FITS: readonly Fit[] = [
  { overflow: "never", width: Infinity },
  { overflow: "wrap", width: Infinity },
];

function pairsOf(source: object): Pair[] {
  if (!isObject(source)) throw typeError("The fields", "an object or a list of pairs", source);
  if (!(Symbol.iterator in source)) return Object.entries(source);
  return checkList("The fields", source as Iterable<unknown>).map((entry, index) => {
    if (!Array.isArray(entry) || entry.length > 2) throw typeError(`Entry ${index + 1}`, "a label and a value", entry);
    return entry;
  });
}

function drawFields(source: object, spec: unknown, options: FieldsOptions): string {
  const { separator = ": ", width = Infinity, col = Col } = options;
  const compiled = compileSpec(orElse(spec, "_,_"));
  if (compiled.items.length !== 2) throw compiled.arityError("a label and a value");
  checkBound("The width", width);
  const [labelStyle, valueStyle] = stylesFor(col, compiled) as [Style, Style];
  // The separator's final spaces are the gap between the columns, and stay unstyled.
  const suffix = toText(separator).replace(/(?<! ) +$/, "");
  const gap = toText(separator).slice(suffix.length);

  const rows: CellRow[] = [];
  const walk = new Walk();
  const addGroup = (group: object, pairs: readonly Pair[], indent: number): unknown =>
    walk.into(group, pairs, ([label, value]) => {
      const members = isRecord(value) && !walk.isInside(value) ? namedValues(value) : [];
      const text = members.length > 0 ? "" : walk.isInside(value) ? CIRCULAR : cellText(value, walk);
      rows.push([cellOf(cellText(label) + suffix, labelStyle, "left", false, indent), cellOf(text, valueStyle)]);
      if (members.length > 0) addGroup(value as object, members, indent + GROUP_INDENT);
    });
  addGroup(source, pairsOf(source), 0);

  const grid = new Grid(rows, FITS, ["", gap, ""], width);
  return rows.map((row) => grid.write(row)).join("\n");
}

/**
 * One label and value a line, with the values lined up. A nested object is an indented group. The spec has two items,
 * and may be left out.
 *
 * @example fields({ Name: "Ann", Country: "NZ" }, "y,rb");
 */
export function fields<const Spec extends SpecArgument | undefined>(
  source: object,
  specOrOptions?: CheckedSpec<Spec, CountedFault<Spec, 2>> | FieldsOptions,
  options?: FieldsOptions,
): string;
export function fields(source: object, spec?: unknown, options: FieldsOptions = {}): string {
  return isRecord(spec) ? drawFields(source, undefined, spec) : drawFields(source, spec, options);
}
