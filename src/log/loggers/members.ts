// Reads, adds and removes the members of a record that is being prepared for its line.
import { flatCopy, Memo } from "../../core/index.js";
import { CuttingWalk, isRecord, JsonObject, pairsOf, pathReader, unusedKey, type Paths } from "../../record/index.js";

const READERS = new Memo<string, (record: unknown) => unknown>();

export function valueAt(record: JsonObject, path: string): unknown {
  if (!path.includes(".")) return record.get(path);
  return (READERS.get(path) ?? READERS.keep(flatCopy(path), pathReader(flatCopy(path)), path.length))(record);
}

/** Adds a value and replaces none: if the key is taken, it gets a number, as in `id#2`. */
export function addBeside(owner: JsonObject, key: string, value: unknown): void {
  owner.set(unusedKey(key, owner), value);
}

/** A value without the members that are hidden, or `undefined` if it had no others. */
export function withoutHidden(value: unknown, hidden: Paths | undefined): unknown {
  if (!hidden || !isRecord(value)) return value;
  const shown = new JsonObject();
  for (const [key, member] of ownCopy(value)) {
    const rest = hidden.endsAt(key) ? undefined : withoutHidden(member, hidden.inside(key));
    if (rest !== undefined) shown.set(key, rest);
  }
  return shown.size > 0 ? shown : undefined;
}

/** Keeps the value of `key` under another name. The paths that hid it would miss it there, so they apply now. */
export function addRenamed(owner: JsonObject, key: string, name: string, value: unknown, hidden?: Paths): void {
  const shown = hidden?.endsAt(key) ? undefined : withoutHidden(value, hidden?.inside(key));
  if (shown !== undefined) addBeside(owner, name, shown);
}

/** Keeps a user's field whose own name is taken, under the name that logrus gives such a clash. */
export function addAsField(record: JsonObject, key: string, value: unknown, hidden: Paths): void {
  addRenamed(record, key, `fields.${key}`, value, hidden);
}

/** A record's members, in an object that may be changed. */
export function ownCopy(record: object): JsonObject {
  return record instanceof JsonObject ? record : new JsonObject(pairsOf(record, new CuttingWalk()));
}

/** Removes what a path leads to, and the objects that this leaves empty. An app's own objects are copied first. */
export function removeAt(owner: JsonObject, path: string): boolean {
  if (owner.delete(path)) return true;
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const key = path.slice(0, dot);
    const value = owner.get(key);
    const inner = isRecord(value) && ownCopy(value);
    if (!inner || !removeAt(inner, path.slice(dot + 1))) continue;
    if (inner.size > 0) owner.set(key, inner);
    else owner.delete(key);
    return true;
  }
  return false;
}
