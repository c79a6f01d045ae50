// Shows faults, warnings and notes under their editor, in the command's words.
import { messageLines, type MessageLine } from "../src/core/index.js";
import { slice } from "../src/text/index.js";
import { byId, element } from "./dom.js";
import type { Name, Store } from "./state.js";

/** What a click on a fault's hint does. Without one, the hint is only text. */
type HintAction = (fault: Error) => (() => void) | undefined;

/** The action that puts a mended text, if there is one, into its field. The button then goes, so the field takes the focus. */
export function mending(store: Store, name: Name, text: string | undefined): ReturnType<HintAction> {
  if (text === undefined) return undefined;
  return () => {
    byId(name).focus({ preventScroll: true });
    store.change({ [name]: text });
  };
}

/** On a narrow screen a long line wraps, and a caret under it would point elsewhere. So the place itself is marked. */
function markedSource(source: string, caret: string): HTMLElement {
  const before = slice(source, 0, caret.length - 1);
  const [marked = ""] = source.slice(before.length);
  const after = source.slice(before.length + marked.length);
  return element("span", { className: "source" }, before, element("mark", {}, marked), after);
}

function nodesOf(lines: readonly MessageLine[], onclick: (() => void) | undefined): (Node | string)[] {
  return lines.flatMap(({ role, text }, index) => {
    const [gap, next] = [index > 0 ? "\n" : "", lines[index + 1]];
    if (role === "caret") return element("span", { hidden: true }, gap + text);
    if (next?.role === "caret") return [gap, markedSource(text, next.text)];
    return [gap, role === "hint" && onclick ? element("button", { type: "button", onclick }, text) : text];
  });
}

export function showMessages(box: HTMLElement, messages: readonly (Error | string)[], actionOf?: HintAction): void {
  const blocks = messages.map((message, index) => {
    const nodes = typeof message === "string" ? [message] : nodesOf(messageLines(message), actionOf?.(message));
    return element("div", {}, ...nodes, index < messages.length - 1 ? "\n" : "");
  });
  // A screen reader would read the same text out again. A button is replaced all the same, since it holds the old text.
  const isSame = box.textContent === blocks.map(({ textContent }) => textContent).join("");
  if (!isSame || [box, ...blocks].some((each) => each.querySelector("button"))) box.replaceChildren(...blocks);
}
