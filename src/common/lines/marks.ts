import { merge, textSpan, type Span, type Style } from "../../core/index.js";

/** A style for a stretch of visible text. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly style: Style;
}

/** Styles the marked stretches, above or below the text's own styles. Marks come in order of their start. */
export function applyMarks(spans: readonly Span[], marks: readonly Mark[], side: "above" | "below"): readonly Span[] {
  if (marks.length === 0) return spans;
  const marked: Span[] = [];
  let next = 0;
  let position = 0;
  for (const span of spans) {
    if (span.control) marked.push(span);
    const spanStart = position;
    const spanEnd = position + span.text.length;
    while (position < spanEnd) {
      while (next < marks.length && marks[next]!.end <= position) next++;
      const mark = marks[next];
      let { style } = span;
      let stop = mark?.start ?? spanEnd;
      if (mark && mark.start <= position) {
        style = side === "above" ? merge(style, mark.style) : merge(mark.style, style);
        stop = mark.end;
      }
      marked.push(textSpan(span.text.slice(position - spanStart, stop - spanStart), style, span.link));
      position = Math.min(stop, spanEnd);
    }
  }
  return marked;
}
