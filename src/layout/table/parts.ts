// Splits a table that is too wide into parts, which stand one below the other.
//
//   city    people  area        The first column leads each part, so that a row can be followed.
//   Nelson   55600   422        Each part takes columns from the left for as long as they fit in comfort.
//
//   city    founded  region
//   Nelson     1841  Tasman
//
//   city                        Where the lead leaves too little room beside it, it has a line of its own.
//     postcodes
//   Nelson
//     7010,7011,7020,7071
import { READABLE_WIDTH, type Sizing } from "./sizing.js";
import { fitWidths, shrink, sum } from "./widths.js";

export interface Part<Column extends Sizing> {
  readonly columns: readonly Column[];
  readonly widths: readonly number[];
  /** The first column of the table, if it stands above each row. */
  readonly leadAbove?: Column | undefined;
  /** The blanks before the cells below such a lead. */
  readonly indent: number;
}

/** The room that so many columns have, after the borders and gaps. */
export type RoomFor = (columnCount: number) => number;

const INDENT_BELOW_LEAD = 2;

const isKept = ({ overflow }: Sizing): boolean => overflow === "never";
const floorsOf = (columns: readonly Sizing[], kept: Parameters<Sizing["floor"]>[0]): number =>
  sum(columns.map((column) => column.floor(kept)));

function needsParts(columns: readonly Sizing[], room: number): boolean {
  if (columns.length < 2 || sum(columns.map(({ natural }) => natural)) <= room) return false;
  return floorsOf(columns, "shortWord") > room;
}

/** Labels and long text may wrap. A short value does not, since that would add a line to many rows. */
function comfortableWidth(column: Sizing, tableWidth: number): number {
  const shortValues = Math.min(column.bodyWidth, Math.max(READABLE_WIDTH, Math.floor(tableWidth / 3)));
  return Math.min(column.natural, Math.max(shortValues, column.floor("word")));
}

function onePart<Column extends Sizing>(columns: readonly Column[], room: number): Part<Column> {
  // If a kept column overflows anyway, it is no use to break the words of the others.
  const mustOverflow = columns.some(isKept) && floorsOf(columns, "grapheme") > room;
  const widths = fitWidths(columns, mustOverflow ? floorsOf(columns, "shortWord") : room);
  return { columns, widths, indent: 0 };
}

function split<Column extends Sizing>(all: readonly Column[], tableWidth: number, roomFor: RoomFor): Part<Column>[] {
  const lead = all[0]!;
  const leadWidth = lead.natural < tableWidth / 3 ? lead.natural : comfortableWidth(lead, tableWidth);
  const comfortOf = (column: Column): number => (column === lead ? leadWidth : comfortableWidth(column, tableWidth));
  const fitsBesideLead = (column: Column): boolean =>
    leadWidth <= tableWidth / 2 && leadWidth + column.floor("shortWord") <= roomFor(2);

  const parts: Part<Column>[] = [];
  for (let next = 1; next < all.length;) {
    const first = all[next++]!;
    const startsTable = parts.length === 0 && leadWidth + comfortOf(first) <= roomFor(2);
    const leadAbove = startsTable || fitsBesideLead(first) ? undefined : lead;
    const columns = leadAbove ? [first] : [lead, first];
    const indent = leadAbove && first.floor("shortWord") + INDENT_BELOW_LEAD <= roomFor(1) ? INDENT_BELOW_LEAD : 0;
    let used = indent + sum(columns.map(comfortOf));
    for (; next < all.length && used + comfortOf(all[next]!) <= roomFor(columns.length + 1); next++) {
      columns.push(all[next]!);
      used += comfortOf(all[next]!);
    }
    const room = roomFor(columns.length) - indent;
    const naturals = columns.map(({ natural }) => natural);
    const widths = fitWidths(columns, room, shrink(naturals, columns.map(comfortOf), room));
    parts.push({ columns, widths, leadAbove, indent });
  }
  return parts;
}

/** The whole table as one part, unless that would break a number, a short word or a kept column. */
export function partsOf<Column extends Sizing>(
  columns: readonly Column[],
  tableWidth: number,
  roomFor: RoomFor,
  maySplit: boolean,
): Part<Column>[] {
  const partsFor = (shown: readonly Column[]): Part<Column>[] =>
    needsParts(shown, roomFor(shown.length))
      ? split(shown, tableWidth, roomFor)
      : [onePart(shown, roomFor(shown.length))];
  const room = roomFor(columns.length);
  const hasEnoughColumns = columns.length >= 3 || columns.some(isKept);
  if (!maySplit || !hasEnoughColumns || !needsParts(columns, room)) return [onePart(columns, room)];

  // A blank column can neither lead the parts nor fill one.
  const parts = partsFor(columns);
  const filled = columns.filter((column) => !column.isBlank());
  const isFilled = ({ columns: shown }: Part<Column>): boolean =>
    shown.some((column) => column !== columns[0] && !column.isBlank());
  const isSound = filled[0] === columns[0] && parts.every(isFilled);
  return isSound ? parts : partsFor(filled.length > 0 ? filled : columns.slice(0, 1));
}
