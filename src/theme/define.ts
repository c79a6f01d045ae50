import { typeError, type ColFunction } from "../core/index.js";
import { checkLineWidth, type LineWidth } from "../line/index.js";
import { FILTER_OPTION_NAMES, type FilterOptions } from "../record/index.js";
import { draftTheme, throwIfFaulty } from "./build.js";
import type { Draft, DraftOptions } from "./draft.js";
import { layerOf } from "./layers/stack.js";
import type { ThemeFault } from "./error.js";
import type { ExtraFields } from "./check/extra-fields.js";
import { formattersOf } from "./output/functions.js";
import type { Finding } from "./report.js";
import { schemaOf, type JsonSchema } from "./output/schema.js";
import type { CheckedDefaults, Theme } from "./types.js";
import { optionWarnings, warningsOf } from "./check/warnings.js";

/** What an app says of its records and its line formats. */
export interface RecordOptions<Filters extends string = string> extends FilterOptions<Filters> {
  /** For each line format's name, the fields that your records have beside those in its default. */
  readonly fields?: ExtraFields | undefined;
  /** Overrides by name, for a user's `$extends`. */
  readonly presets?: Readonly<Record<string, object>> | undefined;
}

/** The options that `defineTheme` and `loadTheme` share. */
export interface ThemeOptions<Filters extends string = string> extends RecordOptions<Filters> {
  /** The user's specs and line formats, for some of the defaults' names. */
  readonly overrides?: unknown;
  /** The columns that a line with `<*` fills, or a function that gives them. By default they are the terminal's. */
  readonly width?: LineWidth;
  /** Gets each likely slip that does not stop the theme from loading. */
  readonly onWarning?: ((warning: ThemeFault) => void) | undefined;
  /** The `Col` whose level and scheme the theme follows, such as `Col.stderr`. */
  readonly col?: ColFunction | undefined;
}

export const THEME_OPTION_NAMES = [
  "overrides",
  "fields",
  ...FILTER_OPTION_NAMES,
  "presets",
  "width",
  "onWarning",
  "col",
];

/** What a draft takes of the options. */
export function draftOptionsOf({ fields, filters, locale, presets, col }: ThemeOptions = {}): DraftOptions {
  return { fields, filters, locale, presets, col };
}

/** Hands out the warnings, and then gives the theme or throws its faults. */
export function finishTheme(draft: Draft, { width, onWarning, col }: ThemeOptions, aboutOptions: Finding[]): object {
  if (onWarning !== undefined && typeof onWarning !== "function") throw typeError("onWarning", "a function", onWarning);
  if (onWarning) for (const warning of warningsOf(draft, aboutOptions).error()?.errors ?? []) onWarning(warning);
  return formattersOf(throwIfFaulty(draft), col, checkLineWidth(width));
}

/**
 * Gives names to specs and line formats. Throws a `ThemeError` that lists every fault.
 *
 * @example
 * const theme = defineTheme({ field: "y,rb", log: { error: "bold red" } }, { overrides: config.styles });
 * theme.field("Name: ", name);
 */
export function defineTheme<const Defaults extends object, Filters extends string = never>(
  defaults: CheckedDefaults<Defaults, Filters>,
  options?: ThemeOptions<Filters>,
): Theme<Defaults> {
  const draft = draftTheme(defaults, [layerOf(options?.overrides)], draftOptionsOf(options ?? {}));
  return finishTheme(draft, options ?? {}, optionWarnings(options ?? {}, THEME_OPTION_NAMES)) as Theme<Defaults>;
}

/** Returns the faults that `defineTheme` would throw. For a good theme the list is empty. */
export function checkTheme<const Defaults extends object>(
  defaults: CheckedDefaults<Defaults>,
  overrides?: unknown,
): readonly ThemeFault[]; // Without this signature, `list.map(checkTheme)` would not compile.
export function checkTheme<const Defaults extends object, Filters extends string = never>(
  defaults: CheckedDefaults<Defaults, Filters>,
  overrides?: unknown,
  options?: RecordOptions<Filters>,
): readonly ThemeFault[];
export function checkTheme(defaults: unknown, overrides?: unknown, options?: RecordOptions): readonly ThemeFault[] {
  return draftTheme(defaults, [layerOf(overrides)], draftOptionsOf(options)).report.error()?.errors ?? [];
}

/** Returns a JSON Schema of the overrides. With it, an editor completes a theme's keys and flags unknown ones. */
export function themeSchema<const Defaults extends object>(defaults: CheckedDefaults<Defaults>): JsonSchema; // As for `checkTheme`.
export function themeSchema<const Defaults extends object, Filters extends string = never>(
  defaults: CheckedDefaults<Defaults, Filters>,
  options?: RecordOptions<Filters>,
): JsonSchema;
export function themeSchema(defaults: unknown, options?: RecordOptions): JsonSchema {
  return schemaOf(throwIfFaulty(draftTheme(defaults, [], draftOptionsOf(options))));
}
