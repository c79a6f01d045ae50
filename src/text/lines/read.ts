// From styled text to lines.
import { isOneRun, Joiner, Reader, Writer, type Control, type Link, type Sink, type Style } from "../../core/index.js";
import { runTo, unstyledLine, type Line, type Run } from "./line.js";

/** Gathers portions into lines, and hands on each that a line break ends. */
export class LineBuilder implements Sink {
  readonly #onLine: ((line: Line) => void) | undefined;
  readonly #text = new Joiner();
  #length = 0;
  #runs: Run[] = [];

  constructor(onLine?: (line: Line) => void) {
    this.#onLine = onLine;
  }

  /** How many characters the line has so far. */
  get length(): number {
    return this.#length;
  }

  get textSoFar(): string {
    const text = this.#text.take();
    this.#text.add(text);
    return text;
  }

  /** How many runs the line has so far. */
  get runCount(): number {
    return this.#runs.length;
  }

  text(text: string, style: Style, link?: Link): void {
    this.#text.add(text);
    this.#length += text.length;
    const run = runTo(this.#length, style, link);
    // Most lines have one run, and a first `push` would make room for seventeen.
    if (this.#runs.length === 0) this.#runs = [run];
    else this.#runs.push(run);
  }

  control(control: Control, style: Style, link?: Link): void {
    this.#runs.push(runTo(this.#length, style, link, control));
  }

  lineBreak(ending: string): void {
    const line = this.take(ending);
    // Tools such as git put escapes between the CR and the LF of a line's end.
    const isDivided = ending === "\n" && line.text.endsWith("\r");
    this.#onLine?.(isDivided ? withCrlf(line) : line);
  }

  /** Gives the line so far, and starts an empty one. */
  take(ending = ""): Line {
    const line = { text: this.#text.take(), runs: this.#runs, ending };
    this.#runs = [];
    this.#length = 0;
    return line;
  }
}

function withCrlf({ text, runs }: Line): Line {
  const length = text.length - 1;
  const shortened = runs.map((run) => (run.end > length ? { ...run, end: length } : run));
  return { text: text.slice(0, length), runs: shortened, ending: "\r\n" };
}

/** Visits each line. After a final line break comes one more, which is empty. */
function eachLine(text: string, visit: (line: Line) => void): void {
  if (isOneRun(text)) return visit(unstyledLine(text));
  const builder = new LineBuilder(visit);
  new Reader().read(text, builder);
  visit(builder.take());
}

export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  eachLine(text, (line) => lines.push(line));
  return lines;
}

/** The lines that take up a row: a final line break ends the last line, and starts no other. */
export function rowsOf(text: string): Line[] {
  const lines = linesOf(text);
  if (lines.length > 1 && lines.at(-1)!.runs.length === 0) lines.pop();
  return lines;
}

/** What `write` writes for each line, with the line breaks as they were. */
export function mapLines(text: string, write: (writer: Writer, line: Line) => void): string {
  const writer = new Writer();
  eachLine(text, (line) => {
    write(writer, line);
    writer.lineBreak(line.ending);
  });
  return writer.take();
}
