// In a format for `colfmt log`, each log rule's name is a reference, and `$level` is the group of the levels' styles.
import { excerpt, itemStyle, PLAIN, suggest, type Style } from "../core/index.js";
import type { Scope } from "../line/index.js";
import { LEVEL_TABLE, LEVELS, LOG_RULE_NAMES, LOG_STYLES, themedRule } from "../record/index.js";

const NO_THEME: Scope = {
  groupNamed: () => undefined,
  styleNamed(reference, _needsColor, report) {
    const known = ["level", ...LOG_RULE_NAMES].map((name) => `$${name}`);
    const help = { hint: suggest(reference, known), advice: "A name of your own needs --theme" };
    report({ code: "unknown_code", title: `No such name: ${excerpt(reference)}`, ...help });
    return PLAIN;
  },
};

function styleIn(scope: Scope, reference: string): Style | undefined {
  let isFound = true;
  const style = scope.styleNamed(reference, false, () => (isFound = false));
  return isFound ? style : undefined;
}

/** The theme's own names win. As for `colfmt highlight`, it restyles a rule by its name, under `log` or at the top. */
export function logScope(theme: Scope = NO_THEME): Scope {
  const styles = new Map<string, Style>();
  for (const name of LOG_RULE_NAMES) {
    styles.set(`$${name}`, themedRule(name, (path) => styleIn(theme, `$${path}`)) ?? itemStyle(LOG_STYLES[name]));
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
