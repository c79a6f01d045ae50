// Selects, sorts and groups rows, for the library and the command alike.
import { plain } from "../../core/index.js";
import { sortKeyOf } from "../../line/index.js";
import { cellText, membersOf, namedValues, Numeral, pathReader, pickerOf } from "../../record/index.js";
import { listOf, type Report } from "./options.js";
import { onceForEach } from "./once-for-each.js";
import { ranksOf, UNRANKED } from "./ranks.js";

/** A path that rows are sorted or grouped by, and its value in each row that shows. */
interface KeyColumn {
  readonly path: string;
  readonly read: (record: object) => unknown;
  readonly values: unknown[];
}

/** Rows are named by their index among those that `add` took. */
export interface RowGroup {
  /** As its first row has it. */
  readonly value: unknown;
  readonly rows: readonly number[];
}

function keyColumn(path: string): KeyColumn {
  return { path, read: pathReader(path), values: [] };
}

function matcherOf([path, wanted]: [unknown, unknown]): (record: object) => boolean {
  const [read, pick] = [pathReader(String(path)), pickerOf([wanted].flat().map(String))];
  const matches = (value: unknown): boolean =>
    pick(value) >= 0 || (value instanceof Numeral && pick(value.digits) >= 0);
  return (record) => {
    const value = read(record);
    return membersOf(value)?.some(matches) ?? matches(value);
  };
}

/** A stable sort by counting, which takes linear time since ranks are small whole numbers. */
function sortedBy(order: readonly number[], values: readonly unknown[], isReversed: boolean): number[] {
  const last = values.length;
  const places = ranksOf(values).map((rank) => (rank === UNRANKED ? last : isReversed ? last - 1 - rank : rank));
  const starts = new Uint32Array(last + 2);
  for (const place of places) starts[place + 1]!++;
  for (let place = 1; place <= last; place++) starts[place]! += starts[place - 1]!;
  const sorted = [...order];
  for (const row of order) sorted[starts[places[row]!]!++] = row;
  return sorted;
}

function groupsOf(order: readonly number[], values: readonly unknown[]): RowGroup[] {
  const groupNamed = onceForEach((): number[] => []);
  const groupOfRow = values.map(onceForEach((value) => groupNamed(plain(cellText(value)).normalize())));
  const groups: RowGroup[] = [];
  for (const row of order) {
    const rows = groupOfRow[row]!;
    if (rows.push(row) === 1) groups.push({ value: values[row], rows });
  }
  return groups;
}

/** Takes rows one at a time. It reads each key once, and keeps no more of a row than its keys. */
export class Selection {
  readonly #sortColumns: readonly (KeyColumn & { readonly isReversed: boolean })[];
  /** If not, every row shows, in the given order. */
  readonly readsRows: boolean;
  readonly #groupColumn: KeyColumn | undefined;
  readonly #keyColumns: readonly KeyColumn[];
  readonly #matchers: readonly ((record: object) => boolean)[];
  readonly #rows: number[] = [];

  constructor({ sort, where, group }: Report) {
    this.#sortColumns = listOf(sort)
      .map(sortKeyOf)
      .map(({ path, isReversed }) => ({ ...keyColumn(path), isReversed }));
    this.#groupColumn = group ? keyColumn(group) : undefined;
    this.#keyColumns = [...this.#sortColumns, ...listOf(this.#groupColumn)];
    this.#matchers = namedValues(where || {})
      .filter(([, wanted]) => wanted !== undefined)
      .map(matcherOf);
    this.readsRows = this.#keyColumns.length + this.#matchers.length > 0;
  }

  matches(record: object): boolean {
    return this.#matchers.every((matches) => matches(record));
  }

  /** Takes a row if it matches, and says whether it did. */
  add(record: object): boolean {
    if (!this.matches(record)) return false;
    for (const { read, values } of this.#keyColumns) values.push(read(record));
    this.#rows.push(this.#rows.length);
    return true;
  }

  /** The rows in their order. There is always a group, if only one with no value. */
  groups(): RowGroup[] {
    let order = this.#rows;
    // Each sort is stable, so the first path wins if it goes last.
    for (const { values, isReversed } of this.#sortColumns.toReversed()) order = sortedBy(order, values, isReversed);
    const values = this.#groupColumn?.values ?? [];
    return values.length > 0 ? groupsOf(order, values) : [{ value: undefined, rows: order }];
  }
}
