// A table in GitHub's Markdown, where each cell renders as the text that it held.
import { PLAIN } from "../../core/index.js";
import type { Area, Line } from "../../text/index.js";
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
/** These could run code or read a file. markdown-it shows such a link as its markup. */
const REFUSED_SCHEME = /^\s*(?:javascript|vbscript|data|file):/i;
/** What would start a list, a heading or a rule, and the `#` that a heading would lose from its end. */
const BLOCK_MARKUP = /^[-+#]|(?<=^\d{1,9})[.)](?= |$)|(?<= )#(?=#*$)/g;
/** Room for `:-:`. */
const DELIMITER_WIDTH = 3;

function escapeText(text: string): string {
  return text.replace(MARKUP, "\\$&");
}

function linkOf(text: string, url: string): string {
  // In a link's text, markdown-it would still see a URL, and take the backslashes as part of it.
  return `[${escapeText(text).replaceAll("://", "\\://")}](<${url.replace(/[\\|`&<>]/g, "\\$&")}>)`;
}

function explicitLink(url: string): string {
  if (!UNSAFE_IN_AUTOLINK.test(url)) return `<${url}>`;
  return linkOf(url, url.replace(/^www/i, "http://$&"));
}

function withExplicitLinks(text: string): string {
  // The split puts the URLs at odd indexes. A `!` before a link would make it an image.
  return text
    .split(URL)
    .map((portion, index) => (index % 2 ? explicitLink(portion) : escapeText(portion).replace(/!$/, "\\!")))
    .join("");
}

/**
 * A renderer links a bare URL up to the next space, and takes a backslash there as part of it. So a URL in a word that
 * needs escapes is written as a link: `https://a.example/~ann` becomes `<https://a.example/~ann>`.
 */
function escapeWord(word: string): string {
  const linkStart = word.search(LINK_START);
  return linkStart < 0 || word.slice(linkStart).search(MARKUP) < 0 ? escapeText(word) : withExplicitLinks(word);
}

function escapeLine(line: string, budget: RowBudget): string {
  budget.spendOnEach(MARKUP, line);
  if (!LINK_START.test(line)) return escapeText(line);
  budget.spendOnEach(WORD, line);
  return line.replace(WORD, escapeWord);
}

/** The stretches of a line that have one link, or none. */
function linkedStretches({ text, runs }: Line): { text: string; url: string | undefined }[] {
  const urlAt = (index: number): string | undefined => {
    const url = runs[index]?.link?.url;
    return url && !REFUSED_SCHEME.test(url) ? url : undefined;
  };
  let start = 0;
  return runs.flatMap(({ end }, index) => {
    const goesOn = index + 1 < runs.length && urlAt(index + 1) === urlAt(index);
    return goesOn ? [] : { text: text.slice(start, (start = end)), url: urlAt(index) };
  });
}

function markdownLine(line: Line, budget: RowBudget): string {
  const stretches = line.runs.some(({ link }) => link) ? linkedStretches(line) : [];
  // A renderer links a URL that stands alone.
  const isBareUrl = (url: string): boolean => url === line.text && url.search(LINK_START) === 0;
  if (stretches.every(({ url }) => !url || isBareUrl(url))) return escapeLine(line.text, budget);
  budget.spendOnEach(MARKUP, line.text);
  return stretches.map(({ text, url }) => (url ? linkOf(text, url) : withExplicitLinks(text))).join("");
}

function markdownText(cell: Cell): string[] {
  const budget = new RowBudget();
  return checkedLines(cell, budget).map((line) => markdownLine(line, budget));
}

function markdownCell(cell: Cell): Cell {
  return cellOf(markdownText(cell).join("<br>"), PLAIN, cell.align);
}

/** A heading or a footer as one line, without its blank ones. */
function markdownCaption(text: string): string {
  const lines = markdownText(cellOf(text, PLAIN)).map((line) => line.trim());
  return lines.filter(Boolean).join("<br>").replace(BLOCK_MARKUP, "\\$&");
}

/** A row is one line in Markdown, so nothing wraps. There is always a header, if only an empty one. */
function markdownColumn({ name, head, body }: SheetColumn, showsHead: boolean): SheetColumn {
  return {
    name,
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

/** Each group is a table of its own, below its heading. */
function* groupLines(sheet: Sheet, area: Area): Generator<string> {
  const columns = sheet.columns.map((column) => markdownColumn(column, sheet.showsHead));
  const widths = columns.map((column) =>
    Math.max(DELIMITER_WIDTH, new Sizing(column, column.body, column.head).natural),
  );
  const grid = new Grid(columns, widths, ["| ", " | ", " |"], area);
  area.checkRoomFor(grid.lineWidth, sheet.rowCount);
  for (const [group, { heading, rows }] of sheet.groups.entries()) {
    const title = markdownCaption(heading);
    if (group > 0) yield "";
    if (title) yield `### ${title}\n`;
    yield grid.write(columns.map(({ head }) => head));
    yield grid.write(columns.map(({ head }, index) => delimiterCell(head, widths[index]!)));
    for (const row of rows) yield grid.write(rowAt(columns, row));
  }
}

export function* markdownLines(sheet: Sheet, showsTable: boolean, area: Area): Generator<string> {
  if (showsTable) yield* groupLines(sheet, area);
  const footer = markdownCaption(sheet.footer ?? "");
  if (footer) yield showsTable ? `\n${footer}` : footer;
}
