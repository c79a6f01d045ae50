// Sizes and durations as people read them.
import { lazy } from "../../text/index.js";
import { relativeTimesIn, type Locale } from "./locale.js";
import { amountText } from "./numbers.js";

const BYTE_SYSTEMS = {
  si: { step: 1000, units: ["B", "kB", "MB", "GB", "TB", "PB", "EB"] },
  iec: { step: 1024, units: ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"] },
};

export type ByteSystem = keyof typeof BYTE_SYSTEMS;

interface TimeUnit<Name> {
  readonly name: Name;
  readonly seconds: number;
}

const TIME_UNITS: readonly TimeUnit<string>[] = [
  { name: "s", seconds: 1 },
  { name: "min", seconds: 60 },
  { name: "h", seconds: 3600 },
  { name: "d", seconds: 86_400 },
];

const SPOKEN_UNITS: readonly TimeUnit<Intl.RelativeTimeFormatUnit>[] = [
  { name: "second", seconds: 1 },
  { name: "minute", seconds: 60 },
  { name: "hour", seconds: 3600 },
  { name: "day", seconds: 86_400 },
  { name: "month", seconds: 30 * 86_400 },
  { name: "year", seconds: 365 * 86_400 },
];

/** Two digits are enough to read: 0.25, 1.5, 12, 850. */
function rounded(amount: number): number {
  return Math.abs(amount) < 10 ? Number(amount.toPrecision(2)) : Math.round(amount);
}

/** `999 B`, `1.5 kB`, `12 MB`. */
export function bytesText(bytes: number, system: ByteSystem, locale: Locale | undefined): string {
  const { step, units } = BYTE_SYSTEMS[system];
  let amount = bytes;
  let unit = 0;
  while (Math.abs(rounded(amount)) >= step && unit < units.length - 1) {
    amount /= step;
    unit++;
  }
  return `${amountText(rounded(amount), locale)} ${units[unit]}`;
}

/** `850 ms`, `1.2 s`, and from a minute on the two largest units: `3 min 20 s`, `2 h`. */
export function durationText(milliseconds: number, locale: Locale | undefined): string {
  if (milliseconds < 0) return `-${durationText(-milliseconds, locale)}`;
  const counted = (amount: number, unit: string): string => `${amountText(amount, locale)} ${unit}`;
  if (rounded(milliseconds) < 1000) return counted(rounded(milliseconds), "ms");
  const seconds = rounded(milliseconds / 1000);
  if (seconds < 60) return counted(seconds, "s");
  const index = TIME_UNITS.findLastIndex((unit) => unit.seconds <= seconds);
  const [large, small] = [TIME_UNITS[index]!, TIME_UNITS[index - 1]!];
  const remainder = Math.floor((seconds % large.seconds) / small.seconds);
  const first = counted(Math.floor(seconds / large.seconds), large.name);
  return remainder > 0 ? `${first} ${counted(remainder, small.name)}` : first;
}

/** How many whole times the largest unit that fits lies between a moment and now. */
function elapsedSince<Name>(
  date: Date,
  units: readonly TimeUnit<Name>[],
): { count: number; unit: Name; isPast: boolean } {
  const elapsed = Math.round((Date.now() - date.getTime()) / 1000);
  const { name, seconds } = units.findLast((unit) => unit.seconds <= Math.abs(elapsed)) ?? units[0]!;
  return { count: Math.floor(Math.abs(elapsed) / seconds), unit: name, isPast: elapsed >= 0 };
}

/** `40 s ago`, `in 5 d`. */
export function agoText(date: Date): string {
  const { count, unit, isPast } = elapsedSince(date, TIME_UNITS);
  return isPast ? `${count} ${unit} ago` : `in ${count} ${unit}`;
}

const englishTimes = lazy(relativeTimesIn);

/** `2 hours ago`, `in 3 months`. */
export function longAgoText(date: Date, locale: Locale | undefined): string {
  const { count, unit, isPast } = elapsedSince(date, SPOKEN_UNITS);
  return (locale?.relativeTimes ?? englishTimes)().format(isPast ? -count : count, unit);
}
