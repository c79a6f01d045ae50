import { toText, Writer } from "../core/index.js";
import { eachFlatLine, writeLine, type ScreenOptions } from "../text/index.js";

/** The styled lines that a terminal is left showing: of a progress bar, only the last frame. */
export function flatten(text: unknown): string; // Without this signature, `texts.map(flatten)` would not compile.
/** `columns` is the width of the terminal that the text was written for. */
export function flatten(text: unknown, options?: ScreenOptions): string;
export function flatten(text: unknown, options?: ScreenOptions): string {
  const writer = new Writer();
  eachFlatLine(toText(text), options?.columns, (line) => {
    writeLine(writer, line);
    writer.lineBreak(line.ending);
  });
  return writer.take();
}
