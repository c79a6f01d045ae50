// A theme once its layers are read: groups, and leaves of each kind.
import { PLAIN, validateSpec } from "../core/index.js";
import { constantText, isBound, OTHERWISE } from "../record/index.js";
import type { Subject } from "./report.js";

/** The group at the top of a theme that holds the user's own styles and pieces. */
export const DEFS = "$defs";

export interface Named extends Subject {
  /** The same entry, pointing at its key. */
  readonly key: Subject;
}

/** One text or number as it was written. */
export interface Part extends Subject {
  readonly spec: string;
  readonly isNumber: boolean;
}

interface Overriding extends Named {
  /** The default that this leaf overrides, directly or not. For a new member of an open group, the one that it is like. */
  readonly fallback: Leaf | undefined;
}

export interface FormatLeaf extends Overriding {
  readonly kind: "line";
  readonly part: Part;
}

export type Leaf =
  | FormatLeaf
  | (Overriding & { readonly kind: "spec"; readonly part: Part })
  | (Overriding & { readonly kind: "words"; readonly parts: readonly Part[] })
  /** Its fault has been reported. */
  | (Overriding & { readonly kind: "faulty" });

export interface Group extends Named {
  readonly kind: "group";
  readonly members: ReadonlyMap<string, Member>;
}

export type Member = Leaf | Group;

export const EMPTY_GROUP: Group = { kind: "group", path: "", key: { path: "" }, members: new Map() };

export function* leavesOf(group: Group): Generator<Leaf> {
  for (const member of group.members.values()) {
    if (member.kind === "group") yield* leavesOf(member);
    else yield member;
  }
}

/** The written parts of a leaf that is a style. */
export function specPartsOf(leaf: Leaf): readonly Part[] {
  return leaf.kind === "spec" ? [leaf.part] : leaf.kind === "words" ? leaf.parts : [];
}

/** A style as a file would hold it: a text, a number, or a list of those. */
export function specValueOf(leaf: Leaf): string | number | (string | number)[] {
  const words = specPartsOf(leaf).map(({ spec, isNumber }) => (isNumber ? Number(spec) : spec));
  return leaf.kind === "words" ? words : words[0]!;
}

export function defsOf({ members }: Group): Group | undefined {
  const defs = members.get(DEFS);
  return defs?.kind === "group" ? defs : undefined;
}

/** A group is open if it has `_` or a bound. Gives the default that a new member must be like. */
export function modelOf({ members }: Group): Leaf | undefined {
  for (const [key, member] of members) {
    if (member.kind !== "group" && (key === OTHERWISE || isBound(key))) return member.fallback ?? member;
  }
  return undefined;
}

function* referencesIn(members: Iterable<[string, Member]>, prefix: string): Generator<[string, Member]> {
  for (const [key, member] of members) {
    yield [prefix + key, member];
    if (member.kind === "group") yield* referencesIn(member.members, `${prefix}${key}.`);
  }
}

/** Each group and leaf, with the `$name` that refers to it. The theme's own names win over those of `$defs`. */
export function referencesOf(root: Group): [string, Member][] {
  const defs = [...(defsOf(root)?.members ?? [])].filter(([key]) => !root.members.has(key));
  return [...referencesIn(defs, "$"), ...referencesIn(root.members, "$")];
}

/** Whether text is a valid spec, whatever its references name. */
export function isSpecText(text: string): boolean {
  let isValid = text.trim() !== "";
  validateSpec(text, { report: () => (isValid = false), resolve: () => PLAIN });
  return isValid;
}

/** A line format that shows a text as it is. */
export function asLineFormat(text: string): string {
  const canBeQuoted = !/[\p{Cc}]/u.test(text) && !(text.includes("'") && text.includes('"'));
  return canBeQuoted ? `{${constantText(text)}}` : `${text}{''}`;
}

export function formatsAmong(leaves: Iterable<Leaf>): FormatLeaf[] {
  return [...leaves].filter((leaf) => leaf.kind === "line");
}
