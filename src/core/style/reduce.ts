import { inScheme, paletteIndex, PALETTE, RGB, type Color } from "./color.js";
import { toLab, type Lab } from "./oklab.js";
import { effectBit, PLAIN, rivalsOf, styleOf, type Style } from "./style.js";

/** What a terminal can show: 0 no styles, 1 sixteen colours, 2 the 256-colour palette, 3 RGB. */
export type Level = 0 | 1 | 2 | 3;

export type Scheme = "light" | "dark";

/** All that decides how a style is written: a level, plus any of the flags below. */
export type Display = number;

/** GNU screen takes a colon in a sequence for a semicolon, and so misreads an underline's kind and colour. */
export const NO_COLONS = 4;

/** The background is light. This is the highest flag. */
export const LIGHT = 8;

const UNDERLINE = effectBit("underline");
const UNDERLINES = rivalsOf(UNDERLINE);
const GRAYS = [0, 8, 7, 15];
const HUES = [1, 2, 3, 4, 5, 6];
// Just under the chroma of the palette's palest tints.
const GRAY_CHROMA = 0.035;
// Users' themes change the first sixteen, so only the rest are known to look as they should.
const FIXED_INDEXES = Array.from({ length: 240 }, (_, offset) => 16 + offset);

const paletteLabs: Lab[] = [];

function closest(indexes: readonly number[], distanceTo: (lab: Lab) => number): number {
  let best = 0;
  let least = Infinity;
  for (const index of indexes) {
    const distance = distanceTo((paletteLabs[index] ??= toLab(PALETTE + index)));
    if (distance < least) [best, least] = [index, distance];
  }
  return best;
}

function nearest(indexes: readonly number[], [lightness, a, b]: Lab): number {
  return closest(indexes, (lab) => (lab[0] - lightness) ** 2 + (lab[1] - a) ** 2 + (lab[2] - b) ** 2);
}

/** Hue comes first: by distance alone every muted colour would turn gray. */
function nearestNamed(target: Lab): Color {
  const [, a, b] = target;
  if (Math.hypot(a, b) < GRAY_CHROMA) return nearest(GRAYS, target);
  const hue = closest(HUES, (lab) => -(lab[1] * a + lab[2] * b) / Math.hypot(lab[1], lab[2]));
  return nearest([hue, hue + 8], target);
}

function reduceColor(given: Color | undefined, display: Display): Color | undefined {
  const color = given && inScheme(given, display >= LIGHT);
  const level = display & 3;
  if (color === undefined || color < PALETTE || level === 3) return color;
  if (level === 2) return color < RGB ? color : PALETTE + nearest(FIXED_INDEXES, toLab(color));
  return color < PALETTE + 16 ? paletteIndex(color) : nearestNamed(toLab(color));
}

/** The nearest style that a terminal can show. */
export function reduce(style: Style, display: Display): Style {
  if (!(display & 3)) return PLAIN;
  const { effects } = style;
  const hasColons = !(display & NO_COLONS);
  return styleOf({
    color: reduceColor(style.color, display),
    background: reduceColor(style.background, display),
    underlineColor: hasColons ? reduceColor(style.underlineColor, display) : undefined,
    effects: hasColons || !(effects & UNDERLINES) ? effects : (effects & ~UNDERLINES) | UNDERLINE,
  });
}

/** The style with one side of each `light-dark(…)`, and all its precision. */
export function styleInScheme(style: Style, scheme: Scheme): Style {
  return reduce(style, scheme === "light" ? 3 | LIGHT : 3);
}
