// Which fields of a record a user's line format may show.
import { excerpt, PLAIN, type Fault, type Fragment } from "../../core/index.js";
import { withPieces, ROWS, type CompiledFormat, type Pluck } from "../../line/index.js";
import { Paths } from "../../record/index.js";
import type { Base, Draft } from "../draft.js";
import { FormatChecker, type FormatChecking } from "./formats.js";
import { leavesOf, formatsAmong, TABLE, tablesOf, type Group, type Leaf, type FormatLeaf } from "../members.js";
import type { Report } from "../report.js";

/** The fields that an app's records are known to have for one line format. */
export interface KnownFields {
  readonly names: readonly string[];
  /** With `{...}` in the default, a record may have any others too. */
  readonly allowsAny: boolean;
}

/** The fields that a table's options, heading and footer name. */
function fieldsOfOptions({ members }: Group, lines: FormatChecker): string[] {
  return [...members.values()].flatMap((member) => {
    if (member.kind === "option") return member.paths.map(({ spec }) => spec);
    if (member.kind !== "line" || member.tableKey === TABLE) return [];
    const line = lines.check(member);
    return [
      ...line.fields.filter((name) => !new Paths([ROWS]).covers(name)),
      ...rowPlucks(line).map(({ text }) => text),
    ];
  });
}

/** The paths that a heading or a footer, or a piece of it, takes from its rows. */
function rowPlucks(line: CompiledFormat): Pluck[] {
  return [...withPieces(line)].flatMap(({ plucks }) => plucks.filter(({ list }) => list === ROWS));
}

/** Works out each default's fields from the defaults alone, so that no override can add to them. */
class DefaultFields {
  readonly #defaults: readonly FormatLeaf[];
  readonly #lines: FormatChecker;
  readonly #extra: Map<string, readonly string[]>;
  readonly #known = new Map<Leaf, KnownFields>();

  constructor(defaults: Group, lines: FormatChecker, extra: ReadonlyMap<string, readonly string[]>) {
    this.#defaults = formatsAmong(leavesOf(defaults));
    this.#lines = lines;
    this.#extra = new Map(extra);
    for (const table of tablesOf(defaults)) {
      const path = `${table.path}.${TABLE}`;
      this.#extra.set(path, [...fieldsOfOptions(table, lines), ...(extra.get(path) ?? [])]);
    }
  }

  /** A piece is written with the records of the lines that use it, so it has their fields too. */
  of(leaf: FormatLeaf): KnownFields {
    if (this.#known.has(leaf)) return this.#known.get(leaf)!;
    const own = this.#lines.check(leaf);
    const users = this.#defaults.map((each) => this.#lines.check(each)).filter((line) => withPieces(line).has(own));
    const lines = [own, ...users].flatMap((line) => [...withPieces(line)]);
    const names = lines.flatMap((line) => [...line.fields, ...(this.#extra.get(this.#lines.leafOf(line).path) ?? [])]);
    const known = { names: [...new Set(names)], allowsAny: lines.some(({ hasRest }) => hasRest) };
    this.#known.set(leaf, known);
    return known;
  }
}

/** Gives the fault of a field that a line may not use. A field that is allowed allows the paths into it too. */
export function fieldRule({ names, allowsAny }: KnownFields, report: Report): (name: string) => Fault | undefined {
  const allowed = new Paths(names);
  return (name) => {
    if (allowsAny || allowed.covers(name)) return undefined;
    const fault = { code: "unknown_code", title: `Unknown field: ${excerpt(name)}` } as const;
    if (name.startsWith("$"))
      return { ...fault, advice: "The theme has no line format of that name to use as a piece" };
    const advice =
      names.length > 0 ? `The fields are ${report.listFor(() => names)}` : "This line format has no fields";
    return { ...fault, hint: report.hintFor(name, () => names), advice };
  };
}

/** Gives a function from a line format to the fields that the app has for it. */
export function knownFields(
  base: Pick<Base, "defaults" | "extraFields">,
  leaves: ReadonlySet<Leaf>,
  checking: FormatChecking,
): Draft["fieldsOf"] {
  const { defaults, extraFields } = base;
  if (!defaults)
    return ({ path }) => (extraFields.has(path) ? { names: extraFields.get(path)!, allowsAny: true } : undefined);
  const defaultLines = formatsAmong(leavesOf(defaults));
  const checker = new FormatChecker(defaults, {
    settings: checking.settings,
    // A default that is still in the theme has its faults reported there.
    report: (fault, leaf) => leaves.has(leaf) || checking.report(fault, leaf),
    // A hidden default may refer to a style that an override has changed, so its references are not checked.
    scopeFor: (path) => ({ ...checking.scopeFor(path), styleNamed: () => PLAIN }),
  });
  const fields = new DefaultFields(defaults, checker, extraFields);
  const isDefault = new Set(defaultLines);
  return (leaf) => {
    const original = leaf.fallback ?? leaf;
    const known = original.kind === "line" && isDefault.has(original) ? fields.of(original) : undefined;
    if (!known || !leaf.fallback) return known;
    if (leaf.tableKey === "footer") return { names: [ROWS], allowsAny: false };
    return leaf.tableKey === "heading" ? { ...known, names: [...known.names, ROWS] } : known;
  };
}

/** A piece is written with the record of the line that uses it, so it may show only that line's fields. */
export function checkPieceFields({ leaves, lines, fieldsOf, defaults, report }: Draft): void {
  const isDefault = new Set(defaults && leavesOf(defaults));
  const reported = new Set<Fragment>();
  for (const leaf of formatsAmong(leaves)) {
    const [, ...pieces] = withPieces(lines.check(leaf));
    const isChanged = [leaf, ...pieces.map((piece) => lines.leafOf(piece))].some((each) => !isDefault.has(each));
    const known = pieces.length > 0 && isChanged && fieldsOf(leaf);
    if (!known) continue;
    const faultOf = fieldRule(known, report);
    for (const piece of pieces) {
      const owner = lines.leafOf(piece);
      // A piece that overrides a default has been held against that default's fields.
      const own = owner.fallback && fieldsOf(owner);
      const ownFaultOf = own && fieldRule(own, report);
      for (const use of piece.uses) {
        const fault = faultOf(use.text);
        if (!fault || reported.has(use) || ownFaultOf?.(use.text)) continue;
        reported.add(use);
        if (isDefault.has(owner))
          report.add({ ...fault, title: `${fault.title}, in $${excerpt(owner.path)}` }, leaf.part);
        else report.add({ ...fault, offset: use.start }, owner.part);
      }
    }
  }
}
