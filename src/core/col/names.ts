import {
  COLOR_NAMES,
  COLORS,
  EFFECTS,
  PLACE_NAMES,
  PLACES,
  type ColorName,
  type EffectName,
  type Place,
} from "../style/vocabulary.js";
import type { StyleName } from "./types.js";

/** A member's name for a place: `red` and `hex` become `bgRed` and `bgHex`. */
export function memberName(place: Place, name: string): string {
  const { member } = PLACES[place];
  return member ? member + name[0]!.toUpperCase() + name.slice(1) : name;
}

const colors: readonly ColorName[] = [...COLOR_NAMES, "default"];
const colorMembers = [...COLORS.map(({ name }) => name), ...COLORS.map(({ name }) => `${name}Bright`), "default"];
const members = [
  ...EFFECTS.map(({ member }) => member),
  ...PLACE_NAMES.flatMap((place) => colorMembers.map((color) => memberName(place, color))),
];

interface Names {
  /** The sixteen named colours and `default`, as a spec spells them: `red`, `bright_red`. */
  readonly colors: readonly ColorName[];
  /** The styles, as a spec spells them: `bold`, `curly_underline`. */
  readonly styles: readonly EffectName[];
  /** The colours as backgrounds: `on_red`. */
  readonly backgrounds: readonly `on_${ColorName}`[];
  /** Each style function of `Col` once, as chalk spells it: `dim`, `redBright`, `bgRed`. */
  readonly functions: readonly StyleName[];
}

/** Lists of names. */
export const names: Names = Object.freeze({
  colors: Object.freeze(colors),
  styles: Object.freeze(EFFECTS.map(({ name }) => name)),
  backgrounds: Object.freeze(colors.map((name) => `on_${name}` as const)),
  functions: Object.freeze(["reset", ...members.filter((name) => name !== "default")] as StyleName[]),
});
