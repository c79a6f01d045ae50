import { pairsOf } from "./as-text.js";
import { isRecord } from "./kinds.js";
import { keyShortener } from "./long-keys.js";
import { PairList, type Pair } from "./pair-list.js";
import { unusedKey } from "./unused-key.js";
import { CIRCULAR, UNREADABLE, type Walk } from "./walk.js";

/** `{ req: { method: "GET" } }` becomes a record with the key `req.method`. An empty record has no members, so it stays. */
export function flatRecord(record: object, walk: Walk): PairList {
  const pairs: Pair[] = [];
  const [keys, shortened] = [new Set(), keyShortener()];
  const has = (key: string): boolean => keys.has(shortened(key));

  /** A record may have both `a.b` and `a: { b }`, and neither may be lost. */
  function add(path: string, value: unknown): void {
    const key = unusedKey(path, { has, size: keys.size }, keys.size);
    keys.add(shortened(key));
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
