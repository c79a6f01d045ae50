// `Col.red.bold("x")`: functions of one value that have every name as a member.
import { flatCopy, toText } from "../strings.js";
import { compileItem, itemStyle } from "../format/compile.js";
import { paint, type Brush } from "../format/formatter.js";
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

/** The key under which a `Col` and its style functions keep their settings. */
export const SETTINGS = Symbol();

/** A `Col` or a style function. */
interface Owner {
  readonly style: AddStyle;
  readonly [SETTINGS]: Settings;
}

function memberOf(owner: Owner, word: string): unknown {
  if (word === "reset") return styleAdder(owner[SETTINGS])("_");
  const wordFrom = COLOR_METHODS.get(word);
  return wordFrom ? (...values: unknown[]) => owner.style(wordFrom(...values)) : owner.style(word);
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
export const STYLE_MEMBERS: object = withWordMembers(FUNCTION, {
  has: isMember,
  getterFor: (word) => (isMember(word) ? getterFor(word) : undefined),
});

function brushOf(item: Style, display: Display): Brush {
  return compileItem(item).at(display)[0]!;
}

/**
 * The brush of a chain. Its sequences come in the chain's order, so that the bytes are chalk's. If a word overrides
 * another, as in `green.red`, the two openers are longer than the whole style's, and then the whole style's are used.
 */
function chainBrushes(whole: Brush, first: Brush, second: Brush): Brush {
  const open = flatCopy(first.open + second.open);
  return open.length === whole.open.length ? { ...whole, open, close: flatCopy(second.close + first.close) } : whole;
}

/** The `style` member of a function whose own style is `base`. */
export function styleAdder(
  settings: Settings,
  base: Style = PLAIN,
  baseBrushAt = (display: Display): Brush => brushOf(PLAIN, display),
): AddStyle {
  const known = new Memo<Style, object>();

  function create(word: Style): object {
    const item = merge(base, word);
    const brushes: Brush[] = [];
    const brushAt = (display: Display): Brush =>
      (brushes[display] ??= chainBrushes(brushOf(item, display), baseBrushAt(display), brushOf(word, display)));
    const styled = (value: unknown, ...holes: unknown[]): string => {
      const text = typeof value === "string" ? value : isTemplate(value) ? fillTemplate(value, holes) : toText(value);
      return paint(brushes[settings.display()] ?? brushAt(settings.display()), text);
    };
    const members = { spec: specText([item]), style: styleAdder(settings, item, brushAt) };
    Object.defineProperty(styled, SETTINGS, { value: settings });
    return Object.setPrototypeOf(Object.assign(styled, members), STYLE_MEMBERS);
  }

  return (spec) => {
    const word = itemStyle(spec);
    return known.get(word) ?? known.keep(word, create(word));
  };
}
