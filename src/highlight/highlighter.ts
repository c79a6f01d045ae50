import {
  Col,
  compileOneItem,
  displayOf,
  excerpt,
  faultError,
  limitFault,
  PLAIN,
  toText,
  withThousands,
  type CheckedSpec,
  type ColError,
  type ColFunction,
  type CountedFault,
  type Display,
  type SpecArgument,
} from "../core/index.js";
import { applyMarks, mapLines, orElse, runTo, toGraphemes, writeLine, type Line } from "../text/index.js";
import { searchesOf, type CheckedRules, type Rule } from "./rules.js";

export interface HighlighterOptions<Base = SpecArgument> {
  /** A style for all the text, under the input's own styles and the rules'. */
  readonly base?: Base | undefined;
  /** Drops the input's own styles. */
  readonly refresh?: boolean | undefined;
  /** The `Col` whose colour level and scheme to follow. */
  readonly col?: ColFunction | undefined;
}

function withoutStyles({ text, runs, ending }: Line): Line {
  return { text, runs: runs.map(({ end, link, control }) => runTo(end, PLAIN, link, control)), ending };
}

/** Each match takes about 200 bytes until its line is written. This many fit a 512 MB heap beside the line itself. */
const MAX_LINE_MATCHES = 2_000_000;
const MAX_LONG_LINE_MATCHES = 1_000_000;
const LONG_LINE_LENGTH = 2 ** 24;

function mostMarksIn(text: string): number {
  return text.length > LONG_LINE_LENGTH ? MAX_LONG_LINE_MATCHES : MAX_LINE_MATCHES;
}

function tooManyMatches(text: string): ColError {
  return faultError(limitFault(`Too many matches in the line "${excerpt(text)}"`, withThousands(mostMarksIn(text))));
}

/** A function that lays the rules' styles on a line. `refresh` first drops the line's own styles. */
export function lineHighlighter(rules: readonly Rule[], refresh: boolean): (line: Line, display: Display) => Line {
  const searches = searchesOf(rules);
  return (original, display) => {
    const { text } = original;
    let line = refresh ? withoutStyles(original) : original;
    let marksLeft = mostMarksIn(text);
    for (const { finder, matchSpec, lineSpec } of searches) {
      if (lineSpec && finder.occursIn(text)) {
        line = applyMarks(line, [{ start: 0, end: text.length, style: lineSpec.at(display)[0]!.style }], "above");
      }
      if (!matchSpec) continue;
      for (const marks of finder.marks(text, matchSpec.at(display), marksLeft)) {
        marksLeft -= marks.length;
        if (marksLeft < 0) throw tooManyMatches(text);
        line = applyMarks(line, toGraphemes(marks, text), "above");
      }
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
