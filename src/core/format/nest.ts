// Lays a value's own styles over its item's.
import { readSpans, type Span } from "../ansi/reader.js";
import { writeSpans } from "../ansi/writer.js";
import { merge, type Style } from "../style/style.js";

export function underlay(spans: readonly Span[], item: Style): Span[] {
  return spans.map(({ text, style, link, control }) => ({ text, style: merge(item, style), link, control }));
}

export function nest(text: string, item: Style): string {
  return writeSpans(underlay(readSpans(text), item));
}
