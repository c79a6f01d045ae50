// A table in GitHub's Markdown, where each cell renders as the text that it held.
import { PLAIN } from "../../core/index.js";
import type { Area } from "../../text/index.js";
import { cellOf, checkedLines, type Cell } from "./cell.js";
import { Grid } from "./grid.js";
import { RowBudget } from "./row-budget.js";
import { rowAt, type Sheet, type SheetColumn } from "./sheet.js";
import { Sizing } from "./sizing.js";

/** What Markdown would obey. An underscore inside a word is only text. */
const MARKUP = /[\\|*`[\]<>&~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const WORD = /[^ ]+/g;
const LINK_START = /(?:https?|ftp):\/\/|www\./i;
/** A URL, without the punctuation of the sentence around it. */
const URL = new RegExp(String.raw`((?:${LINK_START.source})(?:[^\s<>]*[^\s<>.,:;!?'"*])?)`, "i");
/** Between `<` and `>`, renderers disagree about these, or decode them. */
const UNSAFE_IN_AUTOLINK = /[|\\`%]|&#?\w+;|xn--|^www/i;
/** Room for `:-:`. */
const LEAST_WIDTH = 3;

function escapeText(text: string): string {
  return text.replace(MARKUP, "\\$&");
}

function explicitLink(url: string): string {
  if (!UNSAFE_IN_AUTOLINK.test(url)) return `<${url}>`;
  const target = url.replace(/^www/i, "http://$&").replace(/[\\|`&]/g, "\\$&");
  // In a link's text, markdown-it would still see a URL, and take the backslashes as part of it.
  const text = escapeText(url).replaceAll("://", "\\://");
  return `[${text}](<${target}>)`;
}

/**
 * A renderer links a bare URL up to the next space, and takes a backslash there as part of it. So a URL in a word that
 * needs escapes is written as a link: `https://a.example/~ann` becomes `<https://a.example/~ann>`.
 */
function escapeWord(word: string): string {
  const linkStart = word.search(LINK_START);
  if (linkStart < 0 || word.slice(linkStart).search(MARKUP) < 0) return escapeText(word);
  // The split puts the URLs at odd indexes. A `!` before a link would make it an image.
  const portions = word.split(URL);
  return portions
    .map((portion, index) => (index % 2 ? explicitLink(portion) : escapeText(portion).replace(/!$/, "\\!")))
    .join("");
}

function escapeLine(line: string, budget: RowBudget): string {
  budget.spendOnEach(MARKUP, line);
  if (!LINK_START.test(line)) return escapeText(line);
  budget.spendOnEach(WORD, line);
  return line.replace(WORD, escapeWord);
}

function markdownCell(cell: Cell): Cell {
  const budget = new RowBudget();
  const lines = checkedLines(cell, budget).map(({ text }) => escapeLine(text, budget));
  return cellOf(lines.join("<br>"), PLAIN, cell.align);
}

/** A row is one line in Markdown, so nothing wraps. There is always a header, if only an empty one. */
function markdownColumn({ head, body }: SheetColumn, showsHead: boolean): SheetColumn {
  return {
    overflow: "never",
    width: Infinity,
    head: showsHead ? markdownCell(head) : cellOf("", PLAIN, head.align),
    body: { length: body.length, at: (row) => markdownCell(body.at(row)!) },
  };
}

/** The cell below a label, which states the column's alignment. */
function delimiterCell({ align }: Cell, width: number): Cell {
  const left = align === "center" ? ":" : "-";
  const right = align === "left" ? "-" : ":";
  return cellOf(left + "-".repeat(width - 2) + right, PLAIN);
}

export function* markdownLines(sheet: Sheet, area: Area): Generator<string> {
  const columns = sheet.columns.map((column) => markdownColumn(column, sheet.showsHead));
  const widths = columns.map((column) => Math.max(LEAST_WIDTH, new Sizing(column, column.body, column.head).natural));
  const grid = new Grid(columns, widths, ["| ", " | ", " |"], area);
  area.checkRoomFor(grid.lineWidth, sheet.rowCount);
  yield grid.write(columns.map(({ head }) => head));
  yield grid.write(columns.map(({ head }, index) => delimiterCell(head, widths[index]!)));
  for (let row = 0; row < sheet.rowCount; row++) yield grid.write(rowAt(columns, row));
}
