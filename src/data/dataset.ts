// From a file in any format to labelled columns. One pass over the rows finds the columns, the faults and the size.
import { counted, excerpt, limitFault, suggest, withThousands } from "../core/index.js";
import { tooManyCells } from "../layout/index.js";
import { pathReader } from "../record/index.js";
import { readRowsOf } from "./formats.js";
import type { Reading } from "./reading.js";
import { MAX_ROW_CELLS, ROW_TOO_LARGE, type Lists, type Records } from "./rows.js";
import type { DataFile, Wording } from "./source.js";

export interface Field {
  readonly label: string;
  readonly valueIn: (row: unknown) => unknown;
}

export interface Dataset {
  /** Those that show. */
  readonly fields: readonly Field[];
  /** Also those that --columns leaves out. */
  readonly allFields: readonly Field[];
  /** If false, the labels are only the columns' numbers. */
  readonly hasLabels: boolean;
  /** Whether each row has keys of its own, as in JSON. */
  readonly hasKeys: boolean;
  /** Reads the rows again. Each is a `Map` or an array. */
  rows(): Iterable<unknown>;
}

/** Sees each row, with the fields that are known so far. A later row may add some at the end. */
export type RowVisitor = (row: unknown, fields: readonly Field[], allFields: readonly Field[]) => void;

/** Finds the columns of one shape of rows. */
interface Survey extends Omit<Dataset, "allFields"> {
  /** Reads the rows for the first time. `fields` grows as it goes. */
  firstPass(): Iterable<unknown>;
  /** The fields that a name of --columns stands for, if the rows turn out to have it. */
  named(name: string): Field[];
}

const MAX_COLUMN_KEYS = 700_000;
const TOO_MANY_KEYS = limitFault("The rows have too many different keys", withThousands(MAX_COLUMN_KEYS));

const TOO_LONG: Wording = (count) =>
  `${count === 1 ? "This row has" : `${counted(count, "row")}, from this one, have`} more cells than the header. ` +
  "If the separator is wrong, use -d. If the header is further down, use --skip";

/** Spreadsheets save empty columns after the last. */
function usedLength(cells: readonly unknown[]): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

function surveyLists(source: DataFile, { labels, rows }: Lists): Survey {
  const fieldAt = (index: number): Field => ({
    label: labels ? (labels[index] ?? "") : String(index + 1),
    valueIn: (row) => (row as unknown[])[index],
  });
  const fields = Array.from({ length: usedLength(labels ?? []) }, (_, index) => fieldAt(index));
  return {
    fields,
    hasLabels: labels !== undefined,
    hasKeys: false,
    *firstPass() {
      for (const { cells, start } of rows()) {
        const used = usedLength(cells);
        if (used > MAX_ROW_CELLS) source.fail(ROW_TOO_LARGE, start);
        if (labels && used > labels.length) source.tally(TOO_LONG, start);
        while (fields.length < used) fields.push(fieldAt(fields.length));
        yield cells;
      }
    },
    *rows() {
      for (const { cells } of rows()) yield cells;
    },
    named(name) {
      if (labels) return fields.filter(({ label }) => label === name);
      return /^[1-9]\d*$/.test(name) ? [fieldAt(Number(name) - 1)] : [];
    },
  };
}

function surveyRecords(source: DataFile, { rows }: Records): Survey {
  const keys = new Set<string>();
  const fields: Field[] = [];
  return {
    fields,
    hasLabels: true,
    hasKeys: true,
    *firstPass() {
      for (const row of rows()) {
        for (const label of row.keys()) {
          if (keys.has(label)) continue;
          if (keys.add(label).size > MAX_COLUMN_KEYS) source.fail(TOO_MANY_KEYS);
          fields.push({ label, valueIn: (record) => (record as Map<string, unknown>).get(label) });
        }
        yield row;
      }
    },
    rows,
    named: (name) => [{ label: name, valueIn: pathReader(name) }],
  };
}

export function noSuchColumn(source: DataFile, name: string, labels: readonly string[]): never {
  const help = { hint: suggest(name, labels), advice: `The columns are ${excerpt(labels.join(", "))}` };
  return source.fail({ code: "unknown_code", title: `No such column: ${excerpt(name)}`, ...help });
}

export function readDataset(source: DataFile, reading: Reading, visit?: RowVisitor): Dataset {
  const shape = readRowsOf(source, reading);
  const survey = shape.kind === "lists" ? surveyLists(source, shape) : surveyRecords(source, shape);
  const picked = reading.columns?.flatMap((name) => {
    const named = survey.named(name);
    return named.length > 0 ? named : [{ label: name, valueIn: () => undefined }];
  });
  const fields = picked ?? survey.fields;
  let unseen = picked ?? [];
  let rowCount = 0;
  for (const row of survey.firstPass()) {
    const fault = tooManyCells(++rowCount, fields.length);
    if (fault) source.fail({ ...fault, advice: "--columns picks some" });
    if (unseen.length > 0) unseen = unseen.filter(({ valueIn }) => valueIn(row) === undefined);
    visit?.(row, fields, survey.fields);
  }
  source.reportTallies();

  const allFields = survey.fields;
  if (allFields.length === 0) return { ...survey, allFields };
  const unknown = unseen.find(({ label }) => !allFields.some((field) => field.label === label));
  if (unknown && rowCount > 0)
    noSuchColumn(
      source,
      unknown.label,
      allFields.map(({ label }) => label),
    );
  return { ...survey, fields, allFields };
}
