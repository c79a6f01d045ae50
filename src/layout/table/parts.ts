// Splits a table that is too wide into parts, which stand one below the other.
//
//   city    people  area        The first column leads each part, so that a row can be followed.
//   Nelson   55600   422        Each part takes columns from the left for as long as they fit in comfort.
//
//   city    founded  region
//   Nelson     1841  Tasman
import { READABLE_WIDTH, type Sizing } from "./sizing.js";
import { fitWidths, shrink, sum } from "./widths.js";

export interface Part {
  /** The table's columns that it shows. */
  readonly indexes: readonly number[];
  readonly widths: readonly number[];
}

/** The room that so many columns have, after the borders and gaps. */
type RoomFor = (columnCount: number) => number;

const LEAST_COLUMNS_TO_SPLIT = 3;

function needsParts(columns: readonly Sizing[], room: number): boolean {
  if (columns.length < LEAST_COLUMNS_TO_SPLIT || sum(columns.map(({ natural }) => natural)) <= room) return false;
  return sum(columns.map((column) => column.floor("shortWord"))) > room;
}

/** Labels and long text may wrap. A short value does not, since that would add a line to many rows. */
function comfortableWidth(column: Sizing, tableWidth: number): number {
  const shortValues = Math.min(column.bodyWidth, Math.max(READABLE_WIDTH, Math.floor(tableWidth / 3)));
  return Math.min(column.natural, Math.max(shortValues, column.floor("word")));
}

/** The whole table as one part, unless that would break a number or a short word. */
export function partsOf(columns: readonly Sizing[], tableWidth: number, roomFor: RoomFor): Part[] {
  const room = roomFor(columns.length);
  if (!needsParts(columns, room)) return [{ indexes: [...columns.keys()], widths: fitWidths(columns, room) }];

  const leadWidth = columns[0]!.natural;
  const leads = leadWidth < tableWidth / 3;
  const comfortable = columns.map((column) => comfortableWidth(column, tableWidth));
  if (leads) comfortable[0] = leadWidth;
  const fitsBesideLead = (index: number): boolean =>
    leads && index > 0 && leadWidth + columns[index]!.floor("shortWord") <= roomFor(2);

  const groups: number[][] = [];
  // A leading column needs no part of its own, as long as the second column can stand beside it.
  for (let next = fitsBesideLead(1) ? 1 : 0; next < columns.length;) {
    const group = fitsBesideLead(next) ? [0, next] : [next];
    let used = sum(group.map((index) => comfortable[index]!));
    for (next++; next < columns.length && used + comfortable[next]! <= roomFor(group.length + 1); next++) {
      group.push(next);
      used += comfortable[next]!;
    }
    groups.push(group);
  }

  return groups.map((indexes) => {
    const members = indexes.map((index) => columns[index]!);
    const naturals = members.map(({ natural }) => natural);
    const floors = indexes.map((index) => comfortable[index]!);
    const partRoom = roomFor(indexes.length);
    return { indexes, widths: fitWidths(members, partRoom, shrink(naturals, floors, partRoom)) };
  });
}
