// What a logger writes on every line, and so says nothing. A value that an app may have written is never noise.
import { isRecord, numberOf, type JsonObject } from "../../record/index.js";
import type { Places } from "./family.js";
import { ownCopy, valueAt } from "./members.js";
import { PINO, PROCESS_KEYS, VERSION_KEY } from "./table.js";

/** pino and bunyan number their levels. If pino names them, it still writes its two keys just after the time. */
function hasLoggersProcess(fields: JsonObject, { family, keys }: Places): boolean {
  if (!PROCESS_KEYS.every((key) => fields.has(key))) return false;
  if (!family.scale && numberOf(fields.get("level")) !== undefined) return true;
  const order = [...fields.keys()];
  const place = order.indexOf(keys.time ?? (family === PINO ? "level" : ""));
  const followsAtOnce = place >= 0 && PROCESS_KEYS.every((key, index) => order[place + 1 + index] === key);
  return followsAtOnce && !order.slice(0, place).includes(keys.msg!);
}

function hasLoggersVersion(fields: JsonObject, { family }: Places): boolean {
  const version = numberOf(fields.get(VERSION_KEY));
  return (version === 0 || version === 1) && (family.name === "bunyan" || [...fields.keys()].at(-1) === VERSION_KEY);
}

function isEmpty(value: unknown): boolean {
  return value === null || (isRecord(value) && ownCopy(value).size === 0);
}

/** The paths of a record's noise. */
export function noiseOf(fields: JsonObject, places: Places): string[] {
  const { noise = [], noiseIfEmpty = [] } = places.family;
  const paths = [...noise, ...noiseIfEmpty.filter((path) => isEmpty(valueAt(fields, path)))];
  if (!hasLoggersProcess(fields, places)) return paths;
  return [...paths, ...PROCESS_KEYS, ...(hasLoggersVersion(fields, places) ? [VERSION_KEY] : [])];
}
