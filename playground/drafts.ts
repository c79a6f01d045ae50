// Reads the theme as the commands do. Each has its own names: only in a log or a table is `$time` a style.
import { layersOf } from "../src/config/index.js";
import { draftTheme, type Draft, type DraftOptions } from "../src/theme/index.js";
import type { State } from "./state.js";

export function fileOf({ syntax }: State): string {
  return `theme.${syntax}`;
}

/** Without `shownIn`, the theme is read as `colfmt check` and an app read it. */
export function draftOf(state: State, shownIn?: DraftOptions["shownIn"]): Draft {
  return draftTheme(undefined, layersOf({ text: state.theme, name: fileOf(state) }, {}, false), { shownIn });
}
