import type { ColFunction } from "../core/index.js";
import { draftTheme, formattersOf, layerOf, throwIfFaulty } from "./build.js";
import type { ThemeFault } from "./error.js";
import { schemaOf, type JsonSchema } from "./schema.js";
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
  return formattersOf(
    throwIfFaulty(draftTheme(defaults, [layerOf(options?.overrides)])),
    options?.col,
  ) as Theme<Defaults>;
}

/** The faults that `defineTheme` would throw, or none. */
export function checkTheme<const Defaults extends object>(
  defaults: CheckedDefaults<Defaults>,
  overrides?: unknown,
): readonly ThemeFault[] {
  return draftTheme(defaults, [layerOf(overrides)]).report.error()?.errors ?? [];
}

/** A JSON Schema of the overrides, with which editors complete a theme's keys and flag unknown ones. */
export function themeSchema<const Defaults extends object>(defaults: CheckedDefaults<Defaults>): JsonSchema {
  return schemaOf(throwIfFaulty(draftTheme(defaults, [])));
}
