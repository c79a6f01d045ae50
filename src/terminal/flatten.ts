import { writeLine } from "../text/lines/line.js";
import { eachFlatLine } from "../text/screen/screen.js";
import { toText, Writer } from "../core/index.js";

/** The styled lines that a terminal of endless width is left showing: of a progress bar, only the last frame. */
export function flatten(text: unknown): string {
  const writer = new Writer();
  eachFlatLine(toText(text), (line) => {
    writeLine(writer, line);
    writer.lineBreak(line.ending);
  });
  return writer.take();
}
