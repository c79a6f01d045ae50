// The six levels, from the names and numbers that loggers write.
import { plain } from "../core/index.js";
import { numberOf } from "./units.js";

/** From the lowest to the highest. pino and bunyan number them 10, 20 and so on. */
export const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"] as const;

export type LogLevel = (typeof LEVELS)[number];

const OTHER_NAMES: Record<LogLevel, readonly string[]> = {
  // Serilog's Verbose is its lowest level. winston's verbose and http lie between its debug and its info.
  trace: ["silly", "Verbose"],
  debug: ["verbose", "http"],
  info: ["information", "informational", "notice"],
  warn: ["warning"],
  error: ["err", "exception", "severe"],
  fatal: ["critical", "crit", "alert", "emerg", "emergency", "panic", "dpanic"],
};

const BY_NAME = new Map(LEVELS.flatMap((level) => [level, ...OTHER_NAMES[level]].map((name) => [name, level])));

/** A level between two others counts as the lower: pino's 35 and slog's `INFO+2` are both info. */
export function logLevelOf(value: unknown): LogLevel | undefined {
  const number = numberOf(value);
  if (number !== undefined) return LEVELS[Math.min(Math.floor(number / 10), LEVELS.length) - 1];
  if (typeof value !== "string") return undefined;
  return (
    BY_NAME.get(value) ??
    BY_NAME.get(
      plain(value)
        .trim()
        .toLowerCase()
        .replace(/[-+]\d+$/, ""),
    )
  );
}
