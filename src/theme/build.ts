import { attributesOf, Col, type ColFunction, type Style } from "../core/index.js";
import { isGroup, leavesOf, Outliner, type Group, type Leaf } from "./outline.js";
import { Report, type ThemeFile } from "./report.js";
import { Resolver } from "./resolve.js";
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
  readonly itemsOf: (leaf: Leaf) => readonly Style[];
  readonly report: Report;
}

const EMPTY: Group = { path: "", key: { path: "" }, members: new Map() };

export function layerOf(value: unknown): Layer {
  return { read: () => treeOfValue(value) };
}

/** The layers on the defaults, the last on top. Without defaults, any key is allowed. */
export function draftTheme(defaults: unknown, layers: readonly Layer[]): Draft {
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
  if (defaults !== undefined) lay(layerOf(defaults), false);
  const hasDefaults = root !== undefined;
  const overrides = layers.flatMap((layer) => lay(layer, hasDefaults));

  const resolver = new Resolver(root ?? EMPTY, report);
  for (const leaf of [...leavesOf(root ?? EMPTY), ...overrides]) resolver.resolve(leaf);
  return { root: root ?? EMPTY, itemsOf: (leaf) => resolver.resolve(leaf), report };
}

export function throwIfFaulty(draft: Draft): Draft {
  const error = draft.report.error();
  if (error) throw error;
  return draft;
}

/** The theme's shape, with a formatter for each spec. */
export function formattersOf({ root, itemsOf }: Draft, col: ColFunction = Col): unknown {
  // fromEntries defines each key as the object's own, `__proto__` too.
  const formatters = ({ members }: Group): object =>
    Object.fromEntries(
      Array.from(members, ([key, member]) => [
        key,
        isGroup(member) ? formatters(member) : col.compile(...itemsOf(member).map(attributesOf)),
      ]),
    );
  return formatters(root);
}
