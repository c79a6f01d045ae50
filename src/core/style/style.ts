import { colorName, type Color } from "./color.js";
import { EFFECTS, PLACES, type EffectName } from "./vocabulary.js";

/** How text looks. An undefined colour lets the one beneath show. */
export interface Style {
  readonly color: Color | undefined;
  readonly background: Color | undefined;
  readonly underlineColor: Color | undefined;
  /** One bit for each row of `EFFECT_CODES`. */
  readonly effects: number;
}

export const PLAIN: Style = { color: undefined, background: undefined, underlineColor: undefined, effects: 0 };

/** The vocabulary's styles, then those that only other tools write: fonts, Fraktur, frames, super- and subscript. */
export const EFFECT_CODES: readonly { readonly open: string; readonly close: string }[] = [
  ...EFFECTS,
  ...Object.entries({ 10: "11 12 13 14 15 16 17 18 19", 23: "20", 50: "26", 54: "51 52", 75: "73 74" }).flatMap(
    ([close, opens]) => opens.split(" ").map((open) => ({ open, close })),
  ),
];

export function effectBit(name: EffectName): number {
  return 1 << EFFECTS.findIndex((effect) => effect.name === name);
}

export function effectsClosedBy(code: string): number {
  return EFFECT_CODES.reduce((bits, { close }, row) => (close === code ? bits | (1 << row) : bits), 0);
}

// A terminal holds one kind of underline, one font and one script position at a time.
const RIVAL_GROUPS = ["24", "10", "75"].map(effectsClosedBy);

/** The effects that compete with any of these for one slot of the terminal. */
export function rivalsOf(effects: number): number {
  return RIVAL_GROUPS.reduce((rivals, group) => (effects & group ? rivals | group : rivals), 0);
}

/** Lays one style over another. The words of one item keep their rivals, so that `parse` drops none. */
export function merge(base: Style, top: Style, replaced: number = rivalsOf(top.effects)): Style {
  if (top === PLAIN) return base;
  if (base === PLAIN) return top;
  return {
    color: top.color ?? base.color,
    background: top.background ?? base.background,
    underlineColor: top.underlineColor ?? base.underlineColor,
    effects: (base.effects & ~replaced) | top.effects,
  };
}

/** Adds a word to an item; its colours win. */
export function addWord(item: Style, word: Style): Style {
  return merge(item, word, 0);
}

export function sameStyle(one: Style, other: Style): boolean {
  return (
    one.color === other.color &&
    one.background === other.background &&
    one.underlineColor === other.underlineColor &&
    one.effects === other.effects
  );
}

/** A style as normalized words. */
export function attributesOf({ color, effects, underlineColor, background }: Style): string[] {
  const attributes = color === undefined ? [] : [colorName(color)];
  for (let row = 0; effects >> row; row++) if (effects & (1 << row)) attributes.push(EFFECTS[row]!.name);
  if (underlineColor !== undefined) attributes.push(PLACES.underlineColor.prefix + colorName(underlineColor));
  if (background !== undefined) attributes.push(PLACES.background.prefix + colorName(background));
  return attributes;
}

/** Styles as a normalized spec: `yellow,red bold`. */
export function specText(items: readonly Style[]): string {
  return items.map((style) => attributesOf(style).join(" ") || "_").join(",");
}
