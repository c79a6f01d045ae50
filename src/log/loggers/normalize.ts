// Gives the records of different loggers the same keys: `time`, `level` and `msg`.
import { isRecord, JsonList, JsonObject, numberOf, Numeral, type Paths } from "../../record/index.js";
import { familyLevelOf, mayBeTime, ROLES, type Places, type Role, type RoleKeys } from "./family.js";
import { PROCESS_KEYS, VERSION_KEY, type Family } from "./table.js";
import { addAsField, addBeside, ownCopy, removeAt, valueAt } from "./members.js";
import type { LogRecord, Repeat } from "../readers/reader.js";
import { renderTemplate } from "./template.js";

/** The paths that the format shows or the user hides. They stay where they are, for the line to deal with. */
export interface Naming {
  readonly named: Paths;
  readonly hidden: Paths;
}

function isSameValue(one: unknown, other: unknown): boolean {
  return one === other || (one instanceof Numeral && other instanceof Numeral && String(one) === String(other));
}

/** Of two values with one key, the logger's own keeps the key. For any other key the later does, as in `JSON.parse`. */
function takesKey({ key, value }: Repeat, earlier: unknown, { family, keys }: Places): boolean {
  if (key === keys.level) return false;
  if (key === keys.time) return !mayBeTime(earlier) && mayBeTime(value);
  return key !== keys.msg || family.writesMessageLast === true;
}

function addRepeats({ fields, repeats }: LogRecord, places: Places, { hidden }: Naming): void {
  for (const repeat of repeats) {
    const { owner, key, value } = repeat;
    const earlier = owner.get(key);
    if (isSameValue(earlier, value)) continue;
    const replaces = owner !== fields || takesKey(repeat, earlier, places);
    if (replaces) owner.set(key, value);
    if (owner !== fields) addBeside(owner, key, earlier);
    else if (!hidden.reaches(key)) addAsField(fields, key, replaces ? earlier : value);
  }
}

/** log4j2 writes a moment as `{ "epochSecond": 1772632987, "nanoOfSecond": 250000000 }`. */
function timeValue(value: unknown): unknown {
  const seconds = value instanceof JsonObject ? numberOf(value.get("epochSecond")) : undefined;
  if (seconds === undefined) return value;
  return seconds * 1000 + Math.floor((numberOf((value as JsonObject).get("nanoOfSecond")) ?? 0) / 1e6);
}

/** journald writes a message that holds controls as a list of its bytes. */
function wrappedLine(value: unknown): unknown {
  const isBytes = value instanceof JsonList && value.every((member) => member instanceof Numeral);
  const text = isBytes ? new TextDecoder().decode(Uint8Array.from(value, (byte) => numberOf(byte)!)) : value;
  return typeof text === "string" ? text.replace(/\r?\n$/, "") : text;
}

function messageValue(fields: JsonObject, { family, keys }: Places, naming: Naming): unknown {
  const message = valueAt(fields, keys.msg!);
  if (family.wrapsLine) return wrappedLine(message);
  const { template } = family;
  const isTemplate = template !== undefined && template.key === keys.msg && typeof message === "string";
  return isTemplate ? renderTemplate(message, fields, template.prefix, naming) : message;
}

/** loguru's `text` is the line as its sink would show it. Only the traceback after the message is new. */
function keepStackAfter(message: unknown, fields: JsonObject, key: string): void {
  const text = String(fields.get(key));
  const start = text.indexOf(
    "Traceback (most recent call last)",
    Math.max(0, text.indexOf(String(message))) + String(message).length,
  );
  fields.delete(key);
  if (start >= 0) addBeside(fields, "stack", text.slice(start));
}

function noiseOf(fields: JsonObject, { noise = [] }: Family): readonly string[] {
  if (!PROCESS_KEYS.every((key) => fields.has(key))) return noise;
  const version = numberOf(fields.get(VERSION_KEY));
  return version === 0 || version === 1 ? [...noise, ...PROCESS_KEYS, VERSION_KEY] : [...noise, ...PROCESS_KEYS];
}

function lift(fields: JsonObject, key: string, { hidden }: Naming): void {
  const inner = fields.get(key);
  if (!isRecord(inner)) return;
  fields.delete(key);
  for (const [name, value] of ownCopy(inner)) {
    if (hidden.endsAt(name)) continue;
    if (fields.has(name) || ROLES.includes(name as Role)) addAsField(fields, name, value);
    else fields.set(name, value);
  }
}

function dropUnlessNamed(fields: JsonObject, path: string, named: Paths): void {
  const isNamed = named.reaches(path) || (path.includes(".") && named.covers(path));
  if (!isNamed) removeAt(fields, path);
}

/** A family with a scale may write each level twice, as a name and as a number. */
function dropSecondLevel(fields: JsonObject, { family, keys, level }: Places, named: Paths): void {
  for (const key of family.level) {
    const isRepeat = key !== keys.level && level !== undefined && familyLevelOf(valueAt(fields, key), family) === level;
    if (isRepeat && key === "level") fields.delete(key);
    else if (isRepeat) dropUnlessNamed(fields, key, named);
  }
}

/** Frees a role's name for the logger's value, if a user's field has it. */
function moveAside(fields: JsonObject, role: Role, keys: RoleKeys, hidden: Paths): void {
  if (keys[role]?.startsWith(`${role}.`)) removeAt(fields, keys[role]);
  const hasOtherRole = ROLES.some((other) => keys[other] === role);
  if (fields.has(role) && !hasOtherRole && !hidden.endsAt(role)) addAsField(fields, role, fields.get(role));
  fields.delete(role);
}

function put(fields: JsonObject, role: Role, key: string | undefined, value: unknown, named: Paths): void {
  if (key !== undefined && key !== role && !ROLES.includes(key as Role)) dropUnlessNamed(fields, key, named);
  if (value !== undefined) fields.set(role, value);
}

/** Renames the family's keys, and drops its noise. */
export function normalize(record: LogRecord, places: Places, naming: Naming): void {
  const { fields } = record;
  const { family, keys } = places;
  const { named, hidden } = naming;
  addRepeats(record, places, naming);
  const time = keys.time === undefined ? undefined : timeValue(valueAt(fields, keys.time));
  const level = places.level ?? (keys.level === undefined ? undefined : valueAt(fields, keys.level));
  const msg = keys.msg === undefined ? undefined : messageValue(fields, places, naming);

  if (family.scale) dropSecondLevel(fields, places, named);
  if (keys.time !== "time") moveAside(fields, "time", keys, hidden);
  if (keys.level !== "level") moveAside(fields, "level", keys, hidden);
  if (keys.msg !== "msg") moveAside(fields, "msg", keys, hidden);
  put(fields, "time", keys.time, time, named);
  put(fields, "level", keys.level, level, named);
  put(fields, "msg", keys.msg, msg, named);

  for (const path of noiseOf(fields, family)) dropUnlessNamed(fields, path, named);
  const { stackAfterMessage, lifted } = family;
  if (stackAfterMessage && !named.reaches(stackAfterMessage)) keepStackAfter(msg, fields, stackAfterMessage);
  if (lifted && !named.reaches(lifted)) lift(fields, lifted, naming);
}
