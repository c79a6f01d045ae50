// What a path such as `req.headers.host` means. A dot leads into a member, or is part of a key's own name.
import { isMap, isObject } from "../../text/index.js";

/** A longer path is cut only at its first dot, which keeps the search short. */
const MAX_STEPS = 32;

/** Each way to take a key from a path's start: `a.b.c` gives `a` before `b.c`, and `a.b` before `c`. */
function splitsOf(path: string): [key: string, rest: string][] {
  const steps = path.split(".", MAX_STEPS + 1);
  const count = steps.length > MAX_STEPS ? 1 : steps.length - 1;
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

/** Some paths, for code that goes through a record's keys and asks about each. */
export class Paths {
  readonly #whole: ReadonlySet<string>;
  /** For each key that starts a path, what follows it. */
  readonly #rests = new Map<string, string[]>();
  readonly #inside = new Map<string, Paths>();

  constructor(paths: readonly string[]) {
    this.#whole = new Set(paths);
    for (const [key, rest] of paths.flatMap(splitsOf)) {
      if (this.#rests.has(key)) this.#rests.get(key)!.push(rest);
      else this.#rests.set(key, [rest]);
    }
  }

  /** Whether a path ends at this key. */
  endsAt(key: string): boolean {
    return this.#whole.has(key);
  }

  /** The paths that go on inside this key's value, if any do. */
  inside(key: string): Paths | undefined {
    const rests = this.#rests.get(key);
    if (rests && !this.#inside.has(key)) this.#inside.set(key, new Paths(rests));
    return rests && this.#inside.get(key);
  }

  /** Whether a path ends at this key or goes through it. */
  reaches(key: string): boolean {
    return this.#whole.has(key) || this.#rests.has(key);
  }

  /** Whether a name is one of the paths, or leads on from one. */
  covers(name: string): boolean {
    return this.#whole.has(name) || splitsOf(name).some(([key]) => this.#whole.has(key));
  }
}
