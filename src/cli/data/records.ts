// A file's rows as records, which line formats and the options of a report read by path.
import type { Field } from "../../data/index.js";
import { decimalCommaNumeral, JsonList, JsonObject, keysOfLabels, Paths } from "../../record/index.js";

/** `fields` are all that the file has shown so far. */
export type RecordMaker = (row: unknown, fields: readonly Field[]) => object;

export function keysOf(fields: readonly Field[]): string[] {
  return keysOfLabels(fields.map(({ label }) => label));
}

/** A copy in which text such as `1.234,5` is a number. It still shows as it was typed. */
function withDecimalComma(value: unknown): unknown {
  if (value instanceof Map) return new JsonObject(Array.from(value, ([key, each]) => [key, withDecimalComma(each)]));
  if (Array.isArray(value)) return JsonList.from(value, withDecimalComma);
  return (typeof value === "string" && decimalCommaNumeral(value)) || value;
}

/** With `paths`, a record may lack the cells that they do not reach. */
export function recordMaker(hasDecimalComma: boolean, paths?: readonly string[]): RecordMaker {
  const wanted = paths && new Paths(paths);
  let fieldCount = 0;
  let cells: { key: string; field: Field }[] = [];

  function recordOfList(row: unknown, fields: readonly Field[]): object {
    if (fields.length !== fieldCount) {
      fieldCount = fields.length;
      cells = keysOf(fields)
        .map((key, index) => ({ key, field: fields[index]! }))
        .filter(({ key }) => !wanted || wanted.reaches(key));
    }
    const record = new Map<string, unknown>();
    for (const { key, field } of cells) record.set(key, field.valueIn(row));
    return record;
  }

  return (row, fields) => {
    const record = row instanceof Map ? row : recordOfList(row, fields);
    return hasDecimalComma ? (withDecimalComma(record) as object) : record;
  };
}
