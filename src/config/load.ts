import { typeError } from "../core/index.js";
import {
  draftOptionsOf,
  draftTheme,
  type Layer,
  finishTheme,
  layerOf,
  optionWarnings,
  THEME_OPTION_NAMES,
  type CheckedDefaults,
  type OpenTheme,
  type Theme,
  type ThemeOptions,
} from "../theme/index.js";
import { ALL_PARSERS } from "./formats/all.js";
import type { Format, Parsers } from "./formats/index.js";
import { layersWith, layerWarnings, type ReadOptions, type ThemeLayers } from "./layers.js";
import { variableLayers } from "./variable.js";

interface LoadOptions<Defaults, Filters extends string> extends ThemeOptions<Filters> {
  /** The names that the layers may override, with their specs and line formats. Without defaults, any name is allowed. */
  readonly defaults?: Defaults | undefined;
  /** The section of each file that holds the theme, such as `styles` or `tool.app.styles`. */
  readonly key?: string | undefined;
  /** The files' format. By default it follows the extension, and is YAML for an unknown one. */
  readonly format?: Format | undefined;
  /** The name of an environment variable that overrides all else. It holds pairs: `log.error=bold red:warn=01;33`. */
  readonly variable?: string | undefined;
}

const OPTION_NAMES = ["defaults", "key", "format", "variable", ...THEME_OPTION_NAMES];

/** With no defaults the theme is open. So it is if the result is declared an `OpenTheme`, from which the compiler then infers defaults. */
type Loaded<Defaults> = [Defaults] extends [never]
  ? OpenTheme
  : [string, "spec"] extends [keyof Defaults, keyof Defaults[keyof Defaults]]
    ? OpenTheme
    : Theme<Defaults>;

/**
 * Reads a theme from layers: JSON, YAML or TOML files, text, and objects. In a list, a later layer wins and a missing
 * file is skipped. Throws a `ThemeError` that lists the faults with their lines.
 *
 * @example const theme = loadTheme(findLayers("app"), { defaults, variable: "APP_COLORS" });
 */
export function loadTheme<const Defaults extends object = never, Filters extends string = never>(
  layers: ThemeLayers,
  options?: LoadOptions<CheckedDefaults<Defaults, Filters>, Filters>,
): Loaded<Defaults>;
export function loadTheme(layers: ThemeLayers, options?: LoadOptions<unknown, string>): unknown {
  return loadWith(ALL_PARSERS, layers, options);
}

export type LoadTheme = typeof loadTheme;

/** The layers of some files, in any format. */
export function layersOf(given: unknown, shared: ReadOptions, hasDefaults: boolean): Layer[] {
  return layersWith(ALL_PARSERS, given, shared, hasDefaults);
}

export function loadWith(parsers: Parsers, given: ThemeLayers, options: LoadOptions<unknown, string> = {}): unknown {
  const { defaults, key, format, variable, overrides } = options;
  for (const [name, text] of Object.entries({ key, variable })) {
    if (text !== undefined && typeof text !== "string") throw typeError(`The ${name}`, "a string", text);
  }
  const order = Array.isArray(given) ? given.length : 1;
  const layers = [
    ...layersWith(parsers, given, { key, format }, defaults !== undefined),
    layerOf(overrides, { name: "", order }),
    ...variableLayers(variable, order + 1),
  ];
  const aboutOptions = [...optionWarnings(options, OPTION_NAMES), ...layerWarnings(given)];
  return finishTheme(draftTheme(defaults, layers, draftOptionsOf(options)), options, aboutOptions);
}
