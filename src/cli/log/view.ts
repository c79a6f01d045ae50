// From the options of `colfmt log` to what it shows.
import { ColError, displayOf, excerpt, faultError, suggest } from "../../core/index.js";
import { lineHighlighter } from "../../highlight/index.js";
import { checkLine, isLineFormat, type CheckedLine } from "../../line/index.js";
import { LEVELS, logLevelOf } from "../../record/index.js";
import type { Line } from "../../text/index.js";
import { logScope } from "../../theme/index.js";
import { choiceOf, type Invocation } from "../command.js";
import { UNCHANGED, type Filter } from "../io/filter.js";
import { lineFilter } from "../io/line-filter.js";
import { themedLogRules } from "../log-rules.js";
import type { Specs } from "../specs.js";
import { logFilter } from "./filter.js";

const DEFAULT_FORMAT = "{?{time|time:$time} }{?{level|upper:<5 $level} }{msg} {...:$key,_}";

interface LogOptions {
  readonly format?: string;
  readonly level?: string;
}

function chosenLine(format: string | undefined, specs: Specs): CheckedLine {
  const themed = specs.lines.get(format ?? "log.line");
  if (themed) return themed;
  if (format === undefined || isLineFormat(format)) return checkLine(format ?? DEFAULT_FORMAT, logScope(specs.scope));
  throw faultError({
    code: "unknown_code",
    title: `Neither a line format nor the name of one in a theme: ${excerpt(format)}`,
    hint: suggest(format, specs.lines.keys()),
    advice: "A line format has fields in braces, as in '{level} {msg}'",
  });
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
  return logFilter({ line: chosenLine(format, specs), leastLevel, col, otherText });
}
