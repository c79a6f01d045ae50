// The work of `colfmt table` and `colfmt fields`.
import { compileText, counted, excerpt, nest, PLAIN, stylesFor } from "../../core/index.js";
import { noSuchColumn } from "../../data/index.js";
import {
  checkCellCount,
  columnsOfFormat,
  fields,
  listOf,
  pairsOfFormat,
  TextBudget,
  type OwnColumn,
} from "../../layout/index.js";
import type { CompiledFormat } from "../../line/index.js";
import { cellText } from "../../record/index.js";
import { formatOf, localeOf } from "../format-option.js";
import { printLines } from "../io/output.js";
import { noteFormat } from "./absent-names.js";
import type { DataInvocation, TableInvocation } from "./options.js";
import { hasDecimalComma, readData, widthOf, type ShownData } from "./read.js";
import { recordMaker, type RecordMaker } from "./records.js";
import { flagOptions, reportOf, rowPaths } from "./report-flags.js";
import { ReportRows } from "./report-rows.js";
import { TableBuilder, type ShownField } from "./table.js";
import { numberPaths, UnreadValues } from "./unread-values.js";

function shownField({ label, valueIn, textIn, styleBy, ...look }: OwnColumn): ShownField {
  const textOf = textIn ?? ((row: object) => cellText(valueIn(row)));
  function styledText(row: object): string {
    const style = styleBy?.(undefined, row) ?? PLAIN;
    return style === PLAIN ? textOf(row) : nest(textOf(row), style);
  }
  return { ...look, label: String(label), valueIn, textIn: styledText } as ShownField;
}

function formatIn({ options: { format, locale }, specs }: DataInvocation): CompiledFormat | undefined {
  localeOf(locale);
  return format === undefined ? undefined : formatOf(format, specs, locale);
}

/** The rows as records, which can be read more than once. */
function recordsOf(data: ShownData, recordOf: RecordMaker, shows?: (record: object) => boolean): Iterable<object> {
  return {
    *[Symbol.iterator]() {
      for (const row of data.rows()) {
        const record = recordOf(row, data.allFields);
        if (!shows || shows(record)) yield record;
      }
    },
  };
}

interface ReadTable {
  readonly data: ShownData;
  readonly columns: readonly ShownField[];
}

/** With the file's own columns, one pass over the rows is enough. */
async function readPlain(invocation: TableInvocation, rows: ReportRows, builder: TableBuilder): Promise<ReadTable> {
  const paths = rowPaths(rows.report);
  const recordOf = recordMaker(hasDecimalComma(invocation), paths);
  const data = await readData("table", invocation, paths, (row, shown, all) => {
    if (rows.add(paths.length > 0 ? recordOf(row, all) : (row as object))) builder.addRow(row, shown);
  });
  return { data, columns: data.fields };
}

/** A format's columns depend on all the rows' keys, so the rows are added after the first pass. */
async function readFormatted(
  invocation: TableInvocation,
  line: CompiledFormat,
  rows: ReportRows,
  builder: TableBuilder,
): Promise<ReadTable> {
  const recordOf = recordMaker(hasDecimalComma(invocation));
  const data = await readData("table", invocation);
  noteFormat(invocation.options.format!, line, data);
  const shown = recordsOf(data, recordOf, (record) => rows.matches(record));
  const columns = columnsOfFormat({ line, col: rows.report.col }, shown).map(shownField);
  let rowCount = 0;
  for (const record of recordsOf(data, recordOf, (record) => rows.add(record))) {
    checkCellCount(++rowCount, columns.length);
    builder.addRow(record, columns);
  }
  return { data, columns: rowCount > 0 || data.fields.length > 0 ? columns : [] };
}

/** A theme's `drop` and `keep` may name a column that its user has taken out, but a flag's may not. */
function checkColumnFlags(invocation: TableInvocation, { data, columns }: ReadTable): void {
  const { drop, keep } = flagOptions(invocation);
  const names = columns.map(({ label, name = label }) => name);
  const unknown = [...listOf(drop), ...listOf(keep)].find((name) => !names.includes(name));
  if (unknown !== undefined && names.length > 0) noSuchColumn(data.source, unknown, names);
}

export async function showTable(invocation: TableInvocation): Promise<void> {
  const { options, col, specs, host } = invocation;
  const line = formatIn(invocation);
  const report = reportOf(invocation, line);
  const spec = options.style === undefined ? undefined : compileText(specs.resolve(options.style));
  const budget = new TextBudget();
  const [rows, builder] = [new ReportRows(report, line), new TableBuilder(budget)];
  const read = await (line ? readFormatted(invocation, line, rows, builder) : readPlain(invocation, rows, builder));
  const { data, columns } = read;
  if (spec && spec.items.length < columns.length) {
    const advice = `The columns are ${excerpt(columns.map(({ label }) => label).join(", "))}; _ is no style`;
    throw spec.arityError(counted(columns.length, "column"), { advice });
  }
  checkColumnFlags(invocation, read);
  const arrangement = rows.finish(data, rowPaths(flagOptions(invocation)), budget);
  const look = {
    styles: spec ? stylesFor(col, spec) : [],
    showsHead: (data.hasLabels || line !== undefined) && report.header !== false,
    needsValues: Boolean(report.where) && data.hasKeys && options.columns === undefined,
  };
  return printLines(host, builder.lines(columns, look, arrangement, report));
}

export async function showFields(invocation: DataInvocation): Promise<void> {
  const { options, col, specs, host } = invocation;
  const spec = specs.resolve(options.style ?? "bold,_");
  // This reports a bad spec even if there is no input.
  fields([], spec);
  const [line, width] = [formatIn(invocation), widthOf(invocation)];
  const recordOf = recordMaker(hasDecimalComma(invocation));
  const data = await readData("fields", invocation);
  if (line) noteFormat(options.format!, line, data);
  const unread = new UnreadValues([], line ? numberPaths(line) : []);

  function pairsOfRow(row: unknown): object {
    // An object shows the keys that it has, and in its own order.
    const isWhole = row instanceof Map && !options.columns;
    return isWhole ? row : data.fields.map(({ label, valueIn }) => [label, valueIn(row)]);
  }
  const pairsIn = line ? pairsOfFormat({ line, col }) : pairsOfRow;

  function* texts(): Generator<string> {
    let gap = "";
    for (const row of (line ? recordsOf(data, recordOf) : data.rows()) as Iterable<object>) {
      unread.add(row);
      const text = fields(pairsIn(row), spec, { width, col });
      if (text === "") continue;
      yield gap + text;
      gap = "\n";
    }
  }
  await printLines(host, texts());
  for (const note of unread.notes()) data.source.note(note);
}
