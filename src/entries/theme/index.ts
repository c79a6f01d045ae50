import type { ColFunction } from "../../core/index.js";
import { buildTheme } from "./build.js";
import { Report } from "./error.js";
import { treeOfValue } from "./tree.js";
import type { CheckedDefaults, Theme } from "./types.js";

export { ThemeError, type ThemeFault } from "./error.js";
export type { OpenTheme, Theme } from "./types.js";

/**
 * Names for specs. Throws a `ThemeError` that lists every fault.
 *
 * @example
 * const theme = defineTheme({ field: "y,rb", log: { error: "bold red" } }, { overrides: config.styles });
 * theme.field("Name: ", name);
 */
export function defineTheme<const Defaults extends object>(
  defaults: CheckedDefaults<Defaults>,
  options?: {
    /** The user's specs for some of the defaults' names. */
    readonly overrides?: unknown;
    readonly col?: ColFunction;
  },
): Theme<Defaults> {
  return buildTheme(defaults, treeOfValue(options?.overrides), new Report(), options?.col) as Theme<Defaults>;
}
