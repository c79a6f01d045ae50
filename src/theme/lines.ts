// Checks a theme's line formats, and which fields an override may use.
import { excerpt, faultError, PLAIN, suggest, typeError, type Fault } from "../core/index.js";
import { validateLine, type CheckedLine, type Scope } from "../line/index.js";
import { Paths } from "../record/index.js";
import { isObject } from "../text/index.js";
import { withOurWord } from "./foreign.js";
import type { Leaf } from "./outline.js";
import type { Report } from "./report.js";

/** For each line format's name, the fields that an override may use beside its default's. Groups may nest. */
export interface ExtraFields {
  readonly [name: string]: readonly string[] | ExtraFields | undefined;
}

function* listsByPath(fields: unknown, path: string): Generator<[string, string[]]> {
  if (fields === undefined) return;
  const subject = path ? `fields.${excerpt(path)}` : "fields";
  if (path && Array.isArray(fields) && fields.every((name) => typeof name === "string")) return yield [path, fields];
  if (!isObject(fields) || Array.isArray(fields))
    throw typeError(subject, path ? "a list of names" : "an object", fields);
  for (const [key, inner] of Object.entries(fields)) yield* listsByPath(inner, path ? `${path}.${key}` : key);
}

/** Reads the option `fields`. `linePaths` are the names of the defaults' line formats, if there are defaults. */
export function readExtraFields(fields: unknown, linePaths: readonly string[] | undefined): Map<string, string[]> {
  const lists = new Map(listsByPath(fields, ""));
  const unknown = linePaths && [...lists.keys()].find((path) => !linePaths.includes(path));
  if (unknown === undefined) return lists;
  const title = `The option fields names ${excerpt(unknown)}, which is no line format of the defaults`;
  throw faultError({ code: "invalid_type", title, hint: suggest(unknown, linePaths!) });
}

export class LineChecker {
  readonly #report: Report;
  readonly #scopeFor: (path: string) => Scope;
  readonly #extraFields: ReadonlyMap<string, readonly string[]>;
  readonly #checked = new Map<Leaf, CheckedLine>();

  constructor(report: Report, scopeFor: (path: string) => Scope, extraFields: ReadonlyMap<string, readonly string[]>) {
    this.#report = report;
    this.#scopeFor = scopeFor;
    this.#extraFields = extraFields;
  }

  /** Checks a leaf that is a line format, once. */
  check(leaf: Leaf, scope: Scope = this.#scopeFor(leaf.path)): CheckedLine {
    const known = this.#checked.get(leaf);
    if (known) return known;
    const part = leaf.parts![0]!;
    const allowed = leaf.fallback && this.allowedFields(leaf.fallback);
    const line = validateLine(part.spec, {
      report: (fault) => this.#report.add(fault, part),
      scope,
      reworder: withOurWord,
      fieldFault: allowed && ((name) => this.#fieldFault(name, allowed)),
    });
    this.#checked.set(leaf, line);
    return line;
  }

  /** The fields that an override of a default may use, or `undefined` if it may use any. */
  allowedFields(fallback: Leaf): readonly string[] | undefined {
    // A hidden default may refer to a style that an override has changed, so its references are not checked.
    const { fields, hasRest } = this.check(fallback, { ...this.#scopeFor(fallback.path), styleNamed: () => PLAIN });
    return hasRest ? undefined : [...new Set([...fields, ...(this.#extraFields.get(fallback.path) ?? [])])];
  }

  /** A field that is allowed allows the paths into it too. */
  #fieldFault(name: string, allowed: readonly string[]): Fault | undefined {
    if (new Paths(allowed).covers(name)) return undefined;
    const help = {
      hint: this.#report.hintFor(name, () => allowed),
      advice: `The fields are ${excerpt(allowed.join(", "))}`,
    };
    return { code: "unknown_code", title: `Unknown field: ${excerpt(name)}`, ...help };
  }
}
