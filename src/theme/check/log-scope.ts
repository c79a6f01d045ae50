// The names that a log's line format has without a theme: each log rule's, and `$level`, the group of the levels' styles.
import { excerpt, PLAIN, suggest, type Fault, type Style } from "../../core/index.js";
import { styleIn, type Scope } from "../../line/index.js";
import { LEVEL_TABLE, LEVELS, LOG_RULE_NAMES, defaultLogStyle, themedRule } from "../../record/index.js";
import type { StyleScope } from "./scope.js";

const LOG_NAMES = ["level", ...LOG_RULE_NAMES].map((name) => `$${name}`);

const NO_THEME: StyleScope = {
  groupNamed: () => undefined,
  styleNamed(reference, _needsColor, report) {
    const help = { hint: suggest(reference, LOG_NAMES), advice: "A name of your own needs --theme" };
    report({ code: "unknown_code", title: `No such name: ${excerpt(reference)}`, ...help });
    return PLAIN;
  },
};

/** What to add to the fault of a missing name, if a log has that name. */
export function logNameHelp(reference: string): Partial<Fault> | undefined {
  if (!LOG_NAMES.includes(reference.replace(/^(\$level)\..*/, "$1"))) return undefined;
  const name = excerpt(reference.slice(1));
  const wayOut = `Move the line into the group log, or give the theme its own ${name}`;
  return { title: `No such name: $${name}. Here only colfmt log knows it`, hint: undefined, advice: wayOut };
}

/** The names as `colfmt log` has them. As for `colfmt highlight`, a theme restyles a rule under `log` or at the top. */
export function logScope(theme: StyleScope = NO_THEME): StyleScope {
  const styles = new Map<string, Style>();
  for (const name of LOG_RULE_NAMES) {
    styles.set(`$${name}`, themedRule(name, (path) => styleIn(theme, `$${path}`)) ?? defaultLogStyle(name));
  }
  const builtIn = LEVELS.map((level) => [level, styles.get(`$${LEVEL_TABLE[level].rule}`)!] as const);
  const levels = new Map([...builtIn, ...(theme.groupNamed("$level") ?? [])]);
  for (const [level, style] of levels) styles.set(`$level.${level}`, style);
  const isLevelOneStyle = styleIn(theme, "$level") !== undefined;
  return {
    groupNamed: (reference) => (reference === "$level" && !isLevelOneStyle ? levels : theme.groupNamed(reference)),
    styleNamed: (reference, ...rest) => styles.get(reference) ?? theme.styleNamed(reference, ...rest),
  };
}

/** The scope of a log's line format where there is no theme. */
export function bareLogScope(): Scope {
  return { ...logScope(), pieceNamed: () => undefined };
}

/** The theme's own names, and a log's for those that it lacks. */
export function withLogNames(theme: StyleScope): StyleScope {
  const log = logScope(theme);
  return {
    groupNamed: (reference) => theme.groupNamed(reference) ?? log.groupNamed(reference),
    styleNamed: (reference, ...rest) => (styleIn(theme, reference) ? theme : log).styleNamed(reference, ...rest),
  };
}
