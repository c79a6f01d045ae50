// The seam between a log's lines and its records. Each way to write a record is one reader.
import type { JsonObject } from "../../record/index.js";

/** A later value of a key that an object has already. */
export interface Repeat {
  readonly owner: JsonObject;
  readonly key: string;
  readonly value: unknown;
  /** How many keys the object had by then. */
  readonly place: number;
}

export interface LogRecord {
  /** The text before the record on its line. */
  readonly prefix: string;
  /** Each key with its first value. */
  readonly fields: JsonObject;
  readonly repeats: readonly Repeat[];
}

/** The key that was written last, which may be one that came before too. */
export function lastKeyOf({ fields, repeats }: LogRecord): string | undefined {
  const repeat = repeats.at(-1);
  return repeat?.owner === fields && repeat.place === fields.size ? repeat.key : [...fields.keys()].at(-1);
}

export interface RecordReader {
  /** The record that a line ends in, if it does. */
  read(line: string): LogRecord | undefined;
  /** Whether an unfinished line may hold the start of a record. */
  mayHoldStart(text: string): boolean;
  /** Ordinary text can have this form too. So it is a record only with a time, a level or a message. */
  readonly isLikeText: boolean;
}
