import {
  compileOneItem,
  typeError,
  type CheckedSpec,
  type CountedFault,
  type Inferred,
  type SpecArgument,
} from "../core/index.js";
import { checkOptionNames, isObject } from "../text/index.js";
import { ADDRESS } from "./patterns/addresses.js";
import { DEBUG, ERROR, INFO, WARN } from "./patterns/levels.js";
import { PATH, URL } from "./patterns/paths.js";
import { TIME } from "./patterns/times.js";
import { KEY, NUMBER, QUOTED, UUID } from "./patterns/values.js";
import type { Rule } from "./rules.js";

// Later rules lie on top. Each colour has a contrast of 3 or more on both black and white, since the terminal's
// background may be unknown.
const RULES = {
  number: { style: "133", match: new RegExp(NUMBER) },
  quoted: { style: "28", match: new RegExp(QUOTED) },
  key: { style: "30", match: new RegExp(KEY) },
  path: { style: "32", match: new RegExp(PATH) },
  uuid: { style: "97", match: new RegExp(UUID) },
  time: { style: "244", match: new RegExp(TIME) },
  address: { style: "136", match: new RegExp(ADDRESS) },
  url: { style: "32 underline", match: new RegExp(URL) },
  debug: { style: "244", match: new RegExp(DEBUG) },
  info: { style: "28 bold", match: new RegExp(INFO) },
  warn: { style: "166 bold", match: new RegExp(WARN) },
  error: { style: "160 bold", match: new RegExp(ERROR) },
};

export type LogRuleName = keyof typeof RULES;

export const LOG_RULE_NAMES = Object.keys(RULES) as LogRuleName[];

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
    const style = (given.get(name) ?? RULES[name].style) as SpecArgument;
    // Compiled only to refuse a bad spec here, where it was written.
    compileOneItem(style);
    return { name, match: RULES[name].match, style };
  });
}
