// Reads the ways in which programs write a moment.
import { isA } from "../text/index.js";
import { numberOf } from "./units.js";

const ISO =
  /^(?<day>\d{4}-\d\d-\d\d)(?:[T ](?<clock>\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?<zone>Z|[-+]\d\d(?::?\d\d)?)?)?$/i;

/** 10¹¹ is the year 5138 in seconds, and 1973 in milliseconds. Each finer unit has a thousand times the limit. */
function millisecondsOf(sinceEpoch: number): number {
  const size = Math.abs(sinceEpoch);
  if (size < 1e11) return sinceEpoch * 1000;
  if (size < 1e14) return sinceEpoch;
  return size < 1e17 ? sinceEpoch / 1000 : sinceEpoch / 1_000_000;
}

/** Without a zone the time is local, as ISO 8601 says. So a day on its own stays that day everywhere. */
function parseIso(text: string): Date | undefined {
  const { day, clock = "00:00", zone = "" } = ISO.exec(text)?.groups ?? {};
  // Date would turn the 30th of February into a day in March.
  if (!day || new Date(day).getUTCDate() !== Number(day.slice(-2))) return undefined;
  const fullZone = zone.length === "+01".length ? `${zone}:00` : zone.toUpperCase();
  return new Date(`${day}T${clock.replace(",", ".")}${fullZone}`);
}

function anyDateOf(value: unknown): Date | undefined {
  const number = numberOf(value);
  // A double holds 0.25 s or 250,000,000 ns since 1970 only nearly, so half a microsecond keeps it from showing as .249.
  if (number !== undefined) return new Date(Math.floor(millisecondsOf(number) + 0.0005));
  if (typeof value === "string") return parseIso(value);
  return isA("Date", value) ? (value as Date) : undefined;
}

/** From a `Date`, ISO text, or seconds, milliseconds, microseconds or nanoseconds since 1970. */
export function dateOf(value: unknown): Date | undefined {
  const date = anyDateOf(value);
  return date && !Number.isNaN(date.getTime()) ? date : undefined;
}

function digits(number: number, length = 2): string {
  return String(number).padStart(length, "0");
}

/** `14:03:07.250` */
export function localTime(date: Date): string {
  const clock = `${digits(date.getHours())}:${digits(date.getMinutes())}:${digits(date.getSeconds())}`;
  return `${clock}.${digits(date.getMilliseconds(), 3)}`;
}

/** `2026-03-04` */
export function localDate(date: Date): string {
  return `${digits(date.getFullYear(), 4)}-${digits(date.getMonth() + 1)}-${digits(date.getDate())}`;
}
