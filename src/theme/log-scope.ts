// In a format for `colfmt log`, each log rule's name is a reference, and `$level` is the group of the levels' styles.
import { excerpt, itemStyle, PLAIN, suggest, type Style } from "../core/index.js";
import { LOG_RULE_NAMES, logRules } from "../highlight/index.js";
import type { Scope } from "../line/index.js";

const RULE_OF_LEVEL = { trace: "debug", debug: "debug", info: "info", warn: "warn", error: "error", fatal: "error" };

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
  for (const { name, style } of logRules()) {
    styles.set(`$${name}`, styleIn(theme, `$log.${name}`) ?? styleIn(theme, `$${name}`) ?? itemStyle(style));
  }
  const builtIn = Object.entries(RULE_OF_LEVEL).map(
    ([level, rule]) => [level, styles.get(`$${rule}`) ?? PLAIN] as const,
  );
  const levels = new Map([...builtIn, ...(theme.groupNamed("$level") ?? [])]);
  for (const [level, style] of levels) styles.set(`$level.${level}`, style);
  const isLevelOneStyle = styleIn(theme, "$level") !== undefined;
  return {
    groupNamed: (reference) => (reference === "$level" && !isLevelOneStyle ? levels : theme.groupNamed(reference)),
    styleNamed: (reference, ...rest) => styles.get(reference) ?? theme.styleNamed(reference, ...rest),
  };
}
