import { toText } from "../../core/index.js";
import { checkArea, checkBound, checkWhole, mapLines, spaces, stretchWriter, textWidth } from "../../text/index.js";
import { breakLine } from "./breaks.js";

interface WrapOptions {
  /** Columns before each line that a break starts, or `"keep"` for as many as the broken line starts with. */
  readonly indent?: number | "keep" | undefined;
  /** If false, a word that is too long, such as a URL, stays whole and overflows. */
  readonly breakWords?: boolean | undefined;
}

/** An indent leaves room for a wide character. */
const WIDE_CHARACTER = 2;

/** Breaks lines to fit `columns`, and inside a word only if it is too long. Each line stands alone. */
export function wrap(
  text: unknown,
  columns: number = Infinity,
  { indent = 0, breakWords = true }: WrapOptions = {},
): string {
  checkBound("The width", columns);
  if (indent !== "keep") checkWhole('The indent, unless it is "keep",', indent);
  let indentedLines = 0;
  return mapLines(toText(text), (writer, line) => {
    const wanted = indent === "keep" ? textWidth(/^[ \t\u3000]*/.exec(line.text)![0]) : indent;
    const margin = Math.max(0, Math.min(wanted, columns - WIDE_CHARACTER));
    const stretches = breakLine(line.text, columns, margin, breakWords);
    if (margin > 0) checkArea(margin, (indentedLines += stretches.length - 1));
    const write = stretchWriter(line);
    stretches.forEach(({ start, end }, index) => {
      if (index > 0) writer.lineBreak(`\n${spaces(margin)}`);
      write(writer, start, end);
    });
  });
}
