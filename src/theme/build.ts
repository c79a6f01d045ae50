import { attributesOf, Col, type ColFunction, type Style, type StyleFunction } from "../core/index.js";
import { lineFunction, type Scope } from "../line/index.js";
import { LineChecker, readExtraFields } from "./lines.js";
import { isGroup, leavesOf, Outliner, type Group, type Leaf, type Member } from "./outline.js";
import { Report, type ThemeFile } from "./report.js";
import { Resolver } from "./resolve.js";
import { themeScope } from "./scope.js";
import { treeOfValue, type ThemeNode } from "./tree.js";

/** Overrides, from code, a file or a variable. */
export interface Layer {
  readonly file?: ThemeFile;
  /** May throw `Unreadable`. */
  readonly read: (beneath: Group | undefined, report: Report) => ThemeNode;
}

/** A theme with its layers laid and its references resolved. */
export interface Draft {
  readonly root: Group;
  /** A line format has none. */
  readonly itemsOf: (leaf: Leaf) => readonly Style[];
  readonly lines: LineChecker;
  readonly scope: Scope;
  readonly report: Report;
}

export interface DraftOptions {
  /** The option `fields`, as the user gave it. */
  readonly fields?: unknown;
  /** Gives the line format at a path more names than the theme's own. */
  readonly widenScope?: (scope: Scope, path: string) => Scope;
}

const EMPTY: Group = { path: "", key: { path: "" }, members: new Map() };

export function layerOf(value: unknown): Layer {
  return { read: () => treeOfValue(value) };
}

/** The layers on the defaults, the last on top. Without defaults, any key is allowed. */
export function draftTheme(defaults: unknown, layers: readonly Layer[], options: DraftOptions = {}): Draft {
  const report = new Report();
  let root: Group | undefined;
  let order = 0;
  const lay = ({ file, read }: Layer, keepsShape: boolean): Leaf[] => {
    const outliner = new Outliner(report, file, keepsShape, order);
    const laid = report.attempt(file, () => outliner.read(read(root, report), root));
    root = laid ?? root;
    order = outliner.nextOrder;
    return laid ? outliner.leaves : [];
  };
  const defaultLeaves = defaults === undefined ? [] : lay(layerOf(defaults), false);
  const hasDefaults = root !== undefined;
  const linePaths = defaultLeaves.filter(({ isLine }) => isLine).map(({ path }) => path);
  const extraFields = readExtraFields(options.fields, hasDefaults ? linePaths : undefined);
  const overrides = layers.flatMap((layer) => lay(layer, hasDefaults));

  root ??= EMPTY;
  const leaves = [...leavesOf(root), ...overrides];
  const resolver = new Resolver(root, report);
  for (const leaf of leaves) resolver.resolve(leaf);
  // Line formats come last, since they refer to styles and no style refers to them.
  const scope = themeScope(root, resolver, report);
  const lines = new LineChecker(report, (path) => options.widenScope?.(scope, path) ?? scope, extraFields);
  for (const leaf of leaves) if (leaf.isLine) lines.check(leaf);
  return { root, itemsOf: (leaf) => resolver.resolve(leaf), lines, scope, report };
}

export function throwIfFaulty(draft: Draft): Draft {
  const error = draft.report.error();
  if (error) throw error;
  return draft;
}

/**
 * A style function for a theme. It inherits its `style`, by which `tint` knows that it follows the theme's `Col`, as
 * the theme's formatters do, and not the stream's level.
 */
function themeStyle(styled: StyleFunction): object {
  const member = (...values: unknown[]): string => Reflect.apply(styled, undefined, values);
  return Object.assign(Object.setPrototypeOf(member, styled), { spec: styled.spec });
}

/** The theme's shape, with a function for each spec and each line format. */
export function formattersOf({ root, itemsOf, lines }: Draft, col: ColFunction = Col): unknown {
  function functionsOf(member: Member): object {
    // fromEntries defines each key as the object's own, `__proto__` too.
    if (isGroup(member))
      return Object.fromEntries(Array.from(member.members, ([key, inner]) => [key, functionsOf(inner)]));
    if (member.isLine) return lineFunction(lines.check(member), col);
    const items = itemsOf(member).map(attributesOf);
    return items.length === 1 ? themeStyle(col.style(items[0]!)) : col.compile(...items);
  }
  return functionsOf(root);
}
