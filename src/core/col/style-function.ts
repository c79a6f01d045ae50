// `Col.red.bold("x")`: functions of one value that have every name as a member.
import { flatCopy, toText } from "../ansi/text.js";
import { compileItem, itemStyle } from "../format/compile.js";
import { paint, type Slot } from "../format/formatter.js";
import type { Settings } from "../format/settings.js";
import { NAMES } from "../spec/lexer.js";
import type { SpecArgument } from "../spec/parse.js";
import { Memo } from "../style/memo.js";
import type { Display } from "../style/reduce.js";
import { merge, PLAIN, specText, type Style } from "../style/style.js";
import { PLACE_WORDS } from "../style/vocabulary.js";
import { fillTemplate, isTemplate } from "./template.js";

type AddStyle = (item: SpecArgument) => object;

/** The prototype of every style function and every `Col`. With a proxy here, type tests would take them for objects. */
export const NAME_GETTERS: object = Object.create(null);

function defineName(name: string): void {
  Object.defineProperty(NAME_GETTERS, name, {
    configurable: true,
    get(this: { style?: AddStyle }) {
      const value = this.style?.(name);
      // From now on the name is a plain property, which costs nothing to read.
      if (value) Reflect.defineProperty(this, name, { value, configurable: true, writable: true });
      return value;
    },
  });
}

NAMES.forEach(({ color }, word) => {
  const capitals = word.replace(/(?:^|_)(.)/g, (_, initial: string) => initial.toUpperCase());
  // Module loaders probe `default`.
  if (word !== "default") [word, word[0] + capitals.slice(1)].forEach(defineName);
  if (color !== undefined) PLACE_WORDS.forEach((place) => [`${place}_${word}`, place + capitals].forEach(defineName));
});
// Last, since an object with no prototype takes so many properties more quickly.
Object.setPrototypeOf(NAME_GETTERS, Function.prototype);

function slotOf(item: Style, display: Display): Slot {
  return compileItem(item).at(display)[0]!;
}

/** Unless a word overrides another, the sequences come in the chain's order, so that the bytes are chalk's. */
function chainSlots(whole: Slot, first: Slot, second: Slot): Slot {
  const open = flatCopy(first.open + second.open);
  return open.length === whole.open.length ? { ...whole, open, close: flatCopy(second.close + first.close) } : whole;
}

/** The `style` member of a function whose own style is `base`. */
export function styleAdder(
  settings: Settings,
  base: Style = PLAIN,
  baseSlotAt = (display: Display): Slot => slotOf(PLAIN, display),
): AddStyle {
  const known = new Memo<Style, object>();

  function create(word: Style): object {
    const item = merge(base, word);
    const slots: Slot[] = [];
    const slotAt = (display: Display): Slot =>
      (slots[display] ??= chainSlots(slotOf(item, display), baseSlotAt(display), slotOf(word, display)));
    const styled = (value: unknown, ...holes: unknown[]): string => {
      const text = typeof value === "string" ? value : isTemplate(value) ? fillTemplate(value, holes) : toText(value);
      return paint(slots[settings.display()] ?? slotAt(settings.display()), text);
    };
    const members = { spec: specText([item]), style: styleAdder(settings, item, slotAt) };
    return Object.setPrototypeOf(Object.assign(styled, members), NAME_GETTERS);
  }

  return (spec) => {
    const word = itemStyle(spec);
    return known.get(word) ?? known.keep(word, create(word));
  };
}
