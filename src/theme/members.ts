// A theme once its layers are read: groups, and leaves of each kind.
import { PLAIN, validateSpec } from "../core/index.js";
import type { ReportOptions } from "../line/index.js";
import { constantText, isBound, OTHERWISE } from "../record/index.js";
import type { Subject } from "./report.js";

/** The group at the top of a theme that holds the user's own styles and pieces. */
export const DEFS = "$defs";

/** The key that makes a group a table, and holds its columns. */
export const TABLE = "$table";

export type TableKey = typeof TABLE | keyof ReportOptions<unknown>;

export interface Named extends Subject {
  /** The same entry, pointing at its key. */
  readonly key: Subject;
}

/** One text or number as it was written. */
export interface Part extends Subject {
  readonly spec: string;
  readonly isNumber: boolean;
}

/** What a leaf of any kind has. */
export interface LeafBase extends Named {
  /** The default that this leaf overrides, directly or not. For a new member of an open group, the one that it is like. */
  readonly fallback: Leaf | undefined;
  /** What the layers beneath gave this entry. In the leaf, its own name stands for that. */
  readonly earlier: Leaf | undefined;
  /** Its key, if it is in a table. */
  readonly tableKey?: TableKey;
}

type Scalar = string | number | boolean;

/** A value as a file would hold it. */
export type PlainValue = Scalar | readonly Scalar[] | { readonly [path: string]: PlainValue };

/** What each kind of leaf holds. */
interface Contents {
  readonly line: { readonly part: Part };
  readonly spec: { readonly part: Part };
  readonly words: { readonly parts: readonly Part[] };
  /** An option of a table that is no style and no line format. `paths` are the fields that it names. */
  readonly option: { readonly value: PlainValue; readonly paths: readonly Part[] };
  /** Its fault has been reported. */
  readonly faulty: unknown;
}

type Kind = keyof Contents;

export type Leaf<Of extends Kind = Kind> = { [Each in Of]: LeafBase & { readonly kind: Each } & Contents[Each] }[Of];

export type FormatLeaf = Leaf<"line">;

/** What one job does with each kind of leaf. The compiler asks for a new kind in every such table. */
export type ByKind<Result> = { readonly [Each in Kind]: (leaf: Leaf<Each>) => Result };

export function byKind<Of extends Kind, Result>(leaf: Leaf<Of>, table: ByKind<Result>): Result {
  return table[leaf.kind](leaf);
}

export interface Group extends Named {
  readonly kind: "group";
  readonly members: ReadonlyMap<string, Member>;
  /** Whether its members are the columns and the options of a table, and so one entry. */
  readonly isTable?: boolean;
  /** The bounds that later ones have replaced. No value picks them, but a reference may still name one. */
  readonly dropped?: ReadonlyMap<string, Member>;
}

export type Member = Leaf | Group;

export const EMPTY_GROUP: Group = { kind: "group", path: "", key: { path: "" }, members: new Map() };

export function* leavesOf(group: Group): Generator<Leaf> {
  for (const member of group.members.values()) {
    if (member.kind === "group") yield* leavesOf(member);
    else yield member;
  }
}

export function* tablesOf(group: Group): Generator<Group> {
  if (group.isTable) yield group;
  for (const member of group.members.values()) if (member.kind === "group") yield* tablesOf(member);
}

/** The theme with what `change` gives in place of each leaf. */
export function withLeaves(group: Group, change: (leaf: Leaf) => Leaf): Group {
  const members = Array.from(group.members, ([key, member]) => {
    return [key, member.kind === "group" ? withLeaves(member, change) : change(member)] as const;
  });
  return { ...group, members: new Map(members) };
}

const SPEC_PARTS: ByKind<readonly Part[]> = {
  spec: ({ part }) => [part],
  words: ({ parts }) => parts,
  line: () => [],
  option: () => [],
  faulty: () => [],
};

/** The written parts of a leaf that is a style. */
export function specPartsOf(leaf: Leaf): readonly Part[] {
  return byKind(leaf, SPEC_PARTS);
}

const wordOf = ({ spec, isNumber }: Part): string | number => (isNumber ? Number(spec) : spec);

const WRITTEN_VALUES: ByKind<PlainValue> = {
  spec: ({ part }) => wordOf(part),
  words: ({ parts }) => parts.map(wordOf),
  line: ({ part }) => part.spec,
  option: ({ value }) => value,
  faulty: () => "",
};

export function writtenValueOf(leaf: Leaf): PlainValue {
  return byKind(leaf, WRITTEN_VALUES);
}

/** The leaf that holds a table's columns. Any other member has none. */
export function columnsOf(member: Member | undefined): FormatLeaf | undefined {
  const leaf = member?.kind === "group" && member.isTable ? member.members.get(TABLE) : undefined;
  return leaf?.kind === "line" ? leaf : undefined;
}

/** The name by which an app knows a leaf. A table's columns go by the table's. */
export function nameOf({ path, tableKey }: Leaf): string {
  return tableKey === TABLE ? path.slice(0, -TABLE.length - 1) : path;
}

/** Whether a reference in `leaf` that leads to `target` is the leaf's own name. */
export function isOwnName(leaf: Leaf, target: Member | undefined): boolean {
  let own = target?.kind === "group" ? columnsOf(target) : target;
  while (own && own !== leaf) own = own.earlier;
  return own === leaf;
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

/** Each group and leaf that the theme has now, with its `$name`. The theme's own names win over those of `$defs`. */
export function currentReferencesOf(root: Group): [string, Member][] {
  const defs = [...(defsOf(root)?.members ?? [])].filter(([key]) => !root.members.has(key));
  return [...referencesIn(defs, "$"), ...referencesIn(root.members, "$")];
}

/** What each `$name` refers to. Any other entry wins over a dropped bound. */
export function referencesOf(root: Group): Map<string, Member> {
  const current = currentReferencesOf(root);
  const droppedIn = (member: Member, prefix: string): [string, Member][] =>
    member.kind === "group" && member.dropped ? [...referencesIn(member.dropped, prefix)] : [];
  const dropped = current.flatMap(([name, member]) => droppedIn(member, `${name}.`));
  return new Map([...droppedIn(root, "$"), ...dropped, ...current]);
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
