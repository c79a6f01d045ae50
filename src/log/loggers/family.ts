// Tells which logger wrote a record, and where it put the time, the level and the message.
import { dateOf, isRecord, logLevelOf, numberOf, Numeral, pathReader, type JsonObject } from "../../record/index.js";
import { isA, lazy } from "../../text/index.js";
import { lastKeyOf, type LogRecord } from "../readers/reader.js";
import { aliasOf, familyLevelOf, levelOnScale, namedNumberOf, RANK_STEP, type AddedLevels } from "./levels.js";
import { valueAt } from "./members.js";
import { FAMILIES, OPEN_TELEMETRY, USUAL, type Family, type Marker, type ValueKind } from "./table.js";
import { mayBeTime } from "./time.js";

export const ROLES = ["time", "level", "msg"] as const;
export type Role = (typeof ROLES)[number];
export type RoleKeys = { readonly [Name in Role]?: string | undefined };

/** What the user has said of a log's keys and levels. */
export interface Conventions extends AddedLevels {
  readonly keys: RoleKeys;
}

/** A record's family, and the paths of what it has of the three roles. */
export interface Places {
  readonly family: Family;
  readonly keys: RoleKeys;
  /** One of the six levels, or the name that the user has given to its number. */
  readonly level: string | undefined;
}

/** A record whose logger is known. */
export interface Found {
  readonly record: LogRecord;
  readonly places: Places;
}

/** A family that a record may belong to, and what shows it. */
export interface Fit {
  readonly family: Family;
  readonly marker: Marker;
}

export const IS_KIND: Record<ValueKind, (value: unknown) => boolean> = {
  any: (value) => value !== undefined,
  text: (value) => typeof value === "string",
  number: (value) => typeof value === "number" || value instanceof Numeral,
  integer: (value) => (value instanceof Numeral ? !value.digits.includes(".") : Number.isInteger(value)),
  object: isRecord,
  level: (value) => typeof value === "string" && numberOf(value) === undefined && logLevelOf(value) !== undefined,
  date: (value) => (typeof value === "string" ? /^\d{4}-\d\d-/.test(value) : isA("Date", value)),
};

type Test = (record: LogRecord, firstKey: string | undefined) => boolean;

function testOf({ has, first, beforeLast, last }: Marker): Test {
  const needs = Object.entries(has).map(([path, kind]) => ({ read: pathReader(path), isKind: IS_KIND[kind] }));
  // Most markers fail at once, for want of this key.
  const someKey = Object.keys(has).findLast((path) => !path.includes("."));
  return (record, firstKey) =>
    (first === undefined || first === firstKey) &&
    (someKey === undefined || record.fields.has(someKey)) &&
    needs.every(({ read, isKind }) => isKind(read(record.fields))) &&
    (last === undefined || last === lastKeyOf(record)) &&
    (beforeLast === undefined || beforeLast === [...record.fields.keys()].at(-2));
}

const markerTests = lazy(() =>
  FAMILIES.flatMap((family) => family.markers.map((marker) => ({ family, marker, fits: testOf(marker) }))),
);

/**
 * winston writes `timestamp` beside a caller's own `time: 35`, so a key that holds a moment wins. Any other value is
 * the time only if the marker claims its key.
 */
function timeKey(record: JsonObject, family: Family, marker: Marker | undefined): string | undefined {
  const own = family === USUAL ? undefined : family.time.find((key) => mayBeTime(valueAt(record, key)));
  if (own !== undefined) return own;
  const usual = USUAL.time.filter((key) => mayBeTime(record.get(key)));
  const moment = usual.length > 1 ? usual.find((key) => dateOf(record.get(key))) : undefined;
  return moment ?? usual[0] ?? family.time.find((key) => marker?.has[key]);
}

/** In ECS, `event` is an object and no message. */
function messageKey(record: JsonObject, family: Family): string | undefined {
  return family.msg.find(
    (key) => valueAt(record, key) !== undefined && !(key === "event" && isRecord(record.get(key))),
  );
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

function shownLevel(value: unknown, key: string, family: Family, added: AddedLevels): string | undefined {
  const named = namedNumberOf(value, added);
  if (named) return named.name;
  // `severity` is OpenTelemetry's word, and pino's numbers are round.
  const number = family === USUAL && key === "severity" && !aliasOf(value, added) ? numberOf(value) : undefined;
  const isBetweenPinos = number !== undefined && number > RANK_STEP && number % RANK_STEP !== 0;
  return (isBetweenPinos ? levelOnScale(number, OPEN_TELEMETRY) : undefined) ?? familyLevelOf(value, family, added);
}

export function placesOf(record: LogRecord, conventions: Conventions): Places {
  const { fields } = record;
  const firstKey = fields.keys().next().value;
  const { family = USUAL, marker } = markerTests().find(({ fits }) => fits(record, firstKey)) ?? {};
  const given = (path: string | undefined): string | undefined =>
    path !== undefined && valueAt(fields, path) !== undefined ? path : undefined;
  const keys = {
    time: given(conventions.keys.time) ?? timeKey(fields, family, marker),
    level: given(conventions.keys.level) ?? levelKey(fields, family, conventions),
    msg: given(conventions.keys.msg) ?? messageKey(fields, family),
  };
  if (keys.level === undefined) return { family, keys, level: family.defaultLevel };
  return { family, keys, level: shownLevel(valueAt(fields, keys.level), keys.level, family, conventions) };
}

/** A user's fields can make a record fit several families. */
export function fitsOf(record: LogRecord): Fit[] {
  const firstKey = record.fields.keys().next().value;
  return markerTests().filter(({ fits }) => fits(record, firstKey));
}

/** Whether it has enough to count as a record among other text. */
export function isWholeRecord({ keys }: Places): boolean {
  return keys.msg !== undefined || (keys.time !== undefined && keys.level !== undefined);
}
