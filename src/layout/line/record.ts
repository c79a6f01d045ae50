import { pathReader } from "../records.js";

/** Reads a field or a path from a record. A method is no field. */
export function fieldReader(name: string): (record: object) => unknown {
  const readPath = pathReader(name);
  return (record) => {
    const value = Object.hasOwn(record, name) ? (record as Record<string, unknown>)[name] : readPath(record);
    return typeof value === "function" ? undefined : value;
  };
}
