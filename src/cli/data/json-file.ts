// The rows of a JSON file. One pass finds where each starts, and a row is parsed each time that it is needed.
import { excerpt, limitFault, suggest, withThousands } from "../../core/index.js";
import { MAX_CELLS } from "../../layout/sheet.js";
import { countTitles, splitHeader } from "./header.js";
import type { TokenKind } from "./json-tokens.js";
import { collectValues, type Collector } from "./json-values.js";
import { JsonFault, JsonReader } from "./json.js";
import { SAMPLE_LENGTH } from "./lines.js";
import { countOf, ROW_TOO_LARGE, type ListRow, type Lists, type Records } from "./rows.js";
import { SAMPLE_ROWS } from "./separator.js";
import type { DataFile, Wording } from "./source.js";

export interface JsonChoices {
  /** A list on a line of its own is one row, unless it holds objects. */
  readonly isJsonLines: boolean;
  readonly rowsPath: string | undefined;
  readonly hasHeader: boolean;
  readonly dropsTitles: boolean;
  readonly columns: readonly string[] | undefined;
}

const MAX_LISTED_PATHS = 5;
const TOO_MANY_ROWS = limitFault("Too many rows", `${withThousands(MAX_CELLS)} cells`);

const REPEATED_KEY: Wording = (count, key) =>
  `Left out the earlier value of ${key}${count > 1 ? `, and of ${countOf(count - 1, "more repeated key")}` : ""}`;
const NO_LIST: Wording = (count, path) => `Left out ${countOf(count, "value")} with no list at ${path}, first this one`;

function firstMemberKind(text: string, listStart: number): TokenKind {
  return new JsonReader(text.slice(listStart + 1)).kind;
}

/** Gathers the offset of each row. */
class RowFinder implements Collector {
  readonly starts: number[] = [];
  /** The first two values at the top level, which is enough to tell whether there is just one. */
  readonly documents: number[] = [];
  hasFoundPath = false;
  readonly #source: DataFile;
  readonly #choices: JsonChoices;
  #settled = { starts: 0, documents: 0 };

  constructor(source: DataFile, choices: JsonChoices) {
    this.#source = source;
    this.#choices = choices;
  }

  add(reader: JsonReader, base: number): void {
    const start = base + reader.start;
    const { rowsPath, isJsonLines } = this.#choices;
    if (this.documents.length < 2) this.documents.push(start);
    if (rowsPath !== undefined) {
      if (this.#addListAt(rowsPath, reader, base)) this.hasFoundPath = true;
      else this.#source.tally(NO_LIST, start, () => excerpt(rowsPath));
      return;
    }
    const member = reader.kind === "[" ? firstMemberKind(this.#source.text, start) : undefined;
    const isPage = member === "{" || member === "]" || (member === "[" && !isJsonLines);
    if (isPage) this.addMembers(reader, base);
    else this.#addRow(reader, base);
  }

  settle(isSound: boolean): void {
    if (isSound) this.#settled = { starts: this.starts.length, documents: this.documents.length };
    this.starts.length = this.#settled.starts;
    this.documents.length = this.#settled.documents;
  }

  addMembers(reader: JsonReader, base: number): void {
    reader.eachMember(() => this.#addRow(reader, base));
  }

  #addRow(reader: JsonReader, base: number): void {
    if (this.starts.push(base + reader.start) > MAX_CELLS + 1) this.#source.fail(TOO_MANY_ROWS);
    reader.skip();
  }

  /** Consumes a value, and says whether it has a list at the path. A key may itself hold dots. */
  #addListAt(path: string, reader: JsonReader, base: number): boolean {
    let isFound = path === "" && reader.kind === "[";
    const visit = (step: string | number): void => {
      const leadsThere = !isFound && `${path}.`.startsWith(`${step}.`);
      if (leadsThere) isFound = this.#addListAt(path.slice(`${step}.`.length), reader, base);
      else reader.skip();
    };
    if (isFound) this.addMembers(reader, base);
    else if (reader.kind === "{") reader.eachKey(visit);
    else if (reader.kind === "[") reader.eachMember(visit);
    else reader.skip();
    return isFound;
  }
}

/** The paths of the first few lists of objects in a document. */
function listPaths(text: string, start: number): string[] {
  const reader = new JsonReader(text);
  const paths: string[] = [];
  const search = (prefix: string): void =>
    reader.eachKey((key) => {
      if (reader.kind === "{") return search(`${prefix}${key}.`);
      const holdsObjects = reader.kind === "[" && firstMemberKind(text, reader.start) === "{";
      if (holdsObjects && paths.length < MAX_LISTED_PATHS) paths.push(prefix + key);
      reader.skip();
    });
  reader.seek(start);
  if (reader.kind === "{") search("");
  return paths;
}

function findRows(source: DataFile, choices: JsonChoices): number[] {
  const { text } = source;
  const { rowsPath, columns, isJsonLines } = choices;
  const finder = new RowFinder(source, choices);
  collectValues(source, finder);
  const [first, second] = finder.documents;
  if (first === undefined) return [];

  if (rowsPath !== undefined && !finder.hasFoundPath) {
    const paths = listPaths(text, first);
    const advice = paths.length > 0 ? `There are lists of objects at ${excerpt(paths.join(", "))}` : undefined;
    source.fail({
      code: "unknown_code",
      title: `No list at ${excerpt(rowsPath)}`,
      hint: suggest(rowsPath, paths),
      advice,
    });
  }
  if (rowsPath !== undefined || second !== undefined || isJsonLines) return finder.starts;

  if (text[first] === "[" && finder.starts[0] === first) {
    // A list of plain values was taken for one row. Since it stands alone, each value is a row.
    finder.starts.pop();
    finder.addMembers(new JsonReader(text.slice(first)), first);
  } else if (!columns) {
    const [path, ...others] = listPaths(text, first);
    if (path !== undefined && others.length === 0)
      source.note(`To show the list inside as rows, add --rows ${shellWord(path)}`);
  }
  return finder.starts;
}

function shellWord(path: string): string {
  return /^[\w.@-]+$/.test(path) ? path : `'${excerpt(path).replaceAll("'", String.raw`'\''`)}'`;
}

export function readJson(source: DataFile, choices: JsonChoices): Lists | Records {
  const { text } = source;
  const { columns, hasHeader, dropsTitles } = choices;
  const starts = findRows(source, choices);
  const reader = new JsonReader(text, {
    onRepeatedKey: (key, offset) => source.tally(REPEATED_KEY, offset, () => excerpt(key)),
  });
  const isWanted = columns && ((key: string) => columns.some((name) => name === key || name.startsWith(`${key}.`)));

  function valueAt(start: number): unknown {
    try {
      reader.seek(start);
      return reader.read(isWanted);
    } catch (error) {
      if (!(error instanceof JsonFault)) throw error;
      // The syntax has been checked, so the row is too large.
      return source.fail(
        { ...ROW_TOO_LARGE, advice: "--rows takes the rows from a list inside, and --columns picks keys" },
        start,
      );
    }
  }

  if (starts.some((start) => text[start] === "{")) {
    function* records(): Generator<Map<string, unknown>> {
      for (const start of starts) {
        const value = valueAt(start);
        yield value instanceof Map ? value : new Map([["value", value]]);
      }
    }
    return { kind: "records", rows: records };
  }

  const isAllLists = starts.every((start) => text[start] === "[");
  const rowAt = (start: number): ListRow => ({
    start,
    cells: isAllLists ? (valueAt(start) as unknown[]) : [valueAt(start)],
  });
  function* rows(): Generator<ListRow> {
    for (const start of starts) yield rowAt(start);
  }
  if (!isAllLists || !hasHeader) return { kind: "lists", labels: undefined, rows };
  const sample = starts
    .slice(0, SAMPLE_ROWS)
    .filter((start) => start - starts[0]! < SAMPLE_LENGTH)
    .map(rowAt);
  return splitHeader(source, rows, sample, {
    titleCount: dropsTitles ? countTitles(sample, text) : 0,
    hasRowNames: false,
  });
}
