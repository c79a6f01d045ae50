import { pathReader, UNREADABLE } from "../record/index.js";

/** Reads a field or a path from a record, and never throws. A method is no field. */
export function fieldReader(name: string): (record: object) => unknown {
  const read = pathReader(name);
  return (record) => {
    try {
      const value = read(record);
      return typeof value === "function" ? undefined : value;
    } catch {
      return UNREADABLE;
    }
  };
}
