// Reads the ways in which programs write a moment.
import { isA } from "../../text/index.js";
import { numberOf } from "./number-of.js";

/** ISO 8601, with its dashes and colons or without: `2026-03-04T14:03:07Z`, `20260304T140307Z`. */
const DAY = String.raw`(?<year>\d{4})(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)`;
const CLOCK = String.raw`(?<hour>\d\d):?(?<minute>\d\d)(?::?(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?`;
const ISO = new RegExp(String.raw`^${DAY}(?:[T ]${CLOCK} ?(?<zone>Z|[-+]\d\d(?::?\d\d)?)?)?$`, "i");
/** As `toISOString` writes a day that every month has: `2026-03-04T14:03:07.250Z`. `Date` reads that as it is. */
const USUAL_ISO = /^\d{4}-\d\d-(?!29|3)\d\dT\d\d:\d\d:[0-5]\d(?:\.\d{3})?Z$/;
/** Eight digits of text that may be a day. As seconds since 1970 they would all lie in August or September 1970. */
const DAY_IN_DIGITS = /^(?:19|20|21)\d{6}$/;

/** 10¹¹ is the year 5138 in seconds, and 1973 in milliseconds. Each finer unit has a thousand times the limit. */
function millisecondsOf(sinceEpoch: number): number {
  const size = Math.abs(sinceEpoch);
  if (size < 1e11) return sinceEpoch * 1000;
  if (size < 1e14) return sinceEpoch;
  return size < 1e17 ? sinceEpoch / 1000 : sinceEpoch / 1_000_000;
}

/** Without a zone the time is local, as ISO 8601 says. So a day on its own stays that day everywhere. */
function parseIso(text: string): Date | undefined {
  const found = ISO.exec(text)?.groups;
  if (!found) return undefined;
  const { year, month, day, hour = "00", minute = "00", second = "00", fraction = "", zone = "" } = found;
  const date = `${year}-${month}-${day}`;
  // Date would turn the 30th of February into a day in March.
  if (new Date(date).getUTCDate() !== Number(day)) return undefined;
  // Date knows no leap second, and misreads a long fraction that starts with a zero.
  const clock = `${hour}:${minute}:${second === "60" ? "59" : second}.${fraction.slice(0, 3).padEnd(3, "0")}`;
  const fullZone = zone.length === "+01".length ? `${zone}:00` : zone.toUpperCase();
  return new Date(`${date}T${clock}${fullZone}`);
}

function anyDateOf(value: unknown): Date | undefined {
  if (typeof value === "string" && USUAL_ISO.test(value)) return new Date(value);
  const day = typeof value === "string" && DAY_IN_DIGITS.test(value) && parseIso(value);
  if (day) return day;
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
