// From the flags of `colfmt log` to a filter.
import { excerpt } from "../../core/index.js";
import { LOG_SOURCES, logSettings, LogStream, namesNumber, type LogOptions } from "../../log/index.js";
import { LEVELS, logLevelOf, pathReader } from "../../record/index.js";
import { choiceOf, UsageError, type Invocation } from "../command.js";
import type { LOG_OPTIONS } from "../commands/log.js";
import { localeOf, shellNotes, unquotedArguments } from "../format-option.js";
import type { Filter } from "../io/filter.js";

type Flags = Invocation<typeof LOG_OPTIONS>["options"];

const LOGFMT_NOTE = "Some lines look like logfmt. To show them as records, add --from logfmt";

function listOf(flag: readonly string[] = []): string[] {
  return flag
    .join(",")
    .split(",")
    .flatMap((member) => member.trim() || []);
}

function levelsOf(flag: readonly string[] | undefined): Record<string, string> {
  const pairs = listOf(flag).map((pair) => {
    const [, name, level] = /^(.+)=([^=]+)$/.exec(pair) ?? [];
    if (!name || !level)
      throw new UsageError(`--levels takes pairs such as audit=warn,7=debug, not "${excerpt(pair)}"`);
    if (namesNumber(name.trim(), level.trim())) return [name.trim(), level.trim()] as const;
    return [name.trim().toLowerCase(), logLevelOf(level) ?? choiceOf("levels", level, LEVELS)] as const;
  });
  return Object.fromEntries(pairs);
}

function keyOf(flags: Flags, name: "time-key" | "level-key" | "message-key"): string | undefined {
  if (flags[name] === "") throw new UsageError(`--${name} takes a key or a path`);
  return flags[name];
}

function optionsOf(flags: Flags): LogOptions {
  const { format, level, from = "json" } = flags;
  const levels = levelsOf(flags.levels);
  const words = Object.entries(levels).flatMap((pair) => pair.map((word) => word.toLowerCase()));
  const isLevel = level === undefined || logLevelOf(level) || words.includes(level.toLowerCase());
  return {
    format,
    level: isLevel ? level : choiceOf("level", level, LEVELS),
    hide: listOf(flags.hide),
    keys: { time: keyOf(flags, "time-key"), level: keyOf(flags, "level-key"), msg: keyOf(flags, "message-key") },
    levels,
    locale: localeOf(flags.locale),
    from: choiceOf("from", from, LOG_SOURCES),
  };
}

export function logFilter({ options, col, specs, host }: Invocation<typeof LOG_OPTIONS>): Filter {
  const settings = logSettings({ ...optionsOf(options), col }, specs);
  const said = new Set<string>();
  function note(text: string): void {
    if (!said.has(text)) host.stderr.write(`colfmt: ${text}\n`);
    said.add(text);
  }
  const noteOnFormat = (isAbsent?: (field: string) => boolean): void =>
    shellNotes(options.format ?? "", settings.line, isAbsent).forEach(note);
  /** The arguments that may have lost their quotes, and that no record has had as a field. */
  let absent = unquotedArguments(settings.line);
  let hasRecord = false;

  const log: LogStream = new LogStream({
    ...settings,
    onText(line) {
      if (options.from === undefined && !said.has(LOGFMT_NOTE) && log.records.looksLikeLogfmt(line)) note(LOGFMT_NOTE);
    },
    onRecord(fields) {
      hasRecord = true;
      if (absent.length > 0) absent = absent.filter((field) => pathReader(field)(fields) === undefined);
    },
  });
  noteOnFormat();
  return {
    dropsBom: true,
    takesAnyLength: true,
    unzips: true,
    write: (portion) => log.write(portion),
    pause: () => log.pause(),
    endFile: () => log.endFile(),
    end() {
      noteOnFormat((field) => hasRecord && absent.includes(field));
      return "";
    },
  };
}
