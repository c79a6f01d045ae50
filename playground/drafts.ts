// Reads the theme as the commands do. Each has its own names: only in a log or a table is `$time` a style.
import { layersOf } from "../src/config/index.js";
import type { Scheme } from "../src/index.js";
import { draftTheme, type Draft, type DraftOptions } from "../src/theme/index.js";
import type { State } from "./state.js";
import { colFor } from "./terminal.js";

export function fileOf({ syntax }: State): string {
  return `theme.${syntax}`;
}

/** Without `shownIn`, the theme is read as `colfmt check` reads it. The scheme and the ASCII switch choose its sections. */
export function draftOf(state: State, shownIn?: DraftOptions["shownIn"], scheme: Scheme = "dark"): Draft {
  const layers = layersOf({ text: state.theme, name: fileOf(state) }, {}, false);
  return draftTheme(undefined, layers, { shownIn, lacksDefaults: !shownIn, col: colFor(state, scheme) });
}
