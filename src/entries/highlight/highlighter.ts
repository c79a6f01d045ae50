import {
  Col,
  compileOneItem,
  PLAIN,
  readSpans,
  toText,
  underlay,
  writeSpans,
  type ColFunction,
  type Level,
  type Span,
  type SpecArgument,
  type Style,
} from "../../core/index.js";
import { mapLines, type Line } from "../../common/lines/line.js";
import { applyMarks, type Mark } from "../../common/lines/marks.js";
import { firstAtLeast } from "../../common/lines/search.js";
import { graphemeEnds } from "../../common/unicode/graphemes.js";
import { layersOf, type Layer, type Rule } from "./rules.js";

export interface HighlighterOptions {
  /** An item under all the text. */
  readonly base?: SpecArgument;
  /** Drops the input's own styles. */
  readonly refresh?: boolean;
  readonly col?: ColFunction;
}

// No character below U+0300 joins another.
const MAY_JOIN = /[\u0300-\uffff]/;

/** Widens marks to whole graphemes: an escape inside one would break it apart on the screen. */
function toGraphemes(marks: Mark[], ends: readonly number[]): Mark[] {
  return marks.map(({ start, end, style }) => ({
    start: ends[firstAtLeast(ends, start + 1) - 1] ?? 0,
    end: ends[firstAtLeast(ends, end)]!,
    style,
  }));
}

/** One list of marks for each style: the whole match's, or each group's, since groups can nest. */
function marksOf(text: string, pattern: RegExp, styles: readonly Style[]): Mark[][] {
  const lists = styles.map((): Mark[] => []);
  for (const match of text.matchAll(pattern)) {
    styles.forEach((style, item) => {
      const [start, end] = match.indices
        ? (match.indices[item + 1] ?? [0, 0])
        : [match.index, match.index + match[0].length];
      if (start < end) lists[item]!.push({ start, end, style });
    });
  }
  return lists;
}

function highlightLine({ text, spans }: Line, layers: readonly Layer[], level: Level): string {
  let ends: number[] | undefined;
  let styled = spans;
  for (const { pattern, style, line } of layers) {
    if (text.search(pattern) < 0) continue;
    if (line) styled = applyMarks(styled, [{ start: 0, end: text.length, style: line.at(level)[0]! }], "above");
    if (!style) continue;
    if (!ends && MAY_JOIN.test(text)) ends = graphemeEnds(text);
    for (const marks of marksOf(text, pattern, style.at(level))) {
      styled = applyMarks(styled, ends ? toGraphemes(marks, ends) : marks, "above");
    }
  }
  return writeSpans(styled);
}

/** `read` makes spans of the text; the command line passes one that carries styles from line to line. */
export function highlighterReading(
  read: (text: string) => Span[],
  rules: readonly Rule[],
  { base = "_", refresh = false, col = Col }: HighlighterOptions,
): (text: unknown) => string {
  const layers = layersOf(rules);
  const baseSpec = compileOneItem(base);
  return (value) => {
    const { level } = col;
    if (level === 0 && !refresh) return toText(value);
    const own = read(toText(value));
    const spans = underlay(refresh ? own.map((span) => ({ ...span, style: PLAIN })) : own, baseSpec.at(level)[0]!);
    return mapLines(spans, (line) => highlightLine(line, layers, level));
  };
}

/**
 * A function that styles what the rules match in the visible text, line by line. Later rules lie on top.
 *
 * @example highlighter([{ match: /(\w+)=(\S+)/, style: "y,rb" }, { match: "ERROR", line: "r" }]);
 */
export function highlighter(rules: readonly Rule[], options: HighlighterOptions = {}): (text: unknown) => string {
  return highlighterReading(readSpans, rules, options);
}
