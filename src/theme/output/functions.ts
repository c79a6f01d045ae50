// From a checked theme to the object of functions that an app calls.
import { Col, compiledItemText, type ColFunction, type StyleFunction } from "../../core/index.js";
import { lineFunction, type LineWidth } from "../../line/index.js";
import { isObject, lazy } from "../../text/index.js";
import type { Draft } from "../draft.js";
import { SECTIONS } from "../layers/variants.js";
import { byKind, defsOf, type ByKind, type Group, type Leaf } from "../members.js";
import { tableFormat, usableFormat } from "./formats.js";

/** What a theme was made of. */
export interface MadeTheme {
  readonly draft: Draft;
  readonly col: ColFunction;
  readonly width?: LineWidth;
}

/**
 * The key under which a theme keeps that. `colfmt check` may be another copy of the package than the app's, so the
 * symbol is a shared one. Raise its number if the shape of `Base` or of the members changes.
 */
const MADE = Symbol.for("colfmt.theme.2");

/** Gives `undefined` for anything but a whole theme. */
export function madeThemeOf(value: unknown): MadeTheme | undefined {
  return isObject(value) && Object.hasOwn(value, MADE) ? (value as { [MADE]: MadeTheme })[MADE] : undefined;
}

/**
 * A style function for a theme. It inherits its `style`, by which `tint` knows that it follows the theme's `Col`, as
 * the theme's formatters do, and not the stream's level.
 */
function themeStyle(styled: StyleFunction): object {
  const member = (...values: unknown[]): string => Reflect.apply(styled, undefined, values);
  return Object.assign(Object.setPrototypeOf(member, styled), { spec: styled.spec });
}

function functionsOf(draft: Draft, col: ColFunction, width: LineWidth): object {
  function styleFunction(leaf: Leaf): object {
    const items = draft.itemsOf(leaf).map(compiledItemText);
    return items.length === 1 ? themeStyle(col.style(items[0]!)) : col.compile(...items);
  }
  const ofLeaf: ByKind<unknown> = {
    line: (leaf) => lineFunction(usableFormat(leaf, draft), col, width),
    option: ({ value }) => value,
    spec: styleFunction,
    words: styleFunction,
    faulty: styleFunction,
  };
  function ofGroup(group: Group): object {
    const members = [...group.members].filter(([, inner]) => inner !== defsOf(draft.root));
    // fromEntries defines each key as the object's own, `__proto__` too.
    const functions = Object.fromEntries(
      members.map(([key, inner]) => [key, inner.kind === "group" ? ofGroup(inner) : byKind(inner, ofLeaf)]),
    );
    return group.isTable ? Object.assign(lineFunction(tableFormat(group, draft), col, width), functions) : functions;
  }
  return ofGroup(draft.root);
}

/** The theme's shape, with a function for each spec, each line format and each table. */
export function formattersOf(draft: Draft, col: ColFunction = Col, width?: LineWidth): object {
  const theme = Object.defineProperty(functionsOf(draft, col, width), MADE, { value: { draft, col, width } });
  // In version 4 of the format `$light` was a group like any other, so a program may still ask for `theme.$light.name`.
  for (const [key, [variant]] of SECTIONS) {
    const get = lazy(() => functionsOf(draft.variants[variant!], col, width));
    if (draft.groupKeys.has(key) && !(key in theme)) Object.defineProperty(theme, key, { get });
  }
  return theme;
}
