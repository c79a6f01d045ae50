// Some paths, for code that goes through a record's keys and asks about each.
import { splitsOf } from "./path.js";

const ANY_KEY = "*";

/** A path with a `*` in it, cut at its dots. */
type Pattern = readonly string[];

const NO_PATTERNS: readonly Pattern[] = [];

/** Whether two lists of steps agree as far as both go. */
function agrees(pattern: Pattern, steps: readonly string[]): boolean {
  return steps.every((step, index) => index >= pattern.length || pattern[index] === step || pattern[index] === ANY_KEY);
}

export class Paths {
  readonly #whole = new Set<string>();
  /** For each key that starts a path, what follows it. */
  readonly #rests = new Map<string, string[]>();
  readonly #patterns: Pattern[] = [];
  readonly #inside = new Map<string, Paths>();

  /** In the paths of `hidden`, a `*` stands for any one key. In those of `named` it is a key like any other. */
  constructor(named: readonly string[], hidden: readonly string[] = []) {
    for (const path of named) this.#add(path);
    for (const path of new Set(hidden)) {
      const steps = path.split(".");
      if (steps.includes(ANY_KEY)) this.#patterns.push(steps);
      else this.#add(path);
    }
  }

  #add(path: string): void {
    this.#whole.add(path);
    for (const [key, rest] of splitsOf(path)) {
      if (this.#rests.has(key)) this.#rests.get(key)!.push(rest);
      else this.#rests.set(key, [rest]);
    }
  }

  /** What is left of each pattern that a key starts. A key with dots is one key, and is also the path that it spells. */
  #patternsAfter(key: string): readonly Pattern[] {
    if (this.#patterns.length === 0) return NO_PATTERNS;
    const steps = key.split(".");
    const asPath = this.#patterns.filter((pattern) => steps.length <= pattern.length && agrees(pattern, steps));
    const rests = asPath.map((pattern) => pattern.slice(steps.length));
    return steps.length > 1 ? [...rests, ...this.#patternsAfterAnyKey()] : rests;
  }

  #patternsAfterAnyKey(): Pattern[] {
    return this.#patterns.filter(([first]) => first === ANY_KEY).map((pattern) => pattern.slice(1));
  }

  /** Whether a path ends at this key. */
  endsAt(key: string): boolean {
    return this.#whole.has(key) || this.#patternsAfter(key).some(({ length }) => length === 0);
  }

  /** The paths that go on inside this key's value, if any do. */
  inside(key: string): Paths | undefined {
    const rests = this.#rests.get(key);
    const patterns = this.#patternsAfter(key).flatMap((steps) => (steps.length > 0 ? steps.join(".") : []));
    if (!rests && patterns.length === 0) return undefined;
    // A pattern meets any number of keys, so the result is kept by what it is made of.
    const makeUp = this.#patterns.length > 0 ? JSON.stringify([rests && key, patterns]) : key;
    if (!this.#inside.has(makeUp)) this.#inside.set(makeUp, new Paths(rests ?? [], patterns));
    return this.#inside.get(makeUp);
  }

  /** Whether a path names this key and goes on inside it. A `*` names no key. */
  namesInside(key: string): boolean {
    return this.#rests.has(key);
  }

  /** Whether a path goes on with `*`, and so leads to each member of a list too. */
  get takesAnyKey(): boolean {
    return this.#patterns.some(([first]) => first === ANY_KEY);
  }

  /** Whether a path ends at this key or goes through it. */
  reaches(key: string): boolean {
    return this.#whole.has(key) || this.#rests.has(key) || this.#patternsAfter(key).length > 0;
  }

  /** Whether a name is one of the paths, or leads on from one. */
  covers(name: string): boolean {
    return this.endsAt(name) || splitsOf(name).some(([key]) => this.endsAt(key));
  }
}
