// Where the rows of a JSON file start: at the top level, in a list, in pages of a list, or at the path of --rows.
import { counted, excerpt, limitFault, suggest, withThousands } from "../../core/index.js";
import { MAX_TABLE_CELLS } from "../../layout/index.js";
import { Paths } from "../../record/index.js";
import type { Reading } from "../reading.js";
import type { DataFile, Wording } from "../source.js";
import { JsonReader } from "./json.js";
import { collectValues, type Collector } from "./values.js";

const LISTED_PATHS = 5;
const TOO_MANY_ROWS = limitFault("Too many rows", `${withThousands(MAX_TABLE_CELLS)} cells`);

const NO_LIST: Wording = (count, path) =>
  `Left out ${count === 1 ? "this value" : `${counted(count, "value")}, from this one,`} with no list at ${path}`;

/** Gathers the offset of each row. */
class RowFinder implements Collector {
  readonly starts: number[] = [];
  /** The first two values at the top level, which is enough to tell whether there is just one. */
  readonly documents: number[] = [];
  hasFoundPath = false;
  readonly #source: DataFile;
  readonly #reading: Reading;
  #settled = { starts: 0, documents: 0 };

  constructor(source: DataFile, reading: Reading) {
    this.#source = source;
    this.#reading = reading;
  }

  add(reader: JsonReader, base: number): void {
    const start = base + reader.start;
    const { rowsPath, format } = this.#reading;
    if (this.documents.length < 2) this.documents.push(start);
    if (rowsPath !== undefined) {
      if (this.#addListAt(rowsPath === "", new Paths([rowsPath]), reader, base)) this.hasFoundPath = true;
      else this.#source.tally(NO_LIST, start, () => excerpt(rowsPath));
      return;
    }
    // A list of objects or lists is a page of rows. In declared JSON Lines, a list of lists is one row.
    const member = reader.kind === "[" ? reader.peek() : undefined;
    const isPage = member === "{" || member === "]" || (member === "[" && format !== "jsonl");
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
    // One more, for a header.
    if (this.starts.push(base + reader.start) > MAX_TABLE_CELLS + 1) this.#source.fail(TOO_MANY_ROWS);
    reader.skip();
  }

  /** Consumes a value, and says whether it is the list or has it further `inside`. */
  #addListAt(isAtEnd: boolean, inside: Paths | undefined, reader: JsonReader, base: number): boolean {
    let isFound = isAtEnd && reader.kind === "[";
    const visit = (step: string | number): void => {
      const key = String(step);
      if (isFound || !inside?.reaches(key)) reader.skip();
      else isFound = this.#addListAt(inside.endsAt(key), inside.inside(key), reader, base);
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
  const reader = new JsonReader(text.slice(start));
  const paths: string[] = [];
  const search = (prefix: string): void =>
    reader.eachKey((key) => {
      if (reader.kind === "{") return search(`${prefix}${key}.`);
      const holdsObjects = reader.kind === "[" && reader.peek() === "{";
      if (holdsObjects && paths.length < LISTED_PATHS) paths.push(prefix + key);
      reader.skip();
    });
  if (reader.kind === "{") search("");
  return paths;
}

function noListAt(source: DataFile, path: string, documentStart: number): never {
  const paths = listPaths(source.text, documentStart);
  const hint = suggest(path, paths);
  const advice = paths.length > 0 ? `There are lists of objects at ${excerpt(paths.join(", "))}` : undefined;
  return source.fail({ code: "unknown_code", title: `No list at ${excerpt(path)}`, hint, advice });
}

function suggestList(source: DataFile, documentStart: number): void {
  const paths = listPaths(source.text, documentStart);
  if (paths.length === 1) source.note(`To show the list inside as rows, add --rows ${shellWord(paths[0]!)}`);
}

function shellWord(path: string): string {
  return /^[\w.@-]+$/.test(path) ? path : `'${excerpt(path).replaceAll("'", String.raw`'\''`)}'`;
}

/** The offset of each row. This pass also checks the syntax of the whole file. */
export function findRowStarts(source: DataFile, reading: Reading): number[] {
  const { rowsPath, columns, format } = reading;
  const finder = new RowFinder(source, reading);
  collectValues(source, finder);
  const [first, second] = finder.documents;
  if (first === undefined) return [];
  if (rowsPath !== undefined) return finder.hasFoundPath ? finder.starts : noListAt(source, rowsPath, first);
  if (second !== undefined || format === "jsonl") return finder.starts;

  if (source.text[first] === "[" && finder.starts[0] === first) {
    // A list of plain values was taken for one row. Since it stands alone, each value is a row.
    finder.starts.pop();
    finder.addMembers(new JsonReader(source.text.slice(first)), first);
  } else if (!columns) suggestList(source, first);
  return finder.starts;
}
