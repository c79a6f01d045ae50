import { specText } from "../../core/index.js";
import type { CompiledFormat, Scope } from "../../line/index.js";
import type { FilterSettings } from "../../record/index.js";
import type { Draft } from "../draft.js";
import { distinctVariants } from "../layers/variants.js";
import { byKind, leavesOf, tablesOf, type FormatLeaf, type Leaf } from "../members.js";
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
  function addLeaf(name: string, leaf: Leaf, variant: Draft): void {
    const addSpec = (): unknown => specs.set(name, specText(variant.itemsOf(leaf)));
    const addLine = (line: FormatLeaf): unknown => lines.set(name, usableFormat(line, variant));
    byKind(leaf, { line: addLine, option: () => undefined, spec: addSpec, words: addSpec, faulty: addSpec });
  }
  for (const table of tablesOf(draft.root)) lines.set(table.path, tableFormat(table, draft));
  for (const leaf of leavesOf(draft.root)) addLeaf(leaf.path, leaf, draft);
  // In version 4 of the format `$light` was a group like any other, so a script may still ask for `$light.name`.
  for (const variant of distinctVariants(draft.variants)) {
    for (const leaf of variant.leaves) if (leaf.section) addLeaf(leaf.section + leaf.path, leaf, variant);
  }
  return { specs, lines, scope: draft.lines.scopeFor(""), settings: draft.settings };
}
