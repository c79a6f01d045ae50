// Finds a place for each value of a key that a record has twice.
import { JsonObject, Numeral, type Paths } from "../../record/index.js";
import type { LogRecord, Repeat } from "../readers/reader.js";
import type { Places } from "./family.js";
import { addAsField, addRenamed } from "./members.js";
import { mayBeTime } from "./time.js";

function isSameValue(one: unknown, other: unknown): boolean {
  return one === other || (one instanceof Numeral && other instanceof Numeral && String(one) === String(other));
}

/** Of two values with one key, the logger's own keeps the key. For any other key the later does, as in `JSON.parse`. */
function takesKey({ key, value }: Repeat, earlier: unknown, { family, keys }: Places): boolean {
  if (key === keys.level) return false;
  if (key === keys.time) return !mayBeTime(earlier) && mayBeTime(value);
  return key !== keys.msg || family.writesMessageLast === true;
}

/** What is hidden in each object that the paths lead into. */
function hiddenByOwner({ fields, repeats }: LogRecord, hidden: Paths): Map<JsonObject, Paths> {
  const found = new Map<JsonObject, Paths>();
  function visit(value: unknown, paths: Paths | undefined): void {
    if (paths?.takesAnyKey && Array.isArray(value)) for (const member of value) visit(member, paths.inside("*"));
    if (!paths || !(value instanceof JsonObject)) return;
    found.set(value, paths);
    for (const [key, member] of value) visit(member, paths.inside(key));
  }
  visit(fields, hidden);
  // A repeat is listed after those inside its value.
  for (const { owner, key, value } of repeats.toReversed()) visit(value, found.get(owner)?.inside(key));
  return found;
}

/** A repeat of a key in `noise` is the app's own. It takes the place of the logger's value, and leaves the set. */
export function addRepeats(record: LogRecord, places: Places, noise: Set<string>, hidden: Paths): void {
  const { fields, repeats } = record;
  if (repeats.length === 0) return;
  const hiddenIn = hiddenByOwner(record, hidden);
  for (const repeat of repeats) {
    const { owner, key, value } = repeat;
    const earlier = owner.get(key);
    const wasNoise = owner === fields && noise.delete(key);
    const replaces = owner !== fields || takesKey(repeat, earlier, places);
    if (replaces) owner.set(key, value);
    if (wasNoise || isSameValue(earlier, value)) continue;
    if (owner === fields) addAsField(fields, key, replaces ? earlier : value, hidden);
    else addRenamed(owner, key, key, earlier, hiddenIn.get(owner));
  }
}
