import { colorName, type Color } from "./color.js";
import { Memo } from "../memo.js";
import { EFFECTS, PLACES, type EffectName } from "./vocabulary.js";

/** How text looks. An undefined colour lets the one beneath show. */
export interface Attributes {
  readonly color: Color | undefined;
  readonly background: Color | undefined;
  readonly underlineColor: Color | undefined;
  /** One bit for each row of `EFFECT_CODES`. */
  readonly effects: number;
}

/** Attributes, and what has been derived from them. Equal styles are mostly one object, but need not be. */
export interface Style extends Attributes {
  /** The style after an SGR sequence. */
  readonly afterSgr: Memo<number | string, Style>;
  /** The style on top of another. */
  readonly merges: Memo<Style, Style>;
  /** The sequences that lead to another style. */
  readonly transitions: Memo<Style, string>;
}

/** As `styleOf`, but the style is not remembered. */
export function newStyle({ color, background, underlineColor, effects = 0 }: Partial<Attributes>): Style {
  return {
    color,
    background,
    underlineColor,
    effects,
    afterSgr: new Memo(),
    merges: new Memo(),
    transitions: new Memo(),
  };
}

export const PLAIN: Style = newStyle({});

const styles = new Memo<string, Style>();

export function styleOf(attributes: Partial<Attributes>): Style {
  const { color, background, underlineColor, effects = 0 } = attributes;
  if (color === undefined && background === undefined && underlineColor === undefined && effects === 0) return PLAIN;
  const key = `${color},${background},${underlineColor},${effects}`;
  return styles.get(key) ?? styles.keep(key, newStyle(attributes));
}

/** Effects that have no name in a spec. They are followed and closed when other tools write them. */
const UNNAMED_EFFECTS = [
  { what: "fonts", opens: [11, 12, 13, 14, 15, 16, 17, 18, 19], close: "10" },
  { what: "Fraktur", opens: [20], close: "23" },
  { what: "proportional spacing", opens: [26], close: "50" },
  { what: "frames and circles", opens: [51, 52], close: "54" },
  { what: "superscript and subscript", opens: [73, 74], close: "75" },
];

/** Every effect's codes. An effect's row is its bit in `Style.effects`. */
export const EFFECT_CODES: readonly { readonly open: string; readonly close: string }[] = [
  ...EFFECTS,
  ...UNNAMED_EFFECTS.flatMap(({ opens, close }) => opens.map((open) => ({ open: String(open), close }))),
];

// JavaScript's bit operators work on 32 bits, and the last one is the sign.
if (EFFECT_CODES.length > 31) throw new Error("Style.effects has no bit left for another effect");

export function effectBit(name: EffectName): number {
  return 1 << EFFECTS.findIndex((effect) => effect.name === name);
}

export function effectsClosedBy(code: string): number {
  return EFFECT_CODES.reduce((bits, { close }, row) => (close === code ? bits | (1 << row) : bits), 0);
}

// A terminal holds one kind of underline, one font and one script position at a time.
const RIVAL_GROUPS = ["24", "10", "75"].map(effectsClosedBy);
const RIVALS = RIVAL_GROUPS.reduce((all, group) => all | group);

/** The effects that a terminal cannot show together with one of these. */
export function rivalsOf(effects: number): number {
  return RIVAL_GROUPS.reduce((rivals, group) => (effects & group ? rivals | group : rivals), 0);
}

function combine(base: Style, top: Style, replaced: number): Style {
  return styleOf({
    color: top.color ?? base.color,
    background: top.background ?? base.background,
    underlineColor: top.underlineColor ?? base.underlineColor,
    effects: (base.effects & ~replaced) | top.effects,
  });
}

/** Lays one style over another. */
export function merge(base: Style, top: Style): Style {
  if (top === PLAIN) return base;
  if (base === PLAIN) return top;
  return top.merges.get(base) ?? top.merges.keep(base, combine(base, top, rivalsOf(top.effects)));
}

/** Adds a word to an item. Unlike `merge`, it keeps both of two rivals, so that `parse` drops no word. */
export function addWord(item: Style, word: Style): Style {
  return item.effects & RIVALS && word.effects & RIVALS ? combine(item, word, 0) : merge(item, word);
}

/** A style as normalized words. */
export function attributesOf({ color, effects, underlineColor, background }: Attributes): string[] {
  const attributes = color === undefined ? [] : [colorName(color)];
  EFFECTS.forEach(({ name }, row) => {
    if (effects & (1 << row)) attributes.push(name);
  });
  if (underlineColor !== undefined) attributes.push(PLACES.underlineColor.prefix + colorName(underlineColor));
  if (background !== undefined) attributes.push(PLACES.background.prefix + colorName(background));
  return attributes;
}

/** Styles as a normalized spec: `yellow,red bold`. */
export function specText(items: readonly Style[]): string {
  return items.map((style) => attributesOf(style).join(" ") || "_").join(",");
}
