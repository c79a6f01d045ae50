// From the options of `colfmt log` to what it shows.
import { ColError, displayOf } from "../../core/index.js";
import { lineHighlighter } from "../../highlight/index.js";
import { LEVELS, logLevelOf } from "../../record/index.js";
import type { Line } from "../../text/index.js";
import { chosenLine } from "../chosen-line.js";
import { choiceOf, type Invocation } from "../command.js";
import { UNCHANGED, type Filter } from "../io/filter.js";
import { lineFilter } from "../io/line-filter.js";
import { themedLogRules } from "../log-rules.js";
import { logFilter } from "./filter.js";

const DEFAULT_FORMAT = "{?{time|time:$time} }{?{level|upper:<5 $level} }{msg} {...:$key,_}";

interface LogOptions {
  readonly format?: string;
  readonly level?: string;
}

export function filterFor(
  { format, level = "trace" }: LogOptions,
  { col, specs }: Pick<Invocation<never>, "col" | "specs">,
): Filter {
  const leastLevel = logLevelOf(level) ?? choiceOf("level", level, LEVELS);
  const highlightLine = lineHighlighter(themedLogRules(specs), false);
  const display = displayOf(col);
  function highlightIfPossible(line: Line): Line {
    try {
      return highlightLine(line, display);
    } catch (error) {
      // A line with too many matches must not end the run.
      if (error instanceof ColError) return line;
      throw error;
    }
  }
  const otherText = col.level ? lineFilter(highlightIfPossible) : UNCHANGED;
  return logFilter({
    line: chosenLine(format ?? (specs.lines.has("log.line") ? "log.line" : DEFAULT_FORMAT), specs),
    leastLevel,
    col,
    otherText,
  });
}
