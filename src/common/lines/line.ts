import { splitLines, textSpan, type Span } from "../../core/index.js";
import { firstAtLeast } from "./search.js";

/** One line of styled text. Offsets count UTF-16 units of the visible text. */
export class Line {
  /** What shows, without escapes or the line break. */
  readonly text: string;
  readonly spans: readonly Span[];
  /** LF, CRLF, or nothing on the last line. */
  readonly ending: string;
  readonly #ends: number[] = [];

  constructor(spans: readonly Span[], ending = "") {
    let text = "";
    for (const span of spans) this.#ends.push((text += span.text).length);
    this.text = text;
    this.spans = spans;
    this.ending = ending;
  }

  /** The span that holds the character at an offset. */
  spanAt(offset: number): Span | undefined {
    return this.spans[firstAtLeast(this.#ends, offset + 1)];
  }

  /** The spans between two offsets. A control goes with the character after it, or with the line's end. */
  cut(start: number, end: number = this.text.length): Span[] {
    const pieces: Span[] = [];
    for (let index = firstAtLeast(this.#ends, start); index < this.spans.length; index++) {
      const span = this.spans[index]!;
      const spanStart = this.#ends[index]! - span.text.length;
      if (spanStart >= end && end < this.text.length) break;
      const text = span.text.slice(Math.max(0, start - spanStart), end - spanStart);
      if (text || span.control) pieces.push({ ...span, text });
    }
    return pieces;
  }
}

/** Tools such as git put escapes between the CR and the LF of a line's end. */
function endedLine(spans: readonly Span[], ending: string): Line {
  const line = new Line(spans, ending);
  const { text } = line;
  if (ending !== "\n" || !text.endsWith("\r")) return line;
  return new Line(
    [...line.cut(0, text.length - 1), ...line.cut(text.length - 1).filter(({ control }) => control)],
    "\r\n",
  );
}

/** The lines of some spans. After a final line break comes one more line, which is empty. */
export function* linesOf(spans: readonly Span[]): Generator<Line> {
  let current: Span[] = [];
  for (const span of spans) {
    const pieces = splitLines(span.text);
    if (pieces.length === 1) current.push(span);
    for (let index = 0; pieces.length > 1 && index < pieces.length; index += 2) {
      const [text, ending] = [pieces[index], pieces[index + 1]];
      if (text) current.push(textSpan(text, span.style, span.link));
      if (!ending) break;
      yield endedLine(current, ending);
      current = [];
    }
  }
  yield new Line(current);
}

/** The lines that take up a row: a final line break ends the last line, and starts no other. */
export function rowsOf(spans: readonly Span[]): Line[] {
  const lines = [...linesOf(spans)];
  if (lines.length > 1 && lines.at(-1)!.spans.length === 0) lines.pop();
  return lines;
}

/** Rewrites each line, and keeps the line breaks. */
export function mapLines(spans: readonly Span[], rewrite: (line: Line) => string): string {
  let output = "";
  for (const line of linesOf(spans)) output += rewrite(line) + line.ending;
  return output;
}
