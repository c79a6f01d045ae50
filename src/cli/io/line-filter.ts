import { writeLine, type Line } from "../../text/lines/line.js";
import { LineBuilder } from "../../text/lines/read.js";
import { Reader, Writer } from "../../core/index.js";
import type { Filter } from "./filter.js";

/** A filter that restyles each line. A style in the input carries across lines. */
export function lineFilter(restyle: (line: Line) => Line): Filter {
  const reader = new Reader();
  const writer = new Writer();
  /** How much of the line was written at a pause. */
  let shown = 0;
  const show = (line: Line): void => {
    writeLine(writer, restyle(line), shown);
    // The CR of a CRLF may have gone out already.
    writer.lineBreak(shown > line.text.length ? "\n" : line.ending);
    shown = 0;
  };
  const builder = new LineBuilder(show);
  return {
    write(piece) {
      reader.read(piece, builder);
      return writer.take();
    },
    pause() {
      const line = builder.take();
      show(line);
      shown = line.text.length;
      // The rest of the line is styled in the light of its start.
      writeLine(builder, { ...line, runs: line.runs.filter(({ control }) => !control) });
      return writer.take();
    },
    end() {
      show(builder.take());
      return writer.take();
    },
  };
}
