// `Col.red.bold("x")`: functions of one value that have every name as a member.
import { flatCopy, toText } from "../strings.js";
import { itemStyle } from "../format/compile.js";
import { brushOf, paint, type Brush } from "../format/formatter.js";
import type { Settings } from "../format/settings.js";
import { lookUpName, placePrefix } from "../spec/lexer.js";
import type { SpecArgument } from "../spec/parse.js";
import { Memo } from "../memo.js";
import type { Display } from "../style/display.js";
import { merge, PLAIN, specText, type Style } from "../style/style.js";
import { COLOR_METHODS } from "./color-methods.js";
import { fillTemplate, isTemplate } from "./template.js";
import { defineOwn, withWordMembers } from "./word-members.js";

type AddStyle = (item: SpecArgument) => object;

/** Module loaders probe `default`, so it is no member. */
function isName(word: string): boolean {
  if (word === "default") return false;
  return lookUpName(word) !== undefined || lookUpName(word.slice(placePrefix(word).length))?.kind === "colorName";
}

/** Without the tag, V8 calls a function that inherits from a proxy an `[object Object]`. */
const FUNCTION: object = Object.create(Function.prototype, { [Symbol.toStringTag]: { value: "Function" } });

/** The key under which a `Col` and its style functions keep what users do not see. */
export const INNER = Symbol();

export interface Inner {
  readonly settings: Settings;
  /** Makes the style function that has one more word. */
  readonly create: (word: Style) => object;
}

/** A `Col` or a style function. */
interface Owner {
  readonly style: AddStyle;
  readonly [INNER]: Inner;
}

function memberOf(owner: Owner, word: string): unknown {
  const { settings, create } = owner[INNER];
  if (word === "reset") return styleFunction(settings, PLAIN);
  return COLOR_METHODS.get(word)?.(create) ?? owner.style(word);
}

function isMember(word: string): boolean {
  return word === "reset" || COLOR_METHODS.has(word) || isName(word);
}

function getterFor(word: string): (this: object) => unknown {
  return function () {
    // The prototype itself has no style to add to.
    if (!("style" in this)) return undefined;
    const member = memberOf(this as Owner, word);
    // From now on the member is a plain property of this function, which costs nothing to read.
    defineOwn(this, word, member);
    return member;
  };
}

/** The prototype of every style function and every `Col`. */
const STYLE_MEMBERS: object = withWordMembers(FUNCTION, {
  has: isMember,
  getterFor: (word) => (isMember(word) ? getterFor(word) : undefined),
});

/**
 * The brush of a chain. Its sequences come in the chain's order, so that the bytes are chalk's. If a word overrides
 * another, as in `green.red`, the two openers are longer than the whole style's, and then the whole style's are used.
 */
function chainBrushes(whole: Brush, first: Brush, second: Brush): Brush {
  const open = flatCopy(first.open + second.open);
  return open.length === whole.open.length ? { ...whole, open, close: flatCopy(second.close + first.close) } : whole;
}

/** The words of a style function so far. */
interface Chain {
  readonly item: Style;
  readonly brushAt: (display: Display) => Brush;
}

function styleFunction(settings: Settings, word: Style, before?: Chain): object {
  const item = merge(before?.item ?? PLAIN, word);
  const brushes: Brush[] = [];
  function brushAt(display: Display): Brush {
    return (brushes[display] ??= before
      ? chainBrushes(brushOf(item, display), before.brushAt(display), brushOf(word, display))
      : brushOf(item, display));
  }
  const styled = (value: unknown, ...holes: unknown[]): string => {
    const text = typeof value === "string" ? value : isTemplate(value) ? fillTemplate(value, holes) : toText(value);
    return paint(brushes[settings.display()] ?? brushAt(settings.display()), text);
  };
  styled.spec = specText([item]);
  return withStyleMembers(styled, settings, { item, brushAt });
}

/** Gives a function `style`, and every name as a member. A `Col` has no chain. */
export function withStyleMembers(owner: object, settings: Settings, chain?: Chain): object {
  const known = new Memo<Style, object>();
  const create = (word: Style): object => styleFunction(settings, word, chain);
  (owner as { style: AddStyle }).style = (spec) => {
    const word = itemStyle(spec);
    return known.get(word) ?? known.keep(word, create(word));
  };
  Object.defineProperty(owner, INNER, { value: { settings, create } });
  return Object.setPrototypeOf(owner, STYLE_MEMBERS);
}
