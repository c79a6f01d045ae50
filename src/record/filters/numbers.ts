// Writes numbers from their decimal digits, so that a bigint and a long number from a file lose none.
import { faultError, limitFault, plain, withThousands } from "../../core/index.js";
import { Numeral } from "../values/kinds.js";
import type { Locale, NumberStyle } from "./locale.js";

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;
/** What `number` shows of a double, whose last digits are often noise. */
const DOUBLE_DECIMALS = 3;
/** One long member would make the addition of every other as slow as its own. */
const MAX_SUMMED_DIGITS = 10_000;

export interface Decimal {
  readonly sign: "-" | "";
  readonly whole: string;
  readonly fraction: string;
  /** Whether it was a JavaScript number. */
  readonly isDouble: boolean;
}

/** The number times ten to the power of `places`. */
function shifted(decimal: Decimal, places: number): Decimal {
  const point = decimal.whole.length + places;
  const digits = "0".repeat(Math.max(0, -point)) + (decimal.whole + decimal.fraction).padEnd(point, "0");
  const at = Math.max(0, point);
  return { ...decimal, whole: digits.slice(0, at).replace(/^0+/, "") || "0", fraction: digits.slice(at) };
}

/** From a number, a bigint, or text that spells one. */
export function decimalOf(value: unknown): Decimal | undefined {
  if (!["number", "bigint", "string"].includes(typeof value) && !(value instanceof Numeral)) return undefined;
  const found = DECIMAL.exec(value instanceof Numeral ? value.digits : String(value));
  if (!found) return undefined;
  const [, sign, whole = "", fraction = "", exponent = "0"] = found;
  const decimal: Decimal = { sign: sign === "-" ? sign : "", whole, fraction, isDouble: typeof value === "number" };
  return exponent === "0" && whole.charAt(0) > "0" ? decimal : shifted(decimal, Number(exponent));
}

/** `1299` gives `1300`. */
function plusOne(digits: string): string {
  let last = digits.length - 1;
  while (digits[last] === "9") last--;
  const start = last < 0 ? "1" : digits.slice(0, last) + (Number(digits[last]) + 1);
  return start + "0".repeat(digits.length - 1 - last);
}

/** With exactly so many decimals. A half goes away from zero, as in `Intl.NumberFormat`. */
function rounded({ sign, whole, fraction, isDouble }: Decimal, decimals: number): Decimal {
  const kept = whole + fraction.slice(0, decimals).padEnd(decimals, "0");
  const digits = fraction.charAt(decimals) >= "5" ? plusOne(kept) : kept;
  const point = digits.length - decimals;
  return { sign, whole: digits.slice(0, point), fraction: digits.slice(point), isDouble };
}

/** Whether `toFixed` gives the same. Near a half it may not: 1.005 is stored as 1.00499…, and we round it up. */
export function roundsAsWritten(number: number, decimals: number): boolean {
  const units = Math.abs(number) * 10 ** decimals;
  return units < 1e9 && Math.abs((units % 1) - 0.5) > 1e-6;
}

function withCommas(whole: string): string {
  const first = whole.length % 3 || 3;
  return whole.slice(0, first) + whole.slice(first).replace(/.../g, ",$&");
}

function pointed(sign: string, whole: string, fraction: string): string {
  return fraction ? `${sign}${whole}.${fraction}` : sign + whole;
}

/** What `fixed` and `number` give in a locale. A later filter can still read it, as it can read `0.50` but not `0,50`. */
export class LocalNumber extends Numeral {}

function written({ sign, whole, fraction }: Decimal, style: NumberStyle, locale: Locale | undefined): string {
  // To `Intl`, a number that no double reaches is infinite.
  if (locale?.numbers && Number(whole) < Infinity) return locale.numbers(style)(sign + whole, fraction);
  const text = pointed(sign, style === "ungrouped" ? whole : withCommas(whole), fraction);
  return style === "percent" ? `${text}%` : text;
}

function writtenNumber(decimal: Decimal, style: NumberStyle, locale: Locale | undefined): string | LocalNumber {
  const text = written(decimal, style, locale);
  return locale?.numbers ? new LocalNumber(text, pointed(decimal.sign, decimal.whole, decimal.fraction)) : text;
}

/** `1234.57` */
export function fixedText(decimal: Decimal, decimals: number, locale: Locale | undefined): string | LocalNumber {
  return writtenNumber(rounded(decimal, decimals), "ungrouped", locale);
}

/** `1,234.57`. Without `decimals`, a double shows up to three, and any other number shows all that it has. */
export function numberText(
  decimal: Decimal,
  decimals: number | undefined,
  locale: Locale | undefined,
): string | LocalNumber {
  if (decimals !== undefined || !decimal.isDouble)
    return writtenNumber(rounded(decimal, decimals ?? decimal.fraction.length), "grouped", locale);
  const short = rounded(decimal, DOUBLE_DECIMALS);
  return writtenNumber({ ...short, fraction: short.fraction.replace(/0+$/, "") }, "grouped", locale);
}

/** Of 0.257: `26%`. */
export function percentText(decimal: Decimal, decimals: number, locale: Locale | undefined): string {
  return written(rounded(shifted(decimal, 2), decimals), "percent", locale);
}

/** The number before a unit, as in `1.5 kB`. */
export function amountText(amount: number, locale: Locale | undefined): string {
  return locale?.numbers ? written(decimalOf(amount)!, "ungrouped", locale) : String(amount);
}

/** With at least so many digits before the point: `007`, `-007`, `007.5`. */
export function zeroPadded({ sign, whole, fraction }: Decimal, digits: number): string {
  return pointed(sign, whole.padStart(digits, "0"), fraction);
}

/** The exact sum of the members that are numbers, styled or not. It is a double if they all are, and one can hold it. */
export function sumOf(members: readonly unknown[]): number | Numeral {
  // The members are added as whole numbers, apart by how many decimals they have.
  const sums = new Map<number, bigint>([[0, 0n]]);
  let isDouble = true;
  for (const member of members) {
    const decimal = decimalOf(typeof member === "string" ? plain(member) : member);
    if (!decimal) continue;
    const { sign, whole, fraction } = decimal;
    if (whole.length + fraction.length > MAX_SUMMED_DIGITS)
      throw faultError(limitFault("Too many digits to sum", withThousands(MAX_SUMMED_DIGITS)));
    sums.set(fraction.length, (sums.get(fraction.length) ?? 0n) + BigInt(sign + whole + fraction));
    isDouble &&= decimal.isDouble;
  }
  const decimals = Math.max(...sums.keys());
  let total = 0n;
  for (const [places, sum] of sums) total += sum * 10n ** BigInt(decimals - places);
  const digits = String(total < 0n ? -total : total).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const text = pointed(total < 0n ? "-" : "", digits.slice(0, point), digits.slice(point));
  return isDouble && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : new Numeral(text);
}
