import { PLAIN, type Style } from "../style/style.js";
import { kindOf, RESTORE, SAVE, type Control } from "./controls.js";
import { findSequence, hasRareStart, sequenceAt, type Link } from "./escapes.js";
import { applySgr } from "./sgr.js";
import { flatCopy } from "../strings.js";

/** What takes styled text from the reader, piece by piece. */
export interface Sink {
  /** Never empty, and with no line break. */
  text(text: string, style: Style, link?: Link): void;
  control(control: Control, style: Style, link?: Link): void;
  /** LF or CRLF. */
  lineBreak(ending: string): void;
}

const CR = 0x0d;
const BRACKET = 0x5b;
const LETTER_M = 0x6d;
/** Digits, `:` and `;` are the twelve characters after this one. */
const SLASH = 0x2f;
const KEY_BASE = 13;
/** So many of them make a small integer. */
const KEY_DIGITS = 8;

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

  /** The style in force after what has been read. */
  get style(): Style {
    return this.#style;
  }

  read(text: string, sink: Sink): void {
    const isSevenBit = !hasRareStart(text);
    let nextBreak = text.indexOf("\n");
    for (let start = 0; start < text.length;) {
      const found = isSevenBit ? text.indexOf("\x1b", start) : findSequence(text, start);
      const end = found < 0 ? text.length : found;
      for (; nextBreak >= 0 && nextBreak < end; nextBreak = text.indexOf("\n", start)) {
        // It lay inside a sequence.
        if (nextBreak < start) continue;
        const isCrlf = nextBreak > start && text.charCodeAt(nextBreak - 1) === CR;
        this.#pass(text, start, isCrlf ? nextBreak - 1 : nextBreak, sink);
        sink.lineBreak(isCrlf ? "\r\n" : "\n");
        start = nextBreak + 1;
      }
      this.#pass(text, start, end, sink);
      if (found < 0) break;
      start = (isSevenBit && this.#readShortSgr(text, end)) || this.#readSequence(text, end, sink);
    }
    this.#styleEnd = this.#styleEnd === text.length ? 0 : -1;
  }

  #pass(text: string, start: number, end: number, sink: Sink): void {
    if (end > start) sink.text(text.slice(start, end), this.#style, this.#link);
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
