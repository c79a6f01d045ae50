// Checks what the options of a theme's tables name.
import { arityFault, counted } from "../../core/index.js";
import { columnCountOf, REPORT_OPTIONS, withPieces, ROWS } from "../../line/index.js";
import type { Draft } from "../draft.js";
import { columnsOf, leavesOf, TABLE, tablesOf, type Group, type Leaf } from "../members.js";
import { usableFormat } from "../output/formats.js";
import { fieldRule } from "./fields.js";

/** An override may name the fields that its table's columns may. */
function checkPaths(leaf: Leaf, { fieldsOf, lines, report }: Draft): void {
  const known = leaf.fallback && fieldsOf(leaf.fallback);
  if (!known) return;
  const faultOf = fieldRule(known, report);
  for (const path of leaf.kind === "option" ? leaf.paths : []) {
    const fault = faultOf(path.spec);
    if (fault) report.add(fault, path);
  }
  for (const line of leaf.kind === "line" && leaf.tableKey !== TABLE ? withPieces(lines.check(leaf)) : []) {
    for (const { list, text, start } of line.plucks) {
      const fault = list === ROWS && faultOf(text);
      if (fault) report.add({ ...fault, offset: start }, lines.leafOf(line).part);
    }
  }
}

export function namesColumns({ tableKey }: Leaf<"option">): boolean {
  return tableKey !== TABLE && REPORT_OPTIONS[tableKey!].holds === "columns";
}

/** With no default to go by, `drop` and `keep` can still be held to the columns that stand beside them. */
function checkColumnNames(table: Group, { lines, report }: Draft): void {
  const columns = columnsOf(table);
  if (!columns || columns.fallback) return;
  const { fields, hasRest } = lines.check(columns);
  const faultOf = fieldRule({ names: fields, allowsAny: hasRest }, report);
  for (const leaf of table.members.values()) {
    const isBeside = leaf.kind === "option" && namesColumns(leaf) && !leaf.fallback && leaf.file === columns.file;
    for (const path of isBeside ? leaf.paths : []) {
      const fault = faultOf(path.spec);
      // Only a near miss is sure to be a slip. An option may outlive its column.
      if (fault?.hint) report.add(fault, path);
    }
  }
}

/** A border has one style. A header has one, or one for each column. */
function checkStyleCounts(table: Group, draft: Draft): void {
  const columns = columnsOf(table);
  for (const leaf of leavesOf(table)) {
    const { length } = draft.itemsOf(leaf);
    if (length < 2 || !columns) continue;
    const count = leaf.tableKey === "headerStyle" ? columnCountOf(usableFormat(columns, draft)) : 1;
    if (count === length) continue;
    const what =
      leaf.tableKey === "borderStyle"
        ? "a border"
        : `a header of ${count === undefined ? "any columns" : counted(count, "column")}`;
    const advice = `Give ${leaf.tableKey} one style, with spaces and not commas between its words`;
    // If a user has changed only the columns, the fault lies in the user's file.
    draft.report.add({ ...arityFault(length, what), advice }, !leaf.file && columns.file ? columns : leaf);
  }
}

export function checkTables(draft: Draft): void {
  for (const leaf of draft.leaves) if (leaf.tableKey) checkPaths(leaf, draft);
  for (const table of tablesOf(draft.root)) {
    checkColumnNames(table, draft);
    checkStyleCounts(table, draft);
  }
}
