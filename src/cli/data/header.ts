// Which row of a sheet is its header.
import { excerpt } from "../../core/index.js";
import { cellText, readsAsNumber } from "../../layout/values.js";
import type { DataFile } from "./source.js";

type Cells = readonly unknown[];

const MAX_TITLE_ROWS = 10;

const filled = (cells: Cells): string[] => cells.map((cell) => cellText(cell)).filter(Boolean);
const isFigure = (cell: unknown): boolean => readsAsNumber(cellText(cell));

/** A title fills its first cell and at most half of all, above a row of labels. */
function countTitleRows(rows: readonly Cells[]): number {
  const counts = rows.slice(0, MAX_TITLE_ROWS + 1).map((cells) => filled(cells).length);
  const sparse = Math.max(1, Math.max(...counts) / 2);
  const count = counts.findIndex((cells) => cells > sparse);
  const isTitled = count > 0 && cellText(rows[0]![0]) !== "" && !isFigure(rows[count]![0]);
  return isTitled ? count : 0;
}

export function splitHeader(rows: readonly Cells[], source: DataFile): { labels: string[]; body: Cells[] } {
  const titleRows = countTitleRows(rows);
  for (const title of rows.slice(0, titleRows)) {
    source.note(`Left out as a title: ${excerpt(filled(title).join(" "))} (--no-header keeps every row)`);
  }
  const [header = [], ...body] = rows.slice(titleRows);
  const figure = header.find(isFigure);
  if (figure !== undefined) {
    source.note(
      `Took the first row for the header, though it holds ${excerpt(cellText(figure))}; if it is data, add --no-header`,
    );
  }
  return { labels: header.map((label) => cellText(label)), body };
}
