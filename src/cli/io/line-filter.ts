import { getHeapStatistics } from "node:v8";
import { ColError, faultError, limitFault, Reader, withThousands, Writer } from "../../core/index.js";
import { writeLine, type Line } from "../../text/lines/line.js";
import { LineBuilder } from "../../text/lines/read.js";
import type { Filter } from "./filter.js";

/** A line is held until it ends. Each change of style in it takes up to this much memory once it is restyled. */
const HEAP_BYTES_FOR_A_RUN = 250;

/** A filter that restyles each line. A style in the input carries across lines. */
export function lineFilter(restyle: (line: Line) => Line): Filter {
  const mostRuns = Math.floor(getHeapStatistics().heap_size_limit / HEAP_BYTES_FOR_A_RUN);
  const reader = new Reader();
  const writer = new Writer();
  /** How much of the line was written at a pause. */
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
      throw error instanceof ColError ? new ColError(error.code, `${fileName}:${lineNumber}: ${error.message}`) : error;
    }
  }

  function read(piece: string): void {
    reader.read(piece, builder);
    if (builder.runCount <= mostRuns) return;
    throw faultError(
      limitFault("Too many changes of style in one line", `${withThousands(mostRuns)} in a heap of this size`),
    );
  }

  function showSoFar(): void {
    const line = builder.take();
    show(line);
    shown = line.text.length;
    // The line stays, because the styles of its rest may depend on its start.
    writeLine(builder, { ...line, runs: line.runs.filter(({ control }) => !control) });
  }

  return {
    write(piece, name) {
      fileName = name;
      return outputOf(() => read(piece));
    },
    pause: () => outputOf(showSoFar),
    end: () => outputOf(() => show(builder.take())),
  };
}
