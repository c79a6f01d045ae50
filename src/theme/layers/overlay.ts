// Reads a tree into groups and leaves, within the limits, and lays it on those beneath.
import { excerpt, limitFault, specOf, typeFault, type Fault } from "../../core/index.js";
import { isLineFormat } from "../../line/index.js";
import { isBound } from "../../record/index.js";
import { mebibytes } from "../../text/index.js";
import {
  asLineFormat,
  DEFS,
  defsOf,
  isSpecText,
  modelOf,
  type Group,
  type Leaf,
  type Member,
  type Named,
  type Part,
} from "../members.js";
import { Unreadable, type Report, type Subject, type ThemeFile } from "../report.js";
import { isEmpty, sampleOf, type ThemeNode } from "./tree.js";

export const MAX_DEPTH = 32;
const MAX_CHARACTERS = 4 * 1024 * 1024;

export const TOO_DEEP: Fault = limitFault("Nested too deeply", `${MAX_DEPTH} levels`);
export const TOO_LARGE: Fault = limitFault(
  "Too large once expanded",
  `${mebibytes(MAX_CHARACTERS)} of names and specs`,
);

export function duplicateFault(key: string): Fault {
  return { code: "conflict", title: `Duplicate key: ${excerpt(key)}`, advice: "Keep one of the two" };
}

/** Editors find a file's schema under the key `$schema`. But a theme may have a style of that name, and keeps it. */
function namesSchema(key: string, node: ThemeNode): boolean {
  const value = sampleOf(node);
  return key === "$schema" && typeof value === "string" && (value.includes("/") || !isSpecText(value));
}

/** A function from another theme stands for its spec or its line format. */
function writtenValue(value: unknown): unknown {
  return typeof value === "function" && "format" in value ? value.format : specOf(value);
}

/** Whether a value is a line format. Over a default that is one, so is plain text. */
function isLineValue(value: unknown, fallback: Leaf | undefined): boolean {
  if (typeof value === "function") return "format" in value;
  if (typeof value === "string" && isLineFormat(value)) return true;
  return (
    fallback?.kind === "line" && (typeof value === "string" || typeof value === "number") && !isSpecText(String(value))
  );
}

/** A line format overrides only a line format, and a spec only a spec. */
function kindFault(node: ThemeNode, fallback: Leaf): Fault | undefined {
  const isLine = isLineValue(sampleOf(node), fallback);
  if (node.kind === "fault" || fallback.kind === "faulty" || isLine === (fallback.kind === "line")) return undefined;
  if (fallback.kind !== "line") {
    return {
      code: "invalid_type",
      title: "A line format cannot override a spec",
      advice: "Write a style, such as bold red",
    };
  }
  const value = writtenValue(sampleOf(node));
  const fault = typeFault("The value", "a line format", value);
  const theDefault = `The default is "${excerpt(fallback.part.spec)}"`;
  if (typeof value !== "string" && typeof value !== "number")
    return { ...fault, advice: `Write text in quotes, with each field in braces. ${theDefault}` };
  // In starship, `$name` is a field.
  const withFields = String(value).replace(/\$([\w.]+)/g, (reference, name) =>
    fallback.part.spec.includes(`{${name}`) ? `{${name}}` : reference,
  );
  const hint = isLineFormat(withFields) ? withFields : asLineFormat(String(value));
  return { ...fault, title: `${fault.title}, which is a style. ${theDefault}`, hint };
}

/** Where a group stands. */
interface Place {
  readonly depth: number;
  readonly keepsShape: boolean;
}

/** Reads one layer. */
export class Overlay {
  /** All of this layer's leaves. One that a later layer overrides must still be checked. */
  readonly leaves: Leaf[] = [];
  readonly #report: Report;
  readonly #file: ThemeFile | undefined;
  #order: number;
  #characters = 0;

  constructor(report: Report, file: ThemeFile | undefined, firstOrder: number) {
    this.#report = report;
    this.#file = file;
    this.#order = firstOrder;
  }

  get nextOrder(): number {
    return this.#order;
  }

  /** With defaults beneath, a layer `keepsShape`. Without, it may add keys. */
  read(root: ThemeNode, beneath: Group | undefined, keepsShape: boolean): Group {
    const subject = { path: "", file: this.#file, origin: root.origin };
    if (root.kind === "fault") throw new Unreadable(root.fault, subject);
    if (root.kind !== "group" && !isEmpty(root)) {
      throw new Unreadable(typeFault("A theme", "a group of names and specs", sampleOf(root)), subject);
    }
    return this.#group(root, { ...subject, key: subject }, beneath, { depth: 1, keepsShape });
  }

  #group(node: ThemeNode, named: Named, beneath: Group | undefined, place: Place): Group {
    const { depth, keepsShape } = place;
    if (depth > MAX_DEPTH) throw new Unreadable(TOO_DEEP, named.key);
    const entries = node.kind === "group" ? node.entries() : [];
    // Bounds are one scale, so an old one between the new ones would be a surprise.
    const replacesBounds = entries.some(({ key }) => isBound(key));
    const members = new Map([...(beneath?.members ?? [])].filter(([key]) => !(replacesBounds && isBound(key))));
    const model = keepsShape ? modelOf(beneath!) : undefined;
    const seen = new Set<string>();
    for (const { key, origin, node: child } of entries) {
      const subject = {
        path: depth > 1 ? `${named.path}.${key}` : key,
        file: this.#file,
        order: this.#order++,
        origin,
      };
      this.#countSize(subject.path, subject);
      const entry = { ...subject, origin: child.origin, key: subject };
      const under = beneath?.members.get(key);
      if (depth === 1 && !under && namesSchema(key, child)) continue;
      const holdsDefs = depth === 1 && key === DEFS && (child.kind === "group" || isEmpty(child));
      if (seen.has(key)) this.#report.add(duplicateFault(key), subject);
      else if (holdsDefs)
        members.set(key, this.#group(child, entry, beneath && defsOf(beneath), { depth: 2, keepsShape: false }));
      else if (keepsShape && !under && !model) this.#report.add(this.#unknownKeyFault(key, beneath!), subject);
      else members.set(key, this.#member(child, entry, under ?? model, place));
      seen.add(key);
    }
    return { ...named, kind: "group", members };
  }

  #member(node: ThemeNode, named: Named, under: Member | undefined, { depth, keepsShape }: Place): Member {
    const group = under?.kind === "group" ? under : undefined;
    // A group whose entries are all commented out is empty, and overrides nothing.
    const isEmptyGroup = group ? isEmpty(node) : !under && node.kind === "value" && node.hasOnlyComments;
    if (isEmptyGroup || (node.kind === "group" && (group || !keepsShape))) {
      return this.#group(node, named, group, { depth: depth + 1, keepsShape });
    }
    if (!keepsShape || !under) return this.#leaf(node, named, undefined);
    if (under.kind !== "group") return this.#leaf(node, named, under.fallback ?? under);
    const advice = `Its keys are ${excerpt([...under.members.keys()].join(", "))}`;
    this.#report.add(
      node.kind === "fault" ? node.fault : { ...typeFault("The value", "a group", sampleOf(node)), advice },
      named,
    );
    return under;
  }

  #leaf(node: ThemeNode, named: Named, fallback: Leaf | undefined): Leaf {
    const mismatch = fallback && kindFault(node, fallback);
    if (mismatch) {
      this.#report.add(mismatch, named);
      return fallback;
    }
    const leaf = this.#leafOf(node, { ...named, fallback });
    this.leaves.push(leaf);
    return leaf;
  }

  #leafOf(node: ThemeNode, entry: Named & { fallback: Leaf | undefined }): Leaf {
    if (node.kind !== "list") {
      const part = this.#part(node, entry, "The value");
      if (!part) return { ...entry, kind: "faulty" };
      return { ...entry, kind: isLineValue(sampleOf(node), entry.fallback) ? "line" : "spec", part };
    }
    const items = node.items();
    this.#countSize(items, entry);
    const words = items.filter((item) => !isEmpty(item) && sampleOf(item) !== false);
    const parts = words.flatMap((word) => this.#part(word, entry, "A word in an array") ?? []);
    return parts.length === words.length ? { ...entry, kind: "words", parts } : { ...entry, kind: "faulty" };
  }

  #part(node: ThemeNode, { path, file, order }: Named, what: string): Part | undefined {
    const subject = { path, file, order, origin: node.origin };
    const value = writtenValue(sampleOf(node));
    if (typeof value === "string" || typeof value === "number") {
      this.#countSize(String(value), subject);
      return { ...subject, spec: String(value), isNumber: typeof value === "number" };
    }
    const advice = isEmpty(node) ? "Write _ for no style" : "Write a style in words, such as bold red";
    this.#report.add(node.kind === "fault" ? node.fault : { ...typeFault(what, "a spec", value), advice }, subject);
    return undefined;
  }

  #unknownKeyFault(key: string, { members }: Group): Fault {
    if (/[\xa0\u2007\u202f]/.test(key)) {
      const title = `Unknown key: ${excerpt(key.trim())}. It holds a no-break space`;
      return { code: "unknown_code", title, advice: "Type an ordinary space instead" };
    }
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
