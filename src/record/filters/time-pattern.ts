// Patterns for times, as GNU date writes them in the C locale.
import type { Locale } from "./locale.js";

/** A moment, and the same moment moved so that its UTC getters give the wanted zone's clock. */
interface Moment {
  readonly date: Date;
  readonly clock: Date;
  /** Minutes east of Greenwich. */
  readonly zone: number;
  readonly locale: Locale | undefined;
}

export type TimePattern = readonly (string | ((moment: Moment) => string))[];

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const DAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

const WHOLE_MINUTES_SINCE = Date.UTC(1973, 0);

function digits(number: number, length = 2): string {
  return String(number).padStart(length, "0");
}

function zoneText(zone: number): string {
  const minutes = Math.floor(Math.abs(zone));
  return (zone < 0 ? "-" : "+") + digits(Math.floor(minutes / 60)) + digits(minutes % 60);
}

/** A directive writes a part of a moment, or is short for other directives. */
const DIRECTIVES: Readonly<Record<string, string | ((moment: Moment) => string)>> = {
  "%Y": ({ clock }) => digits(clock.getUTCFullYear(), 4),
  "%y": ({ clock }) => digits(Math.abs(clock.getUTCFullYear()) % 100),
  "%m": ({ clock }) => digits(clock.getUTCMonth() + 1),
  "%d": ({ clock }) => digits(clock.getUTCDate()),
  "%e": ({ clock }) => String(clock.getUTCDate()).padStart(2),
  "%b": ({ clock, locale }) => (locale?.dateNames?.().months ?? MONTHS)[clock.getUTCMonth()]!,
  "%a": ({ clock, locale }) => (locale?.dateNames?.().days ?? DAYS)[clock.getUTCDay()]!,
  "%H": ({ clock }) => digits(clock.getUTCHours()),
  "%I": ({ clock }) => digits(clock.getUTCHours() % 12 || 12),
  "%M": ({ clock }) => digits(clock.getUTCMinutes()),
  "%S": ({ clock }) => digits(clock.getUTCSeconds()),
  "%3N": ({ clock }) => digits(clock.getUTCMilliseconds(), 3),
  "%p": ({ clock }) => (clock.getUTCHours() < 12 ? "AM" : "PM"),
  "%F": "%Y-%m-%d",
  "%T": "%H:%M:%S",
  "%z": ({ zone }) => zoneText(zone),
  "%s": ({ date }) => String(Math.floor(date.getTime() / 1000)),
  "%%": () => "%",
};

export const DIRECTIVE_NAMES = Object.keys(DIRECTIVES);
/** A directive of any tool's, with its flags. */
export const ANY_DIRECTIVE = /(%[-_^#:.\d]*[^]?)/g;

/** All of the pattern's directives must be ours. */
export function compileTimePattern(pattern: string): TimePattern {
  // The split puts the directives at odd indexes.
  return pattern.split(ANY_DIRECTIVE).flatMap((part, index) => {
    if (index % 2 === 0) return part || [];
    const directive = DIRECTIVES[part]!;
    return typeof directive === "string" ? compileTimePattern(directive) : directive;
  });
}

function momentText(moment: Moment, pattern: TimePattern): string {
  let text = "";
  for (const part of pattern) text += typeof part === "string" ? part : part(moment);
  return text;
}

export function utcText(date: Date, pattern: TimePattern, locale?: Locale): string {
  return momentText({ date, clock: date, zone: 0, locale }, pattern);
}

export function localText(date: Date, pattern: TimePattern, locale?: Locale): string {
  const zone = -date.getTimezoneOffset();
  // That drops the seconds which some zones had until 1972, so they are taken from the clock.
  const isOld = date.getTime() < WHOLE_MINUTES_SINCE;
  const seconds = isOld ? (date.getSeconds() - date.getUTCSeconds() + (zone < 0 ? -60 : 60)) % 60 : 0;
  const clock = new Date(date.getTime() + Math.trunc(zone) * 60_000 + seconds * 1000);
  return momentText({ date, clock, zone, locale }, pattern);
}
