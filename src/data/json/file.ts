// The rows of a JSON file. Only their offsets are kept, and a row is parsed each time that it is needed.
import { counted, excerpt } from "../../core/index.js";
import { Paths } from "../../record/index.js";
import { countTitles, splitHeader } from "../header.js";
import { mayHaveTitle, type Reading } from "../reading.js";
import { sampleOf, type ListRow, type Lists, type Records } from "../rows.js";
import type { DataFile, Wording } from "../source.js";
import { JsonFault, JsonReader } from "./json.js";
import { findRowStarts } from "./rows.js";
import type { TokenKind } from "./tokens.js";

const TO_READ_LESS = "--rows takes the rows from a list inside, and --columns picks keys";

const REPEATED_KEY: Wording = (count, key) =>
  `Left out the earlier value of ${key}${count > 1 ? `, and of ${counted(count - 1, "more repeated key")}` : ""}`;

function* valuesAt(
  source: DataFile,
  starts: readonly number[],
  { columns, paths, showsGroups, isFormatted }: Reading,
): Generator<{ value: unknown; start: number }> {
  const wanted = columns && new Paths([...columns, ...paths]);
  const needsNested = isFormatted || paths.length > 0 || columns?.some((name) => name.includes("."));
  const shownAsJson: TokenKind[] = showsGroups ? ["["] : ["[", "{"];
  for (const [index, start] of starts.entries()) {
    source.checkEscapes(start, starts[index + 1] ?? source.text.length);
    const reader = new JsonReader(source.text.slice(start, starts[index + 1]), {
      onRepeatedKey: (key, offset) => source.tally(REPEATED_KEY, start + offset, () => excerpt(key)),
      // A row that is a list may itself show as JSON, which would put quotes around the text inside it.
      keptAsText: needsNested || source.text[start] === "[" ? [] : shownAsJson,
    });
    try {
      yield { value: reader.read(wanted), start };
    } catch (error) {
      // The syntax has been checked, so only the size can be at fault.
      if (error instanceof JsonFault) source.fail({ ...error.fault, advice: TO_READ_LESS }, start);
      throw error;
    }
  }
}

export function readJson(source: DataFile, reading: Reading): Lists | Records {
  const { text } = source;
  const starts = findRowStarts(source, reading);

  function* records(): Generator<Map<string, unknown>> {
    for (const { value } of valuesAt(source, starts, reading))
      yield value instanceof Map ? value : new Map([["value", value]]);
  }
  if (starts.some((start) => text[start] === "{")) return { kind: "records", rows: records };

  const isAllLists = starts.every((start) => text[start] === "[");
  function* rows(): Generator<ListRow> {
    for (const { value, start } of valuesAt(source, starts, reading))
      yield { cells: isAllLists ? (value as unknown[]) : [value], start };
  }
  if (!isAllLists || !reading.hasHeader) return { kind: "lists", labels: undefined, rows };
  const sample = sampleOf(rows());
  const titleCount = mayHaveTitle(reading) ? countTitles(sample, text) : 0;
  return splitHeader(source, rows, sample, { titleCount, hasRowNames: false });
}
