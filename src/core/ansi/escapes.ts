// What counts as an escape sequence (ECMA-48), in 7-bit and 8-bit form. Every pattern here is made from `FORMS`.
import { Joiner, toText } from "../strings.js";

export const CSI = "\x1b[";

const EIGHT_BIT = "\x90\x98\x9b\x9c\x9d\x9e\x9f";
const INTRODUCERS = `\x1b${EIGHT_BIT}`;
/** Terminals skip these inside a CSI. Those that move the cursor interrupt it here, so that a cut-off one eats no text. */
const SKIPPED = "\0-\x07\x0e-\x17\x19\x1c-\x1f\x7f";
/** CAN and SUB end any sequence, which then does nothing. */
const CANCEL = "\x18\x1a";
const CSI_START = "(?:\x1b\\[|\x9b)";
const OSC_START = "(?:\x1b]|\x9d)";
const ST = "\x1b\\\\|\x9c";

/** Each form of sequence, as all of it but its end, and its end. */
export const FORMS: readonly (readonly [start: string, end: string])[] = [
  [`${CSI_START}([0-?${SKIPPED}]*)([ -/]*)`, `([@-~])|[${CANCEL}]`],
  [`${OSC_START}8;([^;\0-\x1f${INTRODUCERS}]*);([^\0-\x1f${INTRODUCERS}]*)`, `\x07|${ST}`],
  // A string's body stops at any introducer, which keeps a scan linear when terminators are missing.
  [`(?:${OSC_START}|\x1b_|\x9f)[^\x07${CANCEL}${INTRODUCERS}]*`, `[\x07${CANCEL}]|${ST}`],
  // A tmux passthrough doubles each ESC of its body. Its bounds keep the scan linear, and the engine's stack small.
  [`(?<!\x1b)\x1bPtmux;[^\x1b]*(?:\x1b\x1b[^\x1b]*){0,65535}`, "\x1b\\\\"],
  [`(?:\x1b[PX^]|[\x90\x98\x9e])[^${CANCEL}${INTRODUCERS}]*`, `[${CANCEL}]|${ST}`],
  ["\x1b(?![[\\]PX^_])[ -/]*", `[0-~${CANCEL}]`],
];

const WHOLE = FORMS.map(([start, end]) => `${start}(?:${end})`).join("|");
/** Of a sequence that never ends, only the introducer counts. */
const ANY = `${WHOLE}|(\x1b[[\\]PX^_]|[${INTRODUCERS}])`;
const SGR = `${CSI_START}[\\d;:${SKIPPED}]*m`;

const SEQUENCE = new RegExp(`${ANY}|\x0f`, "y");
// `tput sgr0` puts an SI after its SGR.
const REMOVED = new RegExp(`${SGR}\x0f?|${ANY.replace(/\((?!\?)/g, "(?:")}`, "g");
const BREAK_OR_ESCAPE = new RegExp(`[\n${INTRODUCERS}]`);
const RARE_STARTS = ["\x0f", ...EIGHT_BIT];
const ANY_START = new RegExp(`[\x0f${INTRODUCERS}]`, "g");

/** An OSC 8 hyperlink. */
export interface Link {
  readonly parameters: string;
  readonly url: string;
}

export interface Sequence {
  readonly text: string;
  /** What it does, without ESC or ordinary parameters: `[m`, `[?25l`, `7`, `(B`. Empty if it never ends. */
  readonly name: string;
  readonly parameters: string;
  /** An empty URL ends a link. */
  readonly link: Link | undefined;
}

/** If false, every sequence starts with ESC, which is quicker to find. */
export function hasRareStart(text: string): boolean {
  // Eight searches for one character each are quicker than a RegExp.
  for (let index = 0; index < RARE_STARTS.length; index++) if (text.includes(RARE_STARTS[index]!)) return true;
  return false;
}

/** Where the next sequence or SI starts, or -1. */
export function findSequence(text: string, from: number): number {
  ANY_START.lastIndex = from;
  return ANY_START.test(text) ? ANY_START.lastIndex - 1 : -1;
}

/** The sequence that starts at an introducer, or an SI. */
export function sequenceAt(source: string, start: number): Sequence {
  SEQUENCE.lastIndex = start;
  const [text, written = "", intermediates, final, linkParameters, url, introducer] = SEQUENCE.exec(source)!;
  const parameters = written.replace(/[^0-?]/g, "");
  const csiName = final && `[${/[<-?]/.test(parameters) ? parameters : ""}${intermediates}${final}`;
  const name = introducer ? "" : (csiName ?? text.replace("\x1b", "").slice(0, 2));
  return { text, name, parameters, link: url === undefined ? url : { parameters: linkParameters!, url } };
}

export function linkSequence(link: Link | undefined): string {
  return `\x1b]8;${link?.parameters ?? ""};${link?.url ?? ""}\x1b\\`;
}

// Past this length the pieces that `replace` sums would outweigh the text.
const LONG_TEXT = 1 << 16;

/** The text without its escape sequences. The result never holds an ESC. */
export function plain(text: unknown): string {
  const source = toText(text);
  if (source.length < LONG_TEXT) return source.replace(REMOVED, "");
  const visible = new Joiner();
  let start = 0;
  for (const { 0: sequence, index } of source.matchAll(REMOVED)) {
    visible.add(source.slice(start, index));
    start = index + sequence.length;
  }
  return visible.take() + source.slice(start);
}

/** Whether the text holds an SGR (colour or style) sequence. */
export function isStyled(text: unknown): boolean {
  const source = toText(text);
  for (const { index } of source.matchAll(REMOVED)) if (sequenceAt(source, index).name === "[m") return true;
  return false;
}

/** Whether there is text, with no line break and no escape, so that an opener and a closer are all it needs. */
export function isOneRun(text: string): boolean {
  const { length } = text;
  // To enter a RegExp costs about as much as to look at this many characters.
  if (length > 16) return !BREAK_OR_ESCAPE.test(text);
  // Of ASCII and Latin-1, only controls lack both 0x20 and 0x40. A loop with no branch inside is the quickest.
  let printable = 0x20;
  for (let index = 0; index < length; index++) printable &= text.charCodeAt(index) | (text.charCodeAt(index) >> 1);
  return printable ? length > 0 : !BREAK_OR_ESCAPE.test(text);
}
