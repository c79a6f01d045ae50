import { toText } from "../strings.js";
import { paint, type Brush } from "../format/formatter.js";

export function isTemplate(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && (value as { raw?: unknown }).raw !== undefined;
}

/** A template's text, with each hole in its brush's style if there are brushes. */
export function fillTemplate(
  strings: TemplateStringsArray,
  holes: readonly unknown[],
  brushes?: readonly Brush[],
): string {
  let output = "";
  for (let index = 0; index < strings.length; index++) {
    // Text with an escape that is not valid, as in `C:\users`, has only its raw form.
    output += strings[index] ?? strings.raw[index];
    if (index < holes.length) output += brushes ? paint(brushes[index]!, toText(holes[index])) : toText(holes[index]);
  }
  return output;
}
