// Checks the options of a log, and turns them into what its stream needs.
import { Col, typeError, type ColFunction } from "../core/index.js";
import { themedLogRules, type Rule } from "../highlight/index.js";
import { chosenFormat, withLocale, type CompiledFormat, type FormatFunction, type LineWidth } from "../line/index.js";
import { filterSettings, isRecord } from "../record/index.js";
import { checkChoice, checkList, checkOptionNames } from "../text/index.js";
import { bareLogScope } from "../theme/index.js";
import { ROLES, type Conventions, type RoleKeys } from "./loggers/family.js";
import { addedLevelsOf, leastRankOf, withLevelStyles } from "./level-options.js";
import { JSON_READER } from "./readers/json.js";
import { LOGFMT_READER } from "./readers/logfmt.js";
import type { RecordReader } from "./readers/reader.js";
import type { LogTheme } from "./theme.js";

const DEFAULT_FORMAT = "{?{time|time:$time} }{?{level|upper:<5 $level} }{msg} {...:$key,_}";
const THEMED_LINE = "log.line";

/** The readers for each value of `from`, in the order in which they try a line. */
const READERS = { json: [JSON_READER], logfmt: [LOGFMT_READER, JSON_READER] };

export const LOG_SOURCES = Object.keys(READERS) as (keyof typeof READERS)[];

export interface LogOptions {
  /** A line format, a theme's entry, or the name of one in `theme`. */
  readonly format?: string | FormatFunction | undefined;
  /** A loaded theme, or a theme file. Its `log.line` is the default format, and it restyles the log rules. */
  readonly theme?: object | string | undefined;
  /** Hides the records below this level. */
  readonly level?: string | undefined;
  /** Paths that `{...}` leaves out, such as `req.headers`. `*` stands for any one key. */
  readonly hide?: readonly string[] | undefined;
  /** The paths of the time, the level and the message, for a logger that is not known. */
  readonly keys?: RoleKeys | undefined;
  /** More names and numbers for levels, such as `{ alarm: "warn", 7: "debug", 35: "audit" }`. */
  readonly levels?: Readonly<Record<string, string>> | undefined;
  /** With `logfmt`, lines of `key=value` are records too. */
  readonly from?: "json" | "logfmt" | undefined;
  /** A BCP 47 tag such as `de`, or `auto`, for the format's numbers and dates. By default it is the theme's. */
  readonly locale?: string | undefined;
  /** The `Col` whose colour level and scheme to follow. By default it is the theme's. */
  readonly col?: ColFunction | undefined;
}

export interface LogSettings extends Conventions {
  readonly line: CompiledFormat;
  readonly width: LineWidth;
  readonly rules: readonly Rule[];
  readonly col: ColFunction;
  /** The lowest rank that shows. */
  readonly least: number;
  readonly hidden: readonly string[];
  readonly readers: readonly RecordReader[];
  /** Gets each line that holds no record. */
  readonly onText?: (line: string) => void;
  /** Gets the fields of a record that shows. It may get only those that the format names. */
  readonly onRecord?: (fields: ReadonlyMap<string, unknown>) => void;
}

function checkPath(subject: string, path: unknown): string {
  if (typeof path === "string" && path !== "") return path;
  throw typeError(subject, 'a path such as "req.id"', path);
}

function entriesOfOption(name: string, given: unknown = {}): [string, unknown][] {
  if (!isRecord(given)) throw typeError(name, "an object", given);
  return Object.entries(given).filter(([, value]) => value !== undefined);
}

function keysOf(given: unknown): RoleKeys {
  const entries = entriesOfOption("keys", given);
  checkOptionNames(
    entries.map(([role]) => role),
    ROLES,
  );
  return Object.fromEntries(entries.map(([role, path]) => [role, checkPath(`keys.${role}`, path)]));
}

/** `ownLevels` are those of the logger itself, as pino has them: `{ audit: 35 }`. */
export function logSettings(
  options: Omit<LogOptions, "theme">,
  theme: LogTheme,
  ownLevels: Readonly<Record<string, number>> = {},
): LogSettings {
  const { format, hide = [], from = "json" } = options;
  const added = addedLevelsOf(entriesOfOption("levels", options.levels), ownLevels);
  const chosen = chosenFormat(format ?? (theme.lines.has(THEMED_LINE) ? THEMED_LINE : DEFAULT_FORMAT), {
    ...theme,
    scope: withLevelStyles(theme.scope ?? bareLogScope(), added),
  });
  return {
    line: withLocale(chosen.line, filterSettings({ locale: options.locale }).locale),
    width: chosen.width ?? theme.width,
    rules: themedLogRules(theme.specAt),
    col: options.col ?? chosen.col ?? theme.col ?? Col,
    least: leastRankOf(options.level, added),
    hidden: checkList("hide", hide).map((path) => checkPath("Each of hide", path)),
    keys: keysOf(options.keys),
    ...added,
    readers: READERS[checkChoice("from", from, LOG_SOURCES)],
  };
}
