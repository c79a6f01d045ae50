// Which cells of a column count as numbers. They align right, and are never broken while anything else can be.
import { cellText, isNumber, readsAsNumber } from "../../record/index.js";
import { isObject } from "../../text/index.js";

/** What one cell holds. A cell that was never set is empty. */
const [EMPTY, NUMBER, SPELLED_NUMBER, OTHER_TEXT, OTHER_VALUE] = [0, 1, 2, 3, 4];

export interface Numbers {
  /** For each row, 1 if its cell is a number. */
  readonly flags: Uint8Array;
  /** Whether there is a number, and nothing else. */
  readonly isNumeric: boolean;
}

/** A small number for what a cell holds. `text` is the value's, or `undefined` for an object that shows otherwise. */
export function cellKind(value: unknown, text: string | undefined): number {
  if (isNumber(value, text ?? "")) return NUMBER;
  if (text === "") return EMPTY;
  if (text !== undefined && readsAsNumber(text)) return SPELLED_NUMBER;
  return typeof value === "string" ? OTHER_TEXT : OTHER_VALUE;
}

/** The same for a value whose own text does not show. */
export function valueKind(value: unknown): number {
  return typeof value === "number" ? NUMBER : cellKind(value, isObject(value) ? undefined : cellText(value));
}

/**
 * Turns the kinds of a column's cells into flags, in place. Text that spells a number counts beside a real number, since
 * with colour off a styled number is only text. A file may have no real ones, so there it also counts if half of the
 * text spells one. Among versions such as 1.2.3, 1.2 is none.
 */
export function numbersAmong(kinds: Uint8Array, isFromFile = false): Numbers {
  const counts = [0, 0, 0, 0, 0];
  for (let row = 0; row < kinds.length; row++) counts[kinds[row]!]!++;
  const [, real, spelled, texts, others] = counts as [number, number, number, number, number];
  const hasNumbers = real > 0 || (isFromFile && spelled > 0 && spelled >= texts);
  if (!hasNumbers) return { flags: kinds.fill(0), isNumeric: false };
  kinds.forEach((kind, row) => (kinds[row] = Number(kind === NUMBER || kind === SPELLED_NUMBER)));
  return { flags: kinds, isNumeric: texts + others === 0 };
}
