// Theme files as the commands read them.
import { arrayWarnings, commentWarnings, contrastWarnings, fileLayers } from "../config/index.js";
import { specText, type Scheme } from "../core/index.js";
import type { CheckedLine, Scope } from "../line/index.js";
import {
  draftTheme,
  leavesOf,
  logScope,
  Report,
  schemaOf,
  throwIfFaulty,
  type Draft,
  type JsonSchema,
} from "../theme/index.js";

/**
 * A line format that is meant for `colfmt log` also has that command's names, such as `$level`. Those under `log`
 * always are.
 */
export function draftFile(file: string, key: string | undefined, isForLog = false): Draft {
  let forLog: Scope | undefined;
  const widenScope = (scope: Scope, path: string): Scope =>
    isForLog || path.startsWith("log.") ? (forLog ??= logScope(scope)) : scope;
  return draftTheme(undefined, fileLayers(file, { key }), { widenScope });
}

interface Entries {
  /** Each normalized spec, by its dotted name. */
  readonly specs: Map<string, string>;
  readonly lines: Map<string, CheckedLine>;
  readonly scope: Scope;
}

/** The entries of a --theme file. Only `colfmt log` shows records in its line formats. */
export function entriesIn(file: string, key: string | undefined): Entries {
  const { root, itemsOf, lines, scope } = throwIfFaulty(draftFile(file, key, true));
  const entries: Entries = { specs: new Map(), lines: new Map(), scope };
  for (const leaf of leavesOf(root)) {
    if (leaf.isLine) entries.lines.set(leaf.path, lines.check(leaf));
    else entries.specs.set(leaf.path, specText(itemsOf(leaf)));
  }
  return entries;
}

export function schemaFor(file: string, key: string | undefined): JsonSchema {
  return schemaOf(throwIfFaulty(draftFile(file, key)));
}

/** Warnings are worded and limited as faults are. Contrast is checked in the given schemes. */
export function warningsOf(draft: Draft, schemes: readonly Scheme[]): Report {
  const report = new Report();
  const findings = [...commentWarnings(draft), ...arrayWarnings(draft), ...contrastWarnings(draft, schemes)];
  for (const [fault, subject] of findings) {
    report.add({ ...fault, title: `warning: ${fault.title}` }, subject);
  }
  return report;
}
