import { merge, type Style } from "../../core/index.js";
import { graphemeEnd, mayJoin } from "../unicode/graphemes.js";
import { runTo, type Line, type Run } from "./line.js";

/** A style for a stretch of visible text. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly style: Style;
}

/**
 * Widens marks to whole graphemes, because an escape inside one would break it apart on the screen. Marks come in
 * order of their start, so one walk along the text serves them all, and a long line needs no list of its graphemes.
 */
export function toGraphemes(marks: readonly Mark[], text: string): readonly Mark[] {
  if (marks.length === 0 || !mayJoin(text)) return marks;
  let start = 0;
  let firstEnd = graphemeEnd(text, 0);
  return marks.map((mark) => {
    while (firstEnd <= mark.start && firstEnd < text.length) {
      start = firstEnd;
      firstEnd = graphemeEnd(text, start);
    }
    let end = start;
    while (end < mark.end) end = graphemeEnd(text, end);
    return start === mark.start && end === mark.end ? mark : { start, end, style: mark.style };
  });
}

/** Styles the marked stretches, above or below the text's own styles. Marks come in order of their start. */
export function applyMarks(line: Line, marks: readonly Mark[], side: "above" | "below"): Line {
  if (marks.length === 0) return line;
  const runs: Run[] = [];
  let markIndex = 0;
  let position = 0;
  for (const run of line.runs) {
    if (run.control) runs.push(run);
    // Each turn takes a portion of the run that lies wholly inside a mark, or wholly before the next one.
    while (position < run.end) {
      while (markIndex < marks.length && marks[markIndex]!.end <= position) markIndex++;
      const mark = markIndex < marks.length ? marks[markIndex] : undefined;
      let { style } = run;
      let portionEnd = mark ? mark.start : run.end;
      if (mark && mark.start <= position) {
        style = side === "above" ? merge(style, mark.style) : merge(mark.style, style);
        portionEnd = mark.end;
      }
      position = Math.min(portionEnd, run.end);
      const isUnchanged = position === run.end && style === run.style;
      runs.push(isUnchanged ? run : runTo(position, style, run.link));
    }
  }
  return { text: line.text, runs, ending: line.ending };
}
