// What a logger writes on every line, and so says nothing. A value that an app may have written is never noise.
import { isRecord, numberOf, type JsonObject } from "../../record/index.js";
import { lastKeyOf, type LogRecord } from "../readers/reader.js";
import type { Places } from "./family.js";
import { ownCopy, valueAt } from "./members.js";
import { PINO, PROCESS_KEYS, VERSION_KEY } from "./table.js";

/** pino writes the level, the time and its two keys in that order, and the message last. */
function hasLoggersProcess(record: LogRecord, { family, keys }: Places): boolean {
  const { fields } = record;
  if (!PROCESS_KEYS.every((key) => fields.has(key))) return false;
  const order = [...fields.keys()];
  const isNumbered = !family.scale && numberOf(fields.get("level")) !== undefined;
  // bunyan, early pino and a shipper that sorts keys have other orders. They still number their levels.
  if (isNumbered && (order[0] !== "level" || lastKeyOf(record) !== keys.msg)) return true;
  const place = order.indexOf(PROCESS_KEYS[0]);
  const before = order.slice(0, place);
  const isPinos = isNumbered || family === PINO;
  const leads = isPinos ? [keys.time, "time", "level"] : before.includes(keys.level!) ? [keys.time] : [];
  const isInPlace = place > 0 && leads.includes(order[place - 1]) && order[place + 1] === PROCESS_KEYS[1];
  return isInPlace && !before.includes(keys.msg!);
}

function hasLoggersVersion(fields: JsonObject, { family }: Places): boolean {
  const version = numberOf(fields.get(VERSION_KEY));
  return (version === 0 || version === 1) && (family.name === "bunyan" || [...fields.keys()].at(-1) === VERSION_KEY);
}

function isEmpty(value: unknown): boolean {
  return value === null || (isRecord(value) && ownCopy(value).size === 0);
}

/** The paths of a record's noise. */
export function noiseOf(record: LogRecord, places: Places): string[] {
  const { fields } = record;
  const { noise = [], noiseIfEmpty = [] } = places.family;
  const paths = [...noise, ...noiseIfEmpty.filter((path) => isEmpty(valueAt(fields, path)))];
  if (!hasLoggersProcess(record, places)) return paths;
  return [...paths, ...PROCESS_KEYS, ...(hasLoggersVersion(fields, places) ? [VERSION_KEY] : [])];
}
