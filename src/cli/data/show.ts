// The work of `colfmt table` and `colfmt fields`.
import { compileText, counted, excerpt, nest, PLAIN, stylesFor } from "../../core/index.js";
import { checkCellCount, columnsOfFormat, fields, pairsOfFormat, type OwnColumn } from "../../layout/index.js";
import { BORDERS, type BoundFormat } from "../../line/index.js";
import { cellText } from "../../record/index.js";
import { choiceOf } from "../command.js";
import { formatOf } from "../format-option.js";
import { printLines } from "../io/output.js";
import type { DataInvocation } from "./options.js";
import { readData, recordsFor, type ShownData } from "./read.js";
import { TableBuilder, type ShownField } from "./table.js";

function shownField({ label, valueIn, textIn, styleBy, ...look }: OwnColumn): ShownField {
  const textOf = textIn ?? ((row: object) => cellText(valueIn(row)));
  function styledText(row: object): string {
    const style = styleBy?.(undefined, row) ?? PLAIN;
    return style === PLAIN ? textOf(row) : nest(textOf(row), style);
  }
  return { ...look, label: String(label), valueIn, textIn: styledText } as ShownField;
}

/** The format's columns depend on all the rows' keys, so the rows are added after the first pass. */
function addFormatted(builder: TableBuilder, bound: BoundFormat, data: ShownData): ShownField[] {
  const records = recordsFor(bound.line, data);
  const columns = columnsOfFormat(bound, records).map(shownField);
  let rowCount = 0;
  for (const record of records) {
    checkCellCount(++rowCount, columns.length);
    builder.addRow(record, columns);
  }
  return rowCount > 0 || data.fields.length > 0 ? columns : [];
}

function boundFormat({ options: { format }, specs, col }: DataInvocation): BoundFormat | undefined {
  return format === undefined ? undefined : { line: formatOf(format, specs), col };
}

export async function showTable(invocation: DataInvocation, givenBorder = "none"): Promise<void> {
  const { options, col, specs, host } = invocation;
  const border = givenBorder === "true" ? "box" : choiceOf("border", givenBorder, BORDERS);
  const spec = options.style === undefined ? undefined : compileText(specs.resolve(options.style));
  const bound = boundFormat(invocation);
  const builder = new TableBuilder();
  const data = await readData("table", invocation, bound ? undefined : builder.addRow);
  const columns = bound ? addFormatted(builder, bound, data) : data.fields;
  if (spec && spec.items.length < columns.length) {
    const advice = `The columns are ${excerpt(columns.map(({ label }) => label).join(", "))}; _ is no style`;
    throw spec.arityError(counted(columns.length, "column"), { advice });
  }
  const styles = spec ? stylesFor(col, spec) : [];
  const labelStyle = stylesFor(col, compileText("bold"))[0]!;
  const showsHead = (data.hasLabels || bound !== undefined) && !options["no-header"];
  return printLines(host, builder.lines(columns, { styles, labelStyle, showsHead, border, width: data.width }));
}

export async function showFields(invocation: DataInvocation): Promise<void> {
  const { options, col, specs, host } = invocation;
  const spec = specs.resolve(options.style ?? "bold,_");
  // This reports a bad spec even if there is no input.
  fields([], spec);
  const bound = boundFormat(invocation);
  const data = await readData("fields", invocation);

  function pairsOfRow(row: unknown): object {
    // An object shows the keys that it has, and in its own order.
    const isWhole = row instanceof Map && !options.columns;
    return isWhole ? row : data.fields.map(({ label, valueIn }) => [label, valueIn(row)]);
  }
  const pairsIn = bound ? pairsOfFormat(bound) : pairsOfRow;

  function* records(): Generator<string> {
    let gap = "";
    for (const row of bound ? recordsFor(bound.line, data) : data.rows()) {
      const text = fields(pairsIn(row as object), spec, { width: data.width, col });
      if (text === "") continue;
      yield gap + text;
      gap = "\n";
    }
  }
  return printLines(host, records());
}
