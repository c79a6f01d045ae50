// Tells which logger wrote a record, and where it put the time, the level and the message.
import { plain } from "../../core/index.js";
import {
  cellText,
  dateOf,
  isRecord,
  logLevelOf,
  numberOf,
  Numeral,
  pathReader,
  type JsonObject,
  type LogLevel,
} from "../../record/index.js";
import { isA } from "../../text/index.js";
import { FAMILIES, USUAL, type Family, type Marker, type ValueKind } from "./table.js";
import { valueAt } from "./members.js";
import { lastKeyOf, type LogRecord } from "../readers/reader.js";

export const ROLES = ["time", "level", "msg"] as const;
export type Role = (typeof ROLES)[number];
export type RoleKeys = { readonly [Name in Role]?: string | undefined };

/** What the user has said of a log's keys and levels. */
export interface Conventions {
  readonly keys: RoleKeys;
  /** By names in small letters. */
  readonly levels: ReadonlyMap<string, LogLevel>;
}

/** A record's family, and the paths of what it has of the three roles. */
export interface Places {
  readonly family: Family;
  readonly keys: RoleKeys;
  readonly level: LogLevel | undefined;
}

/** Seconds since 1970 reached this in 1973. A smaller number is a duration or a count. */
const EARLIEST_MOMENT = 1e8;

const IS_KIND: Record<ValueKind, (value: unknown) => boolean> = {
  any: (value) => value !== undefined,
  text: (value) => typeof value === "string",
  number: (value) => typeof value === "number" || value instanceof Numeral,
  object: isRecord,
  level: (value) => typeof value === "string" && numberOf(value) === undefined && logLevelOf(value) !== undefined,
  date: (value) => (typeof value === "string" ? /^\d{4}-\d\d-/.test(value) : isA("Date", value)),
};

type Test = (record: LogRecord, firstKey: string | undefined) => boolean;

function testOf({ has, first, last }: Marker): Test {
  const needs = Object.entries(has).map(([path, kind]) => ({ read: pathReader(path), isKind: IS_KIND[kind] }));
  return (record, firstKey) =>
    (first === undefined || first === firstKey) &&
    needs.every(({ read, isKind }) => isKind(read(record.fields))) &&
    (last === undefined || last === lastKeyOf(record));
}

let markerTests: { readonly family: Family; readonly fits: Test }[] | undefined;

function tests(): NonNullable<typeof markerTests> {
  return (markerTests ??= FAMILIES.flatMap((family) =>
    family.markers.map((marker) => ({ family, fits: testOf(marker) })),
  ));
}

/** Whether it may be a moment at all, in a form that is known or not. */
export function mayBeTime(value: unknown): boolean {
  return value !== undefined && (numberOf(value) ?? Infinity) >= EARLIEST_MOMENT;
}

/** winston writes `timestamp` beside a caller's own `time: 35`, so a key that holds a moment wins. */
function timeKey(record: JsonObject, family: Family): string | undefined {
  const own = family === USUAL ? undefined : family.time.find((key) => mayBeTime(valueAt(record, key)));
  if (own !== undefined) return own;
  const usual = USUAL.time.filter((key) => mayBeTime(record.get(key)));
  const moment = usual.length > 1 ? usual.find((key) => dateOf(record.get(key))) : undefined;
  return moment ?? usual[0] ?? family.time.find((key) => valueAt(record, key) !== undefined);
}

/** In ECS, `event` is an object and no message. */
function messageKey(record: JsonObject, family: Family): string | undefined {
  return family.msg.find(
    (key) => valueAt(record, key) !== undefined && !(key === "event" && isRecord(record.get(key))),
  );
}

export function familyLevelOf(
  value: unknown,
  { scale, levelNames }: Family,
  conventions?: Conventions,
): LogLevel | undefined {
  const named = conventions?.levels.size ? conventions.levels.get(plain(cellText(value)).toLowerCase()) : undefined;
  if (named) return named;
  if (levelNames && typeof value === "string" && Object.hasOwn(levelNames, value)) return levelNames[value];
  const number = scale && numberOf(value);
  return number === undefined ? logLevelOf(value) : scale!.findLast(([least]) => number >= least)?.[1];
}

/** A name wins over a number. But a family's own number explains a name that is not known, such as loguru's SUCCESS. */
function levelKey(record: JsonObject, family: Family, conventions: Conventions): string | undefined {
  if (family.level.length === 1) return valueAt(record, family.level[0]!) === undefined ? undefined : family.level[0];
  const present = family.level.filter((key) => valueAt(record, key) !== undefined);
  if (present.length < 2) return present[0];
  if (family.scale)
    return present.find((key) => familyLevelOf(valueAt(record, key), family, conventions)) ?? present[0];
  const isNumber = numberOf(valueAt(record, present[0]!)) !== undefined;
  return (isNumber ? present.find((key) => IS_KIND.level(valueAt(record, key))) : undefined) ?? present[0];
}

function placesIn(record: JsonObject, family: Family, conventions: Conventions): Places {
  const given = (path: string | undefined): string | undefined =>
    path !== undefined && valueAt(record, path) !== undefined ? path : undefined;
  const keys = {
    time: given(conventions.keys.time) ?? timeKey(record, family),
    level: given(conventions.keys.level) ?? levelKey(record, family, conventions),
    msg: given(conventions.keys.msg) ?? messageKey(record, family),
  };
  const level =
    keys.level === undefined ? family.defaultLevel : familyLevelOf(valueAt(record, keys.level), family, conventions);
  return { family, keys, level };
}

export function placesOf(record: LogRecord, conventions: Conventions): Places {
  const firstKey = record.fields.keys().next().value;
  return placesIn(record.fields, tests().find(({ fits }) => fits(record, firstKey))?.family ?? USUAL, conventions);
}

/** A user's fields can make a record fit two families. This gives its level as each of them would have it. */
export function possibleLevels(record: LogRecord, conventions: Conventions): LogLevel[] {
  const firstKey = record.fields.keys().next().value;
  const fitting = tests().filter(({ fits }) => fits(record, firstKey));
  return fitting.flatMap(({ family }) => placesIn(record.fields, family, conventions).level ?? []);
}

/** Whether it has enough to count as a record among other text. */
export function isWholeRecord({ keys }: Places): boolean {
  return keys.msg !== undefined || (keys.time !== undefined && keys.level !== undefined);
}
