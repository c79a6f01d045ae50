// What counts as an escape sequence (ECMA-48), in 7-bit and 8-bit form. Every pattern here is made from `FORMS`.
import { Joiner, toText } from "../strings.js";

// In these patterns NUL is the RegExp escape `\\0`. A bundler may write the character itself, which breaks a script in HTML.

export const CSI = "\x1b[";

const EIGHT_BIT = "\x90\x98\x9b\x9c\x9d\x9e\x9f";
const INTRODUCERS = `\x1b${EIGHT_BIT}`;
/**
 * The controls that terminals skip inside a CSI. Line breaks, tabs and backspaces are not listed, although terminals
 * go on after those too. Here they break the sequence, so that one which was cut off swallows no text.
 */
const SKIPPED = "\\0-\x07\x0e-\x17\x19\x1c-\x1f\x7f";
/** CAN and SUB end any sequence, which then does nothing. */
const CANCEL = "\x18\x1a";
const CSI_START = "(?:\x1b\\[|\x9b)";
const OSC_START = "(?:\x1b]|\x9d)";
/** The string terminator. */
const ST = "\x1b\\\\|\x9c";
/** "Shift in" is the one sequence that has no introducer. */
const SI = "\x0f";

/** Each form of sequence, as two patterns: all of it but its end, and its end. */
export const FORMS: readonly (readonly [start: string, end: string])[] = [
  // CSI, such as ESC[1;31m.
  [`${CSI_START}[0-?${SKIPPED}]*[ -/]*`, `[@-~${CANCEL}]`],
  // OSC and APC, such as a title or a link. The body stops at any introducer, which keeps the scan linear.
  [`(?:${OSC_START}|\x1b_|\x9f)[^\x07${CANCEL}${INTRODUCERS}]*`, `[\x07${CANCEL}]|${ST}`],
  // A tmux passthrough, which doubles each ESC of its body. The bounds keep the scan linear and the stack small.
  [`(?<!\x1b)\x1bPtmux;[^\x1b]*(?:\x1b\x1b[^\x1b]*){0,65535}`, "\x1b\\\\"],
  // DCS, SOS and PM.
  [`(?:\x1b[PX^]|[\x90\x98\x9e])[^${CANCEL}${INTRODUCERS}]*`, `[${CANCEL}]|${ST}`],
  // A short escape, such as ESC 7 or ESC(B.
  ["\x1b(?![[\\]PX^_])[ -/]*", `[0-~${CANCEL}]`],
];

const WHOLE = FORMS.map(([start, end]) => `${start}(?:${end})`).join("|");
/** Of a sequence that never ends, only the introducer counts. */
const INTRODUCER = `\x1b[[\\]PX^_]|[${INTRODUCERS}]`;
const SGR = `${CSI_START}[\\d;:${SKIPPED}]*m`;

const WHOLE_HERE = new RegExp(`${WHOLE}|${SI}`, "y");
const INTRODUCER_HERE = new RegExp(INTRODUCER, "y");
const CSI_PARTS = new RegExp(`^${CSI_START}(?<body>[0-?${SKIPPED}]*)(?<command>[ -/]*[@-~])$`);
const LINK_PARTS = new RegExp(`^${OSC_START}8;(?<parameters>[^;\\0-\x1f]*);(?<url>[^\\0-\x1f]*)(?:\x07|${ST})$`);
/** What `plain` removes. `tput sgr0` puts an SI after its SGR. */
const REMOVED = new RegExp(`${SGR}${SI}?|${WHOLE}|${INTRODUCER}`, "g");
const BREAK_OR_ESCAPE = new RegExp(`[\n${INTRODUCERS}]`);
const RARE_STARTS = [SI, ...EIGHT_BIT];
const ANY_START = new RegExp(`[${SI}${INTRODUCERS}]`, "g");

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

/** Whether the text holds an 8-bit introducer or an SI. If not, it is enough to search for ESC, which is quicker. */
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

/** What a sticky pattern matches at an offset. */
export function matchAt(sticky: RegExp, source: string, start: number): string | undefined {
  sticky.lastIndex = start;
  return sticky.exec(source)?.[0];
}

/** A link is written again as it was read, and a terminal may obey DEL or an 8-bit control in it. */
function withControlsEncoded(text: string): string {
  return text.replace(/[\x7f-\x9f]/g, encodeURIComponent);
}

/** The sequence that starts at an introducer, or an SI. */
export function sequenceAt(source: string, start: number): Sequence {
  const text = matchAt(WHOLE_HERE, source, start);
  if (!text) return { text: matchAt(INTRODUCER_HERE, source, start)!, name: "", parameters: "", link: undefined };

  const csi = CSI_PARTS.exec(text)?.groups;
  if (csi) {
    const parameters = csi.body!.replace(/[^0-?]/g, "");
    // Private parameters, as in ESC[?25l, say what the sequence does, so they are part of its name.
    const isPrivate = /[<=>?]/.test(parameters);
    return { text, name: `[${isPrivate ? parameters : ""}${csi.command}`, parameters, link: undefined };
  }
  const parts = LINK_PARTS.exec(text)?.groups;
  const link = parts && { parameters: withControlsEncoded(parts.parameters!), url: withControlsEncoded(parts.url!) };
  return { text, name: text.replace("\x1b", "").slice(0, 2), parameters: "", link };
}

export function linkSequence(link: Link | undefined): string {
  return `\x1b]8;${link?.parameters ?? ""};${link?.url ?? ""}\x1b\\`;
}

/** On a text of this length, `replace` would use more memory for its portions than for the text. */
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

/** Up to this length, a loop over the characters is quicker than a RegExp. */
const SHORT_TEXT = 16;
const PRINTABLE_BIT = 0x20;

/**
 * Whether the text is not empty and has no line break and no escape. Such a text needs only an opener and a closer.
 *
 * A short text is checked by a loop with no branch, which makes an everyday call 1.4 times as fast. Every printable
 * Latin-1 character has bit 0x20 or bit 0x40, and no control has either. `code | (code >> 1)` moves both to 0x20:
 *
 *     "A"  0100_0001 -> 0110_0001   has 0x20
 *     "1"  0011_0001 -> 0011_1001   has 0x20
 *     ESC  0001_1011 -> 0001_1111   lacks it
 *
 * If every character has the bit, the text has no control. If one lacks it, the RegExp decides.
 */
export function isOneRun(text: string): boolean {
  if (text.length > SHORT_TEXT) return !BREAK_OR_ESCAPE.test(text);
  let sharedBit = PRINTABLE_BIT;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    sharedBit &= code | (code >> 1);
  }
  return sharedBit === PRINTABLE_BIT ? text.length > 0 : !BREAK_OR_ESCAPE.test(text);
}
