import { checkBound } from "../../common/checks.js";
import {
  Col,
  compileSpec,
  counted,
  stylesFor,
  toText,
  typeError,
  type CheckedSpec,
  type CountedFault,
  type ColFunction,
  type SpecArgument,
} from "../../core/index.js";
import { Grid, type Frame, type Row } from "./grid.js";
import { checkAlign, type Align } from "./pad.js";
import { readRecords } from "./records.js";

interface TableOptions {
  /** The columns' labels. Rows that are objects get their keys by default; `false` shows no header. */
  readonly header?: readonly unknown[] | boolean;
  /** One item for the whole header, or one for each column; bold by default. */
  readonly headerStyle?: SpecArgument;
  /** For every column, or for each. By default numbers align right and all else left. */
  readonly align?: Align | readonly (Align | undefined)[];
  /** Draws box lines. */
  readonly border?: boolean;
  /** The widest columns wrap to keep lines within this many columns. */
  readonly width?: number;
  readonly col?: ColFunction;
}

const OPEN: Frame = ["", "  ", ""];
const BOXED: Frame = ["│ ", " │ ", " │"];

function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

function alignsOf(align: TableOptions["align"], count: number): (Align | undefined)[] {
  const given: readonly (Align | undefined)[] = Array.isArray(align) ? align : Array(count).fill(align);
  if (given.length > count) throw typeError("align", `for at most ${counted(count, "column")}`, align);
  return given.map((each) => (each === undefined ? each : checkAlign(each)));
}

/**
 * Rows in columns, with one item of the spec for each column.
 *
 * @example table([["nginx", 80], ["sshd", 22]], "c,y", { header: ["Service", "Port"] });
 */
export function table<const Spec extends SpecArgument>(
  rows: Iterable<object>,
  spec: CheckedSpec<Spec, CountedFault<Spec>>,
  options: TableOptions = {},
): string {
  const { header, headerStyle = "bold", align, border = false, width = Infinity, col = Col } = options;
  const compiled = compileSpec(spec);
  const styles = stylesFor(col, compiled);
  const headerSpec = compileSpec(headerStyle);
  const headerStyles = stylesFor(col, headerSpec);
  if (![1, styles.length].includes(headerStyles.length))
    throw headerSpec.arityError(`a header of ${counted(styles.length, "column")}`);
  const aligns = alignsOf(align, styles.length);
  checkBound("The width", width);
  const { head, body } = readRecords(rows, header, compiled);

  const cells = body.map((values): Row =>
    styles.map((style, column) => ({
      text: toText(values[column]),
      style,
      align: aligns[column] ?? (isNumber(values[column]) ? "right" : "left"),
    })),
  );
  const headerCells =
    head &&
    styles.map((_, column) => {
      const filled = cells.map((row) => row[column]!).filter(({ text }) => text !== "");
      const isNumeric = filled.length > 0 && filled.every((cell) => cell.align === "right");
      const style = headerStyles[column] ?? headerStyles[0]!;
      return { text: toText(head[column]), style, align: aligns[column] ?? (isNumeric ? "right" : "left") } as const;
    });
  if (headerCells) cells.unshift(headerCells);

  const grid = new Grid(cells, border ? BOXED : OPEN, width);
  const lines = cells.map((row) => grid.write(row));
  if (!border || lines.length === 0) return lines.join("\n");
  const rule = ([left, cross, right]: string): string =>
    left + grid.widths.map((columns) => "─".repeat(columns + 2)).join(cross) + right;
  if (head && body.length > 0) lines.splice(1, 0, rule("├┼┤"));
  return [rule("┌┬┐"), ...lines, rule("└┴┘")].join("\n");
}
