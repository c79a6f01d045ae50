// What counts as an escape sequence (ECMA-48), in 7-bit and 8-bit form.
/* eslint-disable no-control-regex -- control characters are this file's subject */
import { toText } from "./text.js";

// A string's body stops at any other introducer, which keeps a scan linear when terminators are missing.
const ESCAPE = new RegExp(
  [
    /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]/, // CSI
    /(?:\x1b\]|\x9d)[^\x07\x1b\x90\x98\x9b-\x9f]*(?:\x07|\x1b\\|\x9c)/, // OSC
    /(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])[^\x1b\x90\x98\x9b-\x9f]*(?:\x1b\\|\x9c)/, // DCS, SOS, PM, APC
    /\x1b[ -/]*[0-~]/, // a short escape, or the introducer of a sequence that never ends
    /[\x1b\x90\x98\x9b-\x9f]/,
  ]
    .map((form) => form.source)
    .join("|"),
  "g",
);
const SGR = /^(?:\x1b\[|\x9b)([\d;:]*)m$/;
const LINK = /^(?:\x1b\]|\x9d)8;([^;\0-\x1f]*);([^\0-\x1f\x9c]*)(?:\x07|\x1b\\|\x9c)$/;
const BARE_INTRODUCER = /^(?:[^]|\x1b[[\]PX^_])$/;
const UNFINISHED = /(?:(?:\x1b\[|\x9b)[0-?]*[ -/]*|\x1b[\]PX^_][^\x07\x1b\n]*\x1b?|\x1b[ -/]*)$/;
const BREAK_OR_8_BIT = /[\n\x90-\x9f]/;
const BREAK_OR_ESCAPE = /[\n\x1b\x90-\x9f]/;
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

export const CSI = "\x1b[";

/** An OSC 8 hyperlink. */
export interface Link {
  readonly parameters: string;
  readonly url: string;
}

/** The first escape sequence at or after `from`. */
export function findEscape(text: string, from: number): RegExpExecArray | null {
  ESCAPE.lastIndex = from;
  return ESCAPE.exec(text);
}

/** The parameters of an SGR sequence; undefined for any other sequence. */
export function sgrParameters(sequence: string): string | undefined {
  return SGR.exec(sequence)?.[1];
}

/** What an OSC 8 sequence says; an empty URL ends a link. Undefined for any other sequence. */
export function linkOf(sequence: string): Link | undefined {
  const [, parameters, url] = LINK.exec(sequence) ?? [];
  return parameters === undefined || url === undefined ? undefined : { parameters, url };
}

export function linkSequence(link: Link | undefined): string {
  return `\x1b]8;${link?.parameters ?? ""};${link?.url ?? ""}\x1b\\`;
}

export function isBareIntroducer(sequence: string): boolean {
  return BARE_INTRODUCER.test(sequence);
}

/** Where a sequence starts that more text could still finish; else the text's length. */
export function unfinishedEscapeStart(text: string): number {
  return UNFINISHED.exec(text)?.index ?? text.length;
}

/** The text without its escape sequences. The result never holds an ESC. */
export function plain(text: unknown): string {
  return toText(text).replace(ESCAPE, "");
}

/** Whether the text holds an SGR (colour or style) sequence. */
export function isStyled(text: unknown): boolean {
  for (let source = toText(text), found = findEscape(source, 0); found;) {
    if (sgrParameters(found[0]) !== undefined) return true;
    found = findEscape(source, found.index + found[0].length);
  }
  return false;
}

export function visibleControl(control: string): string {
  return `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

/** Makes untrusted text safe to print: each control character but newline and tab becomes text such as `\x1b`. */
export function sanitize(text: unknown): string {
  const source = toText(text);
  return source.search(CONTROL) < 0 ? source : source.replace(CONTROL, visibleControl);
}

/** Whether the text has no line break and no 8-bit escape. */
export function isSevenBitLine(text: string): boolean {
  return !BREAK_OR_8_BIT.test(text);
}

/** Whether there is text, with no line break and no escape, so that an opener and a closer are all it needs. */
export function isOneRun(text: string): boolean {
  const { length } = text;
  // To enter a RegExp costs about as much as to look at this many characters.
  if (length > 16) return !BREAK_OR_ESCAPE.test(text);
  // Of ASCII and Latin-1, only controls lack both of these bits.
  for (let index = 0; index < length; index++) if (!(text.charCodeAt(index) & 0x60)) return !BREAK_OR_ESCAPE.test(text);
  return length > 0;
}
