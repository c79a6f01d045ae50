// The fields that `{...}` shows: those that the format does not name.
import { cellText, isRecord, jsonText, Numeral } from "../record/index.js";
import { isMap } from "../text/index.js";

export type Pair = readonly [key: string, value: unknown];

/** The names that a format uses, as a tree. `true` hides a member whole, and a map hides some of its members. */
type Hidden = Map<string, Hidden | true>;

/** Deeper paths are hidden only as whole keys, which bounds the recursion. */
const MAX_STEPS = 32;

/** Each name hides the key of that name, and also the path that it spells. */
export function hiddenBy(names: readonly string[]): Hidden {
  const root: Hidden = new Map();
  for (const name of names) {
    root.set(name, true);
    const steps = name.split(".");
    if (steps.length > MAX_STEPS) continue;
    const last = steps.pop()!;
    let owner: Hidden | true = root;
    for (const step of steps) {
      if (owner === true) break;
      if (!owner.has(step)) owner.set(step, new Map());
      owner = owner.get(step)!;
    }
    if (owner !== true) owner.set(last, true);
  }
  return root;
}

/** With `req.id` hidden, `{ req: { id: 1, url: "/" } }` leaves `req` with only its `url`. */
export function otherFields(record: object, hidden: Hidden): Pair[] {
  const others: Pair[] = [];
  for (const [name, value] of isMap(record) ? record : Object.entries(record)) {
    const key = String(name);
    const hiddenInside = hidden.get(key);
    if (hiddenInside === true || value === undefined || typeof value === "function") continue;
    if (!hiddenInside || !isRecord(value)) {
      others.push([key, value]);
      continue;
    }
    const members = otherFields(value, hiddenInside);
    if (members.length > 0) others.push([key, new Map(members)]);
  }
  return others;
}

export function quotedIfNeeded(text: string): string {
  return text === "" || /[\s"'=]/.test(text) ? JSON.stringify(text) : text;
}

/** A value as it stands after `key=`. `null`, an object and a list are JSON, which needs no more quotes. */
export function pairValue(value: unknown): string {
  if (typeof value === "string") return quotedIfNeeded(value);
  if (value instanceof Numeral) return value.toString();
  return value === null || Array.isArray(value) || isRecord(value) ? jsonText(value) : quotedIfNeeded(cellText(value));
}
