import { PLAIN, type Style } from "../style/style.js";
import { findEscape, linkOf, sgrParameters, type Link } from "./escapes.js";
import { applySgr } from "./sgr.js";

/** Text in one style. A span with no text holds a sequence that is neither a style nor a link, such as a cursor move. */
export interface Span {
  readonly text: string;
  readonly style: Style;
  readonly link: Link | undefined;
  readonly control: string;
}

export function textSpan(text: string, style: Style = PLAIN, link?: Link): Span {
  return { text, style, link, control: "" };
}

/** Turns styled text into spans. What one text leaves open is in force in the next. */
export class Reader {
  #style = PLAIN;
  #link: Link | undefined;

  read(text: string): Span[] {
    const spans: Span[] = [];
    for (let position = 0; position < text.length;) {
      const found = findEscape(text, position);
      const end = found?.index ?? text.length;
      if (end > position) spans.push(textSpan(text.slice(position, end), this.#style, this.#link));
      if (!found) break;
      const [sequence] = found;
      if (!this.#apply(sequence)) spans.push({ text: "", style: this.#style, link: this.#link, control: sequence });
      position = end + sequence.length;
    }
    return spans;
  }

  /** Follows a sequence if it is a style or a link. */
  #apply(sequence: string): boolean {
    const parameters = sgrParameters(sequence);
    if (parameters !== undefined) {
      this.#style = applySgr(this.#style, parameters);
      return true;
    }
    const link = linkOf(sequence);
    if (link) this.#link = link.url ? link : undefined;
    return link !== undefined;
  }
}

export function readSpans(text: string): Span[] {
  return new Reader().read(text);
}
