// Commands import this file on demand, so that the others start without the highlighter.
import { logRules, type Rule } from "../highlight/index.js";
import { LOG_RULE_NAMES, themedRule } from "../record/index.js";
import type { Specs } from "./specs.js";

/** The log rules, in the theme's styles. A theme restyles a rule by its name, under `log` or at the top. */
export function themedLogRules(specs: Specs): Rule[] {
  const overrides: Record<string, string> = {};
  for (const name of LOG_RULE_NAMES) {
    const spec = themedRule(name, (path) => (specs.has(path) ? specs.resolve(path) : undefined));
    if (spec !== undefined) overrides[name] = spec;
  }
  return logRules(overrides);
}
