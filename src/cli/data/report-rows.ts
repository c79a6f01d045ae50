// Selects a file's rows as they are read. It holds their keys, and what a heading or a footer reads.
import { faultError, limitFault, withThousands } from "../../core/index.js";
import { noSuchColumn } from "../../data/index.js";
import {
  arrange,
  listOf,
  needsRecords,
  Selection,
  type Arrangement,
  type Report,
  type TextBudget,
} from "../../layout/index.js";
import type { CompiledFormat } from "../../line/index.js";
import { pathReader } from "../../record/index.js";
import { AbsentPaths, noteAbsentField } from "./absent-names.js";
import { heldPartOf } from "./held-fields.js";
import type { ShownData } from "./read.js";
import { rowPaths, sortPaths, wherePaths } from "./report-flags.js";
import { numberPaths, summedPaths, UnreadValues } from "./unread-values.js";

/** These stay in memory until the last row is read. */
const MAX_HELD_VALUES = 4_000_000;
/** To sort a row, or to hold an object or a list, takes as much more memory as this many plain values. */
const EXTRA_VALUES = 3;

function valueCount(value: unknown): number {
  if (!(value instanceof Map) && !Array.isArray(value)) return 1;
  let count = EXTRA_VALUES;
  for (const member of value.values()) count += valueCount(member);
  return count;
}

export class ReportRows {
  readonly report: Report;
  readonly #selection: Selection;
  readonly #keyReaders: readonly ((record: object) => unknown)[];
  readonly #absent: AbsentPaths;
  readonly #unread: UnreadValues;
  readonly #heldPart: (record: object) => object;
  readonly #records: object[] = [];
  #valueCount = 0;

  /** `format` gives the columns, if there is one. */
  constructor(report: Report, format: CompiledFormat | undefined) {
    const captions = [...listOf(report.heading), ...listOf(report.footer)];
    const summed = captions.flatMap(summedPaths);
    const filtered = [...wherePaths(report), ...[...listOf(format), ...captions].flatMap(numberPaths)];
    this.report = report;
    this.#selection = new Selection(report);
    this.#keyReaders = [...sortPaths(report), ...listOf(report.group)].map(pathReader);
    this.#heldPart = heldPartOf(captions);
    this.#absent = new AbsentPaths([...rowPaths(report), ...summed]);
    this.#unread = new UnreadValues([...sortPaths(report), ...summed], filtered);
  }

  matches(record: object): boolean {
    return this.#selection.matches(record);
  }

  /** Says whether the row shows. */
  add(record: object): boolean {
    this.#absent.add(record);
    this.#unread.add(record);
    if (!this.#selection.add(record)) return false;
    if (this.#keyReaders.length > 0) this.#valueCount += valueCount(this.#keyReaders.map((read) => read(record)));
    if (needsRecords(this.report)) {
      const held = this.#heldPart(record);
      this.#records.push(held);
      this.#valueCount += valueCount(held);
    }
    if (this.#valueCount <= MAX_HELD_VALUES) return true;
    const fault = limitFault("Too many rows to sort, group or sum", `${withThousands(MAX_HELD_VALUES)} values`);
    throw faultError({ ...fault, advice: "--where keeps fewer rows" });
  }

  /** A path that no row has is an error if a flag names it, as with --columns. One from a theme gets a note. */
  finish(data: ShownData, flagPaths: readonly string[], budget: TextBudget): Arrangement {
    for (const path of this.#absent.among(data)) {
      const labels = data.allFields.map(({ label }) => label);
      if (flagPaths.includes(path)) noSuchColumn(data.source, path, labels);
      noteAbsentField(path, data);
    }
    for (const note of this.#unread.notes()) data.source.note(note);
    return arrange(this.#selection, this.#records, this.report, budget);
  }
}
