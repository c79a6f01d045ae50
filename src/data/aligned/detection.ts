// Tells a table of aligned columns from prose, or from a list whose spaces happen to line up.
import { findAlignment, splitAligned, type AlignedRow, type Span } from "./aligned.js";

const WORDS_IN_A_LABEL = 4;

function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / items.length;
}

/** Labels are short, and most start with a letter or with a sign before one, as `%CPU` does. */
function areLabels(labels: readonly string[]): boolean {
  const isSentence = (label: string): boolean =>
    label.split(" ").length > WORDS_IN_A_LABEL || / .*[.,!]$|:$/.test(label);
  return !labels.some(isSentence) && shareOf(labels, (label) => /^(?:$|\D?\p{L})/u.test(label)) > 1 / 2;
}

/** Whether two or more spaces part two cells. */
function hasWideGap({ cells }: AlignedRow): boolean {
  return cells.some((cell, column) => cell && cell.left - (cells[column - 1]?.right ?? Infinity) > 1);
}

/** `PID COMMAND` has no wide gap, but its first column is padded on the left. */
function startsAlignedRight(label: Span, rows: readonly AlignedRow[]): boolean {
  const firstCells = rows.map(({ cells }) => cells[0]);
  return firstCells.every((cell) => cell?.right === label.right) && firstCells.some((cell) => cell!.left > label.left);
}

/** The lines hold no escapes, and none is blank. */
export function isAlignedTable(lines: readonly string[]): boolean {
  const alignment = findAlignment(lines);
  const { labels } = alignment;
  const texts = labels.map(({ start, end }) => lines[0]!.slice(start, end));
  if (labels.length < 2 || lines.length < 2 || !areLabels(texts)) return false;

  const rows = lines.map((line) => splitAligned(line, alignment));
  const body = rows.slice(1);
  const isPadded = shareOf(rows, hasWideGap) >= 1 / 3 || startsAlignedRight(labels[0]!, body);
  // In a table, a cell starts or ends where its label does.
  const meets = (cell: Span, label: Span): boolean => cell.left === label.left || cell.right === label.right;
  const meetings = body.flatMap(({ cells }) => cells.flatMap((cell, at) => (cell ? meets(cell, labels[at]!) : [])));
  // Words in lower case with single spaces between them are prose, unless each has a column of cells that meet it.
  const mayBeProse = !hasWideGap(rows[0]!) && /\p{Ll}/u.test(lines[0]!);
  const headsColumn = (text: string, column: number): boolean =>
    (!text.includes(" ") || column === labels.length - 1) && body.some(({ cells }) => cells[column]);
  if (mayBeProse && !(texts.every(headsColumn) && meetings.every(Boolean))) return false;
  return (
    isPadded &&
    shareOf(meetings, Boolean) > 1 / 2 &&
    shareOf(body, ({ isGuessed }) => isGuessed) <= 1 / 4 &&
    shareOf(body, ({ cells }) => cells.filter(Boolean).length > 1) >= 1 / 2
  );
}
