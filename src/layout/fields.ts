import {
  Col,
  compileSpec,
  merge,
  stylesFor,
  toText,
  typeError,
  type CheckedSpec,
  type ColFunction,
  type CountedFault,
  type SpecArgument,
  type Style,
} from "../core/index.js";
import { readFormatOptions, type CheckedFormat, type FormatFunction } from "../line/index.js";
import { cellText, CIRCULAR, isNumber, isRecord, namedValues, Walk, type FilterOptions } from "../record/index.js";
import { Area, checkBound, checkList, isObject, orElse, spaces } from "../text/index.js";
import { pairsOfFormat } from "./fields-format.js";
import { cellOf, type Cell, type CellRow, type Fit } from "./table/cell.js";
import { styleOfItem } from "./table/columns.js";
import { formatConflict } from "./table/format.js";
import { frameWidth, Grid, type Frame } from "./table/grid.js";
import { cellWidth, floorsOf, Sizing } from "./table/sizing.js";
import { fitWidths } from "./table/widths.js";

interface Options<Format = string, Filters extends string = string> extends FilterOptions<Filters> {
  /** A line format, as text or as a theme's entry. Each part between blanks is one labelled line. */
  readonly format?: Format | FormatFunction | undefined;
  /** One item for the labels, on top of the spec's. It styles them where a `format` takes the place of a spec. */
  readonly labelStyle?: SpecArgument | undefined;
  /** What follows each label; `": "` by default. */
  readonly separator?: string | undefined;
  /** Values wrap to keep lines within this many columns; `undefined` is no limit. */
  readonly width?: number | undefined;
  readonly col?: ColFunction | undefined;
}

/** The options of `fields`. */
export type FieldsOptions = Options;

type Pair = readonly unknown[];
type Row = readonly [label: Cell, value: Cell];

/** Of a nested group, and of a value below its label. */
const INDENT = 2;
const LABEL_FIT: Fit = { overflow: "never", width: Infinity };
const VALUE_FIT: Fit = { overflow: "wrap", width: Infinity };

function givenPairs(source: object): Pair[] {
  if (!isObject(source)) throw typeError("The fields", "an object or a list of pairs", source);
  if (!(Symbol.iterator in source)) return Object.entries(source);
  return checkList("The fields", source as Iterable<unknown>).map((entry, index) => {
    if (!Array.isArray(entry) || entry.length > 2) throw typeError(`Entry ${index + 1}`, "a label and a value", entry);
    return entry;
  });
}

/** A row for each pair, and below it the rows of a nested object. */
function rowsOf(source: object, suffix: string, labelStyle: Style, valueStyle: Style): Row[] {
  const rows: Row[] = [];
  const walk = new Walk();

  function addGroup(group: object, pairs: readonly Pair[], indent: number): void {
    walk.into(group, pairs, ([label, value]) => {
      const addRow = (text: string): void => {
        rows.push([cellOf(cellText(label) + suffix, labelStyle, "left", false, indent), valueCell(value, text)]);
      };
      if (walk.isInside(value)) return addRow(CIRCULAR);
      const members = isRecord(value) ? namedValues(value) : [];
      if (members.length === 0) return addRow(cellText(value, walk));
      addRow("");
      addGroup(value as object, members, indent + INDENT);
    });
  }

  function valueCell(value: unknown, text: string): Cell {
    return cellOf(text, valueStyle, "left", isNumber(value, text));
  }

  addGroup(source, givenPairs(source), 0);
  return rows;
}

function gridFor(rows: readonly CellRow[], fits: readonly Fit[], frame: Frame, width: number, area: Area): Grid {
  const columns = fits.map((fit, column) => new Sizing(fit, { length: rows.length, at: (row) => rows[row]![column] }));
  return new Grid(fits, fitWidths(columns, width - frameWidth(frame, fits.length)), frame, area);
}

/** The rows whose value can stand beside its label, with numbers and short words whole. */
function rowsThatFit(rows: readonly Row[], gapWidth: number, width: number): readonly Row[] {
  if (width === Infinity) return rows;
  const widest = (side: 0 | 1): number => rows.reduce((most, row) => Math.max(most, cellWidth(row[side])), 0);
  if (widest(0) + gapWidth + widest(1) <= width) return rows;

  const measured = rows.map((row) => ({ row, need: floorsOf([row[1]], true).shortWord }));
  const leavesRoom = ([label]: Row, need: number): boolean => {
    const valueStart = cellWidth(label) + gapWidth;
    // Below a very short label, a value would gain no room.
    return valueStart + need <= width || valueStart <= label.indent + INDENT;
  };
  const fitting = measured.filter(({ row, need }) => leavesRoom(row, need));
  // Values line up, so a label must leave room for the other values too.
  const greatestNeed = fitting.reduce((most, { need }) => Math.max(most, need), 0);
  return fitting.map(({ row }) => row).filter((row) => leavesRoom(row, greatestNeed));
}

function valueBelowLabel([label, value]: Row, width: number, area: Area): string {
  const labelLines = gridFor([[label]], [LABEL_FIT], ["", "", ""], width, area).write([label]);
  if (value.text === "") return labelLines;
  const frame: Frame = [spaces(label.indent + INDENT), "", ""];
  return `${labelLines}\n${gridFor([[value]], [VALUE_FIT], frame, width, area).write([value])}`;
}

function drawFormatted(source: object, spec: unknown, options: Options): string {
  if (spec !== undefined) throw formatConflict("a spec");
  // Pairs become a record. Any other object is read as it is, so that its getters count.
  const record =
    isObject(source) && !(Symbol.iterator in source) ? source : new Map(givenPairs(source) as [unknown, unknown][]);
  const bound = readFormatOptions(options);
  return drawFields(pairsOfFormat(bound)(record), undefined, { ...options, col: bound.col });
}

function drawFields(source: object, spec: unknown, options: Options): string {
  const { separator = ": ", width = Infinity, col = Col } = options;
  const compiled = compileSpec(orElse(spec, "_,_"));
  if (compiled.items.length !== 2) throw compiled.arityError("a label and a value");
  checkBound("The width", width);
  const [firstStyle, valueStyle] = stylesFor(col, compiled) as [Style, Style];
  const labelStyle = merge(firstStyle, styleOfItem(options.labelStyle, col));
  // The separator's final spaces are the gap between the columns, and stay unstyled.
  const suffix = toText(separator).replace(/(?<! ) +$/, "");
  const gap = toText(separator).slice(suffix.length);

  const rows = rowsOf(source, suffix, labelStyle, valueStyle);
  const aligned = rowsThatFit(rows, gap.length, width);
  const area = new Area();
  const grid = gridFor(aligned, [LABEL_FIT, VALUE_FIT], ["", gap, ""], width, area);
  area.checkRoomFor(grid.lineWidth, aligned.length);
  const isAligned = new Set(aligned);
  return rows.map((row) => (isAligned.has(row) ? grid.write(row) : valueBelowLabel(row, width, area))).join("\n");
}

/**
 * One label and value a line, with the values lined up. A nested object is an indented group. The spec has two items,
 * and may be left out.
 *
 * @example fields({ Name: "Ann", Country: "NZ" }, "y,rb");
 */
export function fields<
  const Spec extends SpecArgument | undefined,
  const Format extends string = string,
  Filters extends string = never,
>(
  source: object,
  specOrOptions?: CheckedSpec<Spec, CountedFault<Spec, 2>> | Options<CheckedFormat<Format, Filters>, Filters>,
  options?: Options<CheckedFormat<Format, Filters>, Filters>,
): string;
export function fields(source: object, specOrOptions?: unknown, lastOptions: Options = {}): string {
  const [spec, options]: [unknown, Options] = isRecord(specOrOptions)
    ? [undefined, specOrOptions]
    : [specOrOptions, lastOptions];
  return (options.format === undefined ? drawFields : drawFormatted)(source, spec, options);
}
