// Shows faults and warnings under their editor, in the command's words.
import { slice } from "colfmt/layout";
import { element } from "./dom.js";

/** A line of the user's text, and the line under it that points to the place. */
const POINTED_LINE = /^(.*)\n( *)\^$/gm;

/** On a narrow screen a long line wraps, and a caret under it would point elsewhere. So the place itself is marked. */
function withMarks(message: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let copied = 0;
  for (const { 0: whole, 1: line = "", 2: indent = "", index } of message.matchAll(POINTED_LINE)) {
    const before = slice(line, 0, indent.length);
    const [marked = ""] = line.slice(before.length);
    const after = line.slice(before.length + marked.length);
    parts.push(
      message.slice(copied, index),
      element("span", { className: "source" }, before, element("mark", {}, marked), after),
      element("span", { hidden: true }, whole.slice(line.length)),
    );
    copied = index + whole.length;
  }
  return [...parts, message.slice(copied)];
}

export function showMessages(box: HTMLElement, messages: readonly string[]): void {
  const lines = messages.map((message, index) => (index < messages.length - 1 ? `${message}\n` : message));
  // A screen reader would read the same text out again.
  if (box.textContent === lines.join("")) return;
  box.replaceChildren(...lines.map((message) => element("div", {}, ...withMarks(message))));
}
