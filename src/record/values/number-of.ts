// Reads the ways in which a value may be a number.
import { Numeral } from "./kinds.js";

const DECIMAL = /^[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i;
const WITH_DECIMAL_COMMA = /^[-+]?(?:[1-9]\d{0,2}(?:[.' \xa0\u202f]\d{3})+|\d+)(?:,\d+)?(?:e[-+]?\d+)?$/i;

/** A finite number, also from text that spells one, as a CSV cell does. */
export function numberOf(value: unknown): number | undefined {
  let number = NaN;
  if (typeof value === "number") number = value;
  else if (value instanceof Numeral) number = Number(value.digits);
  else if (typeof value === "bigint" || (typeof value === "string" && DECIMAL.test(value))) number = Number(value);
  return Number.isFinite(number) ? number : undefined;
}

/** Reads `1.234,5` as a number that still shows so. Digits alone stay text, since `20260304` may be a day. */
export function decimalCommaNumeral(text: string): Numeral | undefined {
  if (!WITH_DECIMAL_COMMA.test(text)) return undefined;
  const digits = text.replace(/[.'\s]/g, "").replace(",", ".");
  return digits === text ? undefined : new Numeral(text, digits);
}
