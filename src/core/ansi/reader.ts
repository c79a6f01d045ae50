import { PLAIN, type Style } from "../style/style.js";
import { kindOf, RESTORE, SAVE, type Control } from "./controls.js";
import { sequenceAt, type Link } from "./escapes.js";
import { applySgr } from "./sgr.js";
import { flatCopy } from "./text.js";

/** What takes styled text from the reader, piece by piece. */
export interface Sink {
  /** Never empty, and with no line break. */
  text(text: string, style: Style, link?: Link): void;
  control(control: Control, style: Style, link?: Link): void;
  /** LF or CRLF. */
  lineBreak(ending: string): void;
}

const LF = 0x0a;
const CR = 0x0d;
const SI = 0x0f;
const ESC = 0x1b;
const BRACKET = 0x5b;
const LETTER_M = 0x6d;
/** Digits, `:` and `;` are the twelve characters after this one. */
const SLASH = 0x2f;
const KEY_BASE = 13;
/** So many of them make a small integer. */
const KEY_DIGITS = 8;

/** Whether a character starts a line break or a sequence. */
function interrupts(code: number): boolean {
  // Of ASCII and Latin-1, only controls lack both of these bits.
  if (code & 0x60) return false;
  return code === ESC || code === LF || code === SI || code === 0x90 || code === 0x98 || (code >= 0x9b && code <= 0x9f);
}

function styleAfter(style: Style, key: number | string, parameters: string): Style {
  return style.afterSgr.keep(key, applySgr(style, parameters), parameters.length);
}

/** Follows the styles and links of text. What one text leaves open is in force in the next. */
export class Reader {
  #style = PLAIN;
  #link: Link | undefined;
  #savedStyle = PLAIN;
  /** Where the latest SGR, or its tail, ended. */
  #styleEnd = -1;

  read(text: string, sink: Sink): void {
    const { length } = text;
    for (let start = 0; start < length;) {
      let end = start;
      let code = 0;
      while (end < length && !interrupts((code = text.charCodeAt(end)))) end++;
      const isCrlf = code === LF && end > start && text.charCodeAt(end - 1) === CR;
      const textEnd = isCrlf ? end - 1 : end;
      if (textEnd > start) sink.text(text.slice(start, textEnd), this.#style, this.#link);
      if (end === length) break;
      if (code === LF) sink.lineBreak(isCrlf ? "\r\n" : "\n");
      start =
        code === LF ? end + 1 : (code === ESC && this.#readShortSgr(text, end)) || this.#readSequence(text, end, sink);
    }
    this.#styleEnd = this.#styleEnd === length ? 0 : -1;
  }

  /** Nearly every sequence is one of these, so its parameters are read as a number that keys the next style. */
  #readShortSgr(text: string, start: number): number {
    const first = start + 2;
    const last = Math.min(first + KEY_DIGITS, text.length - 1);
    if (first > last || text.charCodeAt(start + 1) !== BRACKET) return 0;
    for (let at = first, key = 0; at <= last; at++) {
      const code = text.charCodeAt(at);
      if (code === LETTER_M) {
        this.#style = this.#style.afterSgr.get(key) ?? styleAfter(this.#style, key, text.slice(first, at));
        return (this.#styleEnd = at + 1);
      }
      if (code <= SLASH || code >= SLASH + KEY_BASE) break;
      key = key * KEY_BASE + code - SLASH;
    }
    return 0;
  }

  #readSequence(text: string, start: number, sink: Sink): number {
    const sequence = sequenceAt(text, start);
    const { name, parameters, link } = sequence;
    const end = start + sequence.text.length;
    if (name === "[m") {
      this.#style = this.#style.afterSgr.get(parameters) ?? styleAfter(this.#style, flatCopy(parameters), parameters);
      this.#styleEnd = end;
    } else if (link) this.#link = link.url ? link : undefined;
    else {
      const precedesSgr = (): boolean => text[end] === "\x1b" && sequenceAt(text, end).name === "[m";
      const kind = kindOf(sequence, start === this.#styleEnd, precedesSgr);
      if (kind === "tail") this.#styleEnd = end;
      else if (SAVE.test(name)) this.#savedStyle = this.#style;
      else if (RESTORE.test(name)) this.#style = this.#savedStyle;
      sink.control({ kind, sequence }, this.#style, this.#link);
    }
    return end;
  }
}
