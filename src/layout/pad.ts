import { checkChoice, checkWhole } from "../text/checks.js";
import { writeLine } from "../text/lines/line.js";
import { expandTabs } from "../text/lines/printable.js";
import { mapLines } from "../text/lines/read.js";
import { textWidth } from "../text/unicode/width.js";
import { faultError, withThousands, limitFault, plain, toText } from "../core/index.js";

export type Align = "left" | "right" | "center";

const ALIGNS: readonly Align[] = ["left", "right", "center"];
// Half of the longest string that V8 can hold, which leaves room for escapes.
const MAX_AREA = 2 ** 28;

export function checkAlign(align: Align): Align {
  return checkChoice("align", align, ALIGNS);
}

/** Padding makes a small input large, so its size is checked before it is made. */
export function checkArea(columns: number, lines: number): void {
  if (columns * lines <= MAX_AREA) return;
  throw faultError(limitFault(`Result too large: ${lines} × ${columns} columns`, `${withThousands(MAX_AREA)} in all`));
}

const SHORT_SPACES = Array.from({ length: 128 }, (_, count) => " ".repeat(count));

export function spaces(count: number): string {
  return count <= 0 ? "" : count < SHORT_SPACES.length ? SHORT_SPACES[count]! : " ".repeat(count);
}

/** How many of the missing columns go before the text. */
export function spaceBefore(missing: number, align: Align): number {
  return align === "left" || missing <= 0 ? 0 : align === "right" ? missing : Math.floor(missing / 2);
}

/** The terminal columns of the widest line. Escapes take none, and a tab advances to the next multiple of 8. */
export function width(text: unknown): number {
  return textWidth(plain(text));
}

/** Fills each line with unstyled spaces up to `columns`. */
export function pad(text: unknown, columns: number, { align = "left" }: { readonly align?: Align } = {}): string {
  const source = toText(text);
  checkAlign(align);
  if (checkWhole("The width", columns) * (source.length + 1) > MAX_AREA) checkArea(columns, source.split("\n").length);
  return mapLines(source, (writer, whole) => {
    const line = align === "left" ? whole : expandTabs(whole);
    const missing = columns - textWidth(line.text);
    const before = spaceBefore(missing, align);
    writer.unstyled(spaces(before));
    writeLine(writer, line);
    writer.unstyled(spaces(missing - before));
  });
}
