// Which columns give way when there is too little room.
//
// The columns narrow in steps, and each step gives up something more. Within a step the widest columns narrow first,
// and none goes below that step's floor. Take three columns in a room of 24:
//
//                      "nginx"   "listens on all ports"   1048576
//   natural               5               20                 7      32 is too wide
//   floor: whole words    5                7                 7
//   capped at 12          5               12                 7      24 fits, so no later step is taken
import { firstIndexAtLeast } from "../../text/index.js";
import { READABLE_WIDTH, type Sizing } from "./sizing.js";

type Floor = (column: Sizing) => number;

/** The floors of the columns that wrap and of those that truncate. A kind that a step leaves out keeps its width. */
const STEPS: readonly { wraps?: Floor; truncates?: Floor }[] = [
  { truncates: (column) => Math.max(READABLE_WIDTH, column.floor("number")) },
  { wraps: (column) => column.floor("word") },
  { truncates: (column) => column.floor("number") },
  { wraps: (column) => column.floor("shortWord") },
  { wraps: (column) => column.floor("number") },
  { wraps: (column) => column.floor("grapheme"), truncates: (column) => column.floor("grapheme") },
];

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Narrows the widest columns until all fit in `room`, but none below its floor. */
export function shrink(widths: readonly number[], floors: readonly number[], room: number): number[] {
  const cappedAt = (cap: number): number[] =>
    widths.map((width, column) => Math.min(width, Math.max(floors[column]!, cap)));
  const widest = widths.reduce((most, width) => Math.max(most, width), 0);
  // The highest cap that fits is the first whose next one does not.
  const cap = firstIndexAtLeast(widest, (lower) => sum(cappedAt(lower + 1)), Math.floor(room) + 1);

  // What is left over goes to the first columns that the cap has cut.
  const fitted = cappedAt(cap);
  let spare = room - sum(fitted);
  for (const [column, wider] of cappedAt(cap + 1).entries()) {
    if (spare <= 0 || wider === fitted[column]) continue;
    fitted[column] = wider;
    spare--;
  }
  return fitted;
}

export function fitWidths(
  columns: readonly Sizing[],
  room: number,
  start: number[] = columns.map(({ natural }) => natural),
): number[] {
  let widths = start;
  for (const { wraps, truncates } of STEPS) {
    if (sum(widths) <= room) break;
    const floors = columns.map((column) => (column.overflow === "wrap" ? wraps : truncates)?.(column) ?? Infinity);
    widths = shrink(widths, floors, room);
  }
  return widths;
}
