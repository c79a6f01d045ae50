// Reads a layer's entries into groups and leaves, within the limits, and lays them on those beneath.
import { typeFault } from "../../core/index.js";
import { REPORT_OPTIONS } from "../../line/index.js";
import { isBound } from "../../record/index.js";
import { lazy } from "../../text/index.js";
import {
  columnsOf,
  DEFS,
  defsOf,
  leavesOf,
  modelOf,
  TABLE,
  withLeaves,
  type Group,
  type Leaf,
  type LeafBase,
  type Member,
  type Named,
  type Part,
  type TableKey,
} from "../members.js";
import { Unreadable, type Report, type Subject } from "../report.js";
import { duplicateFault, unknownKeyFault } from "./keys.js";
import { MAX_THEME_LENGTH, MAX_THEME_DEPTH, TOO_DEEP, TOO_LARGE } from "./limits.js";
import { NEW_KEYS } from "./own-keys.js";
import { OptionReader } from "./table-option.js";
import { isEmpty, sampleOf, type Entry, type ThemeNode } from "./tree.js";
import { isLineValue, kindFault, lineFault, writtenValue } from "./values.js";

/** What has been read so far. */
export interface Tally {
  /** The next entry's position in the theme. */
  order: number;
  characters: number;
  hasDottedKey: boolean;
}

export interface OverlayOptions {
  readonly report: Report;
  /** The layer as a whole. */
  readonly subject: Subject;
  readonly tally: Tally;
  /** Gives a new group's entries as those of a table, if it is one. */
  readonly asTable: (entries: readonly Entry[]) => readonly Entry[] | undefined;
}

/** Where a group stands. */
interface Place {
  readonly depth: number;
  /** With defaults beneath, a layer keeps their shape. Without, it may add keys. */
  readonly keepsShape: boolean;
}

const TABLE_KEYS = [TABLE, ...Object.keys(REPORT_OPTIONS)];

const entriesOf = (node: ThemeNode): readonly Entry[] => (node.kind === "group" ? node.entries() : []);
const leafOrNone = (member: Member | undefined): Leaf | undefined => (member?.kind === "group" ? undefined : member);

/** Reads one layer. */
export class Overlay {
  /** All of this layer's leaves. One that a later layer overrides must still be checked. */
  readonly leaves: Leaf[] = [];
  readonly #options: OverlayOptions;
  readonly #report: Report;
  /** Finds a leaf beneath by its path, where a dotted key may spell that of another. */
  #twinAt: ((path: string) => Leaf | undefined) | undefined;

  constructor(options: OverlayOptions) {
    this.#options = options;
    this.#report = options.report;
  }

  read(entries: readonly Entry[], beneath: Group | undefined, keepsShape: boolean): Group {
    if (beneath && entries.length === 0) return beneath;
    const { subject, tally } = this.#options;
    if (beneath && !keepsShape) {
      const byPath = lazy(() => new Map(Array.from(leavesOf(beneath), (leaf) => [leaf.path, leaf])));
      this.#twinAt = (path) => (tally.hasDottedKey ? byPath().get(path) : undefined);
    }
    const root = this.#group(entries, { ...subject, key: subject }, beneath, { depth: 1, keepsShape });
    if (!this.#twinAt || !tally.hasDottedKey) return root;
    // The key `a.b`, and `b` in the group `a`, have one name. So each overrides the other.
    const own = new Map(this.leaves.map((leaf) => [leaf.earlier, leaf]));
    return withLeaves(root, (leaf) => own.get(leaf) ?? leaf);
  }

  /** Each entry with its place. One that repeats a key is a fault, and is left out. */
  *#placed(entries: readonly Entry[], parent: string | undefined): Generator<[string, ThemeNode, Named]> {
    const { subject: layer, tally } = this.#options;
    const seen = new Set<string>();
    for (const { key, origin, node, shownPath } of entries) {
      const path = parent === undefined ? key : `${parent}.${key}`;
      const subject = { ...layer, path, shownPath, order: tally.order++, origin };
      this.#countSize(path, subject);
      tally.hasDottedKey ||= key.includes(".");
      if (seen.has(key)) this.#report.add(duplicateFault(key), subject);
      else yield [key, node, { ...subject, origin: node.origin, key: subject }];
      seen.add(key);
    }
  }

  #group(entries: readonly Entry[], named: Named, beneath: Group | undefined, place: Place): Group {
    const { depth, keepsShape } = place;
    if (depth > MAX_THEME_DEPTH) throw new Unreadable(TOO_DEEP, named.key);
    const members = new Map(beneath?.members);
    let dropped = beneath?.dropped;
    // Bounds are one scale, so an old one between the new ones would be a surprise.
    if (entries.some(({ key }) => isBound(key))) {
      dropped = new Map([...(dropped ?? []), ...members].filter(([key]) => isBound(key)));
      for (const key of dropped.keys()) members.delete(key);
    }
    const model = keepsShape ? modelOf(beneath!) : undefined;
    const isTop = depth === 1;
    for (const [key, node, entry] of this.#placed(entries, isTop ? undefined : named.path)) {
      const under = beneath?.members.get(key);
      if (isTop && key === DEFS && (node.kind === "group" || isEmpty(node))) {
        const defs = beneath && defsOf(beneath);
        members.set(key, this.#group(entriesOf(node), entry, defs, { depth: 2, keepsShape: false }));
      } else if (keepsShape && !under && !model) {
        const isOwnKey = isTop && (key.startsWith("$") || NEW_KEYS.includes(`$${key}`));
        const known = (): string[] => [...beneath!.members.keys(), ...(isOwnKey ? NEW_KEYS : [])];
        this.#report.add(unknownKeyFault(key, known, this.#report, isTop && node.kind === "group"), entry.key);
      } else members.set(key, this.#member(node, entry, under, model, place));
    }
    return { ...named, kind: "group", members, dropped };
  }

  #member(node: ThemeNode, named: Named, under: Member | undefined, model: Leaf | undefined, place: Place): Member {
    const { depth, keepsShape } = place;
    const group = under?.kind === "group" ? under : undefined;
    // A group whose entries are all commented out is empty, and overrides nothing.
    const isEmptyGroup = group ? isEmpty(node) : !under && !model && node.kind === "value" && node.hasOnlyComments;
    if (isEmptyGroup || (node.kind === "group" && (group || !keepsShape))) {
      const entries = entriesOf(node);
      const asTable = group ? group.isTable && entries : this.#options.asTable(entries);
      if (asTable) return this.#table(asTable, named, under, keepsShape);
      return this.#group(entries, named, group, { depth: depth + 1, keepsShape });
    }
    if (group?.isTable && (keepsShape || isLineValue(sampleOf(node)))) {
      const columns = { key: TABLE, origin: named.key.origin, node, shownPath: named.path };
      return this.#table([columns], named, group, keepsShape);
    }
    const original = keepsShape ? (under ?? model) : undefined;
    if (original?.kind !== "group") {
      const earlier = leafOrNone(under) ?? this.#twinAt?.(named.path);
      return this.#leaf(node, { ...named, earlier, fallback: original?.fallback ?? original });
    }
    const advice = `Its keys are ${this.#report.listFor(() => original.members.keys())}`;
    const fault = node.kind === "fault" ? node.fault : { ...typeFault("The value", "a group", sampleOf(node)), advice };
    this.#report.add(fault, named);
    return original;
  }

  #table(entries: readonly Entry[], named: Named, under: Member | undefined, keepsShape: boolean): Group {
    const members = new Map(under?.kind === "group" ? under.members : []);
    const columns = keepsShape ? columnsOf(under) : undefined;
    for (const [key, node, entry] of this.#placed(entries, named.path)) {
      if (TABLE_KEYS.includes(key)) {
        // Without defaults, a table may lie on a plain line format.
        const earlier = leafOrNone(members.get(key)) ?? (key === TABLE ? leafOrNone(under) : undefined);
        // The default's columns say which fields the formats and the paths may name.
        const fallback = columns?.fallback ?? columns;
        members.set(key, this.#tableLeaf(node, { ...entry, earlier, fallback, tableKey: key as TableKey }));
      } else {
        const fault = unknownKeyFault(key, () => TABLE_KEYS, this.#report);
        this.#report.add(fault, entry.key);
      }
    }
    return { ...named, kind: "group", members, isTable: true };
  }

  #tableLeaf(node: ThemeNode, entry: LeafBase & { tableKey: TableKey }): Leaf {
    if (entry.tableKey === TABLE) return this.#leaf(node, entry, true);
    const { holds, turnsOff } = REPORT_OPTIONS[entry.tableKey];
    if (turnsOff && sampleOf(node) === false) return this.#kept({ ...entry, kind: "option", value: false, paths: [] });
    if (holds === "format") return this.#leaf(node, entry, true);
    if (holds === "style") return this.#leaf(node, { ...entry, fallback: undefined });
    return this.#kept(new OptionReader(entry, this.#report, this.#countSize).read(node, holds));
  }

  #leaf(node: ThemeNode, entry: LeafBase, expectsLine = entry.fallback?.kind === "line"): Leaf {
    const isCaption = entry.tableKey !== undefined && entry.tableKey !== TABLE;
    const mismatch = entry.fallback && !isCaption ? kindFault(node, entry.fallback) : expectsLine && lineFault(node);
    if (mismatch) {
      this.#report.add(mismatch, entry);
      return (!entry.tableKey && entry.fallback) || { ...entry, kind: "faulty" };
    }
    if (node.kind !== "list") {
      const part = this.#part(node, entry, "The value");
      const kind = isLineValue(sampleOf(node), expectsLine) ? "line" : "spec";
      return this.#kept(part ? { ...entry, kind, part } : { ...entry, kind: "faulty" });
    }
    const items = node.items();
    this.#countSize(items, entry);
    const words = items.filter((item) => !isEmpty(item) && sampleOf(item) !== false);
    const parts = words.flatMap((word) => this.#part(word, entry, "A word in an array") ?? []);
    return this.#kept(
      parts.length === words.length ? { ...entry, kind: "words", parts } : { ...entry, kind: "faulty" },
    );
  }

  #kept(leaf: Leaf): Leaf {
    this.leaves.push(leaf);
    return leaf;
  }

  #part(node: ThemeNode, { key }: Named, what: string): Part | undefined {
    const subject = { ...key, origin: node.origin };
    const value = writtenValue(sampleOf(node));
    if (typeof value === "string" || typeof value === "number") {
      this.#countSize(String(value), subject);
      return { ...subject, spec: String(value), isNumber: typeof value === "number" };
    }
    const advice = isEmpty(node) ? "Write _ for no style" : "Write a style in words, such as bold red";
    this.#report.add(node.kind === "fault" ? node.fault : { ...typeFault(what, "a spec", value), advice }, subject);
    return undefined;
  }

  readonly #countSize = ({ length }: { readonly length: number }, subject: Subject): void => {
    const { tally } = this.#options;
    tally.characters += length + 1;
    if (tally.characters > MAX_THEME_LENGTH) throw new Unreadable(TOO_LARGE, subject);
  };
}
