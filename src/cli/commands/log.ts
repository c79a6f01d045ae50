import { defineCommand, THEME_OPTIONS } from "../command.js";
import { runFilter } from "../io/filter.js";

export const log = defineCommand({
  name: "log",
  usage: { "[FILE...]": "show JSON logs as readable lines" },
  details: `It reads the logs of pino, bunyan, winston, zap, slog, Serilog and others.
In a FORMAT their usual keys are {time}, {level} and {msg}, and {...} is the rest.
A line that is not JSON is highlighted, and never hidden.`,
  yieldsToTheme: true,
  options: {
    format: { value: "FORMAT", help: "a line format, or its name in the theme" },
    level: { value: "NAME", help: "hide levels below debug, info, warn, error or fatal" },
    ...THEME_OPTIONS,
    theme: { value: "FILE", help: "take the line (log.line) and colours from this theme" },
  },
  examples: ["node app.js | colfmt log", "colfmt log --level warn --format '{level:<5 $level} {msg}' app.log"],
  async run(invocation) {
    const { filterFor } = await import("../log/view.js");
    return runFilter(invocation.host, invocation.operands, filterFor(invocation.options, invocation));
  },
});
