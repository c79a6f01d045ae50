// From the rows that users give, arrays or objects, to a header and lists of values.
import { checkList } from "../../common/checks.js";
import { counted, typeError, type CompiledSpec } from "../../core/index.js";

type Values = readonly unknown[];

/**
 * The keys that make the columns, in order of first appearance. A header of keys picks and orders them; any other
 * header only labels them.
 */
function columnKeys(rows: readonly object[], header: Values | undefined): string[] {
  const keys = new Set<unknown>();
  for (const row of rows) if (!Array.isArray(row)) for (const key of Object.keys(row)) keys.add(key);
  const labels = new Set(header);
  const namesKeys = header?.every((label) => keys.has(label)) || [...keys].every((key) => labels.has(key));
  return [...(header && keys.size > 0 && namesKeys ? header : keys)].map(String);
}

function valuesOf(row: object, keys: readonly string[]): Values {
  if (Array.isArray(row)) return row;
  const used = keys.slice(0, keys.findLastIndex((key) => Object.hasOwn(row, key)) + 1);
  return used.map((key) => (Object.hasOwn(row, key) ? (row as Record<string, unknown>)[key] : undefined));
}

export function readRecords(
  source: Iterable<object>,
  header: Values | boolean | undefined,
  spec: CompiledSpec,
): { head: Values | undefined; body: Values[] } {
  const rows = checkList("The rows", source).map((row, index) => {
    if (typeof row !== "object" || row === null) throw typeError(`Row ${index + 1}`, "an array or an object", row);
    return row instanceof Map ? Object.fromEntries(row) : row;
  });
  const labels = header === undefined || typeof header === "boolean" ? undefined : checkList("The header", header);
  const keys = columnKeys(rows, labels);
  const fitted = (values: Values, name: string): Values => {
    if (values.length > spec.items.length) throw spec.arityError(`the ${counted(values.length, "cell")} of ${name}`);
    return values;
  };

  const body = rows.map((row, index) => fitted(valuesOf(row, keys), `row ${index + 1}`));
  // With `header: true` and no keys to show, the first row is the header.
  const head = labels ?? (header === false ? undefined : keys.length > 0 ? keys : header && body.shift());
  return { head: head && fitted(head, "the header"), body };
}
