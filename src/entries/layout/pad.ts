import { checkChoice, checkWhole } from "../../common/checks.js";
import { ColError, plain, readSpans, textSpan, toText, writeSpans, type Span } from "../../core/index.js";
import { mapLines, type Line } from "../../common/lines/line.js";
import { expandTabs } from "../../common/lines/printable.js";
import { textWidth } from "../../common/unicode/width.js";

export type Align = "left" | "right" | "center";

// Half of the longest string that V8 can hold, which leaves room for escapes.
const MAX_AREA = 2 ** 28;

export function checkAlign(align: Align): Align {
  return checkChoice("align", align, ["left", "right", "center"]);
}

/** Padding makes a small input large, so its size is checked before it is made. */
export function checkArea(columns: number, lines: number): void {
  if (columns * lines <= MAX_AREA) return;
  throw new ColError("limit", `Result too large: ${lines} × ${columns} columns; the limit is 268,435,456 in all`);
}

export function padLine({ text, spans }: Pick<Line, "text" | "spans">, columns: number, align: Align): readonly Span[] {
  const missing = columns - textWidth(text);
  if (missing <= 0) return spans;
  const before = align === "left" ? 0 : align === "right" ? missing : Math.floor(missing / 2);
  return [textSpan(" ".repeat(before)), ...spans, textSpan(" ".repeat(missing - before))];
}

/** The terminal columns of the widest line. Escapes take none, and a tab advances to the next multiple of 8. */
export function width(text: unknown): number {
  return textWidth(plain(text));
}

/** Fills each line with unstyled spaces up to `columns`. */
export function pad(text: unknown, columns: number, { align = "left" }: { readonly align?: Align } = {}): string {
  const source = toText(text);
  checkAlign(align);
  checkArea(checkWhole("The width", columns), source.split("\n").length);
  return mapLines(readSpans(source), (line) =>
    writeSpans(padLine(align === "left" ? line : expandTabs(line), columns, align)),
  );
}
