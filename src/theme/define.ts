import type { ColFunction } from "../core/index.js";
import { draftTheme, formattersOf, layerOf, throwIfFaulty } from "./build.js";
import type { ThemeFault } from "./error.js";
import type { ExtraFields } from "./lines.js";
import { schemaOf, type JsonSchema } from "./schema.js";
import type { CheckedDefaults, Theme } from "./types.js";

interface FieldsOption {
  /** For each line format's name, the fields that your records have beside those in its default. */
  readonly fields?: ExtraFields | undefined;
}

interface DefineOptions extends FieldsOption {
  /** The user's specs and line formats, for some of the defaults' names. */
  readonly overrides?: unknown;
  /** The `Col` whose level and scheme the theme follows, such as `Col.stderr`. */
  readonly col?: ColFunction | undefined;
}

/**
 * Gives names to specs and line formats. Throws a `ThemeError` that lists every fault.
 *
 * @example
 * const theme = defineTheme({ field: "y,rb", log: { error: "bold red" } }, { overrides: config.styles });
 * theme.field("Name: ", name);
 */
export function defineTheme<const Defaults extends object>(
  defaults: CheckedDefaults<Defaults>,
  options?: DefineOptions,
): Theme<Defaults> {
  const { overrides, fields, col } = options ?? {};
  return formattersOf(throwIfFaulty(draftTheme(defaults, [layerOf(overrides)], { fields })), col) as Theme<Defaults>;
}

/** Returns the faults that `defineTheme` would throw. For a good theme the list is empty. */
export function checkTheme<const Defaults extends object>(
  defaults: CheckedDefaults<Defaults>,
  overrides?: unknown,
  { fields }: FieldsOption = {},
): readonly ThemeFault[] {
  return draftTheme(defaults, [layerOf(overrides)], { fields }).report.error()?.errors ?? [];
}

/** Returns a JSON Schema of the overrides. With it, an editor completes a theme's keys and flags unknown ones. */
export function themeSchema<const Defaults extends object>(
  defaults: CheckedDefaults<Defaults>,
  { fields }: FieldsOption = {},
): JsonSchema {
  return schemaOf(throwIfFaulty(draftTheme(defaults, [], { fields })));
}
