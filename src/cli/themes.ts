// Theme files as the commands read them.
import { specText, type Scheme } from "../core/index.js";
import { fileLayers } from "../config/layers.js";
import { arrayWarnings, commentWarnings, contrastWarnings } from "../config/warnings.js";
import type { Scope } from "../line/item.js";
import type { CheckedLine } from "../line/parts.js";
import { draftTheme, throwIfFaulty, type Draft } from "../theme/build.js";
import { leavesOf } from "../theme/outline.js";
import { Report } from "../theme/report.js";
import { schemaOf, type JsonSchema } from "../theme/schema.js";
import { logScope } from "../theme/log-scope.js";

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
