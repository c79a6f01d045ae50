// How far text moves the cursor.
import { graphemeEnd } from "../unicode/graphemes.js";
import { advance, isAsciiLine } from "../unicode/width.js";

/** The column after a text that is written at `column`. */
export function columnAfter(text: string, column: number): number {
  if (isAsciiLine(text)) return column + text.length;
  let after = column;
  for (let start = 0; start < text.length;) {
    const end = graphemeEnd(text, start);
    after = advance(after, text, start, end);
    start = end;
  }
  return after;
}
