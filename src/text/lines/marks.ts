import { merge, type Style } from "../../core/index.js";
import { firstAtLeast } from "../search.js";
import { graphemeEnds, mayJoin } from "../unicode/graphemes.js";
import { runTo, type Line, type Run } from "./line.js";

/** A style for a stretch of visible text. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly style: Style;
}

/** Widens marks to whole graphemes: an escape inside one would break it apart on the screen. */
export function toGraphemes(marks: readonly Mark[], text: string): readonly Mark[] {
  if (marks.length === 0 || !mayJoin(text)) return marks;
  const ends = graphemeEnds(text);
  return marks.map(({ start, end, style }) => ({
    start: ends[firstAtLeast(ends, start + 1) - 1] ?? 0,
    end: ends[firstAtLeast(ends, end)]!,
    style,
  }));
}

/** Styles the marked stretches, above or below the text's own styles. Marks come in order of their start. */
export function applyMarks(line: Line, marks: readonly Mark[], side: "above" | "below"): Line {
  if (marks.length === 0) return line;
  const runs: Run[] = [];
  let next = 0;
  let position = 0;
  for (const run of line.runs) {
    if (run.control) runs.push(run);
    while (position < run.end) {
      while (next < marks.length && marks[next]!.end <= position) next++;
      const mark = next < marks.length ? marks[next] : undefined;
      let { style } = run;
      let stop = mark ? mark.start : run.end;
      if (mark && mark.start <= position) {
        style = side === "above" ? merge(style, mark.style) : merge(mark.style, style);
        stop = mark.end;
      }
      position = Math.min(stop, run.end);
      runs.push(position === run.end && style === run.style ? run : runTo(position, style, run.link));
    }
  }
  return { text: line.text, runs, ending: line.ending };
}
