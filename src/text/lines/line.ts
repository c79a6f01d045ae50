import { PLAIN, type Control, type Link, type Sink, type Style } from "../../core/index.js";
import { firstIndexAtLeast } from "../search.js";

/** A stretch of a line in one style, from the end of the run before. A control is a run with no text. */
export interface Run {
  readonly end: number;
  readonly style: Style;
  readonly link: Link | undefined;
  readonly control: Control | undefined;
}

/** One line of styled text. Offsets count UTF-16 units of the visible text. */
export interface Line {
  /** What shows, without escapes or the line break. */
  readonly text: string;
  readonly runs: readonly Run[];
  /** LF, CRLF, or nothing on the last line. */
  readonly ending: string;
}

export function runTo(end: number, style: Style, link?: Link, control?: Control): Run {
  return { end, style, link, control };
}

/** `text` has no escape and no line break. */
export function unstyledLine(text: string): Line {
  return { text, runs: text ? [runTo(text.length, PLAIN)] : [], ending: "" };
}

/** A sink that takes the text, and passes over controls and line breaks. */
export function textSink(text: Sink["text"]): Sink {
  return { text, control() {}, lineBreak() {} };
}

/** The index of the first run that ends at or after an offset. */
function firstRunTo({ runs }: Line, offset: number): number {
  return offset === 0 ? 0 : firstIndexAtLeast(runs.length, (index) => runs[index]!.end, offset);
}

/** The run that holds the character at an offset. */
export function runAt(line: Line, offset: number): Run | undefined {
  return line.runs[firstRunTo(line, offset + 1)];
}

/** Writes a line, or what lies between two offsets. A control goes with the character after it, or with the line's end. */
export function writeLine(sink: Sink, line: Line, start = 0, end: number = line.text.length): void {
  const { text, runs } = line;
  for (let index = firstRunTo(line, start), from = start; index < runs.length; index++) {
    const run = runs[index]!;
    if (from >= end && end < text.length) break;
    const to = Math.min(run.end, end);
    if (run.control) sink.control(run.control, run.style, run.link);
    else if (to > from) sink.text(text.slice(from, to), run.style, run.link);
    from = to;
  }
}
