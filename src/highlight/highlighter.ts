import { orElse } from "../text/checks.js";
import { runTo, writeLine, type Line } from "../text/lines/line.js";
import { applyMarks, toGraphemes } from "../text/lines/marks.js";
import { mapLines } from "../text/lines/read.js";
import {
  Col,
  compileOneItem,
  displayOf,
  PLAIN,
  toText,
  type CheckedSpec,
  type CountedFault,
  type ColFunction,
  type Display,
  type SpecArgument,
} from "../core/index.js";
import { searchesOf, type CheckedRules, type Rule } from "./rules.js";

export interface HighlighterOptions<Base = SpecArgument> {
  /** An item under all the text. */
  readonly base?: Base;
  /** Drops the input's own styles. */
  readonly refresh?: boolean;
  readonly col?: ColFunction;
}

function withoutStyles({ text, runs, ending }: Line): Line {
  return { text, runs: runs.map(({ end, link, control }) => runTo(end, PLAIN, link, control)), ending };
}

/** A function that lays the rules' styles on a line. */
export function lineHighlighter(rules: readonly Rule[], refresh: boolean): (line: Line, display: Display) => Line {
  const searches = searchesOf(rules);
  return (own, display) => {
    const { text } = own;
    let line = refresh ? withoutStyles(own) : own;
    for (const search of searches) {
      const lists = search.finder.marks(text, search.style?.at(display) ?? []);
      if (!lists) continue;
      if (search.line) {
        line = applyMarks(line, [{ start: 0, end: text.length, style: search.line.at(display)[0]!.style }], "above");
      }
      for (const marks of lists) line = applyMarks(line, toGraphemes(marks, text), "above");
    }
    return line;
  };
}

/**
 * A function that styles what the rules match in the visible text, line by line. Later rules lie on top.
 *
 * @example highlighter([{ match: /(\w+)=(\S+)/, style: "y,rb" }, { match: "ERROR", line: "r" }]);
 */
export function highlighter<
  const Rules extends readonly Rule[],
  const Base extends SpecArgument | undefined = SpecArgument,
>(
  rules: CheckedRules<Rules>,
  { base, refresh = false, col = Col }: HighlighterOptions<CheckedSpec<Base, CountedFault<Base, 1>>> = {},
): (text: unknown) => string {
  const highlight = lineHighlighter(rules as readonly Rule[], refresh);
  const baseSpec = compileOneItem(orElse(base, "_"));
  return (value) => {
    if (col.level === 0 && !refresh) return toText(value);
    const display = displayOf(col);
    return mapLines(toText(value), (writer, line) => {
      writer.item = baseSpec.at(display)[0]!.style;
      writeLine(writer, highlight(line, display));
    });
  };
}
