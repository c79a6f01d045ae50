import { faultError, limitFault, plain, toText, withThousands, type ColError } from "../../core/index.js";
import { checkChoice, checkWhole } from "../checks.js";
import { textWidth } from "../unicode/width.js";
import { writeLine } from "./line.js";
import { expandTabs } from "./printable.js";
import { mapLines } from "./read.js";

export type Align = "left" | "right" | "center";

const ALIGNS: readonly Align[] = ["left", "right", "center"];
// Half of the longest string that V8 can hold, which leaves room for escapes.
const MAX_PADDED_CELLS = 2 ** 28;

export function checkAlign(align: Align): Align {
  return checkChoice("align", align, ALIGNS);
}

function areaError(columns: number, lines: number, limit: number): ColError {
  return faultError(
    limitFault(`Result too large: ${lines} lines of ${columns} columns`, `${withThousands(limit)} in all`),
  );
}

/** Padding makes a small input large, so its size is checked before it is made. */
export function checkArea(columns: number, lines: number): void {
  if (columns * lines > MAX_PADDED_CELLS) throw areaError(columns, lines, MAX_PADDED_CELLS);
}

/** The same check, for a result that is made line by line. */
export class Area {
  readonly #limit: number;
  #used = 0;

  constructor(limit: number = MAX_PADDED_CELLS) {
    this.#limit = limit;
  }

  checkRoomFor(columns: number, lines: number): void {
    const total = this.#used + columns * lines;
    if (total > this.#limit) throw areaError(columns, Math.ceil(total / columns), this.#limit);
  }

  add(columns: number, lines: number): void {
    this.checkRoomFor(columns, lines);
    this.#used += columns * lines;
  }
}

const SHORT_SPACES = Array.from({ length: 128 }, (_, count) => " ".repeat(count));

export function spaces(count: number): string {
  if (count <= 0) return "";
  return SHORT_SPACES[count] ?? " ".repeat(count);
}

/** How many of the missing columns go before the text. */
export function spaceBefore(missing: number, align: Align): number {
  if (align === "left" || missing <= 0) return 0;
  return align === "right" ? missing : Math.floor(missing / 2);
}

/** The terminal columns of the widest line. Escapes take none, and a tab advances to the next multiple of 8. */
export function width(text: unknown): number {
  return textWidth(plain(text));
}

/** Fills each line with unstyled spaces up to `columns`. */
export function pad(
  text: unknown,
  columns: number,
  { align = "left" }: { readonly align?: Align | undefined } = {},
): string {
  const source = toText(text);
  checkAlign(align);
  checkWhole("The width", columns);
  // The lines are only counted if there could be too many.
  if (columns * (source.length + 1) > MAX_PADDED_CELLS) checkArea(columns, source.split("\n").length);
  return mapLines(source, (writer, whole) => {
    const line = align === "left" ? whole : expandTabs(whole);
    const missing = columns - textWidth(line.text);
    const before = spaceBefore(missing, align);
    writer.unstyled(spaces(before));
    writeLine(writer, line);
    writer.unstyled(spaces(missing - before));
  });
}
