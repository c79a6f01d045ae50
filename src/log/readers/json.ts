import { faultIn, JsonReader, onlyValue } from "../../data/index.js";
import { JsonObject } from "../../record/index.js";
import { straysAsWindows1252 } from "../../text/index.js";
import type { LogRecord, RecordReader, Repeat } from "./reader.js";

const RECORD_START = /\{\s*"/;
const LIST_START = /^\s*\[\s*\{\s*"/;

function readerOf(text: string, repeats: Repeat[]): JsonReader {
  const takeRepeat = (owner: JsonObject, key: string, value: unknown): void =>
    void repeats.push({ owner, key, value, place: owner.size });
  return new JsonReader(straysAsWindows1252(text), { allowsComments: false, takeRepeat });
}

/** Where a JSON object starts in a line, or -1. */
export function jsonStart(line: string): number {
  return line.search(RECORD_START);
}

export const JSON_READER: RecordReader = {
  isLikeText: false,
  read(line) {
    const start = jsonStart(line);
    if (start < 0) return undefined;
    const repeats: Repeat[] = [];
    const fields = onlyValue(readerOf(line.slice(start), repeats));
    return fields instanceof JsonObject ? { prefix: line.slice(0, start), fields, repeats } : undefined;
  },
  mayHoldStart: (text) => text.includes("{") || text.trim() === "[",
};

/** Visits the members of a line that is a JSON list. Gives whether it is one, and `visit` has accepted every member. */
export function everyListed(line: string, visit: (record: LogRecord) => boolean): boolean {
  if (!LIST_START.test(line)) return false;
  const repeats: Repeat[] = [];
  const reader = readerOf(line, repeats);
  let isAccepted = true;
  const fault = faultIn(() =>
    reader.eachMember(() => {
      if (!isAccepted) return reader.skip();
      const fields = reader.read();
      isAccepted = fields instanceof JsonObject && visit({ prefix: "", fields, repeats: repeats.splice(0) });
    }),
  );
  return isAccepted && !fault && reader.kind === "end";
}
