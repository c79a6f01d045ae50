// Rewrites the theme when the user chooses another file format.
import { themeSource } from "../src/config/index.js";
import { formattersOf } from "../src/theme/index.js";
import { draftOf } from "./drafts.js";
import type { State } from "./state.js";

/** Each theme that was rewritten, with its text in each format. To rewrite it back would lose its comments and layout. */
const rewritten: Record<string, string>[] = [];

function rewrite(state: State, syntax: string): string {
  // YAML reads JSON too, but whoever chooses YAML wants to see YAML.
  const isAlready = syntax !== "yaml" && !draftOf({ ...state, syntax }, "log").report.error();
  const draft = draftOf(state, "log");
  // Text that does not load may have been pasted in the new format.
  if (isAlready || draft.report.error()) return state.theme;
  return themeSource(formattersOf(draft), { format: syntax as "yaml" | "json" | "toml" });
}

export function inSyntax(state: State, syntax: string): Partial<State> {
  let texts = rewritten.findLast((each) => each[state.syntax] === state.theme);
  if (!texts) rewritten.push((texts = { [state.syntax]: state.theme }));
  return { syntax, theme: (texts[syntax] ??= rewrite(state, syntax)) };
}
