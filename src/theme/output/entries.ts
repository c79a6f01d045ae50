import { specText } from "../../core/index.js";
import type { CompiledFormat, Scope } from "../../line/index.js";
import type { FilterSettings } from "../../record/index.js";
import type { Draft } from "../build.js";
import { byKind, leavesOf, tablesOf, type ByKind, type Leaf } from "../members.js";
import { tableFormat, usableFormat } from "./formats.js";

/** A theme's entries by their dotted names, for a command or a log. */
export interface Entries {
  /** Each spec, normalized. */
  readonly specs: ReadonlyMap<string, string>;
  readonly lines: ReadonlyMap<string, CompiledFormat>;
  /** What `$name` means in a format from outside the theme. */
  readonly scope: Scope;
  readonly settings: FilterSettings;
}

export function entriesOf(draft: Draft): Entries {
  const specs = new Map<string, string>();
  const lines = new Map<string, CompiledFormat>();
  const addSpec = (leaf: Leaf): unknown => specs.set(leaf.path, specText(draft.itemsOf(leaf)));
  const add: ByKind<unknown> = {
    line: (leaf) => lines.set(leaf.path, usableFormat(leaf, draft)),
    option: () => undefined,
    spec: addSpec,
    words: addSpec,
    faulty: addSpec,
  };
  for (const table of tablesOf(draft.root)) lines.set(table.path, tableFormat(table, draft));
  for (const leaf of leavesOf(draft.root)) byKind(leaf, add);
  return { specs, lines, scope: draft.lines.scopeFor(""), settings: draft.settings };
}
