// What a path such as `req.headers.host` means. A dot leads into a member, or is part of a key's own name.
import { isMap, isObject } from "../../text/index.js";

/** A longer path is cut only at its first dot, which keeps the search short. */
const SEARCHED_STEPS = 32;

/** Each way to take a key from a path's start: `a.b.c` gives `a` before `b.c`, and `a.b` before `c`. */
export function splitsOf(path: string): [key: string, rest: string][] {
  const steps = path.split(".", SEARCHED_STEPS + 1);
  const count = steps.length > SEARCHED_STEPS ? 1 : steps.length - 1;
  return Array.from({ length: count }, (_, index) => {
    const key = steps.slice(0, index + 1).join(".");
    return [key, path.slice(key.length + 1)];
  });
}

/** A class's getters count, but not what every object inherits. */
function memberOf(owner: unknown, key: string): unknown {
  if (!isObject(owner)) return undefined;
  if (owner instanceof Map) return owner.get(key);
  if (Object.hasOwn(owner, key)) return (owner as Record<string, unknown>)[key];
  // A Map from another realm is slow to tell, so it is tried last.
  if (isMap(owner)) return owner.get(key);
  return key in Object.prototype ? undefined : (owner as Record<string, unknown>)[key];
}

type Reader = (owner: unknown) => unknown;

/** Tries the shortest key first. The reader of what follows a key is made when a record first has that key. */
function stepReader(path: string): Reader {
  const splits = splitsOf(path);
  const readers: Reader[] = [];
  return (owner) => {
    for (const [index, [key, rest]] of splits.entries()) {
      const inner = memberOf(owner, key);
      const value = isObject(inner) ? (readers[index] ??= stepReader(rest))(inner) : undefined;
      if (value !== undefined) return value;
    }
    return memberOf(owner, path);
  };
}

/** Reads the record's key of that whole name, or else the path that the name spells. */
export function pathReader(path: string): Reader {
  if (!path.includes(".")) return (record) => memberOf(record, path);
  const readSteps = stepReader(path);
  return (record) => {
    const value = memberOf(record, path);
    return value === undefined ? readSteps(record) : value;
  };
}
