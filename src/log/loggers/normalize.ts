// Gives the records of different loggers the same keys: `time`, `level` and `msg`.
import { isRecord, JsonList, JsonObject, numberOf, Numeral, type Paths } from "../../record/index.js";
import { ROLES, type Places, type Role, type RoleKeys } from "./family.js";
import { familyLevelOf } from "./levels.js";
import { addAsField, addBeside, ownCopy, removeAt, valueAt, withoutHidden } from "./members.js";
import { noiseOf } from "./noise.js";
import { addRepeats } from "./repeats.js";
import { timeValue } from "./time.js";
import type { LogRecord } from "../readers/reader.js";
import { renderTemplate } from "./template.js";

export interface Naming {
  /** The paths that the format shows or the user hides by name. They stay where they are, for the line to deal with. */
  readonly named: Paths;
  readonly hidden: Paths;
  readonly ellipsis: () => string;
}

/** journald writes a message that holds controls as a list of its bytes. */
export function wrappedLine(value: unknown): unknown {
  const isBytes = value instanceof JsonList && value.every((member) => member instanceof Numeral);
  const text = isBytes ? new TextDecoder().decode(Uint8Array.from(value, (byte) => numberOf(byte)!)) : value;
  return typeof text === "string" ? text.replace(/\r?\n$/, "") : text;
}

function messageValue(fields: JsonObject, { family, keys }: Places, naming: Naming): unknown {
  const message = valueAt(fields, keys.msg!);
  if (family.wrapsLine) return wrappedLine(message);
  const { template } = family;
  const isTemplate = template !== undefined && template.key === keys.msg && typeof message === "string";
  return isTemplate ? renderTemplate(message, fields, template, naming) : message;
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

function lift(fields: JsonObject, key: string, { hidden }: Naming): void {
  const inner = fields.get(key);
  if (!isRecord(inner)) return;
  fields.delete(key);
  const shown = hidden.endsAt(key) ? undefined : withoutHidden(inner, hidden.inside(key));
  for (const [name, value] of isRecord(shown) ? ownCopy(shown) : []) {
    if (hidden.endsAt(name)) continue;
    if (fields.has(name) || ROLES.includes(name as Role)) addAsField(fields, name, value, hidden);
    else fields.set(name, value);
  }
}

function isNamed(path: string, named: Paths): boolean {
  return named.reaches(path) || (path.includes(".") && named.covers(path));
}

function dropUnlessNamed(fields: JsonObject, path: string, named: Paths): void {
  if (!isNamed(path, named)) removeAt(fields, path);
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
  if (fields.has(role) && !hasOtherRole) addAsField(fields, role, fields.get(role), hidden);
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
  const noise = new Set(noiseOf(record, places).filter((path) => !isNamed(path, named)));
  addRepeats(record, places, noise, hidden);
  const time = keys.time === undefined ? undefined : timeValue(valueAt(fields, keys.time), fields, family);
  const level = places.level ?? (keys.level === undefined ? undefined : valueAt(fields, keys.level));
  const msg = keys.msg === undefined ? undefined : messageValue(fields, places, naming);

  if (family.scale) dropSecondLevel(fields, places, named);
  if (keys.time !== "time") moveAside(fields, "time", keys, hidden);
  if (keys.level !== "level") moveAside(fields, "level", keys, hidden);
  if (keys.msg !== "msg") moveAside(fields, "msg", keys, hidden);
  put(fields, "time", keys.time, time, named);
  put(fields, "level", keys.level, level, named);
  put(fields, "msg", keys.msg, msg, named);

  for (const path of noise) removeAt(fields, path);
  const { stackAfterMessage, lifted } = family;
  if (stackAfterMessage && !named.reaches(stackAfterMessage)) keepStackAfter(msg, fields, stackAfterMessage);
  if (lifted && !named.reaches(lifted)) lift(fields, lifted, naming);
}
