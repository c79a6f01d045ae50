// Which of a row's values go in which column.
import { typeError } from "../../core/index.js";
import { cellText, keysOfLabels, namedValues, pathReader } from "../../record/index.js";
import { checkList, isMap, isObject } from "../../text/index.js";
import { checkCellCount } from "./sheet.js";

type Values = readonly unknown[];
export type Labels = Values;

export function checkRows(source: Iterable<object>): object[] {
  return checkList("The rows", source).map((row, index) => {
    if (!isObject(row)) throw typeError(`Row ${index + 1}`, "an array or an object", row);
    return row;
  });
}

/** The labels that `header` gives: its own list, or with `true` the first of rows that are arrays. */
export function takeLabels(rows: object[], header: unknown): { labels: Labels | undefined; body: object[] } {
  const hasNoKeys = (row: object): boolean => Array.isArray(row) || namedValues(row).length === 0;
  if (header === true && Array.isArray(rows[0]) && rows.every(hasNoKeys))
    return { labels: rows[0] as Labels, body: rows.slice(1) };
  const isList = header !== undefined && typeof header !== "boolean";
  return { labels: isList ? checkList("The header", header as Labels) : undefined, body: rows };
}

/** The names of an array's cells: their labels, or else their indexes. */
export function cellNames(labels: Labels | undefined, length: number): string[] {
  return keysOfLabels(Array.from({ length }, (_, index) => cellText(labels?.[index] ?? index)));
}

/** Gives a function that makes a record of a row that is an array. */
export function recordMaker(labels: Labels): (row: object) => object {
  let names: string[] = [];
  return (row) => {
    if (!Array.isArray(row)) return row;
    if (row.length > names.length) names = cellNames(labels, row.length);
    return new Map(Array.from(row, (value, index) => [names[index], value]));
  };
}

interface Key {
  readonly name: string;
  readonly valueIn: (row: object) => unknown;
  /** Whether a row has a cell under this key. */
  readonly isIn: (row: object) => boolean;
}

function ownKey(name: string): Key {
  const isIn = (row: object): boolean => Object.hasOwn(row, name);
  return { name, isIn, valueIn: (row) => (isIn(row) ? (row as Record<string, unknown>)[name] : undefined) };
}

/** A header's label is read as a key of `columns` is, so it may name a getter or a path. A method is no value. */
function pickedKey(name: string): Key {
  const read = pathReader(name);
  const isIn = (row: object): boolean =>
    Object.hasOwn(row, name) || !["undefined", "function"].includes(typeof read(row));
  return { name, isIn, valueIn: (row) => (isIn(row) ? read(row) : undefined) };
}

/**
 * The keys that make the columns, in order of first appearance. A header may pick keys or rename them. For rows of
 * `{ id, job }`, the headers `["job"]` and `["job", "err"]` pick, and `["No", "job"]` renames `id`. It renames if some
 * label is no key, and each label that is a key already stands at that key's place.
 */
function columnKeys(rows: readonly object[], header: Values | undefined): Key[] {
  const records = rows.filter((row) => !Array.isArray(row));
  const found = new Set<string>();
  for (const record of records) for (const name of Object.keys(record)) found.add(name);
  const names = [...found];
  if (!header) return names.map(ownKey);
  const labels = header.map((label) => pickedKey(String(label)));
  const areKeys = labels.map(({ name, isIn }) => found.has(name) || records.some(isIn));
  const isMisplaced = labels.some(({ name }, column) => areKeys[column] && name !== names[column]);
  return isMisplaced || !areKeys.includes(false) ? labels : names.map(ownKey);
}

function valuesOf(row: object, keys: readonly Key[]): Values {
  if (Array.isArray(row)) return row;
  return keys.slice(0, keys.findLastIndex(({ isIn }) => isIn(row)) + 1).map(({ valueIn }) => valueIn(row));
}

/** Rows as lists of values, their header if they show one, and the keys of the rows that have some. */
export function headAndBody(
  source: readonly object[],
  header: Values | boolean | undefined,
): { head: Values | undefined; body: Values[]; keys: string[] } {
  const rows = source.map((row) => (isMap(row) ? Object.fromEntries(row) : row));
  const labels = typeof header === "boolean" ? undefined : header;
  const keys = columnKeys(rows, labels);
  checkCellCount(rows.length, keys.length);
  const body = rows.map((row) => valuesOf(row, keys));
  const names = keys.map(({ name }) => name);
  if (labels || header === false) return { head: labels, body, keys: names };
  return { head: names.length > 0 ? names : undefined, body, keys: names };
}
