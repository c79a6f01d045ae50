// A table's columns from a line format.
import { faultError, PLAIN, type ColError } from "../../core/index.js";
import { formatColumns, type BoundFormat, type RestColumns } from "../../line/index.js";
import type { OwnColumn } from "./columns.js";
import { checkCellCount } from "./sheet.js";

export function formatConflict(other: string): ColError {
  const advice = 'Put the styles into the format, as in "{name:cyan} {size:yellow}"';
  return faultError({ code: "conflict", title: `format cannot be used with ${other}`, advice });
}

/** One column for each key that `{...}` shows of any row, in order of first appearance. */
function restColumns({ pairsIn, stylesIn }: RestColumns, rows: Iterable<object>): OwnColumn[] {
  const known = new WeakMap<object, Map<string, unknown>>();
  function othersIn(row: object): Map<string, unknown> {
    if (!known.has(row)) known.set(row, new Map(pairsIn(row)));
    return known.get(row)!;
  }
  const keys = new Set<string>();
  let rowCount = 0;
  for (const row of rows) {
    for (const key of othersIn(row).keys()) keys.add(key);
    checkCellCount(++rowCount, keys.size);
  }
  return Array.from(keys, (label) => ({
    name: label,
    label,
    labelStyle: stylesIn({})[0]!,
    style: PLAIN,
    styleBy: (_value, row) => stylesIn(row)[1]!,
    valueIn: (row) => othersIn(row).get(label),
  }));
}

/** `rows` is read once for each `{...}`, and for each field that is padded inside its column. */
export function columnsOfFormat(bound: BoundFormat, rows: Iterable<object>): OwnColumn[] {
  return formatColumns(bound, rows).flatMap((column): OwnColumn | OwnColumn[] => {
    if (column.kind === "rest") return restColumns(column, rows);
    const { stretches, styleIn, ...others } = column;
    const styleBy = styleIn && ((_value: unknown, row: object) => styleIn(row));
    return { ...others, style: PLAIN, styleBy, overflow: stretches ? "end" : "wrap" };
  });
}
