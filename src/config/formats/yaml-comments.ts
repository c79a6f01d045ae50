// In YAML a `#` after a space starts a comment, so an unquoted hex colour vanishes.
import { excerpt, parse, validate, type Fault } from "../../core/index.js";
import type { Origin, ThemeNode } from "../../theme/index.js";
import { pointAt } from "./parser.js";

type FaultNode = Extract<ThemeNode, { kind: "fault" }>;

/** The text after a colour, up to 200 characters. A longer comment is prose. */
const REST = String.raw`([^#\n\]}]{0,200})`;
const COLOR_COMMENT = new RegExp(String.raw`([ \t,]*)(#(?:[\da-f]{3}){1,2})(?![\w-])${REST}`, "iy");
const MISTYPED_COMMENT = new RegExp(String.raw`([ \t,]*)(#[\da-f]{3,8}|#(?=\w*\d)[\da-fglo]{6})(?![\w-])${REST}`, "iy");
/** Below a key with no value: an indented comment, or an entry that is commented out. */
const COMMENTED_ENTRIES = /[ \t]*(?:#.*)?\n\s*?(?:[ \t]#(?![\da-f]{3,6}\b)|#\s*[\w.-]+:)/iy;

function matchAt(pattern: RegExp, text: string, offset: number): string[] {
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? [];
}

function withoutReferences(words: string): string {
  return words.replace(/\$[^\s,]+|,\s*$/g, " ");
}

function isSpec(text: string): boolean {
  try {
    return parse(text).length > 0;
  } catch {
    return false;
  }
}

/** A fault, if a comment after a value was meant as a colour. `#bad idea` and `#123 fixed this` are real comments. */
export function lostColorAfter(text: string, offset: number, valueStart = offset): FaultNode | undefined {
  const [, gap = "", color, rest = ""] = matchAt(COLOR_COMMENT, text, offset);
  if (!color || (color.length === 4 && !isSpec(color + withoutReferences(rest)))) return undefined;
  const words = text.slice(valueStart, offset);
  const meant = isSpec(`${withoutReferences(words)} ${color}`) ? `${words} ${color}`.trim() : color;
  const fault: Fault = {
    code: "syntax",
    title: `YAML reads ${color} as a comment: quote it`,
    advice: `Put the value in quotes, as in "${excerpt(meant)}"`,
  };
  return { kind: "fault", fault, origin: pointAt(offset + gap.length) };
}

/** A warning, if the comment at this offset looks like a colour and other spec words with a typo: `#ff000 bold`. */
export function mistypedColorAfter(text: string, offset: number): { fault: Fault; origin: Origin } | undefined {
  const [, gap = "", color, rest = ""] = matchAt(MISTYPED_COMMENT, text, offset);
  if (!color || validate(`_ ${withoutReferences(rest)}`).some(({ hint }) => !hint)) return undefined;
  const title = `YAML reads ${excerpt((color + rest).trim())} as a comment, but it looks like a mistyped color`;
  const advice = "If it is a color, mend it and quote the value. If it is a comment, put a space after the #";
  return { fault: { code: "syntax", title, advice }, origin: pointAt(offset + gap.length) };
}

export function hasOnlyCommentsAfter(text: string, offset: number): boolean {
  return matchAt(COMMENTED_ENTRIES, text, offset).length > 0;
}
