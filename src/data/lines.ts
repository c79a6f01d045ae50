// Works on a large text without splitting it.
import { Joiner } from "../core/index.js";

export interface TextLine {
  readonly text: string;
  readonly start: number;
}

/** Formats are detected from at most this many characters. */
export const SAMPLE_LENGTH = 2 ** 20;

/** The offset of the next line break, or of the text's end. */
export function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

export function lineAt(text: string, start: number): string {
  return text.slice(start, lineEnd(text, start));
}

/** The lines that are not blank. */
export function* filledLines(text: string, from = 0): Generator<TextLine> {
  for (let start = from; start < text.length;) {
    const line = lineAt(text, start);
    if (/\S/.test(line)) yield { text: line, start };
    start += line.length + 1;
  }
}

/** As `replace` with a global pattern, which would hold every match in memory at once. */
export function replaceEach(text: string, pattern: RegExp, replacement: (match: string) => string): string {
  const joiner = new Joiner();
  let copied = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    joiner.add(text.slice(copied, match.index) + replacement(match[0]));
    copied = pattern.lastIndex;
  }
  return joiner.take() + text.slice(copied);
}

/** A file that was converted twice has CR CR LF. */
export function withLfForCrlf(text: string): string {
  return replaceEach(text, /\r?\r\n/g, () => "\n");
}

export function withLfForCr(text: string): string {
  return replaceEach(text, /\r/g, () => "\n");
}

export function take<Item>(items: Iterable<Item>, count: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}
