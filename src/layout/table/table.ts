import {
  Col,
  compileSpec,
  counted,
  merge,
  PLAIN,
  stylesFor,
  typeError,
  type CheckedSpec,
  type ColFunction,
  type CompiledSpec,
  type CountedFault,
  type SpecArgument,
} from "../../core/index.js";
import {
  readFormatOptions,
  type Border,
  type BoundFormat,
  type CheckedFormat,
  type FormatFunction,
  type RowOptions,
} from "../../line/index.js";
import { isRecord, filterSettings, type FilterOptions } from "../../record/index.js";
import { checkAlign, type Align } from "../../text/index.js";
import { arrange, needsRecords } from "../report/arrangement.js";
import type { CheckedRowOptions, FormatForRows } from "../report/option-types.js";
import { labelStylesOf, readReport, type Report } from "../report/options.js";
import { Selection } from "../report/selection.js";
import type { CheckedColumns, Columns } from "./column-types.js";
import { readColumns, type OwnColumn } from "./columns.js";
import { columnsOfFormat, formatConflict } from "./format.js";
import { cellNames, checkRows, headAndBody, recordMaker, takeLabels, type Labels } from "./head-and-body.js";
import { sheetLines } from "./lines.js";
import { sheetColumns } from "./sheet.js";
import { TextBudget } from "./text-budget.js";

interface LookOptions<
  Columns = unknown,
  HeaderStyle = SpecArgument,
  BorderStyle = SpecArgument,
  Format = string | FormatFunction,
  Filters extends string = string,
> extends FilterOptions<Filters> {
  /** A line format, as text or as a theme's entry. Blanks outside braces separate the columns. */
  readonly format?: Format | undefined;
  /** Picks and orders the columns. Each key or path maps to a style, or to the column's options. */
  readonly columns?: Columns | undefined;
  /** The columns' labels. Rows that are objects get their keys by default; `false` shows no header. */
  readonly header?: readonly unknown[] | boolean | undefined;
  /** One item for the whole header, or one for each column; bold by default. */
  readonly headerStyle?: HeaderStyle | undefined;
  /** For every column, or for each. By default numbers align right and all else left. */
  readonly align?: Align | readonly (Align | undefined)[] | undefined;
  /** `true` is `"box"`, and `false` is `"none"`. */
  readonly border?: boolean | Border | undefined;
  readonly borderStyle?: BorderStyle | undefined;
  /** The widest that a line may be. Columns shrink, or the table goes on below in parts. `undefined` is no limit. */
  readonly width?: number | undefined;
  /** What stands for the text that a cut cell loses; `…` by default. */
  readonly ellipsis?: string | undefined;
  readonly col?: ColFunction | undefined;
}

interface Options<Columns = unknown> extends LookOptions<Columns>, RowOptions<string | FormatFunction> {}

/** The options of `table`, for rows of the type `Row`. */
export type TableOptions<Row extends object = object> = Options<Columns<Row>>;

type CheckedLook<Row, Columns, HeaderStyle, BorderStyle, Format, Filters extends string, Needed> = LookOptions<
  CheckedColumns<Row, Columns, Filters>,
  CheckedSpec<HeaderStyle, CountedFault<HeaderStyle>>,
  CheckedSpec<BorderStyle, CountedFault<BorderStyle, 1>>,
  CheckedFormat<Format, Filters> | FormatForRows<Row, Needed>,
  Filters
>;

/** An interface, since with an intersection `Parameters<typeof table>` would be `never`. */
interface CheckedOptions<
  Row,
  Columns,
  HeaderStyle,
  BorderStyle,
  Format,
  Filters extends string,
  Needed,
  Sort,
  Group,
  Where extends PropertyKey,
  Heading,
  Footer,
>
  extends
    CheckedLook<Row, Columns, HeaderStyle, BorderStyle, Format, Filters, Needed>,
    CheckedRowOptions<Row, Sort, Group, Where, Heading, Footer, Filters> {}

interface TableData {
  readonly columns: readonly OwnColumn[];
  readonly rows: readonly object[];
  readonly showsHead: boolean;
}

function pickedColumns(rows: object[], spec: CompiledSpec | undefined, options: Options, col: ColFunction): TableData {
  const { header = true } = options;
  if (typeof header !== "boolean") throw typeError("With columns, which have labels, header", "true or false", header);
  const columns = readColumns(options.columns, filterSettings(options), col);
  if (spec && spec.items.length !== columns.length) throw spec.arityError(counted(columns.length, "column"));
  return { columns, rows, showsHead: header };
}

function formattedColumns(
  rows: object[],
  bound: BoundFormat,
  spec: CompiledSpec | undefined,
  { header = true, columns }: Pick<Report, "header"> & Pick<Options, "columns">,
): TableData {
  if (spec || columns !== undefined) throw formatConflict(spec ? "a spec" : "columns");
  if (typeof header !== "boolean") throw typeError("With a format, which has labels, header", "true or false", header);
  return { columns: columnsOfFormat(bound, rows), rows, showsHead: header };
}

/** One column for each item of the spec. Without a spec, one for each value of the longest row. */
function allColumns(rows: object[], spec: CompiledSpec | undefined, header: Labels | boolean | undefined): TableData {
  const { head, body, keys } = headAndBody(rows, header);
  const length = spec?.items.length ?? body.reduce((most, values) => Math.max(most, values.length), head?.length ?? 0);
  if (spec) {
    const longRow = body.findIndex((values) => values.length > length);
    if (longRow >= 0) throw spec.arityError(`the ${counted(body[longRow]!.length, "cell")} of row ${longRow + 1}`);
    if (head && head.length > length) throw spec.arityError(`the ${counted(head.length, "cell")} of the header`);
  }
  const columns = cellNames(head, length).map((name, index) => ({
    name: keys[index] ?? name,
    label: head?.[index],
    style: PLAIN,
    valueIn: (values: object) => (values as unknown[])[index],
  }));
  return { columns, rows: body, showsHead: head !== undefined };
}

function alignsOf(align: Options["align"], count: number): (Align | undefined)[] {
  const given: readonly (Align | undefined)[] = Array.isArray(align) ? align : Array(count).fill(align);
  if (given.length > count && count > 0) throw typeError("align", `for at most ${counted(count, "column")}`, align);
  return given.map((each) => (each === undefined ? each : checkAlign(each)));
}

function drawTable(source: Iterable<object>, spec: CompiledSpec | undefined, options: Options): string {
  const format = options.format === undefined ? undefined : readFormatOptions(options);
  const report = readReport(options, format?.line, format?.col ?? options.col ?? Col);
  const { col } = report;
  const { labels, body } = takeLabels(checkRows(source), options.columns === undefined && options.header);
  const recordOf = labels ? recordMaker(labels) : (row: object) => row;

  const selection = new Selection(report);
  const shown = body.filter((row) => selection.add(selection.readsRows ? recordOf(row) : row));
  const records = format || needsRecords(report) ? shown.map(recordOf) : shown;
  const { columns, rows, showsHead } = format
    ? formattedColumns(records, { line: format.line, col }, spec, { ...options, header: report.header })
    : options.columns === undefined
      ? allColumns(shown, spec, labels ?? (options.header as boolean | undefined))
      : pickedColumns(shown, spec, options, col);

  const labelStyles = labelStylesOf(report, columns.length);
  const styles = spec ? stylesFor(col, spec) : [];
  const aligns = alignsOf(options.align, columns.length);
  const styled = columns.map((column, index) => ({
    ...column,
    labelStyle: merge(labelStyles[index] ?? labelStyles[0]!, column.labelStyle ?? PLAIN),
    style: merge(styles[index] ?? PLAIN, column.style),
    align: column.align ?? aligns[index],
  }));
  const budget = new TextBudget();
  const arrangement = arrange(selection, records, report, budget);
  const sheet = { columns: sheetColumns(styled, rows, budget), rowCount: rows.length, showsHead, ...arrangement };
  const lines: string[] = [];
  for (const line of sheetLines(sheet, report)) lines.push(budget.takeLine(line));
  return lines.join("\n");
}

/**
 * Rows in columns. A spec has one item for each column, and may be left out.
 *
 * @example table([["nginx", 80], ["sshd", 22]], "c,y", { header: ["Service", "Port"] });
 * @example table(packages, { format: "{name:c} {size|bytes|label('Size')}" });
 * @example table(packages, { columns: { name: "c", size: { label: "Size", format: kilobytes } } });
 */
export function table<
  const Spec extends SpecArgument | undefined,
  const Columns,
  const HeaderStyle extends SpecArgument | undefined,
  const BorderStyle extends SpecArgument | undefined,
  Row extends object = object,
  const ColumnsInSecond = unknown,
  const Format extends string = string,
  Filters extends string = never,
  Needed extends string = never,
  const Sort extends string | readonly string[] = string,
  const Group extends string = string,
  Where extends PropertyKey = string,
  const Heading extends string = string,
  const Footer extends string = string,
>(
  rows: Iterable<Row>,
  specOrOptions?:
    // Once this argument has columns it is no spec, and an error in it need not list every kind of spec.
    | (unknown extends ColumnsInSecond ? CheckedSpec<Spec, CountedFault<Spec>> : never)
    | CheckedOptions<
        Row,
        ColumnsInSecond,
        HeaderStyle,
        BorderStyle,
        Format,
        Filters,
        Needed,
        Sort,
        Group,
        Where,
        Heading,
        Footer
      >,
  options?: CheckedOptions<
    Row,
    Columns,
    HeaderStyle,
    BorderStyle,
    Format,
    Filters,
    Needed,
    Sort,
    Group,
    Where,
    Heading,
    Footer
  >,
): string;
export function table(rows: Iterable<object>, spec?: unknown, options: unknown = {}): string {
  if (isRecord(spec)) return drawTable(rows, undefined, spec);
  return drawTable(rows, spec === undefined ? spec : compileSpec(spec), options as Options);
}
