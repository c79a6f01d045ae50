// What is said of a name that no row has.
import { excerpt, suggest } from "../../core/index.js";
import { neededFields, type CompiledFormat } from "../../line/index.js";
import { pathReader, Paths } from "../../record/index.js";
import { shellNotes, unquotedArguments } from "../format-option.js";
import type { ShownData } from "./read.js";
import { keysOf } from "./records.js";

export function noteAbsentField(name: string, { source, allFields }: ShownData): void {
  const labels = allFields.map(({ label }) => label);
  const hint = suggest(name, labels);
  const help = hint ? `Did you mean ${excerpt(hint)}?` : `The columns are ${excerpt(labels.join(", "))}`;
  source.note(`No row has the field ${excerpt(name)}. ${help}`);
}

/** The notes on a format that was typed as `word`. */
export function noteFormat(word: string, line: CompiledFormat, data: ShownData): void {
  const known = new Paths(keysOf(data.allFields));
  const isAbsent = (name: string): boolean => data.allFields.length > 0 && !known.covers(name);
  for (const note of shellNotes(word, line, isAbsent, "row")) data.source.note(note);
  const noted = word === line.format ? unquotedArguments(line) : [];
  for (const name of neededFields(line.parts)) if (isAbsent(name) && !noted.includes(name)) noteAbsentField(name, data);
}

/** Finds the paths at which no record has a value. */
export class AbsentPaths {
  #unseen: { path: string; read: (record: object) => unknown }[];
  #hasRecords = false;

  constructor(paths: readonly string[]) {
    this.#unseen = Array.from(new Set(paths), (path) => ({ path, read: pathReader(path) }));
  }

  add(record: object): void {
    this.#hasRecords = true;
    if (this.#unseen.length > 0) this.#unseen = this.#unseen.filter(({ read }) => read(record) === undefined);
  }

  /** A label counts, even if all rows end before it. */
  among({ allFields }: ShownData): string[] {
    const paths = this.#hasRecords ? this.#unseen.map(({ path }) => path) : [];
    return paths.filter((path) => !allFields.some(({ label }) => label === path));
  }
}
