// Lays a theme's layers on its defaults, and checks the result.
import { Col, typeError, type Style } from "../core/index.js";
import { filterSettings, type FilterSettings } from "../record/index.js";
import { isObject } from "../text/index.js";
import { readExtraFields } from "./check/extra-fields.js";
import { checkPieceFields, fieldRule, knownFields, type KnownFields } from "./check/fields.js";
import { madeThemeOf, type MadeTheme } from "./output/functions.js";
import { FormatChecker, type FormatChecking } from "./check/formats.js";
import { logScope, withLogNames } from "./check/log-scope.js";
import { DEFS, EMPTY_GROUP, leavesOf, formatsAmong, type Group, type Leaf, type FormatLeaf } from "./members.js";
import { Overlay } from "./layers/overlay.js";
import { piecesUsedBy, withPlainText } from "./layers/plain-text.js";
import { Report, type ThemeFile } from "./report.js";
import { Resolver } from "./check/styles.js";
import { themeScope, type StyleScope } from "./check/scope.js";
import { treeOfValue, type ThemeNode } from "./layers/tree.js";

/** Overrides, from code, a file or a variable. */
export interface Layer {
  readonly file?: ThemeFile;
  /** May throw `Unreadable`. */
  readonly read: (beneath: Group | undefined, report: Report) => ThemeNode;
}

/** What a theme hands on to one that takes it as defaults, beside its entries. */
export interface Base {
  /** Without defaults, any key is allowed. */
  readonly defaults: Group | undefined;
  readonly extraFields: ReadonlyMap<string, readonly string[]>;
  readonly settings: FilterSettings;
  /** The names of the layers that hold entries. */
  readonly sources: readonly string[];
}

/** A theme with its layers laid and its references resolved. */
export interface Draft extends Base {
  readonly root: Group;
  /** Those of the theme, and those of a layer that a later one overrides. */
  readonly leaves: readonly Leaf[];
  /** A line format has none. */
  readonly itemsOf: (leaf: Leaf) => readonly Style[];
  readonly lines: FormatChecker;
  /** The fields that the app's records have for a line format, if the app has said anything of them. */
  readonly fieldsOf: (leaf: FormatLeaf) => KnownFields | undefined;
  readonly report: Report;
}

export interface DraftOptions {
  /** The options `fields` and `filters`, as the user gave them. */
  readonly fields?: unknown;
  readonly filters?: unknown;
  /**
   * Gives every line format a log's names, and not only those under `log`. In a log they have the meaning that they have
   * in `colfmt log`. In a table they only stand in for names that the theme lacks.
   */
  readonly shownIn?: "log" | "table" | undefined;
  /** Line formats from outside the theme that will use its pieces. */
  readonly formats?: readonly string[] | undefined;
}

export function layerOf(value: unknown, file?: ThemeFile): Layer {
  return { file, read: () => treeOfValue(value) };
}

/** Reads layers in turn, each on the one before. */
class Stack {
  root: Group | undefined;
  readonly sources: string[] = [];
  readonly #report: Report;
  #order = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  /** Gives the layer's leaves. */
  lay({ file, read }: Layer, keepsShape: boolean): Leaf[] {
    const overlay = new Overlay(this.#report, file, this.#order);
    const laid = this.#report.attempt(file, () => overlay.read(read(this.root, this.#report), this.root, keepsShape));
    this.root = laid ?? this.root;
    this.#order = overlay.nextOrder;
    if (file?.name && overlay.leaves.length > 0) this.sources.push(file.name);
    return laid ? overlay.leaves : [];
  }
}

/** Lays the defaults. A theme keeps all that it was made of, and one that had no defaults becomes them. */
function baseOf(defaults: unknown, stack: Stack, { fields, filters }: DraftOptions): Base {
  const theme = madeThemeOf(defaults)?.draft;
  if (theme) stack.root = theme.root;
  else if (defaults !== undefined) {
    const leaves = stack.lay(layerOf(defaults), false);
    stack.root &&= withPlainText(stack.root, leaves, piecesUsedBy(leaves))[0];
  }
  const shape = theme?.defaults ?? stack.root;
  const extraFields = new Map(theme?.extraFields);
  const linePaths = shape && formatsAmong(leavesOf(shape)).map(({ path }) => path);
  for (const [path, names] of readExtraFields(fields, linePaths)) {
    extraFields.set(path, [...(extraFields.get(path) ?? []), ...names]);
  }
  const sources = theme?.sources ?? [];
  return { defaults: shape, extraFields, settings: filterSettings({ filters }, theme?.settings), sources };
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

/** The layers on the defaults, the last on top. Without defaults, any key is allowed. */
export function draftTheme(defaults: unknown, layers: readonly Layer[], options: DraftOptions = {}): Draft {
  const report = new Report();
  const stack = new Stack(report);
  const base = baseOf(defaults, stack, options);
  const overrides = layers.flatMap((layer) => stack.lay(layer, base.defaults !== undefined));
  const written = [...new Set([...leavesOf(stack.root ?? EMPTY_GROUP), ...overrides])];
  const [root, leaves] = withPlainText(stack.root ?? EMPTY_GROUP, written, piecesUsedBy(written, options.formats));

  const resolver = new Resolver(root, report);
  for (const leaf of leaves) resolver.resolve(leaf);
  // Line formats come last, since they refer to styles and no style refers to them.
  const checking: FormatChecking = {
    settings: base.settings,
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
  const draft = {
    ...base,
    sources: [...base.sources, ...stack.sources],
    root,
    leaves,
    itemsOf,
    lines,
    fieldsOf,
    report,
  };
  if (base.defaults) checkPieceFields(draft);
  return draft;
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
