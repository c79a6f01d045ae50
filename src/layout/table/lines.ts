// A table's lines: its parts, and in each the header and the groups of rows. The footer comes last.
import { flatCopy, PLAIN } from "../../core/index.js";
import { Area, spaces } from "../../text/index.js";
import { listOf, USUAL_GAP, type Report } from "../report/options.js";
import { boxOf, type Band, type Box } from "./borders.js";
import { cellOf, type Cell, type CellRow, type Fit } from "./cell.js";
import { frameWidth, Grid, type Frame } from "./grid.js";
import { markdownLines } from "./markdown.js";
import { partsOf, type Part, type RoomFor } from "./parts.js";
import { rowAt, type Sheet, type SheetColumn } from "./sheet.js";
import { cellWidth, READABLE_WIDTH, Sizing } from "./sizing.js";
import { sum } from "./widths.js";

const WRAPS: Fit = { overflow: "wrap", width: Infinity };
const KEPT: Fit = { overflow: "never", width: Infinity };

/** So many characters of a sorted table's rows may wait for their turn. */
const WRITTEN_AHEAD = 2 ** 24;
const TWO_WIDE_CHARACTERS = 4;

type SizedColumn = Sizing<SheetColumn>;

/** What all parts of one table are drawn with. */
interface Drawing {
  readonly sheet: Sheet;
  readonly report: Report;
  readonly box: Box | undefined;
  readonly frame: Frame;
  readonly roomFor: RoomFor;
  readonly area: Area;
}

/** The columns that show, measured. */
function shownColumns({ sheet: { columns, showsHead }, report, roomFor }: Drawing): SizedColumn[] {
  const kept = new Set(listOf(report.keep));
  let shown = columns.map((column) => {
    const fitted = kept.has(column.name) ? { ...column, ...KEPT } : column;
    return new Sizing(fitted, column.body, showsHead ? column.head : undefined);
  });
  for (const name of listOf(report.drop)) {
    if (sum(shown.map(({ natural }) => natural)) <= roomFor(shown.length)) break;
    const others = shown.filter(({ column }) => column.name !== name);
    if (others.length > 0) shown = others;
  }
  return shown;
}

/** A heading or the footer, outside any border. */
function captionLines(text: string, { report, area }: Drawing): string[] {
  const cell = cellOf(text, PLAIN);
  const columns = Math.min(cellWidth(cell), report.width);
  return text === "" ? [] : [new Grid([WRAPS], [columns], ["", "", ""], area).write([cell])];
}

/** Writes one part. A line that spans its columns is a heading, or a lead that stands above its row. */
class PartWriter {
  readonly lineWidth: number;
  readonly #drawing: Drawing;
  readonly #columns: readonly SheetColumn[];
  readonly #lead: SheetColumn | undefined;
  readonly #ruleWidths: readonly number[];
  readonly #grid: Grid;
  readonly #spanWidth: number;

  constructor({ columns, widths, leadAbove, indent }: Part<SizedColumn>, headingWidth: number, drawing: Drawing) {
    const { box, frame, roomFor, area, report } = drawing;
    const [left, between, right] = frame;
    this.#drawing = drawing;
    this.#columns = columns.map(({ column }) => column);
    this.#lead = leadAbove?.column;

    const cellsWidth = indent + sum(widths) + (roomFor(1) - roomFor(widths.length));
    const wanted = Math.min(Math.max(headingWidth, leadAbove?.natural ?? 0), roomFor(1));
    this.#spanWidth = Math.max(cellsWidth, wanted, leadAbove?.floor("grapheme") ?? 0);
    // A box grows to hold what spans it.
    const fitted = box ? widths.with(-1, widths.at(-1)! + this.#spanWidth - cellsWidth) : widths;
    this.#grid = new Grid(this.#columns, fitted, [left + spaces(indent), between, right], area, report.ellipsis);
    this.#ruleWidths = fitted.with(0, indent + fitted[0]!);
    this.lineWidth = this.#grid.lineWidth;
  }

  *lines(): Generator<string> {
    const { box, sheet, report } = this.#drawing;
    let above: Band = "edge";
    const ruleOver = (below: Band): string[] => {
      const rule = box ? [box.rule(this.#ruleWidths, above, below)] : [];
      above = below;
      return rule;
    };

    if (sheet.showsHead) {
      yield* ruleOver("cells");
      yield this.#row(
        this.#columns.map(({ head }) => head),
        this.#lead?.head,
      );
    }
    const written = report.sort || report.group ? this.#firstRows() : [];
    for (const [index, { heading, rows }] of sheet.rowCount > 0 ? sheet.groups.entries() : []) {
      if (!box) yield* [...(index > 0 ? [""] : []), ...captionLines(heading, this.#drawing)];
      else if (heading) yield* [...ruleOver("heading"), this.#span(cellOf(heading, PLAIN), WRAPS)];
      yield* ruleOver("cells");
      for (const row of rows) yield written[row] ?? this.#rowAt(row);
    }
    yield* ruleOver("edge");
  }

  /** Rows are written, and joined into flat strings, far quicker in the order in which they lie in memory. */
  #firstRows(): string[] {
    const rows: string[] = [];
    for (
      let length = 0;
      rows.length < this.#drawing.sheet.rowCount && length < WRITTEN_AHEAD;
      length += rows.at(-1)!.length
    ) {
      rows.push(flatCopy(this.#rowAt(rows.length)));
    }
    return rows;
  }

  #rowAt(row: number): string {
    return this.#row(rowAt(this.#columns, row), this.#lead?.body.at(row));
  }

  #row(cells: CellRow, lead: Cell | undefined): string {
    const line = this.#grid.write(cells);
    return lead ? this.#span({ ...lead, align: "left" }, this.#lead!) + (line && `\n${line}`) : line;
  }

  #span(cell: Cell, fit: Fit): string {
    const { frame, area, report } = this.#drawing;
    return new Grid([fit], [this.#spanWidth], frame, area, report.ellipsis).write([cell]);
  }
}

function partWriters(drawing: Drawing): PartWriter[] {
  const { sheet, report, box, roomFor, area } = drawing;
  const headings = box ? sheet.groups : [];
  const headingWidth = headings.reduce((most, { heading }) => Math.max(most, cellWidth(cellOf(heading, PLAIN))), 0);
  const parts = partsOf(shownColumns(drawing), report.width, roomFor, report.split !== false);
  const writers = parts.map((part) => new PartWriter(part, headingWidth, drawing));
  area.checkRoomFor(sum(writers.map(({ lineWidth }) => lineWidth)), sheet.rowCount);
  return writers;
}

/** A column of sections that never show takes no gap, unless it has a label to show. */
function withoutUnshown(sheet: Sheet): Sheet {
  if (sheet.showsHead) return sheet;
  const columns = sheet.columns.filter(({ isOptional, body }) => !isOptional || body.width !== 0);
  return columns.length > 0 ? { ...sheet, columns } : sheet;
}

/** In a very narrow table, the indent and a wide gap give way, so that two columns have room for a wide character each. */
function blanksThatFit({ gap, indent, width, border }: Report): { gap: number; indent: number } {
  const fittedGap = Math.min(gap, Math.max(USUAL_GAP, width - TWO_WIDE_CHARACTERS));
  const needed = TWO_WIDE_CHARACTERS + (border === "none" ? fittedGap : "|  |  |".length);
  return { gap: fittedGap, indent: Math.min(indent, Math.max(0, width - Math.max(needed, READABLE_WIDTH))) };
}

/** Each row or rule, without a final line break. */
export function* sheetLines(whole: Sheet, report: Report, area: Area = new Area()): Generator<string> {
  const { border, borderStyle, width } = report;
  const sheet = withoutUnshown(whole);
  const { columns, rowCount, showsHead, footer } = sheet;
  const showsTable = columns.length > 0 && (rowCount > 0 || (showsHead && footer === undefined));
  if (border === "markdown") return yield* markdownLines(sheet, showsTable, area);

  const { gap, indent } = blanksThatFit(report);
  const box = border === "none" ? undefined : boxOf(border, borderStyle, indent);
  const frame = box?.frame ?? [spaces(indent), spaces(gap), ""];
  // A finite width lets rooms be compared.
  const roomFor = (count: number): number => Math.min(width, Number.MAX_SAFE_INTEGER) - frameWidth(frame, count);
  const drawing = { sheet, report, box, frame, roomFor, area };
  for (const [index, writer] of showsTable ? partWriters(drawing).entries() : []) {
    if (index > 0) yield "";
    yield* writer.lines();
  }
  yield* captionLines(footer ?? "", drawing);
}
