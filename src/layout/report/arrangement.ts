// The order of a report's rows, with its headings and its footer.
import { compileText, nest, stylesFor } from "../../core/index.js";
import { lineWriter, ROWS, type CompiledFormat } from "../../line/index.js";
import { cellText, pairsOf, pathReader, Walk } from "../../record/index.js";
import type { Arrangement } from "../table/sheet.js";
import type { TextBudget } from "../table/text-budget.js";
import type { Report } from "./options.js";
import type { RowGroup, Selection } from "./selection.js";

/** Writes a line format for some rows. It gets them as `rows`, beside the fields of `first`. */
function captionWriter(line: CompiledFormat, { col, width }: Report): (rows: object[], first?: object) => string {
  const write = lineWriter(line, col, { width, hidden: [ROWS] });
  const readers = line.fields.map((name) => [name, pathReader(name)] as const);
  return (rows, first = {}) => {
    const record = new Map(line.hasRest ? pairsOf(first, new Walk()) : []);
    for (const [name, read] of readers) record.set(name, read(first));
    return write(record.set(ROWS, rows), "");
  };
}

function headingWriter(report: Report, recordsAt: (rows: readonly number[]) => object[]): (group: RowGroup) => string {
  const { group, heading, col } = report;
  if (!group || heading === false) return () => "";
  if (!heading) {
    const bold = stylesFor(col, compileText("bold"))[0]!;
    return ({ value }) => nest(cellText(value), bold);
  }
  const write = captionWriter(heading, report);
  return ({ rows }) => {
    const records = recordsAt(rows);
    return records.length > 0 ? write(records, records[0]) : "";
  };
}

/** Whether `arrange` needs the rows themselves, and not only their keys. */
export function needsRecords({ group, heading, footer }: Report): boolean {
  return Boolean(footer || (group && heading));
}

/** `records` are the rows that the selection took. */
export function arrange(
  selection: Selection,
  records: readonly object[],
  report: Report,
  budget: TextBudget,
): Arrangement {
  const recordsAt = (rows: readonly number[]): object[] => rows.map((row) => records[row]!);
  const [groups, headingOf] = [selection.groups(), headingWriter(report, recordsAt)];
  return {
    groups: groups.map((group) => ({ heading: budget.take(headingOf(group)), rows: group.rows })),
    footer: report.footer
      ? captionWriter(report.footer, report)(groups.flatMap(({ rows }) => recordsAt(rows)))
      : undefined,
  };
}
