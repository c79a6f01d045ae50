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
const MAX_STYLED_LENGTH = 2 ** 27;

/** What the pieces of one line show. */
function visibleText(pieces: readonly string[]): string {
  const text = new Joiner();
  const reader = new Reader();
  const sink = textSink((part) => text.add(part));
  for (const piece of pieces) reader.read(piece, sink);
  return text.take().replace(/\r$/, "");
}

/** A filter that restyles each line. A style in the input carries across lines. */
export function lineFilter(restyle: (line: Line) => Line): Filter {
  const reader = new Reader();
  const writer = new Writer();
  /** The pieces of the line that have not been read yet. */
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
    if (writer.length > MAX_STYLED_LENGTH)
      throw faultError(limitFault("Line too long once it is styled", `${withThousands(MAX_STYLED_LENGTH)} characters`));
  }

  /** `rest` is the last piece of their line, which is not read here. */
  function readHeld(rest = ""): void {
    const pieces = held;
    held = [];
    let wholeText: string | undefined;
    for (const [index, piece] of pieces.entries()) {
      reader.read(piece, builder);
      if (builder.runCount < RUNS_IN_A_TURN) continue;
      wholeText ??= builder.textSoFar + visibleText([...pieces.slice(index + 1), rest]);
      showSoFar(wholeText);
    }
  }

  function read(piece: string): void {
    const lineEnd = piece.indexOf("\n");
    if (lineEnd < 0) return void held.push(piece);
    if (held.length > 0) readHeld(piece.slice(0, lineEnd));
    reader.read(piece, builder);
  }

  return {
    write(piece, name) {
      fileName = name;
      return outputOf(() => read(piece));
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
