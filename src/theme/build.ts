// Lays a theme's layers on its defaults, and has each variant checked.
import { Col, typeError } from "../core/index.js";
import { filterSettings } from "../record/index.js";
import { isObject } from "../text/index.js";
import { readExtraFields, unknownFormatError } from "./check/extra-fields.js";
import { checkVariant } from "./check/variant.js";
import type { Base, Draft, DraftOptions } from "./draft.js";
import { Stack, type Laid, type Layer } from "./layers/stack.js";
import { mapVariants, sameInAll, variantFor, type Variants } from "./layers/variants.js";
import { formatsAmong, leavesOf } from "./members.js";
import { madeThemeOf, type MadeTheme } from "./output/functions.js";
import { Report } from "./report.js";

/** A theme as defaults keeps all that it was made of, and one that had no defaults becomes them. */
function drafted(defaults: unknown, layers: readonly Layer[], options: DraftOptions, keepsGroups: boolean): Draft {
  const report = new Report();
  const theme = madeThemeOf(defaults)?.draft;
  const settings = filterSettings(options, theme?.settings);
  const presets = new Map([
    ...(theme?.presets ?? []),
    ...Object.entries(isObject(options.presets) ? options.presets : {}),
  ]);
  const { locale } = filterSettings({ locale: options.locale });
  const beneath = theme
    ? mapVariants(theme.variants, (each) => ({
        root: each.root,
        locale: locale ?? each.settings.locale,
        overrides: [],
      }))
    : sameInAll({ root: undefined, locale, overrides: [] });
  const stack = new Stack(beneath, report, { presets, keepsGroups, lacksDefaults: options.lacksDefaults });
  let shape = theme && (theme.defaults ?? theme.root);
  if (!theme && defaults !== undefined) shape = stack.layDefaults(defaults);

  const extraFields = new Map(theme?.extraFields);
  const linePaths = shape && formatsAmong(leavesOf(shape)).map(({ path }) => path);
  const lists = readExtraFields(options.fields, linePaths);
  const error = linePaths && unknownFormatError(lists.keys(), linePaths);
  // The app may mean a line format in a group that has only the name of a section or a table.
  if (error && stack.groupKeys.size > 0) return drafted(defaults, layers, options, true);
  if (error) throw error;
  for (const [path, names] of lists) extraFields.set(path, [...(extraFields.get(path) ?? []), ...names]);
  for (const layer of layers) stack.lay(layer, shape !== undefined);

  const base: Base = {
    defaults: shape,
    extraFields,
    presets,
    sources: [...(theme?.sources ?? []), ...stack.sources],
    files: [...(theme?.files ?? []), ...stack.files],
    groupKeys: new Set([...(theme?.groupKeys ?? []), ...stack.groupKeys]),
    report,
    // Each variant knows the others, so these are filled in below.
    variants: {} as Variants<Draft>,
  };
  const check = (laid: Laid): Draft => checkVariant(laid, base, { ...settings, locale: laid.locale }, options);
  return variantFor(Object.assign(base.variants, mapVariants(stack.variants, check)), options.col ?? Col);
}

/** The layers on the defaults, the last on top. Without defaults, any key is allowed. */
export function draftTheme(defaults: unknown, layers: readonly Layer[], options: DraftOptions = {}): Draft {
  const draft = drafted(defaults, layers, options, false);
  if (!draft.report.hasFaults || draft.groupKeys.size === 0) return draft;

  // Version 4 of the format read a section or a table as a plain group. What is faultless only in that reading keeps it.
  const deciding = defaults === undefined ? layers : [];
  const { report } = drafted(defaults, deciding, options, false);
  if (!report.hasFaults || drafted(defaults, deciding, options, true).report.hasFaults) return draft;
  const older = drafted(defaults, layers, options, true);
  const keys = [...draft.groupKeys].join(" and ");
  for (const [fault, subject] of report.findings())
    older.report.warnings.push([
      { ...fault, title: `${fault.title}. So ${keys} is read as an ordinary name` },
      subject,
    ]);
  return older;
}

export function throwIfFaulty(draft: Draft): Draft {
  const error = draft.report.error();
  if (error) throw error;
  return draft;
}

/** What a theme was made of. A part of a theme, or an app's defaults, is made into one first. */
export function themeFrom(theme: unknown): MadeTheme {
  if (!isObject(theme)) throw typeError("The theme", "a result of loadTheme or defineTheme", theme);
  return madeThemeOf(theme) ?? { draft: throwIfFaulty(draftTheme(theme, [])), col: Col };
}
