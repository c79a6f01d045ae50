import {
  ColError,
  faultError,
  Joiner,
  limitFault,
  PLAIN,
  Reader,
  reworded,
  withThousands,
  Writer,
} from "../../core/index.js";
import { LineBuilder, textSink, writeLine, type Line } from "../../text/index.js";
import type { Filter } from "./filter.js";

/** Each change of style takes a few hundred bytes until it is written. A line with more is written in several turns. */
const RUNS_IN_A_TURN = 500_000;
/** A line is printed as one string. */
const MAX_STYLED_LINE_LENGTH = 2 ** 27;

/** What the portions of one line show. */
function visibleText(portions: readonly string[]): string {
  const text = new Joiner();
  const reader = new Reader();
  const sink = textSink((part) => text.add(part));
  for (const portion of portions) reader.read(portion, sink);
  return text.take().replace(/\r$/, "");
}

/** A filter that restyles each line. A style in the input carries across lines. */
export function lineFilter(restyle: (line: Line) => Line): Filter {
  const reader = new Reader();
  const writer = new Writer();
  /** The portions of the line that have not been read yet. */
  let held: string[] = [];
  /** How much of the line has been written, at a pause or in earlier turns. */
  let shown = 0;
  let fileName = "";
  let lineNumber = 1;

  function show(line: Line): void {
    writeLine(writer, restyle(line), shown);
    // The CR of a CRLF may have gone out already.
    writer.lineBreak(shown > line.text.length ? "\n" : line.ending);
    shown = 0;
    if (line.ending) lineNumber++;
  }
  const builder = new LineBuilder(show);

  /** Gives the output of some work. An error from it names the file and the line. */
  function outputOf(work: () => void): string {
    try {
      work();
      return writer.take();
    } catch (error) {
      throw error instanceof ColError ? reworded(error, { place: `${fileName}:${lineNumber}` }) : error;
    }
  }

  /** Writes what has been read of the line. It is styled as the start of `wholeText`, if that is known. */
  function showSoFar(wholeText?: string): void {
    const { text, runs } = builder.take();
    writeLine(writer, { ...restyle({ text: wholeText ?? text, runs, ending: "" }), text }, shown);
    shown = text.length;
    // The text stays, because the styles of its rest may depend on its start.
    if (text) builder.text(text, PLAIN);
    if (writer.length > MAX_STYLED_LINE_LENGTH)
      throw faultError(
        limitFault("Line too long once it is styled", `${withThousands(MAX_STYLED_LINE_LENGTH)} characters`),
      );
  }

  /** `rest` is the last portion of their line, which is not read here. */
  function readHeld(rest = ""): void {
    const portions = held;
    held = [];
    let wholeText: string | undefined;
    for (const [index, portion] of portions.entries()) {
      reader.read(portion, builder);
      if (builder.runCount < RUNS_IN_A_TURN) continue;
      wholeText ??= builder.textSoFar + visibleText([...portions.slice(index + 1), rest]);
      showSoFar(wholeText);
    }
  }

  function read(portion: string): void {
    const lineEnd = portion.indexOf("\n");
    if (lineEnd < 0) return void held.push(portion);
    if (held.length > 0) readHeld(portion.slice(0, lineEnd));
    reader.read(portion, builder);
  }

  return {
    write(portion, name) {
      fileName = name;
      return outputOf(() => read(portion));
    },
    pause: () =>
      outputOf(() => {
        readHeld();
        showSoFar();
      }),
    end: () =>
      outputOf(() => {
        readHeld();
        show(builder.take());
      }),
  };
}
