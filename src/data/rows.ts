// What the reader of each format gives.
import { limitFault, withThousands, type Fault } from "../core/index.js";
import { readsAsNumber } from "../record/index.js";
import { SAMPLE_LENGTH } from "./lines.js";

export const SAMPLE_ROWS = 100;

/** One row is in memory at a time, so this bounds the reader's memory. */
export const MAX_ROW_CELLS = 500_000;
export const ROW_TOO_LARGE: Fault = limitFault("A row has too many cells", withThousands(MAX_ROW_CELLS));

export interface ListRow {
  readonly cells: readonly unknown[];
  /** Its offset in the text. */
  readonly start: number;
}

/** Rows whose cells go by position. Each call of `rows` reads the text again. */
export interface Lists {
  readonly kind: "lists";
  readonly labels: readonly string[] | undefined;
  rows(): Iterable<ListRow>;
}

/** Rows whose cells go by key. */
export interface Records {
  readonly kind: "records";
  rows(): Iterable<Map<string, unknown>>;
}

/** The first rows, and fewer if they are very long. */
export function sampleOf<Row extends ListRow>(rows: Iterable<Row>): Row[] {
  const sample: Row[] = [];
  for (const row of rows) {
    sample.push(row);
    if (sample.length === SAMPLE_ROWS || row.start - sample[0]!.start > SAMPLE_LENGTH) break;
  }
  return sample;
}

/** The usual ways to write that a cell has no value. */
export function isMissing(cell: string): boolean {
  return /^(?:|n\/?a|nan|null|none|[-.?])$/i.test(cell);
}

export function mayBeNumber(cell = ""): boolean {
  return isMissing(cell) || readsAsNumber(cell);
}

export function filled(texts: readonly string[]): string[] {
  return texts.filter(Boolean);
}

/** The subject of a note that names the first of some rows. */
export function theseRows(count: number): string {
  return count === 1 ? "this row" : `this row and ${withThousands(count - 1)} more`;
}
