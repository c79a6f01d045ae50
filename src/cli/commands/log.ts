import { defineCommand, THEME_OPTIONS } from "../command.js";
import { runFilter } from "../io/filter.js";
import { LOCALE_OPTION } from "../locale-option.js";

export const LOG_OPTIONS = {
  format: { value: "FORMAT", help: "a line format, or its name in the theme" },
  level: { value: "NAME", help: "hide levels below debug, info, warn, error or fatal" },
  hide: { value: "PATHS", repeats: true, help: "leave out these fields, such as pid,req.*.cookie" },
  from: { value: "FORMAT", help: "json (the default), or logfmt for key=value lines too" },
  "time-key": { value: "PATH", help: "where a record has its time" },
  "level-key": { value: "PATH", help: "where a record has its level" },
  "message-key": { value: "PATH", help: "where a record has its message" },
  levels: { value: "PAIRS", repeats: true, help: "more levels, such as alarm=warn,35=audit" },
  ...LOCALE_OPTION,
  ...THEME_OPTIONS,
  theme: { value: "FILE", help: "take the line (log.line) and colours from this theme" },
} as const;

export const log = defineCommand({
  name: "log",
  usage: { "[FILE...]": "show JSON logs as readable lines" },
  details: `It reads the logs of pino, winston, zap, slog, Serilog, Docker and others.
In a FORMAT their usual keys are {time}, {level} and {msg}, and {...} is the rest.
A line that is no record is highlighted, and never hidden. A file may be gzipped.`,
  yieldsToTheme: true,
  options: LOG_OPTIONS,
  examples: ["node app.js | colfmt log", "colfmt log --level warn --format '{level:<5 $level} {msg}' app.log"],
  async run(invocation) {
    const { logFilter } = await import("../log/filter.js");
    return runFilter(invocation.host, invocation.operands, logFilter(invocation));
  },
});
