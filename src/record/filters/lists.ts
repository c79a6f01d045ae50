// What filters do to a list: an array, or a `Set`.
import { isA } from "../../text/index.js";
import { pathReader } from "../values/path.js";
import { checkMemberCount } from "../values/walk.js";

/** What `take(1)` gives. It is a list to a filter of lists, and its member to any other. */
export class OneMember extends Array<unknown> {}

export function membersOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return isA("Set", value) ? [...(value as Set<unknown>)] : undefined;
}

/** A list that a filter goes through whole. A result from a part of it would be wrong, so one past the limit is refused. */
export function allMembersOf(value: unknown): readonly unknown[] | undefined {
  const list = membersOf(value);
  if (list) checkMemberCount(list.length);
  return list;
}

export function unwrapped(value: unknown): unknown {
  return value instanceof OneMember && value.length === 1 ? value[0] : value;
}

/** The first members, or with a negative count the last. */
export function taken(list: readonly unknown[], count: number): readonly unknown[] {
  const members = count < 0 ? list.slice(count) : list.slice(0, count);
  return Math.abs(count) === 1 ? OneMember.from(members) : members;
}

/** As in a format, a method is no field. */
export function plucked(list: readonly unknown[], path: string): unknown[] {
  return list.map(pathReader(path)).map((value) => (typeof value === "function" ? undefined : value));
}
