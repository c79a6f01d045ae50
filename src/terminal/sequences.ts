// Raw sequences, written whatever the level.
import {
  codesBetween,
  Col,
  CSI,
  itemStyle,
  PLAIN,
  styleInScheme,
  toText,
  typeError,
  type CheckedSpecs,
  type OneItemFault,
  type SpecArgument,
} from "../core/index.js";
import { checkWhole } from "../text/index.js";

type Part = number | SpecArgument;

type PartFault<Given> = Given extends string
  ? Lowercase<Given> extends `${string}${"reset" | "clear"}${string}`
    ? never
    : OneItemFault<Given>
  : OneItemFault<Given>;

function codesOf(part: Part): string[] {
  if (typeof part === "string" && /^\s*(?:reset|clear)\s*$/i.test(part)) return ["0"];
  if (typeof part !== "number") return codesBetween(PLAIN, styleInScheme(itemStyle(part), Col.scheme));
  if (!Number.isInteger(part) || part < 0 || part > 255)
    throw typeError("An SGR code", "a whole number from 0 to 255", part);
  return [`${part}`];
}

/**
 * One SGR sequence. A number is a code; a string is an item, `reset` or `clear`. With no codes it is empty, since an
 * empty sequence would reset.
 *
 * @example sgr("RED", "BOLD", 44); // ESC[31;1;44m
 */
export function sgr<const Parts extends readonly Part[]>(
  ...parts: CheckedSpecs<Parts, { [Index in keyof Parts]: PartFault<Parts[Index]> }[number]>
): string {
  const codes = (parts as Part[]).flatMap(codesOf);
  return codes.length > 0 ? `${CSI}${codes.join(";")}m` : "";
}

function move(direction: string): (count?: number) => string {
  // A terminal takes a count of 0 as 1.
  return (count = 1) => (checkWhole("The count", count) > 0 ? `${CSI}${count}${direction}` : "");
}

function to(line: number, column: number = 1): string {
  return `${CSI}${checkWhole("The line", line, 1)};${checkWhole("The column", column, 1)}H`;
}

// DEC's forms, which more terminals know than CSI s and CSI u.
const SAVE: string = "\x1b7";
const RESTORE: string = "\x1b8";

export const cursor = Object.freeze({
  up: move("A"),
  down: move("B"),
  right: move("C"),
  left: move("D"),
  /** Moves to a line and a column, both from 1. */
  to,
  /** Writes text at a place, and comes back. */
  at: (line: number, column: number, text: unknown): string => SAVE + to(line, column) + toText(text) + RESTORE,
  save: SAVE,
  restore: RESTORE,
  hide: `${CSI}?25l`,
  show: `${CSI}?25h`,
});

/** None of these moves the cursor. */
export const erase = Object.freeze({
  line: `${CSI}2K`,
  /** From the cursor to the end of the line. */
  lineEnd: `${CSI}K`,
  screen: `${CSI}2J`,
  /** From the cursor to the end of the screen. */
  down: `${CSI}J`,
});
