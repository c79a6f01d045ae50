// Sizes and durations as people read them.
import { Numeral } from "../values/kinds.js";

const DECIMAL = /^[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i;
const BYTE_UNITS = ["B", "kB", "MB", "GB", "TB", "PB", "EB"];
/** Each unit of time, in seconds. */
const TIME_UNITS = [
  { name: "s", seconds: 1 },
  { name: "min", seconds: 60 },
  { name: "h", seconds: 3600 },
  { name: "d", seconds: 86_400 },
];

/** A finite number, also from text that spells one, as a CSV cell does. */
export function numberOf(value: unknown): number | undefined {
  let number = NaN;
  if (typeof value === "number") number = value;
  else if (value instanceof Numeral) number = Number(value.toString());
  else if (typeof value === "bigint" || (typeof value === "string" && DECIMAL.test(value))) number = Number(value);
  return Number.isFinite(number) ? number : undefined;
}

/** Two digits are enough to read: 0.25, 1.5, 12, 850. */
function rounded(amount: number): number {
  return Math.abs(amount) < 10 ? Number(amount.toPrecision(2)) : Math.round(amount);
}

/** In thousands: `999 B`, `1.5 kB`, `12 MB`. */
export function bytesText(bytes: number): string {
  let amount = bytes;
  let unit = 0;
  while (Math.abs(rounded(amount)) >= 1000 && unit < BYTE_UNITS.length - 1) {
    amount /= 1000;
    unit++;
  }
  return `${rounded(amount)} ${BYTE_UNITS[unit]}`;
}

/** `850 ms`, `1.2 s`, and from a minute on the two largest units: `3 min 20 s`, `2 h`. */
export function durationText(milliseconds: number): string {
  if (milliseconds < 0) return `-${durationText(-milliseconds)}`;
  if (rounded(milliseconds) < 1000) return `${rounded(milliseconds)} ms`;
  const seconds = rounded(milliseconds / 1000);
  if (seconds < 60) return `${seconds} s`;
  const index = TIME_UNITS.findLastIndex((unit) => unit.seconds <= seconds);
  const [large, small] = [TIME_UNITS[index]!, TIME_UNITS[index - 1]!];
  const remainder = Math.floor((seconds % large.seconds) / small.seconds);
  return `${Math.floor(seconds / large.seconds)} ${large.name}${remainder > 0 ? ` ${remainder} ${small.name}` : ""}`;
}

/** In one unit: `40 s ago`, `in 5 d`. */
export function agoText(date: Date): string {
  const elapsed = Math.round((Date.now() - date.getTime()) / 1000);
  const unit = TIME_UNITS.findLast(({ seconds }) => seconds <= Math.abs(elapsed)) ?? TIME_UNITS[0]!;
  const amount = `${Math.floor(Math.abs(elapsed) / unit.seconds)} ${unit.name}`;
  return elapsed < 0 ? `in ${amount}` : `${amount} ago`;
}
