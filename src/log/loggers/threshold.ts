// Which records the option `level` hides.
import { plain } from "../../core/index.js";
import { logRules } from "../../highlight/index.js";
import { LEVEL_TABLE, LEVELS, logLevelOf, type LogLevel } from "../../record/index.js";
import { possibleLevels, type Conventions, type Places } from "./family.js";
import type { LogRecord } from "../readers/reader.js";

/** The levels that the log rules find in text, as in `ERROR bad reply:`. An exception's name counts as an error. */
function levelFinder(): (text: string) => Iterable<LogLevel> {
  const rules = logRules().filter(({ name }) => name in LEVEL_TABLE);
  const patterns = rules.map(({ name, match }) => ({
    name: name as LogLevel,
    pattern: new RegExp(match as RegExp, "g"),
  }));
  const byLetter = (word: string): LogLevel | undefined =>
    LEVELS.find((level) => word.replace(/\d+$/, "") === LEVEL_TABLE[level].letter);
  return function* (text) {
    for (const { name, pattern } of patterns) {
      for (const [word] of text.matchAll(pattern)) yield logLevelOf(word) ?? byLetter(word) ?? name;
    }
  };
}

/** A function that says whether a record is below the least level. In doubt it is not. */
export function thresholdOf(least: LogLevel, conventions: Conventions): (record: LogRecord, places: Places) => boolean {
  const below = new Set<unknown>(LEVELS.slice(0, LEVELS.indexOf(least)));
  let levelsIn: ReturnType<typeof levelFinder> | undefined;
  return (record, { level }) => {
    const { prefix } = record;
    if (!below.has(level) || possibleLevels(record, conventions).some((each) => !below.has(each))) return false;
    for (const each of prefix ? (levelsIn ??= levelFinder())(plain(prefix)) : []) if (!below.has(each)) return false;
    // The user's own names for levels count too, but not numbers, which any prefix may hold.
    const words =
      conventions.levels.size > 0
        ? (plain(prefix)
            .toLowerCase()
            .match(/[a-z][\w-]*/g) ?? [])
        : [];
    return words.every((word) => !conventions.levels.has(word) || below.has(conventions.levels.get(word)));
  };
}
