import { readSpans, sanitize, toText } from "../../core/index.js";
import { eachGrapheme } from "../unicode/width.js";
import { Line } from "./line.js";

/** The line with spaces for its tabs, so that it looks the same at any column. */
export function expandTabs(line: Line): Line {
  if (!line.text.includes("\t")) return line;
  const widths: number[] = [];
  eachGrapheme(line.text, (start, _end, column, nextColumn) => {
    if (line.text[start] === "\t") widths.push(nextColumn - column);
  });
  let tab = 0;
  const spans = line.spans.map((span) => ({
    ...span,
    text: span.text.replace(/\t/g, () => " ".repeat(widths[tab++]!)),
  }));
  return new Line(spans, line.ending);
}

/** The line with its styles and links, and nothing else that a terminal obeys: other controls show as text. */
export function printable(line: Line): Line {
  const shown = line.spans.map((span) => sanitize(span.text || span.control.replaceAll("\n", "\\x0a")));
  if (shown.every((text, index) => text === line.spans[index]!.text)) return expandTabs(line);
  return expandTabs(
    new Line(
      line.spans.map((span, index) => ({ ...span, text: shown[index]!, control: "" })),
      line.ending,
    ),
  );
}

/** A value as one printable line: its line breaks become spaces. */
export function printableRow(value: unknown): Line {
  return printable(
    new Line(
      readSpans(
        toText(value)
          .replace(/\r?\n$/, "")
          .replace(/\r?\n/g, " "),
      ),
    ),
  );
}
