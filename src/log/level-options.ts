// Reads the options `levels` and `level`.
import { excerpt } from "../core/index.js";
import type { Scope } from "../line/index.js";
import { LEVELS, logLevelOf, numberOf, type LogLevel } from "../record/index.js";
import { checkChoice } from "../text/index.js";
import {
  aliasOf,
  namedNumberOf,
  RANK_STEP,
  rankOfLevel,
  type AddedLevels,
  type NamedNumber,
} from "./loggers/levels.js";

function checkLevel(subject: string, level: unknown): LogLevel {
  return logLevelOf(level) ?? checkChoice(subject, level as LogLevel, LEVELS);
}

/** Whether a pair names a number, as `35=audit` does. `7=debug` only says which level 7 is. */
export function namesNumber(key: string, value: unknown): value is string {
  return numberOf(key) !== undefined && typeof value === "string" && /^\p{L}/u.test(value) && !logLevelOf(value);
}

/** What the user gives wins over the logger's own levels. */
export function addedLevelsOf(given: [string, unknown][], ownLevels: Readonly<Record<string, number>>): AddedLevels {
  const aliases = new Map<string, LogLevel>();
  const namedNumbers = new Map<string, NamedNumber>();
  function addNamed(name: string, number: number): void {
    for (const key of [name.toLowerCase(), String(number)]) namedNumbers.set(key, { name, number });
  }
  for (const [name, number] of Object.entries(ownLevels)) {
    if (LEVELS[number / RANK_STEP - 1] !== name) addNamed(name, number);
  }
  for (const [key, value] of given) {
    if (namesNumber(key, value)) addNamed(value, Number(key));
    else aliases.set(key.toLowerCase(), checkLevel(`The level of ${excerpt(key)}`, value));
  }
  return { aliases, namedNumbers };
}

export function leastRankOf(level: unknown, added: AddedLevels): number {
  if (level === undefined) return -Infinity;
  const rank =
    rankOfLevel(aliasOf(level, added)) ??
    namedNumberOf(level, added)?.number ??
    rankOfLevel(checkLevel("level", level))!;
  // At the lowest level nothing is hidden, unless the user has named a lower one.
  return rank <= RANK_STEP && added.namedNumbers.size === 0 ? -Infinity : rank;
}

/** In `$level`, a named number has the style of the level that it ranks with, unless the theme has one for it. */
export function withLevelStyles(scope: Scope, added: AddedLevels): Scope {
  const styles = scope.groupNamed("$level");
  if (!styles || added.namedNumbers.size === 0) return scope;
  const borrowed = [...added.namedNumbers.values()].flatMap(({ name, number }) => {
    const byNumber = logLevelOf(number) ?? (number < RANK_STEP ? "trace" : "fatal");
    const style = styles.get(aliasOf(name, added) ?? logLevelOf(name) ?? byNumber);
    return style ? [[name, style] as const] : [];
  });
  const group = new Map([...borrowed, ...styles]);
  return {
    groupNamed: (reference) => (reference === "$level" ? group : scope.groupNamed(reference)),
    styleNamed: (...args) => scope.styleNamed(...args),
    pieceNamed: (...args) => scope.pieceNamed(...args),
  };
}
