import { specText } from "../../core/index.js";
import type { CompiledFormat, Scope } from "../../line/index.js";
import type { Draft } from "../build.js";
import { leavesOf } from "../members.js";

/** A theme's entries by their dotted names, for a command or a log. */
export interface Entries {
  /** Each spec, normalized. */
  readonly specs: ReadonlyMap<string, string>;
  readonly lines: ReadonlyMap<string, CompiledFormat>;
  /** What `$name` means in a format from outside the theme. */
  readonly scope: Scope;
}

export function entriesOf({ root, itemsOf, lines: checker }: Draft): Entries {
  const specs = new Map<string, string>();
  const lines = new Map<string, CompiledFormat>();
  for (const leaf of leavesOf(root)) {
    if (leaf.kind === "line") lines.set(leaf.path, checker.check(leaf));
    else specs.set(leaf.path, specText(itemsOf(leaf)));
  }
  return { specs, lines, scope: checker.scopeFor("") };
}
