import { writeLine, type Line } from "../../common/lines/line.js";
import { LineBuilder } from "../../common/lines/read.js";
import { Reader, Writer } from "../../core/index.js";
import type { Filter } from "./filter.js";

/** A filter that restyles each line. A style in the input carries across lines. */
export function lineFilter(restyle: (line: Line) => Line): Filter {
  const reader = new Reader();
  const writer = new Writer();
  const show = (line: Line): void => {
    writeLine(writer, restyle(line));
    writer.lineBreak(line.ending);
  };
  const builder = new LineBuilder(show);
  return {
    write(piece) {
      reader.read(piece, builder);
      return writer.take();
    },
    end() {
      show(builder.take());
      return writer.take();
    },
  };
}
