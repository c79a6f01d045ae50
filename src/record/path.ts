import { pathReader } from "../layout/index.js";

function ownValue(record: object, name: string): unknown {
  if (record instanceof Map) return record.get(name);
  return Object.hasOwn(record, name) ? (record as Record<string, unknown>)[name] : undefined;
}

/** Reads a field or a path from a record. Most fields are the record's own, so that is tried first. A method is no field. */
export function fieldReader(name: string): (record: object) => unknown {
  const readPath = pathReader(name);
  return (record) => {
    const value = ownValue(record, name) ?? readPath(record);
    return typeof value === "function" ? undefined : value;
  };
}
