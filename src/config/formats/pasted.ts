// What comes along when a theme is copied from a web page or a chat: a code fence, and spaces that only look ordinary.
import type { Fault } from "../../core/index.js";
import { lazy } from "../../text/index.js";
import { Unreadable, type ThemeNode } from "../../theme/index.js";
import { pointAt, type Parse } from "./parser.js";

const NO_BREAK_SPACES = "\u00a0\u2007\u202f";
const ODD_SPACE = `[${NO_BREAK_SPACES}\u2000-\u200b\u205f\u3000]`;
const ODD_SPACES = new RegExp(ODD_SPACE, "g");
const FENCE = /^(?<indent> *)(?:`{3,}|~{3,}).*$/gm;

const FENCE_FAULT: Fault = {
  code: "syntax",
  title: "A Markdown code fence is no part of a theme",
  advice: "Keep only the lines inside the fence",
};

function oddSpaceFault(space: string): Fault {
  const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const name = NO_BREAK_SPACES.includes(space) ? "A no-break space" : "An unusual space";
  return { code: "syntax", title: `${name} (U+${code}) is not allowed here`, advice: "Type an ordinary space instead" };
}

/** Where a text's first fault is, or `Infinity` if it has none. */
function faultOffset(text: string, parser: Parse): number {
  try {
    parser(text);
    return Infinity;
  } catch (error) {
    return (error instanceof Unreadable && error.finding[1].origin?.start) || 0;
  }
}

function fenceOffset(text: string, parser: Parse, offset: number): number | undefined {
  const [opening, closing] = text.matchAll(FENCE);
  if (!opening) return undefined;
  const end = opening.index + opening[0].length;
  if (text.slice(0, opening.index).trim() === "" || (offset >= opening.index && offset <= end)) return opening.index;
  // The parser may have stopped at a sentence above the fence. But an indented fence may be text in a YAML block.
  const holdsTheme = !opening.groups!.indent && faultOffset(text.slice(end, closing?.index), parser) === Infinity;
  return holdsTheme ? opening.index : undefined;
}

/** Strings and comments may hold odd spaces. So one is only named if it is at the fault, or if ordinary ones mend that. */
function oddSpaceOffset(text: string, parser: Parse, offset: number): number | undefined {
  const places = Array.from(text.matchAll(ODD_SPACES), ({ index }) => index);
  const next = places.find((place) => place >= offset);
  if (next === offset || next === offset + 1) return next;
  if (places.length === 0 || faultOffset(text.replace(ODD_SPACES, " "), parser) <= offset) return undefined;
  const isOnSameLine = next !== undefined && !text.slice(offset, next).includes("\n");
  return isOnSameLine ? next : (places.findLast((place) => place < offset) ?? next);
}

/** The error to throw in place of a parser's, if the cause is a fence or an odd space. */
export function pasteError(text: string, parser: Parse, error: Unreadable): Unreadable | undefined {
  const [{ code }, { origin }] = error.finding;
  if (code !== "syntax" || !origin) return undefined;
  const fence = fenceOffset(text, parser, origin.start);
  if (fence !== undefined) return new Unreadable(FENCE_FAULT, { origin: pointAt(fence) });
  const space = oddSpaceOffset(text, parser, origin.start);
  return space === undefined ? undefined : new Unreadable(oddSpaceFault(text[space]!), { origin: pointAt(space) });
}

/** With an odd space, YAML takes `error: red` or `- bold` for plain text. */
const lostEntry = lazy(() => new RegExp(String.raw`(?:[\p{L}\p{N}_.-]+:|-)${ODD_SPACE}`, "uy"));
/** An odd space is no indent in YAML, so the group above it is left empty. */
const LOST_INDENT = new RegExp(String.raw`[ \t]*(?:#.*)?\n(?:[ \t]*(?:#.*)?\n)* *${ODD_SPACE}`, "y");

/** The fault of a YAML value, plain or empty, that parses as it does only because of an odd space. */
export function misreadYamlValue(text: string, start: number, isEmpty: boolean): ThemeNode | undefined {
  const pattern = isEmpty ? LOST_INDENT : lostEntry();
  pattern.lastIndex = start;
  if (!pattern.test(text)) return undefined;
  const space = pattern.lastIndex - 1;
  return { kind: "fault", fault: oddSpaceFault(text[space]!), origin: pointAt(space) };
}
