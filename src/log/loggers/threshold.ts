// When in doubt, show. This file alone decides which lines the option `level` hides.
import { logLevelOf, numberOf } from "../../record/index.js";
import type { LogRecord } from "../readers/reader.js";
import { fitsOf, type Conventions, type Fit, type Found } from "./family.js";
import { aliasOf, levelOnScale, namedNumberOf, RANK_STEP, rankOf, rankOfLevel } from "./levels.js";
import { valueAt } from "./members.js";
import { levelWordsOfPrefix } from "./prefix.js";
import { FAMILIES, OPEN_TELEMETRY, USUAL, type Scale } from "./table.js";

/** A rank, or `undefined` for a value that is no level when it is read in that way. */
type Reading = number | undefined;

/** Each value that a record has under a key, which may come twice. */
function valuesAt({ fields, repeats }: LogRecord, path: string): unknown[] {
  const first = valueAt(fields, path);
  if (first === undefined) return [];
  const later = repeats.filter(({ owner, key }) => (owner === fields ? key === path : path.endsWith(`.${key}`)));
  return [first, ...later.map(({ value }) => value)];
}

/** Whether a fit says on which scale a number under this key is meant. */
function settlesScale({ family, marker }: Fit, key: string): boolean {
  return !marker.isWeak && (family.scale !== undefined || marker.has[key] === "number");
}

export class Threshold {
  readonly #least: number;
  readonly #conventions: Conventions;
  /** MongoDB's `s` is too short to mean a level in another logger's record. */
  readonly #levelKeys = [...USUAL.level, ...FAMILIES.flatMap(({ level }) => level.filter((key) => key.length > 1))];
  readonly #scales = new Set(FAMILIES.flatMap(({ scale }): Scale[] => (scale ? [scale] : [])));

  constructor(least: number, conventions: Conventions) {
    this.#least = least;
    this.#conventions = conventions;
  }

  /** A line may hold one record in another. systemd gives all that a service prints one priority, so both count. */
  hides(records: readonly Found[]): boolean {
    if (this.#least === -Infinity) return false;
    const ownRanks = records.flatMap((found) => this.#ownRank(found) ?? []);
    const isLow = (reading: Reading): boolean => reading === undefined || reading < this.#least;
    return (
      ownRanks.length > 0 &&
      ownRanks.every(isLow) &&
      records.every(({ record }) => this.#prefixReadings(record).every(isLow) && this.#readings(record).every(isLow))
    );
  }

  /** The rank of the level that the line shows. One that is not known may be the highest. */
  #ownRank({ record, places: { family, keys } }: Found): number | undefined {
    if (keys.level === undefined) return rankOfLevel(family.defaultLevel);
    return rankOf(valueAt(record.fields, keys.level), family, this.#conventions) ?? Infinity;
  }

  /** A sentence is a message of its own, and may be of any level. */
  #prefixReadings({ prefix }: LogRecord): Reading[] {
    const words = prefix === "" ? [] : levelWordsOfPrefix(prefix, this.#conventions);
    return words?.map((word) => rankOf(word, USUAL, this.#conventions)) ?? [Infinity];
  }

  /** Every rank that some logger could mean by some key of the record. */
  #readings(record: LogRecord): Reading[] {
    const conventions = this.#conventions;
    const fits = fitsOf(record);
    const given = conventions.keys.level;
    const isGiven = given !== undefined && valueAt(record.fields, given) !== undefined;
    const keys = new Set(isGiven ? [given] : [...fits.flatMap(({ family }) => family.level), ...this.#levelKeys]);
    const readings: Reading[] = [];
    for (const key of keys) {
      for (const value of valuesAt(record, key)) {
        const writers = fits.filter(({ family }) => isGiven || family.level.includes(key));
        const ranks = writers.map(({ family }) => rankOf(value, family, conventions));
        const isSettled = writers.some((fit, index) => ranks[index] !== undefined && settlesScale(fit, key));
        readings.push(...ranks, ...(isSettled ? [] : this.#unmarkedReadings(key, value)));
        // pino lets an app number its levels downward, so a name such as `error` counts beside its number.
        readings.push(rankOfLevel(logLevelOf(namedNumberOf(value, conventions)?.name)));
      }
    }
    const silent = fits.filter(({ family }) => !isGiven && family.level.every((key) => !record.fields.has(key)));
    return [...readings, ...silent.map(({ family }) => rankOfLevel(family.defaultLevel))];
  }

  /** Nothing says which logger wrote this value. So 40 is pino's warning, and also Python's error. */
  #unmarkedReadings(key: string, value: unknown): Reading[] {
    const number = aliasOf(value, this.#conventions) ? undefined : numberOf(value);
    const asUsual = rankOf(value, USUAL, this.#conventions);
    if (number === undefined) return [asUsual];
    // OpenTelemetry has no key `level`. If it counted here, pino's debug and Python's info could never be hidden.
    const isPinoOrPython = key === "level" && number % RANK_STEP === 0;
    const scales = [...this.#scales].filter((scale) => !(isPinoOrPython && scale === OPEN_TELEMETRY));
    return [asUsual, ...scales.map((scale) => rankOfLevel(levelOnScale(number, scale)))];
  }
}
