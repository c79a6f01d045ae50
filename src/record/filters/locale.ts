// Numbers, the names of months and days, and relative times in a user's language. All of it comes from `Intl`.
import { Memo } from "../../core/index.js";
import { lazy } from "../../text/index.js";
import { systemTag } from "./locale-tag.js";

/** Where `Intl` does not know a language, it would take the machine's. */
const FALLBACK = "en";

export type NumberStyle = "ungrouped" | "grouped" | "percent";

const NUMBER_OPTIONS: Readonly<Record<NumberStyle, Intl.NumberFormatOptions>> = {
  ungrouped: { useGrouping: false },
  grouped: {},
  percent: { style: "percent" },
};

/** Writes a number from its whole part, with any sign, and its decimals. */
type NumberWriter = (whole: string, fraction: string) => string;

/** Node 20's `Intl` takes only 20 decimals. So it writes the number with one, and we put the real ones in its place. */
function numberWriter(tag: string, style: NumberStyle): NumberWriter {
  const formatWith = (decimals: number): Intl.NumberFormat =>
    new Intl.NumberFormat([tag, FALLBACK], { ...NUMBER_OPTIONS[style], minimumFractionDigits: decimals });
  const [wholeFormat, decimalFormat] = [formatWith(0), formatWith(1)];
  const digitFormat = new Intl.NumberFormat([tag, FALLBACK]);
  const digits = Array.from({ length: 10 }, (_, digit) => digitFormat.format(digit));
  return (whole, fraction) => {
    // `Intl` reads text exactly, and multiplies a percentage by 100.
    const exact = (style === "percent" ? `${whole}e-2` : whole) as `${number}`;
    if (fraction === "") return wholeFormat.format(exact);
    const decimals = fraction.replace(/\d/g, (digit) => digits[Number(digit)]!);
    const parts = decimalFormat.formatToParts(exact);
    return parts.map(({ type, value }) => (type === "fraction" ? decimals : value)).join("");
  };
}

export interface DateNames {
  readonly months: readonly string[];
  /** From Sunday on. */
  readonly days: readonly string[];
}

function dateNames(tag: string): DateNames {
  function names(options: Intl.DateTimeFormatOptions, length: number, dateAt: (index: number) => number): string[] {
    // The numbers beside these names are Gregorian, whatever calendar the locale has.
    const format = new Intl.DateTimeFormat([tag, FALLBACK], { ...options, calendar: "gregory", timeZone: "UTC" });
    return Array.from({ length }, (_, index) => format.format(dateAt(index)));
  }
  // 2023 began on a Sunday.
  return {
    months: names({ month: "short" }, 12, (month) => Date.UTC(2023, month)),
    days: names({ weekday: "short" }, 7, (day) => Date.UTC(2023, 0, 1 + day)),
  };
}

/** Each part is made at its first use. The system may name a language for some parts, and none for others. */
export interface Locale {
  readonly numbers: ((style: NumberStyle) => NumberWriter) | undefined;
  readonly dateNames: (() => DateNames) | undefined;
  readonly relativeTimes: () => Intl.RelativeTimeFormat;
}

export function relativeTimesIn(tag: string = FALLBACK): Intl.RelativeTimeFormat {
  return new Intl.RelativeTimeFormat([tag, FALLBACK]);
}

function localeOf(tag: string): Locale {
  const [ofNumbers, ofDates, ofWords] =
    tag === "auto" ? (["LC_NUMERIC", "LC_TIME", "LC_MESSAGES"] as const).map(systemTag) : [tag, tag, tag];
  const writers: Partial<Record<NumberStyle, NumberWriter>> = {};
  return {
    numbers: ofNumbers ? (style) => (writers[style] ??= numberWriter(ofNumbers, style)) : undefined,
    dateNames: ofDates ? lazy(() => dateNames(ofDates)) : undefined,
    relativeTimes: lazy(() => relativeTimesIn(ofWords)),
  };
}

/** `Intl`'s formats are slow to make, and each call of `table` has settings of its own. */
const BY_TAG = new Memo<string, Locale>();
/** The system's locale is read once for each format. */
const BY_SETTINGS = new WeakMap<object, Locale>();

export function localeFor(settings: { readonly locale: string | undefined }): Locale | undefined {
  const { locale: tag } = settings;
  if (tag === undefined) return undefined;
  if (tag !== "auto") return BY_TAG.get(tag) ?? BY_TAG.keep(tag, localeOf(tag));
  if (!BY_SETTINGS.has(settings)) BY_SETTINGS.set(settings, localeOf(tag));
  return BY_SETTINGS.get(settings);
}
