import { fileURLToPath } from "node:url";
import { typeError, type ColFunction } from "../../core/index.js";
import { buildTheme } from "../theme/build.js";
import type { CheckedDefaults, OpenTheme, Theme } from "../theme/types.js";
import { parseFile, type Format } from "./formats/index.js";
import { sectionOf } from "./section.js";

export { ThemeError, type ThemeFault } from "../theme/error.js";
export type { OpenTheme, Theme } from "../theme/types.js";

interface LoadOptions<Defaults> {
  /** The names that the file may override, and their specs. Without defaults, any name is allowed. */
  readonly defaults?: Defaults;
  /** The section of the file that holds the theme, such as `styles` or `tool.app.styles`. */
  readonly key?: string;
  /** By default it follows the extension, and is YAML for an unknown one. */
  readonly format?: Format;
  readonly col?: ColFunction;
}

/** Where the result is declared an `OpenTheme`, the compiler infers defaults with any name from that. */
type Loaded<Defaults> = [Defaults] extends [never]
  ? OpenTheme
  : [string, "spec"] extends [keyof Defaults, keyof Defaults[keyof Defaults]]
    ? OpenTheme
    : Theme<Defaults>;

/**
 * Reads a theme from a JSON, YAML or TOML file. Throws a `ThemeError` that lists every fault with its line.
 *
 * @example const theme = loadTheme("app.yaml", { defaults, key: "styles" });
 */
export function loadTheme<const Defaults extends object = never>(
  file: string | URL,
  options?: LoadOptions<CheckedDefaults<Defaults>>,
): Loaded<Defaults>;
export function loadTheme(file: string | URL, { defaults, key, format, col }: LoadOptions<unknown> = {}): unknown {
  const name = file instanceof URL && file.protocol === "file:" ? fileURLToPath(file) : file;
  if (typeof name !== "string" || name === "") throw typeError("The file", "a path or a file: URL", file);
  if (key !== undefined && typeof key !== "string") throw typeError("The key", "a string", key);
  const { root, report } = parseFile(name, format);
  return buildTheme(defaults, key ? sectionOf(root, key, report, defaults === undefined) : root, report, col);
}
