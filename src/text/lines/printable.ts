// Makes a line safe to place in a column: it keeps its styles, but has no tab and cannot move the cursor.
import { needsSanitizing, sanitize, toText, TREATMENT, type Control } from "../../core/index.js";
import { eachGrapheme, isAsciiLine } from "../unicode/width.js";
import type { Line } from "./line.js";
import { LineBuilder, linesOf } from "./read.js";

/** Replaces the text of each run. A control is kept if `textOf` gives `undefined`, and else replaced by the text. */
export function replaceRuns(
  line: Line,
  textOf: (text: string, control: Control | undefined) => string | undefined,
): Line {
  const builder = new LineBuilder();
  let start = 0;
  for (const { end, style, link, control } of line.runs) {
    const text = textOf(line.text.slice(start, end), control);
    if (text) builder.text(text, style, link);
    else if (control && text === undefined) builder.control(control, style, link);
    start = end;
  }
  return builder.take(line.ending);
}

/** The line with spaces for its tabs. */
export function expandTabs(line: Line): Line {
  if (!line.text.includes("\t")) return line;
  const widths: number[] = [];
  eachGrapheme(line.text, (start, _end, column, nextColumn) => {
    if (line.text[start] === "\t") widths.push(nextColumn - column);
  });
  let tab = 0;
  return replaceRuns(line, (text, control) =>
    control ? undefined : text.replace(/\t/g, () => " ".repeat(widths[tab++]!)),
  );
}

function shownInCell(text: string, control: Control | undefined): string {
  if (!control) return sanitize(text);
  return TREATMENT[control.kind].inCell === "shown" ? sanitize(control.sequence.text).replaceAll("\n", "\\x0a") : "";
}

/** Whether a terminal would obey anything in the line but its styles, links and tabs. */
export function hasControls({ text, runs }: Line): boolean {
  return runs.some(({ control }) => control) || needsSanitizing(text);
}

/** The line with its styles, links and tabs. Any other control is spelled out. */
export function withControlsShown(line: Line): Line {
  return hasControls(line) ? replaceRuns(line, shownInCell) : line;
}

/** The line with its styles and links, and nothing else that a terminal obeys. */
export function printable(line: Line): Line {
  const isPrintable = isAsciiLine(line.text) && !line.runs.some(({ control }) => control);
  return isPrintable ? line : expandTabs(withControlsShown(line));
}

/** A value as one printable line: its line breaks become spaces. */
export function printableRow(value: unknown): Line {
  const text = toText(value).replace(/\r?\n$/, "");
  return printable(linesOf(text.replace(/\r?\n/g, " "))[0]!);
}
