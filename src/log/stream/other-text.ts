// Writes what is no record: other lines, and the text before a record.
import {
  ColError,
  displayOf,
  ellipsisOf,
  linkSequence,
  PLAIN,
  Reader,
  transition,
  Writer,
  type ColFunction,
  type Link,
  type Style,
} from "../../core/index.js";
import { lineHighlighter, type Rule } from "../../highlight/index.js";
import { LineBuilder, textSink, writeLine, type Line } from "../../text/index.js";
import { withHarmlessControls, type SafeText } from "./controls.js";

/** Each change of style takes a few hundred bytes while its line is highlighted. A line with more passes as it is. */
const MAX_HIGHLIGHTED_SEQUENCES = 500_000;
/** An open link is written again on each line that it covers. A longer one ends with its line. */
const MAX_CARRIED_LINK_LENGTH = 256;

const NO_SINK = textSink(() => {});

/** A style in the input carries to the next line of text, but is closed at each line's end and never reaches a record. */
export class OtherText {
  readonly #col: ColFunction;
  readonly #highlight: ReturnType<typeof lineHighlighter>;
  #reader = new Reader();
  /** What shows of the line so far. The styles of its rest may depend on it. */
  #lineSoFar = "";
  /** Whether the output has the reader's style and link open. */
  #isOpen = false;
  /** Whether the reader has met a sequence since it was made. */
  #hasRead = false;

  constructor(rules: readonly Rule[], col: ColFunction) {
    this.#col = col;
    this.#highlight = lineHighlighter(rules, false);
  }

  /** A part of a line, highlighted. It holds no line feed. */
  write(part: string): string {
    const { text, sequenceCount } = this.#safe(part);
    if (this.#col.level === 0 || sequenceCount > MAX_HIGHLIGHTED_SEQUENCES) return this.#unchanged(text);
    return this.#close() + this.#highlighted(text);
  }

  /** A part of a line, in its own styles only. */
  pass(part: string): string {
    return this.#unchanged(this.#safe(part).text);
  }

  /** Closes what the line has left open. */
  endLine(): string {
    const closers = this.#close();
    const { link } = this.#inForce();
    if (link && link.url.length + link.parameters.length > MAX_CARRIED_LINK_LENGTH)
      this.#reader.read(linkSequence(undefined), NO_SINK);
    this.#lineSoFar = "";
    return closers;
  }

  /** Closes what is open, and forgets it. */
  reset(): string {
    const closers = this.endLine();
    if (this.#hasRead) this.#reader = new Reader();
    this.#hasRead = false;
    return closers;
  }

  #safe(part: string): SafeText {
    const safe = withHarmlessControls(part, ellipsisOf(displayOf(this.#col)));
    this.#hasRead ||= safe.sequenceCount > 0;
    return safe;
  }

  #inForce(): { style: Style; link?: Link | undefined } {
    let found: { style: Style; link?: Link | undefined } = { style: PLAIN };
    if (this.#hasRead)
      this.#reader.read(
        " ",
        textSink((_text, style, link) => (found = { style, link })),
      );
    return found;
  }

  #close(): string {
    if (!this.#isOpen) return "";
    this.#isOpen = false;
    const { style, link } = this.#inForce();
    return transition(style, PLAIN) + (link ? linkSequence(undefined) : "");
  }

  #unchanged(text: string): string {
    if (text === "" || !this.#hasRead) return text;
    const { style, link } = this.#inForce();
    const openers = this.#isOpen ? "" : transition(PLAIN, style) + (link ? linkSequence(link) : "");
    this.#isOpen = true;
    this.#reader.read(text, NO_SINK);
    return openers + text;
  }

  #highlighted(text: string): string {
    const start = this.#lineSoFar.length;
    const builder = new LineBuilder();
    if (start > 0) builder.text(this.#lineSoFar, PLAIN);
    this.#reader.read(text, builder);
    const line = builder.take();
    this.#lineSoFar = line.text;
    const written = (styled: Line): string => {
      const writer = new Writer();
      writeLine(writer, styled, start);
      return writer.take();
    };
    try {
      return written(this.#highlight(line, displayOf(this.#col)));
    } catch (error) {
      // A line with too many matches must not end the run.
      if (error instanceof ColError) return written(line);
      throw error;
    }
  }
}
