// A table's columns from a line format.
import { faultError, PLAIN, type ColError } from "../../core/index.js";
import { formatColumns, type BoundFormat, type RestColumns } from "../../line/index.js";
import { keyShortener } from "../../record/index.js";
import type { OwnColumn } from "./columns.js";
import { checkCellCount } from "./sheet.js";

export function formatConflict(other: string): ColError {
  const advice = 'Put the styles into the format, as in "{name:cyan} {size:yellow}"';
  return faultError({ code: "conflict", title: `format cannot be used with ${other}`, advice });
}

/** One column for each key that `{...}` shows of any row, in order of first appearance. */
function restColumns({ pairsIn, stylesIn }: RestColumns, rows: Iterable<object>): OwnColumn[] {
  const [labels, shortened] = [new Map<unknown, string>(), keyShortener()];
  const known = new WeakMap<object, Map<unknown, unknown>>();
  function othersIn(row: object): Map<unknown, unknown> {
    if (known.has(row)) return known.get(row)!;
    const others = new Map();
    for (const [label, value] of pairsIn(row)) {
      const key = shortened(label);
      labels.set(key, label);
      others.set(key, value);
    }
    known.set(row, others);
    return others;
  }
  let rowCount = 0;
  for (const row of rows) {
    othersIn(row);
    checkCellCount(++rowCount, labels.size);
  }
  return Array.from(labels, ([key, label]) => ({
    name: label,
    label,
    labelStyle: stylesIn({})[0]!,
    style: PLAIN,
    styleBy: (_value, row) => stylesIn(row)[1]!,
    valueIn: (row) => othersIn(row).get(key),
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
