import { pairsOf } from "./as-text.js";
import { isRecord } from "./kinds.js";
import { PairList, type Pair } from "./pair-list.js";
import { unusedKey } from "./unused-key.js";
import { CIRCULAR, UNREADABLE, type Walk } from "./walk.js";

/** V8 hashes a string of over 16,383 characters by its length alone. A `Set` compares each such key with all the others. */
const BLOCK_LENGTH = 8192;

/** A set that stands a number in for each full block of a long key. */
class KeySet {
  readonly #keys = new Set<string>();
  readonly #blocks = new Map<string, number>();

  get size(): number {
    return this.#keys.size;
  }

  has(key: string): boolean {
    return this.#keys.has(this.#shortened(key));
  }

  add(key: string): void {
    this.#keys.add(this.#shortened(key));
  }

  #shortened(key: string): string {
    let numbers = "";
    let start = 0;
    for (; key.length - start > BLOCK_LENGTH; start += BLOCK_LENGTH) {
      const block = key.slice(start, start + BLOCK_LENGTH);
      if (!this.#blocks.has(block)) this.#blocks.set(block, this.#blocks.size);
      numbers += `${this.#blocks.get(block)},`;
    }
    return `${numbers};${key.slice(start)}`;
  }
}

/** `{ req: { method: "GET" } }` becomes a record with the key `req.method`. An empty record has no members, so it stays. */
export function flatRecord(record: object, walk: Walk): PairList {
  const pairs: Pair[] = [];
  const keys = new KeySet();

  /** A record may have both `a.b` and `a: { b }`, and neither may be lost. */
  function add(path: string, value: unknown): void {
    const key = unusedKey(path, keys, keys.size);
    keys.add(key);
    pairs.push([key, value]);
  }

  function unfold(path: string, value: unknown): void {
    if (value === undefined || typeof value === "function") return;
    if (walk.isInside(value)) return add(path, CIRCULAR);
    const members = walk.attempt(() => (isRecord(value) ? pairsOf(value, walk) : []));
    if (members === UNREADABLE) return add(path, members);
    if (members.length === 0) return add(path, value);
    const ellipsis = walk
      .into(value as object, members, ([key, member]) => unfold(walk.fit(`${path}.${key}`), member))
      .at(-1);
    if (ellipsis) add(path, ellipsis);
  }

  for (const [key, value] of pairsOf(record, walk)) unfold(key, value);
  return new PairList(pairs);
}
