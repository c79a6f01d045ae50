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
/** The parameters of an SGR are made of digits, `:` and `;`, which are the twelve characters after this one. */
const SLASH = 0x2f;
const KEY_BASE = 13;
/** A key of up to this many characters is a small integer, which V8 compares fastest. */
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
        // This line break was inside a sequence that has been read.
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
    // If the text ends in an SGR, the next text may start with its tail.
    this.#styleEnd = this.#styleEnd === text.length ? 0 : -1;
  }

  #pass(text: string, start: number, end: number, sink: Sink): void {
    if (end > start) sink.text(text.slice(start, end), this.#style, this.#link);
  }

  /**
   * Reads a short SGR and gives its end, or gives 0 if there is none at `start`.
   *
   * Nearly every sequence is a short SGR, and this reads one 3.4 times as fast as the general way, since it makes no
   * string. Each character of the parameters is a digit in base 13: `0` to `9` are 1 to 10, `:` is 11 and `;` is 12.
   * So ESC[1;4m has the key (2 × 13 + 12) × 13 + 5 = 499, under which the current style remembers the next one.
   */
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
