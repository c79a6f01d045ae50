import { flatCopy } from "../strings.js";
import { PLAIN, type Style } from "../style/style.js";
import { kindOf, RESTORE, SAVE, type Control } from "./controls.js";
import { findSequence, hasRareStart, sequenceAt, type Link } from "./escapes.js";
import { applySgr } from "./sgr.js";
import { shortSgrEnd, styleAfterSgr } from "./short-sgr.js";

/** What takes styled text from the reader, portion by portion. */
export interface Sink {
  /** Never empty, and with no line break. */
  text(text: string, style: Style, link?: Link): void;
  control(control: Control, style: Style, link?: Link): void;
  /** LF or CRLF. */
  lineBreak(ending: string): void;
}

const CR = 0x0d;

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

  /** Reads a short SGR and gives its end, or gives 0 if there is none at `start`. */
  #readShortSgr(text: string, start: number): number {
    const end = shortSgrEnd(text, start);
    if (end === 0) return 0;
    this.#style = styleAfterSgr(this.#style, text, start, end);
    this.#styleEnd = end;
    return end;
  }

  #readSequence(text: string, start: number, sink: Sink): number {
    const sequence = sequenceAt(text, start);
    const { name, parameters, link } = sequence;
    const end = start + sequence.text.length;
    if (name === "[m") {
      const { afterSgr } = this.#style;
      this.#style =
        afterSgr.get(parameters) ??
        afterSgr.keep(flatCopy(parameters), applySgr(this.#style, parameters), parameters.length);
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
