// A heading or a footer needs the rows after the last one is read. Most need only a few of their fields.
import { withPieces, writtenParts, ROWS, type CompiledFormat, type FormatPart } from "../../line/index.js";
import { pathReader } from "../../record/index.js";

/** `{rows|count}` and `{rows|pluck(size)}` show no row whole. */
function summarizesRows(part: FormatPart): boolean {
  if (part.kind !== "field" || part.source.kind !== "field" || part.source.name !== ROWS) return false;
  return part.filters[0]?.filter.summarizes === true;
}

function needsWholeRows({ hasRest, uses, parts }: CompiledFormat): boolean {
  const usesOfRows = uses.filter(({ text }) => text.split(".", 1)[0] === ROWS);
  return hasRest || usesOfRows.length > writtenParts(parts).filter(summarizesRows).length;
}

/** Gives a function from a record to as much of it as these formats read. */
export function heldPartOf(captions: readonly CompiledFormat[]): (record: object) => object {
  const lines = captions.flatMap((caption) => [...withPieces(caption)]);
  if (lines.some(needsWholeRows)) return (record) => record;
  const paths = new Set(lines.flatMap(({ fields, plucks }) => [...fields, ...plucks.map(({ text }) => text)]));
  paths.delete(ROWS);
  const readers = Array.from(paths, (path) => [path, pathReader(path)] as const);
  return (record) => new Map(readers.map(([path, read]) => [path, read(record)]));
}
