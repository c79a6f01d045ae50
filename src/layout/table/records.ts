// Which of a row's values go in which column.
import { typeError } from "../../core/index.js";
import { checkList, isMap, isObject } from "../../text/index.js";
import { checkCellCount } from "./sheet.js";

type Values = readonly unknown[];

export function checkRows(source: Iterable<object>): object[] {
  return checkList("The rows", source).map((row, index) => {
    if (!isObject(row)) throw typeError(`Row ${index + 1}`, "an array or an object", row);
    return row;
  });
}

/** A class's getters count, but not what every object inherits. */
function has(owner: unknown, key: string): boolean {
  if (isMap(owner)) return owner.has(key);
  return isObject(owner) && (Object.hasOwn(owner, key) || (key in owner && !(key in Object.prototype)));
}

function member(owner: unknown, key: string): unknown {
  if (!has(owner, key)) return undefined;
  return isMap(owner) ? owner.get(key) : (owner as Record<string, unknown>)[key];
}

/** Reads a key, or else a path such as `limits.cpu`. */
export function pathReader(path: string): (row: unknown) => unknown {
  const steps = path.split(".");
  return (row) => (has(row, path) ? member(row, path) : steps.reduce(member, row));
}

/**
 * The keys that make the columns, in order of first appearance. A header may pick keys or rename them. For rows of
 * `{ id, job }`, the headers `["job"]` and `["job", "err"]` pick, and `["No", "job"]` renames `id`. It renames if some
 * label is no key, and each label that is a key already stands at that key's place.
 */
function columnKeys(rows: readonly object[], header: Values | undefined): string[] {
  const found = new Set<unknown>();
  for (const row of rows) if (!Array.isArray(row)) for (const key of Object.keys(row)) found.add(key);
  const keys = [...found] as string[];
  if (!header || keys.length === 0) return keys;
  const isKey = (label: unknown): boolean => found.has(typeof label === "number" ? String(label) : label);
  const isMisplaced = header.some((label, column) => isKey(label) && String(label) !== keys[column]);
  return isMisplaced || header.every(isKey) ? header.map(String) : keys;
}

function valuesOf(row: object, keys: readonly string[]): Values {
  if (Array.isArray(row)) return row;
  const used = keys.slice(0, keys.findLastIndex((key) => Object.hasOwn(row, key)) + 1);
  return used.map((key) => (Object.hasOwn(row, key) ? (row as Record<string, unknown>)[key] : undefined));
}

/** Rows as lists of values, and their header if they show one. */
export function readRecords(
  source: readonly object[],
  header: Values | boolean | undefined,
): { head: Values | undefined; body: Values[] } {
  const rows = source.map((row) => (isMap(row) ? Object.fromEntries(row) : row));
  const labels = header === undefined || typeof header === "boolean" ? undefined : checkList("The header", header);
  const keys = columnKeys(rows, labels);
  checkCellCount(rows.length, keys.length);
  const body = rows.map((row) => valuesOf(row, keys));
  if (labels) return { head: labels, body };
  if (header === false) return { head: undefined, body };
  if (keys.length > 0) return { head: keys, body };
  // With `header: true` and no keys to show, the first row is the header.
  return { head: header ? body.shift() : undefined, body };
}
