// Reads an option of a table that is no style and no line format.
import { LIST_KINDS, optionValueFault, sortKeyOf, type ValueKind } from "../../line/index.js";
import type { Leaf, LeafBase, Part, PlainValue } from "../members.js";
import { Unreadable, type Report, type Subject } from "../report.js";
import { duplicateFault } from "./keys.js";
import { MAX_THEME_DEPTH, TOO_DEEP } from "./limits.js";
import { sampleOf, type Origin, type ThemeNode } from "./tree.js";

/** The field that a value names, for the kinds that name one. */
const PATH_OF: Partial<Record<ValueKind, (value: string) => string>> = {
  sortKeys: (value) => sortKeyOf(value).path,
  path: String,
  columns: String,
};

/** A file cannot hold these in every format, and `where` compares by text anyway. */
function storable(value: unknown): string | number | boolean {
  return typeof value === "boolean" || Number.isFinite(value) ? (value as number) : String(value);
}

/** A file reads the name `2024` and the version `1.10` as numbers, and the width `100000` as text, like a hex colour. */
function asMeant(node: ThemeNode, kind: ValueKind): unknown {
  const value = sampleOf(node);
  const written = (node.kind === "value" && node.written) || "";
  if (kind === "wanted" && /^[\d.]+$/.test(written) && written !== String(value)) return written;
  if (PATH_OF[kind] && typeof value === "number") return String(value);
  return (kind === "width" || kind === "blanks") && typeof value === "string" && /^\d+$/.test(value)
    ? Number(value)
    : value;
}

export class OptionReader {
  readonly #entry: LeafBase;
  readonly #report: Report;
  readonly #countSize: (text: string, subject: Subject) => void;
  readonly #paths: Part[] = [];
  #isFaulty = false;

  constructor(entry: LeafBase, report: Report, countSize: (text: string, subject: Subject) => void) {
    this.#entry = entry;
    this.#report = report;
    this.#countSize = countSize;
  }

  read(node: ThemeNode, kind: ValueKind): Leaf {
    const isMatches = kind === "matches" && node.kind === "group";
    const value = isMatches ? Object.fromEntries(this.#matches(node, [], new Map())) : this.#oneOrMore(node, kind);
    const entry = this.#entry;
    return this.#isFaulty ? { ...entry, kind: "faulty" } : { ...entry, kind: "option", value, paths: this.#paths };
  }

  /** TOML reads `req.method = "GET"` as a group in a group, so nested keys spell a path. */
  #matches(group: ThemeNode, keys: readonly string[], found: Map<string, PlainValue>): Map<string, PlainValue> {
    if (keys.length > MAX_THEME_DEPTH) throw new Unreadable(TOO_DEEP, this.#entry.key);
    for (const { key, origin, node } of group.kind === "group" ? group.entries() : []) {
      const path = [...keys, key].join(".");
      this.#countSize(path, this.#at(origin));
      if (node.kind === "group") this.#matches(node, [...keys, key], found);
      else if (found.has(path)) this.#report.add(duplicateFault(path), this.#at(origin));
      else {
        this.#usePath(path, origin);
        found.set(path, this.#oneOrMore(node, "wanted"));
      }
    }
    return found;
  }

  #oneOrMore(node: ThemeNode, kind: ValueKind): PlainValue {
    const isList = node.kind === "list" && LIST_KINDS.includes(kind);
    return isList ? node.items().map((item) => this.#one(item, kind)) : this.#one(node, kind);
  }

  #one(node: ThemeNode, kind: ValueKind): string | number | boolean {
    const given = asMeant(node, kind);
    const fault = node.kind === "fault" ? node.fault : optionValueFault("The value", kind, given);
    const value = fault ? "" : storable(given);
    this.#countSize(String(value), this.#at(node.origin));
    if (fault) {
      this.#isFaulty = true;
      this.#report.add(fault, this.#at(node.origin));
    } else if (PATH_OF[kind]) this.#usePath(PATH_OF[kind](value as string), node.origin);
    return value;
  }

  #usePath(path: string, origin: Origin | undefined): void {
    this.#paths.push({ ...this.#at(origin), spec: path, isNumber: false });
  }

  #at(origin: Origin | undefined): Subject {
    return { ...this.#entry.key, origin };
  }
}
