// Lays a theme's layers on its defaults, and checks the result.
import { Col, typeError, type ColFunction, type Style } from "../core/index.js";
import { filterSettings, type FilterSettings } from "../record/index.js";
import { isObject } from "../text/index.js";
import { readExtraFields, unknownFormatError } from "./check/extra-fields.js";
import { checkPieceFields, fieldRule, knownFields, type KnownFields } from "./check/fields.js";
import { FormatChecker, type FormatChecking } from "./check/formats.js";
import { logScope, withLogNames } from "./check/log-scope.js";
import { themeScope, type StyleScope } from "./check/scope.js";
import { Resolver } from "./check/styles.js";
import { checkTables } from "./check/tables.js";
import { piecesUsedBy, withPlainText } from "./layers/plain-text.js";
import { Stack, type Laid, type Layer } from "./layers/stack.js";
import { mapVariants, sameInAll, variantFor, type Variants } from "./layers/variants.js";
import { DEFS, EMPTY_GROUP, formatsAmong, leavesOf, type Group, type Leaf } from "./members.js";
import { madeThemeOf, type MadeTheme } from "./output/functions.js";
import { Report } from "./report.js";

/** What all variants of a theme share. */
export interface Base {
  /** Without defaults, any key is allowed. */
  readonly defaults: Group | undefined;
  readonly extraFields: ReadonlyMap<string, readonly string[]>;
  readonly presets: ReadonlyMap<string, unknown>;
  /** The names of the layers that hold entries. */
  readonly sources: readonly string[];
  /** The files that were read. */
  readonly files: readonly string[];
  /** The keys of the sections and tables that version 4 of the format read as groups. */
  readonly groupKeys: ReadonlySet<string>;
  readonly report: Report;
  readonly variants: Variants<Draft>;
}

/** One variant of a theme, with its layers laid and its references resolved. */
export interface Draft extends Base {
  readonly root: Group;
  readonly settings: FilterSettings;
  /** Those of the theme, and those of a layer that a later one overrides. */
  readonly leaves: readonly Leaf[];
  /** Only a style has any. */
  readonly itemsOf: (leaf: Leaf) => readonly Style[];
  readonly lines: FormatChecker;
  /** The fields that the app's records have for a line format, if the app has said anything of them. */
  readonly fieldsOf: (leaf: Leaf) => KnownFields | undefined;
}

export interface DraftOptions {
  /** The options of these names, as the user gave them. */
  readonly fields?: unknown;
  readonly filters?: unknown;
  readonly locale?: unknown;
  readonly presets?: unknown;
  /** Chooses the variant. */
  readonly col?: ColFunction | undefined;
  /**
   * Gives every line format a log's names, and not only those under `log`. In a log they have the meaning that they have
   * in `colfmt log`. In a table they only stand in for names that the theme lacks.
   */
  readonly shownIn?: "log" | "table" | undefined;
  /** Line formats from outside the theme that will use its pieces. */
  readonly formats?: readonly string[] | undefined;
  /** Whether the layers are a user's, and the app's defaults are not at hand. */
  readonly lacksDefaults?: boolean | undefined;
}

/** Under `log`, a name that the theme lacks may be a log's. That holds for the user's own pieces too, if a log may use them. */
function scopesFor(root: Group, scope: StyleScope, shownIn: DraftOptions["shownIn"]): (path: string) => StyleScope {
  const prefixes = root.members.get("log")?.kind === "group" ? ["log.", `${DEFS}.`] : [];
  let widened: StyleScope | undefined;
  return (path) => {
    if (shownIn === "log") return (widened ??= logScope(scope));
    return shownIn === "table" || prefixes.some((prefix) => path.startsWith(prefix))
      ? (widened ??= withLogNames(scope))
      : scope;
  };
}

function checkVariant(laid: Laid, base: Base, settings: FilterSettings, options: DraftOptions): Draft {
  const { report } = base;
  const written = [...new Set([...leavesOf(laid.root ?? EMPTY_GROUP), ...laid.overrides])];
  const [root, leaves] = withPlainText(laid.root ?? EMPTY_GROUP, written, piecesUsedBy(written, options.formats));

  const resolver = new Resolver(root, report);
  for (const leaf of leaves) resolver.resolve(leaf);
  // Line formats come last, since they refer to styles and no style refers to them.
  const checking: FormatChecking = {
    settings,
    report: (fault, leaf) => report.add(fault, leaf.part),
    scopeFor: scopesFor(root, themeScope(root, resolver, report), options.shownIn),
  };
  const fieldsOf = knownFields(base, new Set(leaves), checking);
  const ruleFor: FormatChecking["ruleFor"] = (leaf) => {
    const known = leaf.fallback && fieldsOf(leaf);
    return known && fieldRule(known, report);
  };
  const lines = new FormatChecker(root, { ...checking, ruleFor });
  for (const leaf of formatsAmong(leaves)) lines.check(leaf);

  const itemsOf = (leaf: Leaf): readonly Style[] => resolver.resolve(leaf);
  const draft = { ...base, root, settings, leaves, itemsOf, lines, fieldsOf };
  if (base.defaults) checkPieceFields(draft);
  checkTables(draft);
  return draft;
}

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
  const shape = theme
    ? (theme.defaults ?? theme.root)
    : defaults === undefined
      ? defaults
      : stack.layDefaults(defaults);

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
