import { isRecord, pairsOf, type Pair, type Paths, type Walk } from "../../record/index.js";

/** The fields that `{...}` shows. With `req.id` hidden, `{ req: { id: 1, url: "/" } }` leaves `req` with only its `url`. */
export function otherFields(record: object, hidden: Paths, walk: Walk): Pair[] {
  const others: Pair[] = [];
  for (const pair of pairsOf(record, walk)) {
    const [key, value] = pair;
    if (value === undefined || typeof value === "function" || hidden.endsAt(key)) continue;
    const hiddenInside = hidden.inside(key);
    const members = hiddenInside && walk.attempt(() => isRecord(value) && otherFields(value, hiddenInside, walk));
    if (!Array.isArray(members)) others.push(pair);
    else if (members.length > 0) others.push([key, new Map(members)]);
  }
  return others;
}
