// The rows of a file of aligned columns.
import { plain, Writer } from "../../core/index.js";
import { linesOf, writeLine } from "../../text/index.js";
import { splitHeader } from "../header.js";
import { filledLines, SAMPLE_LENGTH, take } from "../lines.js";
import { theseRows, type ListRow, type Lists } from "../rows.js";
import type { DataFile, Wording } from "../source.js";
import { findAlignment, splitAligned, type Alignment, type Span } from "./aligned.js";

const SAMPLE_LINES = 1000;

const GUESSED: Wording = (count) =>
  `In ${theseRows(count)}, text crosses the gap between two columns, so cells may be misplaced`;

/** The first lines that show something, without their escapes. */
export function sampleLines(text: string, from = 0): string[] {
  const lines = take(filledLines(text.slice(from, from + SAMPLE_LENGTH)), SAMPLE_LINES);
  return lines.map((line) => plain(line.text)).filter((line) => /\S/.test(line));
}

/** A cell keeps the styles that its tool gave it. */
function* rowsOf(source: DataFile, from: number, alignment: Alignment, hasHeader: boolean): Generator<ListRow> {
  const writer = new Writer();
  const ruleIndex = hasHeader && alignment.hasRule ? 1 : -1;
  let index = 0;
  for (const { text, start } of filledLines(source.text, from)) {
    source.checkEscapes(start, start + text.length);
    const line = linesOf(text)[0]!;
    const { cells, isGuessed } = splitAligned(line.text, alignment);
    if (!cells.some(Boolean) || index++ === ruleIndex) continue;
    const textOf = (cell: Span | undefined): string => {
      if (cell) writeLine(writer, line, cell.start, cell.end);
      return writer.take();
    };
    if (isGuessed) source.tally(GUESSED, start);
    yield { cells: cells.map(textOf), start };
  }
}

export function readAligned(source: DataFile, from: number, hasHeader: boolean): Lists {
  const alignment = findAlignment(sampleLines(source.text, from));
  const rows = (): Iterable<ListRow> => rowsOf(source, from, alignment, hasHeader);
  if (!hasHeader) return { kind: "lists", labels: undefined, rows };
  // The header's styles would be in the way of --columns.
  const header = take(rows(), 1).map(({ cells, start }) => ({ cells: cells.map((cell) => plain(cell)), start }));
  return splitHeader(source, rows, header, { titleCount: 0, hasRowNames: false });
}
