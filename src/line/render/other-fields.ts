// The fields that `{...}` shows: those that the format does not name, and that nobody has hidden.
import { isRecord, pairsOf, type Pair, type Paths, type Walk } from "../../record/index.js";

export function isField(value: unknown): boolean {
  return value !== undefined && typeof value !== "function";
}

/** Only `*` leads into a list. A member that is emptied keeps its place, so that the others keep their indexes. */
function shownMembers(list: readonly unknown[], hidden: Paths, walk: Walk): unknown[] | undefined {
  if (hidden.endsAt("*")) return list.length > 0 ? undefined : [];
  const inside = hidden.inside("*")!;
  const emptied = (member: unknown): unknown => (Array.isArray(member) ? [] : isRecord(member) ? {} : member);
  return walk.into(list, list, (member) => shownPart(member, inside, walk) ?? emptied(member));
}

/** What is left of a value once the paths inside it are hidden: the value itself if they miss, or else perhaps nothing. */
function shownPart(value: unknown, hidden: Paths, walk: Walk): unknown {
  if (Array.isArray(value) && hidden.takesAnyKey) {
    const members = shownMembers(value, hidden, walk);
    return members?.every((member, index) => member === value[index]) ? value : members;
  }
  if (!isRecord(value)) return value;
  const pairs = pairsOf(value, walk).filter(([, member]) => isField(member));
  const shown = shownPairs(pairs, hidden, walk);
  if (pairs.every((pair, index) => pair === shown[index])) return value;
  return shown.length > 0 ? new Map(shown) : undefined;
}

function shownPairs(pairs: readonly Pair[], hidden: Paths, walk: Walk): Pair[] {
  const shown: Pair[] = [];
  for (const pair of pairs) {
    const [key, value] = pair;
    if (!isField(value) || hidden.endsAt(key)) continue;
    const inside = hidden.inside(key);
    const part = inside
      ? walk.attempt(() => (hidden.namesInside(key) ? namedPart : shownPart)(value, inside, walk))
      : value;
    if (part !== undefined) shown.push(part === value ? pair : [key, part]);
  }
  return shown;
}

/** A record into which the format names a path shows only if it has other fields. */
function namedPart(value: unknown, hidden: Paths, walk: Walk): unknown {
  if (!isRecord(value)) return shownPart(value, hidden, walk);
  const others = otherFields(value, hidden, walk);
  return others.length > 0 ? new Map(others) : undefined;
}

/** With `req.id` hidden, `{ req: { id: 1, url: "/" } }` leaves `req` with only its `url`. */
export function otherFields(record: object, hidden: Paths, walk: Walk): Pair[] {
  return shownPairs(pairsOf(record, walk), hidden, walk);
}
