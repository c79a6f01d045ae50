import {
  BRIGHT,
  CUBE_START,
  darkSide,
  lightSide,
  paletteIndex,
  PALETTE,
  RGB,
  WARNING_ORANGE,
  type Color,
} from "./color.js";
import { displayFor, colorLevelOf, schemeOf, takesColons, type Display, type Scheme } from "./display.js";
import { toLab, type Lab } from "./oklab.js";
import { effectBit, PLAIN, rivalsOf, styleOf, type Style } from "./style.js";
import { PLACE_NAMES } from "./vocabulary.js";

const UNDERLINE = effectBit("underline");
const UNDERLINES = rivalsOf(UNDERLINE);
/** Black, bright black, white and bright white; then red to cyan. */
const GRAYS = [0, 8, 7, 15];
const HUES = [1, 2, 3, 4, 5, 6];
const YELLOW = 3;
// Just under the chroma of the palette's palest tints.
const GRAY_CHROMA = 0.035;
// Terminal themes change the sixteen named colours, so only the others have a known look.
const FIXED_INDEXES = Array.from({ length: 240 }, (_, offset) => CUBE_START + offset);

const paletteLabs: Lab[] = [];

function leastBy(indexes: readonly number[], distanceTo: (lab: Lab) => number): number {
  let best = 0;
  let least = Infinity;
  for (const index of indexes) {
    const distance = distanceTo((paletteLabs[index] ??= toLab(PALETTE + index)));
    if (distance < least) [best, least] = [index, distance];
  }
  return best;
}

function nearest(indexes: readonly number[], [lightness, a, b]: Lab): number {
  return leastBy(indexes, (lab) => (lab[0] - lightness) ** 2 + (lab[1] - a) ** 2 + (lab[2] - b) ** 2);
}

/** Hue comes first: by distance alone every muted colour would turn gray. */
function nearestNamed(target: Lab): Color {
  const [, a, b] = target;
  if (Math.hypot(a, b) < GRAY_CHROMA) return nearest(GRAYS, target);
  // The nearest hue is the one whose direction in the a-b plane agrees most with the target's.
  const agreement = ([, hueA, hueB]: Lab): number => (hueA * a + hueB * b) / Math.hypot(hueA, hueB);
  const hue = leastBy(HUES, (lab) => -agreement(lab));
  return nearest([hue, hue + BRIGHT], target);
}

function reduceColor(given: Color | undefined, display: Display): Color | undefined {
  if (given === undefined) return undefined;
  const color = schemeOf(display) === "light" ? lightSide(given) : darkSide(given);
  const level = colorLevelOf(display);
  if (color === WARNING_ORANGE) return level === 1 ? YELLOW : PALETTE + paletteIndex(color);
  if (color < PALETTE || level === 3) return color;
  if (level === 2) return color < RGB ? color : PALETTE + nearest(FIXED_INDEXES, toLab(color));
  return color < PALETTE + CUBE_START ? paletteIndex(color) : nearestNamed(toLab(color));
}

/** The nearest style that a terminal can show. */
export function reduce(style: Style, display: Display): Style {
  if (colorLevelOf(display) === 0) return PLAIN;
  const { effects } = style;
  const hasColons = takesColons(display);
  const shown = {
    color: reduceColor(style.color, display),
    background: reduceColor(style.background, display),
    underlineColor: hasColons ? reduceColor(style.underlineColor, display) : undefined,
    effects: hasColons || !(effects & UNDERLINES) ? effects : (effects & ~UNDERLINES) | UNDERLINE,
  };
  const isUnchanged = shown.effects === effects && PLACE_NAMES.every((place) => shown[place] === style[place]);
  return isUnchanged ? style : styleOf(shown);
}

/** The style with one side of each `light-dark()`, and all its precision. */
export function styleInScheme(style: Style, scheme: Scheme): Style {
  return reduce(style, displayFor(3, scheme, true));
}
