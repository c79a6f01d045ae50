// Theme files as the commands read them.
import { specText, type Scheme } from "../core/index.js";
import { fileLayers } from "../config/layers.js";
import { commentWarnings, contrastWarnings } from "../config/warnings.js";
import { draftTheme, throwIfFaulty, type Draft } from "../theme/build.js";
import type { ThemeError } from "../theme/error.js";
import { leavesOf } from "../theme/outline.js";
import { Report } from "../theme/report.js";
import { schemaOf, type JsonSchema } from "../theme/schema.js";

export function draftFile(file: string, key: string | undefined): Draft {
  return draftTheme(undefined, fileLayers(file, { key }));
}

/** The normalized spec of each dotted name. */
export function specsIn(file: string, key: string | undefined): Map<string, string> {
  const { root, itemsOf } = throwIfFaulty(draftFile(file, key));
  return new Map(Array.from(leavesOf(root), (leaf) => [leaf.path, specText(itemsOf(leaf))]));
}

export function schemaFor(file: string, key: string | undefined): JsonSchema {
  return schemaOf(throwIfFaulty(draftFile(file, key)));
}

/** Worded and bounded as faults are. Contrast is checked in the given schemes. */
export function warningsOf(draft: Draft, schemes: readonly Scheme[]): ThemeError | undefined {
  const report = new Report();
  for (const [fault, subject] of [...commentWarnings(draft), ...contrastWarnings(draft, schemes)]) {
    report.add({ ...fault, title: `warning: ${fault.title}` }, subject);
  }
  return report.error();
}
