// What a log takes from a theme.
import { layersOf } from "../config/index.js";
import { typeError, type ColFunction } from "../core/index.js";
import type { CompiledFormat, LineWidth, Scope } from "../line/index.js";
import type { FilterSettings } from "../record/index.js";
import { isA, isObject } from "../text/index.js";
import { draftTheme, entriesOf, madeThemeOf, throwIfFaulty } from "../theme/index.js";

export interface LogTheme {
  /** The spec at a dotted name, if the theme has one. */
  readonly specAt: (path: string) => string | undefined;
  readonly lines: ReadonlyMap<string, CompiledFormat>;
  /** What `$name` means in a format from outside the theme. */
  readonly scope?: Scope | undefined;
  readonly settings?: FilterSettings | undefined;
  readonly col?: ColFunction | undefined;
  readonly width?: LineWidth;
}

/** Reads the option `theme`. `format` may use the theme's pieces. */
export function logThemeOf(given: unknown, format: unknown, givenCol?: ColFunction): LogTheme {
  if (given === undefined) return { specAt: () => undefined, lines: new Map() };
  const isFile = typeof given === "string" || isA("URL", given);
  if (!isFile && !isObject(given)) throw typeError("theme", "a loaded theme or a file", given);
  const { col, width } = madeThemeOf(given) ?? {};
  const options = {
    col: givenCol ?? col,
    shownIn: "log" as const,
    formats: typeof format === "string" ? [format] : [],
  };
  const draft = isFile ? draftTheme(undefined, layersOf(given, {}, false), options) : draftTheme(given, [], options);
  const { specs, lines, scope } = entriesOf(throwIfFaulty(draft));
  return { specAt: (path) => specs.get(path), lines, scope, settings: draft.settings, col, width };
}
