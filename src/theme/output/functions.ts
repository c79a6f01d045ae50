// From a checked theme to the object of functions that an app calls.
import { Col, compiledItemText, type ColFunction, type StyleFunction } from "../../core/index.js";
import { lineFunction, type LineWidth } from "../../line/index.js";
import { isObject } from "../../text/index.js";
import type { Draft } from "../build.js";
import { defsOf, type Member } from "../members.js";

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
const MADE = Symbol.for("colfmt.theme.1");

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

/** The theme's shape, with a function for each spec and each line format. */
export function formattersOf(draft: Draft, col: ColFunction = Col, width?: LineWidth): object {
  const { root, itemsOf, lines } = draft;
  const defs = defsOf(root);
  function functionsOf(member: Member): object {
    if (member.kind === "line") return lineFunction(lines.check(member), col, width);
    if (member.kind === "group") {
      const members = [...member.members].filter(([, inner]) => inner !== defs);
      // fromEntries defines each key as the object's own, `__proto__` too.
      return Object.fromEntries(members.map(([key, inner]) => [key, functionsOf(inner)]));
    }
    const items = itemsOf(member).map(compiledItemText);
    return items.length === 1 ? themeStyle(col.style(items[0]!)) : col.compile(...items);
  }
  return Object.defineProperty(functionsOf(root), MADE, { value: { draft, col, width } });
}
