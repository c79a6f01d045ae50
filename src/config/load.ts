import { typeError, type ColFunction } from "../core/index.js";
import {
  draftTheme,
  formattersOf,
  throwIfFaulty,
  type CheckedDefaults,
  type ExtraFields,
  type OpenTheme,
  type Theme,
} from "../theme/index.js";
import type { Format } from "./formats/index.js";
import { fileLayers, type Files } from "./layers.js";
import { variableLayers } from "./variable.js";

interface LoadOptions<Defaults> {
  /** The names that the files may override, with their specs and line formats. Without defaults, any name is allowed. */
  readonly defaults?: Defaults | undefined;
  /** The section of the file that holds the theme, such as `styles` or `tool.app.styles`. */
  readonly key?: string | undefined;
  /** The files' format. By default it follows the extension, and is YAML for an unknown one. */
  readonly format?: Format | undefined;
  /** The name of an environment variable that overrides the files. It holds pairs: `log.error=bold red:warn=01;33`. */
  readonly variable?: string | undefined;
  /** For each line format's name, the fields that your records have beside those in its default. */
  readonly fields?: ExtraFields | undefined;
  /** The `Col` whose level and scheme the theme follows, such as `Col.stderr`. */
  readonly col?: ColFunction | undefined;
}

/** With no defaults the theme is open. So it is if the result is declared an `OpenTheme`, from which the compiler then infers defaults. */
type Loaded<Defaults> = [Defaults] extends [never]
  ? OpenTheme
  : [string, "spec"] extends [keyof Defaults, keyof Defaults[keyof Defaults]]
    ? OpenTheme
    : Theme<Defaults>;

/**
 * Reads a theme from a JSON, YAML or TOML file. In a list of files, a missing one is skipped and a later one wins.
 * Throws a `ThemeError` that lists the faults with their lines.
 *
 * @example const theme = loadTheme([userFile, "app.yaml"], { defaults, key: "styles", variable: "APP_COLORS" });
 */
export function loadTheme<const Defaults extends object = never>(
  files: Files,
  options?: LoadOptions<CheckedDefaults<Defaults>>,
): Loaded<Defaults>;
export function loadTheme(
  files: Files,
  { defaults, key, format, variable, fields, col }: LoadOptions<unknown> = {},
): unknown {
  for (const [name, text] of Object.entries({ key, variable })) {
    if (text !== undefined && typeof text !== "string") throw typeError(`The ${name}`, "a string", text);
  }
  const layers = fileLayers(files, { key, format, hasDefaults: defaults !== undefined });
  return formattersOf(
    throwIfFaulty(draftTheme(defaults, [...layers, ...variableLayers(variable, layers.length)], { fields })),
    col,
  );
}
