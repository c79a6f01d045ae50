// Removes what stands around the data: the lines of --skip, and a Markdown code fence.
import { excerpt } from "../core/index.js";
import { filledLines, lineEnd, take } from "./lines.js";
import type { DataFile } from "./source.js";

const OPENING_FENCE = /^ {0,3}(`{3,}|~{3,}) *[\w+-]*\s*$/;
/** How far down a fence may start, below the sentences that introduce it. */
const FENCE_LINE_LENGTH = 20;

export function skipLines(source: DataFile, count: number): void {
  const { text } = source;
  let start = 0;
  for (let line = 0; line < count && start < text.length; line++) start = lineEnd(text, start) + 1;
  if (start > 0 && start >= text.length) source.note(`--skip ${count} leaves out every line`);
  source.narrowTo(Math.min(start, text.length));
}

export function removeFence(source: DataFile): void {
  const { text } = source;
  const opening = take(filledLines(text), FENCE_LINE_LENGTH).find((line) => OPENING_FENCE.test(line.text));
  if (!opening) return;
  const start = Math.min(lineEnd(text, opening.start) + 1, text.length);
  const closingFence = new RegExp(`^ {0,3}${OPENING_FENCE.exec(opening.text)![1]![0]}{3,}[ \\t]*$`, "gm");
  closingFence.lastIndex = start;
  const closing = closingFence.exec(text);

  const before = text.slice(0, opening.start).trim();
  // Below other text, a fence may belong to a quoted cell, and a lone one may be a title's underline.
  if (before !== "" && (!closing || isInsideQuotes(before))) return;
  const after = closing ? text.slice(closingFence.lastIndex).trim() : "";
  for (const outside of [before, after]) {
    if (outside !== "") source.note(`Left out the text outside the code fence: ${excerpt(outside)}`);
  }
  source.narrowTo(start, closing?.index);
}

function isInsideQuotes(before: string): boolean {
  let isInside = false;
  for (let at = before.indexOf('"'); at >= 0; at = before.indexOf('"', at + 1)) isInside = !isInside;
  return isInside;
}
