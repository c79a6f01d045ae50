// Checks what the options of a theme's tables name.
import { arityFault } from "../../core/index.js";
import { REPORT_OPTIONS, withPieces } from "../../line/index.js";
import type { Draft } from "../draft.js";
import { columnsOf, TABLE, tablesOf, type Group, type Leaf } from "../members.js";
import { fieldRule, ROWS } from "./fields.js";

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

function checkStyleCount(leaf: Leaf, { itemsOf, report }: Draft): void {
  const { length } = itemsOf(leaf);
  const advice = "Put spaces, not commas, between the words of a style";
  if (leaf.tableKey === "borderStyle" && length > 1) report.add({ ...arityFault(length, "a border"), advice }, leaf);
}

export function checkTables(draft: Draft): void {
  for (const leaf of draft.leaves.filter(({ tableKey }) => tableKey)) {
    checkPaths(leaf, draft);
    checkStyleCount(leaf, draft);
  }
  for (const table of tablesOf(draft.root)) checkColumnNames(table, draft);
}
