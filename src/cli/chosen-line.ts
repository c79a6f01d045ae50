import { excerpt, faultError, suggest } from "../core/index.js";
import { checkLine, isLineFormat, type CheckedLine } from "../line/index.js";
import { bareLogScope } from "../theme/index.js";
import type { Specs } from "./specs.js";

/** The line format that a word on the command line is, or that it names in the theme. */
export function chosenLine(format: string, specs: Specs): CheckedLine {
  const themed = specs.lines.get(format);
  if (themed) return themed;
  if (isLineFormat(format)) return checkLine(format, specs.scope ?? bareLogScope());
  throw faultError({
    code: "unknown_code",
    title: `Neither a line format nor the name of one in a theme: ${excerpt(format)}`,
    hint: suggest(format, specs.lines.keys()),
    advice: "A line format has fields in braces, as in '{level} {msg}'",
  });
}
