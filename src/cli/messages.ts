// Styles for what the command says on stderr. They add no text, so a message reads the same without them.
import { messageLines, type ColFunction } from "../core/index.js";

const STYLES = { title: "bold", source: "_", caret: "red bold", hint: "green", advice: "_" } as const;

/** An error's message, with its titles in bold, and its carets and hints in colour. */
export function styledMessage(error: Error, col: ColFunction): string {
  return messageLines(error)
    .map(({ role, text }) => col.style(STYLES[role])(text))
    .join("\n");
}
