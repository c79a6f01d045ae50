// Styles for what the command says on stderr. They add no text, so a message reads the same without them.
import type { ColFunction } from "../core/index.js";

const CARET = /^ +\^+$/;
/** A theme's message has a title for each fault. */
const FAULT_IN_A_FILE = /^\S.*?:\d+:\d+: /;
const HINT = /^ *Did you mean /;

function styledDetail(line: string, col: ColFunction): string {
  if (CARET.test(line)) return col.red.bold(line);
  if (FAULT_IN_A_FILE.test(line)) return col.bold(line);
  return HINT.test(line) ? col.green(line) : line;
}

/** An error's message, with its title in bold, and its carets and hints in colour. */
export function styledMessage(message: string, col: ColFunction): string {
  const [title, ...details] = message.split("\n");
  return [col.bold(title), ...details.map((line) => styledDetail(line, col))].join("\n");
}
