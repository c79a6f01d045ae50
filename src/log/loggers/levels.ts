// What a value means as a level, by a logger's scale and by what the user has said.
import { plain } from "../../core/index.js";
import { cellText, LEVELS, logLevelOf, numberOf, type LogLevel } from "../../record/index.js";
import type { Family, Scale } from "./table.js";

/** A level of the app's own, such as pino's `audit: 35`. */
export interface NamedNumber {
  readonly name: string;
  readonly number: number;
}

/** The levels that the user has added. The keys are in small letters. */
export interface AddedLevels {
  /** Other spellings of the six levels, as in `audit=warn`. */
  readonly aliases: ReadonlyMap<string, LogLevel>;
  /** Each is here twice: under its name and under its number. */
  readonly namedNumbers: ReadonlyMap<string, NamedNumber>;
}

/** Levels are compared by pino's numbers for them: 10 for trace, 20 for debug, and so on. */
export const RANK_STEP = 10;

export function rankOfLevel(level: LogLevel | undefined): number | undefined {
  return level && (LEVELS.indexOf(level) + 1) * RANK_STEP;
}

function lookUp<Found>(known: ReadonlyMap<string, Found>, value: unknown): Found | undefined {
  return known.size > 0 ? known.get(plain(cellText(value)).toLowerCase()) : undefined;
}

export function namedNumberOf(value: unknown, { namedNumbers }: AddedLevels): NamedNumber | undefined {
  return lookUp(namedNumbers, value);
}

export function aliasOf(value: unknown, added: AddedLevels): LogLevel | undefined {
  return lookUp(added.aliases, value) ?? lookUp(added.aliases, namedNumberOf(value, added)?.name);
}

export function levelOnScale(number: number, scale: Scale): LogLevel | undefined {
  return scale.findLast(([least]) => number >= least)?.[1];
}

export function familyLevelOf(
  value: unknown,
  { scale, levelNames }: Family,
  added?: AddedLevels,
): LogLevel | undefined {
  const alias = added && aliasOf(value, added);
  if (alias) return alias;
  if (levelNames && typeof value === "string" && Object.hasOwn(levelNames, value)) return levelNames[value];
  const number = scale && numberOf(value);
  return number === undefined ? logLevelOf(value) : levelOnScale(number, scale!);
}

/** A number on pino's scale is its own rank, so 35 lies between info and warn. */
export function rankOf(value: unknown, family: Family, added: AddedLevels): number | undefined {
  const alias = aliasOf(value, added);
  if (alias) return rankOfLevel(alias);
  const named = namedNumberOf(value, added);
  if (named) return family.scale ? rankOfLevel(levelOnScale(named.number, family.scale)) : named.number;
  const rank = rankOfLevel(familyLevelOf(value, family));
  return family.scale || rank === undefined ? rank : (numberOf(value) ?? rank);
}
