import { pairsOf } from "./as-text.js";
import { isRecord, JsonObject } from "./kinds.js";
import { CIRCULAR, CUT, UNREADABLE, type Walk } from "./walk.js";

/** `{ req: { method: "GET" } }` becomes a record with the key `req.method`. An empty record has no members, so it stays. */
export function flatRecord(record: object, walk: Walk): JsonObject {
  const flat = new JsonObject();

  function add(path: string, value: unknown): void {
    if (value === undefined || typeof value === "function") return;
    if (walk.isInside(value)) return void flat.set(path, CIRCULAR);
    const members = walk.attempt(() => (isRecord(value) ? pairsOf(value, walk) : []));
    if (members === UNREADABLE) flat.set(path, members);
    else if (members.length === 0) flat.set(unusedKey(path), value);
    else if (
      walk.into(value as object, members, ([key, member]) => add(walk.fit(`${path}.${key}`), member)).includes(CUT)
    )
      flat.set(path, CUT);
  }

  /** A record may have both `a.b` and `a: { b }`, and neither may be lost. */
  function unusedKey(path: string): string {
    return flat.has(path) ? `${path}#${flat.size}` : path;
  }

  for (const [key, value] of pairsOf(record, walk)) add(key, value);
  return flat;
}
