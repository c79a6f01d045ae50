// Reads a tree into groups and leaves, within the limits, and lays it on those beneath.
import { excerpt, limitFault, PLAIN, specOf, typeFault, validateSpec, type Fault } from "../core/index.js";
import { isLineFormat } from "../line/index.js";
import { mebibytes } from "../text/index.js";
import { Unreadable, type Report, type Subject, type ThemeFile } from "./report.js";
import { isEmpty, sampleOf, type ThemeNode } from "./tree.js";

export const MAX_DEPTH = 32;
const MAX_CHARACTERS = 4 * 1024 * 1024;

export const TOO_DEEP: Fault = limitFault("Nested too deeply", `${MAX_DEPTH} levels`);
export const TOO_LARGE: Fault = limitFault(
  "Too large once expanded",
  `${mebibytes(MAX_CHARACTERS)} of names and specs`,
);

interface Named extends Subject {
  /** The same entry, pointing at its key. */
  readonly key: Subject;
}

export interface Part extends Subject {
  readonly spec: string;
  readonly isNumber: boolean;
}

export interface Leaf extends Named {
  /** The spec, or each word of an array. Undefined when the value's fault is already reported. */
  readonly parts: readonly Part[] | undefined;
  readonly isArray: boolean;
  /** Whether its one part is a line format. */
  readonly isLine: boolean;
  /** The default that this one overrides, directly or not. */
  readonly fallback?: Leaf;
}

export interface Group extends Named {
  readonly members: Map<string, Member>;
}

export type Member = Leaf | Group;

export function isGroup(member: Member): member is Group {
  return "members" in member;
}

export function* leavesOf(group: Group): Generator<Leaf> {
  for (const member of group.members.values()) {
    if (isGroup(member)) yield* leavesOf(member);
    else yield member;
  }
}

export function duplicateFault(key: string): Fault {
  return { code: "conflict", title: `Duplicate key: ${excerpt(key)}`, advice: "Keep one of the two" };
}

/** Editors find a file's schema under the key `$schema`. But a theme may have a style of that name, and keeps it. */
function namesSchema(key: string, node: ThemeNode): boolean {
  const value = sampleOf(node);
  if (key !== "$schema" || typeof value !== "string") return false;
  let isStyle = !value.includes("/");
  validateSpec(value, { report: () => (isStyle = false), resolve: () => PLAIN });
  return !isStyle;
}

/** A function from another theme stands for its spec or its line format. */
function writtenValue(value: unknown): unknown {
  return typeof value === "function" && "format" in value ? value.format : specOf(value);
}

/** A line format overrides only a line format, and a spec only a spec. */
function kindFault(node: ThemeNode, { isLine, parts }: Leaf): Fault | undefined {
  const value = writtenValue(sampleOf(node));
  if (node.kind === "fault" || isLine === (typeof value === "string" && isLineFormat(value))) return undefined;
  if (!isLine)
    return {
      code: "invalid_type",
      title: "A line format cannot override a spec",
      advice: "Write a style, such as bold red",
    };
  const advice = `Write text in quotes that has a field in braces. The default is "${excerpt(parts![0]!.spec)}"`;
  return { ...typeFault("The value", "a line format", value), advice };
}

/** Reads one layer. */
export class Outliner {
  /** All of this layer's leaves. One that a later layer overrides must still be checked. */
  readonly leaves: Leaf[] = [];
  readonly #report: Report;
  readonly #file: ThemeFile | undefined;
  /** With defaults beneath, a layer keeps their shape. Without, it may add keys. */
  readonly #keepsShape: boolean;
  #order: number;
  #characters = 0;

  constructor(report: Report, file: ThemeFile | undefined, keepsShape: boolean, firstOrder: number) {
    this.#report = report;
    this.#file = file;
    this.#keepsShape = keepsShape;
    this.#order = firstOrder;
  }

  get nextOrder(): number {
    return this.#order;
  }

  read(root: ThemeNode, beneath: Group | undefined): Group {
    const subject = { path: "", file: this.#file, origin: root.origin };
    if (root.kind === "fault") throw new Unreadable(root.fault, subject);
    if (root.kind !== "group" && !isEmpty(root)) {
      throw new Unreadable(typeFault("A theme", "a group of names and specs", sampleOf(root)), subject);
    }
    return this.#group(root, { ...subject, key: subject }, beneath, 1);
  }

  #group(node: ThemeNode, named: Named, beneath: Group | undefined, depth: number): Group {
    if (depth > MAX_DEPTH) throw new Unreadable(TOO_DEEP, named.key);
    const members = new Map(beneath?.members);
    const seen = new Set<string>();
    for (const { key, origin, node: child } of node.kind === "group" ? node.entries() : []) {
      const subject = {
        path: depth > 1 ? `${named.path}.${key}` : key,
        file: this.#file,
        order: this.#order++,
        origin,
      };
      this.#countSize(subject.path, subject);
      const under = beneath?.members.get(key);
      if (depth === 1 && !under && namesSchema(key, child)) continue;
      if (seen.has(key)) this.#report.add(duplicateFault(key), subject);
      else if (this.#keepsShape && !under) this.#report.add(this.#unknownKeyFault(key, beneath!), subject);
      else members.set(key, this.#member(child, { ...subject, origin: child.origin, key: subject }, under, depth));
      seen.add(key);
    }
    return { ...named, members };
  }

  #member(node: ThemeNode, named: Named, under: Member | undefined, depth: number): Member {
    const group = under && isGroup(under) ? under : undefined;
    // A group whose entries are all commented out is empty, and overrides nothing.
    const isEmptyGroup = group ? isEmpty(node) : !under && node.kind === "value" && node.hasOnlyComments;
    if (isEmptyGroup || (node.kind === "group" && (group || !this.#keepsShape))) {
      return this.#group(node, named, group, depth + 1);
    }
    if (!this.#keepsShape) return this.#leaf(node, named, undefined);
    if (!group) return this.#leaf(node, named, (under as Leaf).fallback ?? (under as Leaf));
    const advice = `Its keys are ${excerpt([...group.members.keys()].join(", "))}`;
    this.#report.add(
      node.kind === "fault" ? node.fault : { ...typeFault("The value", "a group", sampleOf(node)), advice },
      named,
    );
    return group;
  }

  #leaf(node: ThemeNode, named: Named, fallback: Leaf | undefined): Leaf {
    const mismatch = fallback?.parts && kindFault(node, fallback);
    if (mismatch) {
      this.#report.add(mismatch, named);
      return fallback;
    }
    const isArray = node.kind === "list";
    const items = isArray ? node.items() : [node];
    this.#countSize(items, named);
    const written = items.filter((item) => !isArray || !(isEmpty(item) || sampleOf(item) === false));
    const parts = written.flatMap((item) => {
      const subject = { path: named.path, file: named.file, order: named.order, origin: item.origin };
      const value = writtenValue(sampleOf(item));
      if (typeof value === "string" || typeof value === "number") {
        this.#countSize(String(value), subject);
        return [{ ...subject, spec: String(value), isNumber: typeof value === "number" }];
      }
      const fault = typeFault(isArray ? "A word in an array" : "The value", "a spec", value);
      const advice = isEmpty(item) ? "Write _ for no style" : "Write a style in words, such as bold red";
      this.#report.add(item.kind === "fault" ? item.fault : { ...fault, advice }, subject);
      return [];
    });
    const isLine = !isArray && parts.some(({ spec }) => isLineFormat(spec));
    const leaf = { ...named, parts: parts.length === written.length ? parts : undefined, isArray, isLine, fallback };
    this.leaves.push(leaf);
    return leaf;
  }

  #unknownKeyFault(key: string, { members }: Group): Fault {
    const [first = "", ...others] = key.split(".");
    if (others.length > 0 && members.has(first)) {
      const advice = `A dot does not nest. Put ${excerpt(others.join("."))} inside the group ${excerpt(first)}`;
      return { code: "unknown_code", title: `Unknown key: ${excerpt(key)}`, advice };
    }
    const hint = this.#report.hintFor(key, () => members.keys());
    const advice = members.size > 0 ? `Known keys: ${excerpt([...members.keys()].join(", "))}` : undefined;
    return { code: "unknown_code", title: `Unknown key: ${excerpt(key)}`, hint, advice };
  }

  #countSize({ length }: { readonly length: number }, subject: Subject): void {
    this.#characters += length + 1;
    if (this.#characters > MAX_CHARACTERS) throw new Unreadable(TOO_LARGE, subject);
  }
}
