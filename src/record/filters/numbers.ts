// Writes numbers from their decimal digits, so that a bigint and a long number from a file lose none.
import { Numeral } from "../values/kinds.js";

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;
/** What `number` shows of a double, whose last digits are often noise. */
const DOUBLE_DECIMALS = 3;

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
  const found = DECIMAL.exec(String(value));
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

function withCommas(whole: string): string {
  const first = whole.length % 3 || 3;
  return whole.slice(0, first) + whole.slice(first).replace(/.../g, ",$&");
}

function written(sign: string, whole: string, fraction: string): string {
  return fraction ? `${sign}${whole}.${fraction}` : sign + whole;
}

/** `1234.57` */
export function fixedText(decimal: Decimal, decimals: number): string {
  const { sign, whole, fraction } = rounded(decimal, decimals);
  return written(sign, whole, fraction);
}

/** `1,234.57`. Without `decimals`, a double shows up to three, and any other number shows all that it has. */
export function numberText(decimal: Decimal, decimals?: number): string {
  const isTrimmed = decimals === undefined && decimal.isDouble;
  const { sign, whole, fraction } = rounded(
    decimal,
    isTrimmed ? DOUBLE_DECIMALS : (decimals ?? decimal.fraction.length),
  );
  return written(sign, withCommas(whole), isTrimmed ? fraction.replace(/0+$/, "") : fraction);
}

/** Of 0.257: `26%`. */
export function percentText(decimal: Decimal, decimals: number = 0): string {
  return `${numberText(shifted(decimal, 2), decimals)}%`;
}
