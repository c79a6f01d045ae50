// The order of a column's values. It uses no locale and no time zone, so it is the same on every machine.
import { plain } from "../../core/index.js";
import { cellText, dateOf, LEVELS, logLevelOf, numberOf, Numeral } from "../../record/index.js";
import { firstAtLeast, isA, isAsciiLine } from "../../text/index.js";
import { onceForEach } from "./once-for-each.js";

/** In a column of mixed kinds, they come in this order. */
const [NUMBER, DATE, LEVEL, TEXT] = [0, 1, 2, 3];

/** The rank of a missing value. */
export const UNRANKED = -1;

/** One different value of a column. */
interface SortKey {
  kind: number;
  /** Values of one kind compare by this. */
  size: number | bigint | string;
  /** This parts texts that have one natural form, such as `a` and `A`. */
  text: string;
  rank: number;
}

const keyOfKind = (kind: number, size: SortKey["size"], text = ""): SortKey => ({ kind, size, text, rank: 0 });

/** Text that `<` puts in natural order: `É9` gives `e0`, the count of digits as a character, and `9`. */
function naturalForm(text: string): string {
  const letters = isAsciiLine(text) ? text : text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
  return letters.toLowerCase().replace(/0*(\d+)/g, (_, digits: string) => {
    return `0${String.fromCharCode(Math.min(digits.length, 0xffff))}${digits}`;
  });
}

/** An ISO date in milliseconds, with any finer digits. Without a zone it counts as UTC. */
function momentOf(text: string): number | undefined {
  if (!/^\d{4}-?\d\d-?\d\d/.test(text)) return undefined;
  const hasZone = text.endsWith("Z") || /[T ].*(?:z|[-+][\d:]+)$/i.test(text.slice(0, 64));
  const zone = text.length === "2026-03-04".length ? "T00:00Z" : hasZone ? "" : "Z";
  const date = dateOf(text + zone);
  return date && date.getTime() + Number(`0.${/[.,]\d{3}(\d+)/.exec(text)?.[1] ?? 0}`);
}

function keyOfText(text: string): SortKey | undefined {
  if (text === "") return undefined;
  // A double would give two long ids the same size.
  if (/^[-+]?\d{16,999}$/.test(text)) return keyOfKind(NUMBER, BigInt(text));
  const number = numberOf(text);
  if (number !== undefined) return keyOfKind(NUMBER, number);
  const moment = momentOf(text);
  return moment === undefined ? keyOfKind(TEXT, naturalForm(text), text) : keyOfKind(DATE, moment);
}

/** Gives `undefined` for a missing value. `NaN` and an invalid date are missing too. */
function keyOf(value: unknown): SortKey | undefined {
  if (typeof value === "number") return Number.isNaN(value) ? undefined : keyOfKind(NUMBER, value);
  if (typeof value === "string") return keyOfText(plain(value).trim());
  if (value instanceof Numeral) return keyOfText(value.digits);
  if (!isA("Date", value)) return keyOf(cellText(value));
  const moment = (value as Date).getTime();
  return Number.isNaN(moment) ? undefined : keyOfKind(DATE, moment);
}

/** Names that rank a little above the level that they count as, from the lowest. A `notice` counts as `info`. */
const FINER_LEVELS = ["verbose", "http", "notice", "alert", "emerg", "emergency"];

function severityOf(name: string): number {
  return LEVELS.indexOf(logLevelOf(name)!) + (FINER_LEVELS.indexOf(name.toLowerCase()) + 1) / 10;
}

/** A column holds levels if two or more of its texts name one, and at least half. Among protocols, `http` is none. */
function rankLevels(keys: readonly SortKey[]): void {
  const texts = keys.filter(({ kind }) => kind === TEXT);
  const levels = texts.filter(({ text }) => logLevelOf(text));
  if (levels.length < Math.max(2, texts.length / 2)) return;
  for (const key of levels) Object.assign(key, keyOfKind(LEVEL, severityOf(key.text)));
}

function compare(one: SortKey, other: SortKey): number {
  if (one.kind !== other.kind) return one.kind - other.kind;
  if (one.size < other.size) return -1;
  if (one.size > other.size) return 1;
  return one.text === other.text ? 0 : one.text < other.text ? -1 : 1;
}

/** A fast path for a column such as `3, 1.5, 3`, which ranks as 1, 0, 1. A typed array sorts with no call for each pair. */
function ranksOfNumbers(values: readonly number[]): number[] {
  const sorted = new Float64Array(values).sort();
  return values.map((value) => firstAtLeast(sorted, value));
}

/** For each value, a whole number below the count of values that orders it. Equal values, such as `1` and `"1.0"`, share one. */
export function ranksOf(values: readonly unknown[]): number[] {
  if (values.every(Number.isFinite)) return ranksOfNumbers(values as number[]);
  const different: SortKey[] = [];
  const keys = values.map(
    onceForEach((value) => {
      const key = keyOf(value);
      if (key) different.push(key);
      return key;
    }),
  );
  rankLevels(different);
  different.sort(compare).forEach((key, index) => {
    const previous = different[index - 1];
    key.rank = previous && compare(previous, key) === 0 ? previous.rank : index;
  });
  return keys.map((key) => key?.rank ?? UNRANKED);
}
