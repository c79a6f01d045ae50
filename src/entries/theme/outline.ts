// Reads a tree into groups and leaves, within the limits, and lays overrides on defaults.
import { excerpt, limitFault, mebibytes, specOf, typeFault, type Fault } from "../../core/index.js";
import type { Report, Subject } from "./error.js";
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

export interface Leaf extends Named {
  /** The spec, or each word of an array. Undefined when the value's fault is already reported. */
  readonly parts: readonly (Subject & { readonly spec: string })[] | undefined;
  readonly isArray: boolean;
  /** The default that this one overrides. */
  readonly replaces?: Leaf;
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

export class Outliner {
  readonly #report: Report;
  #order = 0;
  #characters = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  /** With `defaults`, the tree's entries are overrides, and the result has the defaults' shape. */
  read(root: ThemeNode, defaults?: Group): Group {
    const subject = { path: "", origin: root.origin };
    if (root.kind === "fault") this.#report.fail(root.fault, subject);
    if (root.kind !== "group" && !isEmpty(root)) {
      this.#report.fail(typeFault("A theme", "a group of names and specs", sampleOf(root)), subject);
    }
    return this.#group(root, { ...subject, key: subject }, defaults, 1);
  }

  #group(node: ThemeNode, named: Named, defaults: Group | undefined, depth: number): Group {
    if (depth > MAX_DEPTH) this.#report.fail(TOO_DEEP, named.key);
    const members = new Map(defaults?.members);
    const seen = new Set<string>();
    for (const { key, origin, node: child } of node.kind === "group" ? node.entries() : []) {
      const subject = { path: depth > 1 ? `${named.path}.${key}` : key, order: this.#order++, origin };
      this.#spend(subject.path, subject);
      const fallback = defaults?.members.get(key);
      if (seen.has(key)) this.#report.add(duplicateFault(key), subject);
      else if (defaults && !fallback) this.#report.add(this.#unknownKeyFault(key, defaults), subject);
      else members.set(key, this.#member(child, { ...subject, origin: child.origin, key: subject }, fallback, depth));
      seen.add(key);
    }
    return { ...named, members };
  }

  #member(node: ThemeNode, named: Named, fallback: Member | undefined, depth: number): Member {
    if (!fallback || !isGroup(fallback)) {
      return node.kind === "group" && !fallback
        ? this.#group(node, named, undefined, depth + 1)
        : this.#leaf(node, named, fallback);
    }
    // A group whose entries are all commented out is empty, and overrides nothing.
    if (node.kind === "group" || isEmpty(node)) return this.#group(node, named, fallback, depth + 1);
    const advice = `Its keys are ${excerpt([...fallback.members.keys()].join(", "))}`;
    this.#report.add(
      node.kind === "fault" ? node.fault : { ...typeFault("The value", "a group", sampleOf(node)), advice },
      named,
    );
    return fallback;
  }

  #leaf(node: ThemeNode, named: Named, replaces: Leaf | undefined): Leaf {
    const isArray = node.kind === "list";
    const items = isArray ? node.items() : [node];
    this.#spend(items, named);
    const written = items.filter((item) => !isArray || !(isEmpty(item) || sampleOf(item) === false));
    const parts = written.flatMap((item) => {
      const subject = { path: named.path, order: named.order, origin: item.origin };
      const value = specOf(sampleOf(item));
      if (typeof value === "string" || typeof value === "number") {
        this.#spend(String(value), subject);
        return [{ ...subject, spec: String(value) }];
      }
      const fault = typeFault(isArray ? "A word in an array" : "The value", "a spec", value);
      const advice = isEmpty(item) ? "Write _ for no style" : undefined;
      this.#report.add(item.kind === "fault" ? item.fault : { ...fault, advice }, subject);
      return [];
    });
    return { ...named, parts: parts.length === written.length ? parts : undefined, isArray, replaces };
  }

  #unknownKeyFault(key: string, { members }: Group): Fault {
    const hint = this.#report.hintFor(key, () => members.keys());
    const advice = members.size > 0 ? `Known keys: ${excerpt([...members.keys()].join(", "))}` : undefined;
    return { code: "unknown_code", title: `Unknown key: ${excerpt(key)}`, hint, advice };
  }

  #spend({ length }: { readonly length: number }, subject: Subject): void {
    this.#characters += length + 1;
    if (this.#characters > MAX_CHARACTERS) this.#report.fail(TOO_LARGE, subject);
  }
}
