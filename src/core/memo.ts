// Real text uses a handful of styles, so what is derived from one is worked out once. All memos share one budget,
// and forget together when it is spent. No result may depend on what is remembered.

/** In entries. */
const MAX_MEMO_ENTRIES = 16_384;
const CHARACTERS_PER_ENTRY = 8;

let spent = 0;
let filled: Memo<unknown, unknown>[] = [];

export function forgetAll(): void {
  for (const memo of filled) memo.forget();
  filled = [];
  spent = 0;
}

/** Used as `memo.get(key) ?? memo.keep(key, work())`. */
export class Memo<Key, Value> {
  #known: Map<Key, Value> | undefined;
  #latestKey: Key | undefined;
  #latestValue: Value | undefined;

  get size(): number {
    return this.#known?.size ?? 0;
  }

  get(key: Key): Value | undefined {
    // The same key often comes again, and to compare it is quicker than to look it up.
    if (key === this.#latestKey) return this.#latestValue;
    const value = this.#known?.get(key);
    if (value === undefined) return value;
    this.#latestKey = key;
    return (this.#latestValue = value);
  }

  /** If the entry holds a user's text, pass that text's `length`. A long text then uses more of the budget. */
  keep(key: Key, value: Value, length: number = 0): Value {
    if (spent >= MAX_MEMO_ENTRIES) forgetAll();
    spent += 1 + length / CHARACTERS_PER_ENTRY;
    if (!this.#known) filled.push(this);
    (this.#known ??= new Map()).set(key, value);
    return value;
  }

  forget(): void {
    this.#known = this.#latestKey = this.#latestValue = undefined;
  }
}
