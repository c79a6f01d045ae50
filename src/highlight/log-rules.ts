import {
  compileOneItem,
  typeError,
  type CheckedSpec,
  type CountedFault,
  type Inferred,
  type SpecArgument,
} from "../core/index.js";
import { LOG_RULE_NAMES, LOG_STYLES, themedRule, type LogRuleName } from "../record/index.js";
import { checkOptionNames, isObject } from "../text/index.js";
import { ADDRESS } from "./patterns/addresses.js";
import { DEBUG, ERROR, INFO, WARN } from "./patterns/levels.js";
import { PATH, URL } from "./patterns/paths.js";
import { TIME } from "./patterns/times.js";
import { KEY, NUMBER, QUOTED, UUID } from "./patterns/values.js";
import type { Rule } from "./rules.js";

const PATTERNS: Record<LogRuleName, RegExp> = {
  number: new RegExp(NUMBER),
  quoted: new RegExp(QUOTED),
  key: new RegExp(KEY),
  path: new RegExp(PATH),
  uuid: new RegExp(UUID),
  time: new RegExp(TIME),
  address: new RegExp(ADDRESS),
  url: new RegExp(URL),
  debug: new RegExp(DEBUG),
  info: new RegExp(INFO),
  warn: new RegExp(WARN),
  error: new RegExp(ERROR),
};

/** Overrides, with the spec under each rule's name checked. Other names are free, since a theme has them. */
type CheckedOverrides<Overrides> = {
  readonly [Name in keyof Overrides]: Name extends LogRuleName
    ? CheckedSpec<Overrides[Name], CountedFault<Overrides[Name], 1>>
    : unknown;
};

/**
 * Rules for an ordinary log. `overrides` restyles them by name, and may be a theme or one of its groups.
 *
 * @example highlighter(logRules({ error: "wbor", number: false }));
 */
export function logRules<
  const Overrides extends object = { readonly [Name in LogRuleName]?: SpecArgument | undefined },
>(
  overrides?: ([Overrides] extends [infer Given] ? CheckedOverrides<Given> : never) | Inferred<Overrides>,
): (Rule & { readonly name: LogRuleName })[];
export function logRules(overrides: unknown = {}): (Rule & { readonly name: LogRuleName })[] {
  if (!isObject(overrides)) throw typeError("The overrides", "an object", overrides);
  const given = new Map<string, unknown>(Object.entries(overrides));
  // A theme's entries are not strings, and may have any name. A string or `false` under an unknown name is a typo.
  const meantForRules = [...given.keys()].filter(
    (name) => typeof given.get(name) === "string" || given.get(name) === false,
  );
  checkOptionNames(meantForRules, LOG_RULE_NAMES);
  return LOG_RULE_NAMES.map((name) => {
    const style = (given.get(name) ?? LOG_STYLES[name]) as SpecArgument;
    // Compiled only to refuse a bad spec here, where it was written.
    compileOneItem(style);
    return { name, match: PATTERNS[name], style };
  });
}

/** The log rules in a theme's styles. `specAt` gives the theme's spec of a dotted name, if it has one. */
export function themedLogRules(specAt: (path: string) => string | undefined): Rule[] {
  return logRules(Object.fromEntries(LOG_RULE_NAMES.map((name) => [name, themedRule(name, specAt)])) as object);
}
