import { checkBound } from "../../common/checks.js";
import { writeLine } from "../../common/lines/line.js";
import { mapLines } from "../../common/lines/read.js";
import { toText } from "../../core/index.js";
import { breakLine } from "./breaks.js";

/** Breaks lines at spaces to fit `columns`, and inside a word only if it is too long. Each line stands alone. */
export function wrap(text: unknown, columns: number): string {
  checkBound("The width", columns);
  return mapLines(toText(text), (writer, line) => {
    breakLine(line.text, columns).forEach(({ start, end }, index) => {
      if (index > 0) writer.lineBreak("\n");
      writeLine(writer, line, start, end);
    });
  });
}
