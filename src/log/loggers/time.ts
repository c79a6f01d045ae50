// Which values are a record's time, and the forms of a time that only a log has.
import { dateOf, isRecord, numberOf, type JsonObject } from "../../record/index.js";
import { ownCopy } from "./members.js";
import type { Family } from "./table.js";

/** Seconds since 1970 reached this in 1973. A smaller number is a duration or a count. */
const EARLIEST_MOMENT = 1e8;
/** `153ms`, `1.5 s`, or Go's `1h2m3.5s`. */
const DURATION = /^(?:\d+h)?(?:\d+m)?\d+(?:\.\d+)? ?[nµum]?s$/;
/** log4j2 and Google Cloud write a moment as an object of seconds and nanoseconds. */
const SECOND_KEYS = [
  ["epochSecond", "nanoOfSecond"],
  ["seconds", "nanos"],
] as const;

function milliseconds(seconds: unknown, nanoseconds: unknown): number | undefined {
  const whole = numberOf(seconds);
  return whole === undefined ? whole : whole * 1000 + Math.floor((numberOf(nanoseconds) ?? 0) / 1e6);
}

function momentOfObject(value: object): number | undefined {
  const members = ownCopy(value);
  const keys = SECOND_KEYS.find((pair: readonly string[]) => [...members.keys()].every((key) => pair.includes(key)));
  const isMoment = keys && mayBeTime(numberOf(members.get(keys[0])));
  return isMoment ? milliseconds(members.get(keys[0]), members.get(keys[1])) : undefined;
}

/** Whether it may be a moment at all, in a form that is known or not. */
export function mayBeTime(value: unknown): boolean {
  const number = numberOf(value);
  // The text `20260304` is a day.
  if (number !== undefined) return number >= EARLIEST_MOMENT || Number(dateOf(value)) >= EARLIEST_MOMENT * 1000;
  if (typeof value === "string") return !DURATION.test(value);
  if (isRecord(value)) return momentOfObject(value) !== undefined;
  return value !== undefined && typeof value !== "boolean" && !Array.isArray(value);
}

/** A record's time in a form that the filters read. A key that only completes it is removed. */
export function timeValue(value: unknown, fields: JsonObject, { nanosKey, namesZone }: Family): unknown {
  if (namesZone && typeof value === "string") return value.replace(/ (?:UTC|GMT)$/, "Z");
  if (isRecord(value)) return momentOfObject(value) ?? value;
  const whole = nanosKey && numberOf(fields.get(nanosKey)) !== undefined && milliseconds(value, fields.get(nanosKey));
  if (whole) fields.delete(nanosKey);
  return whole || value;
}
