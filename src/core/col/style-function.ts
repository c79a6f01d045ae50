// `Col.red.bold("x")`: functions of one value that have every name as a member.
import { flatCopy, toText } from "../strings.js";
import { compileItem, itemStyle } from "../format/compile.js";
import { paint, type Brush } from "../format/formatter.js";
import type { Settings } from "../format/settings.js";
import { lookUpName, placePrefix } from "../spec/lexer.js";
import type { SpecArgument } from "../spec/parse.js";
import { Memo } from "../memo.js";
import type { Display } from "../style/reduce.js";
import { merge, PLAIN, specText, type Style } from "../style/style.js";
import { fillTemplate, isTemplate } from "./template.js";

type AddStyle = (item: SpecArgument) => object;

/** Module loaders probe `default`, so it is no member. */
function isName(key: string | symbol): key is string {
  if (typeof key !== "string" || key === "default") return false;
  return !!lookUpName(key) || lookUpName(key.slice(placePrefix(key).length))?.kind === "colorName";
}

/** Without the tag, V8 calls a function that inherits from a proxy an `[object Object]`. */
const FUNCTION: object = Object.create(Function.prototype, { [Symbol.toStringTag]: { value: "Function" } });

/** The prototype of every style function and every `Col`. To define some 500 getters ahead would slow each import. */
export const NAME_GETTERS: object = new Proxy(FUNCTION, {
  has: (target, key) => key in target || isName(key),
  get(target, key, owner: { style?: AddStyle }): unknown {
    if (!isName(key)) return Reflect.get(target, key, owner);
    const value = owner.style?.(key);
    // From now on the name is a plain property, which costs nothing to read.
    if (value) Reflect.defineProperty(owner, key, { value, configurable: true, writable: true });
    return value;
  },
});

function brushOf(item: Style, display: Display): Brush {
  return compileItem(item).at(display)[0]!;
}

/** Unless a word overrides another, the sequences come in the chain's order, so that the bytes are chalk's. */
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
    return Object.setPrototypeOf(Object.assign(styled, members), NAME_GETTERS);
  }

  return (spec) => {
    const word = itemStyle(spec);
    return known.get(word) ?? known.keep(word, create(word));
  };
}
