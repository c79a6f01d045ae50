// The six levels of a log, and the ways in which loggers spell them. The log rules and `colfmt/log` both read this table.
import { plain } from "../core/index.js";
import { numberOf } from "./values/number-of.js";

/** Words are in small letters, with blanks between them. */
export interface LevelSpellings {
  /** The log rule whose style the level has. */
  readonly rule: "debug" | "info" | "warn" | "error";
  /** Words that mean the level in a sentence too, so a colon after one is enough: `warning: low disk`. */
  readonly words: string;
  /** Words that count in text only in capitals or as a field of their own, such as `INF` or `[Information]`. */
  readonly codes: string;
  /** Words that are too common to mark in text. They count only as the level of a record. */
  readonly names: string;
  /** The single letters of klog and logcat. */
  readonly letter: string;
}

/** From the lowest to the highest. pino and bunyan number them 10, 20 and so on. */
// prettier-ignore
export const LEVEL_TABLE = {
  trace: { rule: "debug", letter: "V", words: "trace trce", codes: "trc trac vrb finest finer", names: "silly" },
  // winston's verbose and http lie between its debug and its info.
  debug: { rule: "debug", letter: "D", words: "debug verbose dbug", codes: "dbg debu fine", names: "http" },
  info: { rule: "info", letter: "I", words: "info notice", codes: "information inf", names: "informational" },
  warn: { rule: "warn", letter: "W", words: "warning warn", codes: "wrn", names: "" },
  error: { rule: "error", letter: "E", words: "error err fail severe", codes: "erro", names: "exception eror" },
  fatal: {
    rule: "error", letter: "F",
    words: "fatal panic critical crit alert emerg", codes: "emergency fata ftl crt dpanic", names: "",
  },
} as const satisfies Record<string, LevelSpellings>;

export type LogLevel = keyof typeof LEVEL_TABLE;

export const LEVELS = Object.keys(LEVEL_TABLE) as LogLevel[];

function levelsByName(): Map<string, LogLevel> {
  const entries = LEVELS.flatMap((level) => {
    const { words, codes, names } = LEVEL_TABLE[level];
    return `${words} ${codes} ${names}`
      .trim()
      .split(" ")
      .map((name) => [name, level] as const);
  });
  // Serilog's Verbose, with its capital, is its lowest level.
  const capitals = entries.map(([name, level]) => [name.toUpperCase(), level] as const);
  return new Map<string, LogLevel>([...entries, ...capitals, ["Verbose", "trace"]]);
}

let byName: Map<string, LogLevel> | undefined;

/** slog names a level between its own by the distance, as in `INFO+2`. Its own lie four apart. */
const SLOG_OFFSET = /^([a-z]+)([-+]\d+)$/;
const SLOG_STEP = 4;

/** A number is read as pino's, from 10 to 69. A level between two others counts as the lower: 35 and `INFO+2` are info. */
export function logLevelOf(value: unknown): LogLevel | undefined {
  byName ??= levelsByName();
  const known = typeof value === "string" && byName.get(value);
  if (known) return known;
  const number = numberOf(value);
  if (number !== undefined) return LEVELS[Math.floor(number / 10) - 1];
  if (typeof value !== "string") return undefined;
  const word = plain(value).trim().toLowerCase();
  const [, name = word, offset = 0] = SLOG_OFFSET.exec(word) ?? [];
  const named = byName.get(name);
  if (!named) return undefined;
  const index = LEVELS.indexOf(named) + Math.floor(Number(offset) / SLOG_STEP);
  return LEVELS[Math.max(0, Math.min(index, LEVELS.length - 1))];
}
