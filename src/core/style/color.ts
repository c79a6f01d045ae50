import { COLOR_NAMES } from "./vocabulary.js";

/** A named colour (0–15), `PALETTE` plus an index, `RGB` plus `0xrrggbb`, `DEFAULT_COLOR`, or a `lightDark` pair. */
export type Color = number;
export type Rgb = readonly [red: number, green: number, blue: number];

export const DEFAULT_COLOR = -1;
/** A bright colour is this far past its plain twin. */
export const BRIGHT = 8;
export const PALETTE = 0x100;
export const RGB = 0x1000000;
/** The palette's 166, but yellow among sixteen colours. There any orange becomes red, and a warning would look like an error. */
export const WARNING_ORANGE = 2 * PALETTE + 166;

/**
 * A `light-dark` pair is one number too, so that colours compare with `===`. It has two digits in this base, which is
 * above every single colour: the light side and then the dark one.
 */
const PAIR_BASE = 0x4000000;
/** Added to each side, so that no digit is negative or zero. */
const SIDE_OFFSET = 2;

/** The palette has the sixteen named colours, then a cube of 6 × 6 × 6 colours, and then 24 grays. */
export const CUBE_START = 16;
const GRAYS_START = 232;
const CUBE_STEPS = [0, 95, 135, 175, 215, 255];

const XTERM_NAMED = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

export function rgbColor([red, green, blue]: Rgb): Color {
  return RGB + (red << 16) + (green << 8) + blue;
}

/** From three or six hex digits. */
export function hexColor(digits: string): Color {
  const sixDigits = digits.length === 3 ? [...digits].map((digit) => digit + digit).join("") : digits;
  return RGB + parseInt(sixDigits, 16);
}

function isPair(color: Color): boolean {
  return color >= PAIR_BASE;
}

/** A pair's colour for a light background. Any other colour is itself. */
export function lightSide(color: Color): Color {
  return isPair(color) ? Math.floor(color / PAIR_BASE) - SIDE_OFFSET : color;
}

/** A pair's colour for a dark background. Any other colour is itself. */
export function darkSide(color: Color): Color {
  return isPair(color) ? (color % PAIR_BASE) - SIDE_OFFSET : color;
}

export function lightDark(light: Color, dark: Color): Color {
  return (lightSide(light) + SIDE_OFFSET) * PAIR_BASE + darkSide(dark) + SIDE_OFFSET;
}

/** The palette index of a named or palette colour. */
export function paletteIndex(color: Color): number {
  return color & 0xff;
}

/** A colour's channels, as xterm shows it by default. */
export function channelsOf(color: Color): Rgb {
  const index = paletteIndex(color);
  const packed = color >= RGB ? color : XTERM_NAMED[index];
  if (packed !== undefined) return [(packed >> 16) & 0xff, (packed >> 8) & 0xff, packed & 0xff];
  if (index >= GRAYS_START) {
    const gray = 8 + (index - GRAYS_START) * 10;
    return [gray, gray, gray];
  }
  const cubeChannel = (stride: number): number => CUBE_STEPS[Math.floor((index - CUBE_START) / stride) % 6]!;
  return [cubeChannel(36), cubeChannel(6), cubeChannel(1)];
}

/** The normalized word for a colour: `red`, `208`, `#ff8800`, `default`, `light-dark(blue,cyan)`. */
export function colorName(color: Color): string {
  if (isPair(color)) return `light-dark(${colorName(lightSide(color))},${colorName(darkSide(color))})`;
  if (color >= RGB) return `#${(color - RGB).toString(16).padStart(6, "0")}`;
  return color >= PALETTE ? String(paletteIndex(color)) : (COLOR_NAMES[color] ?? "default");
}
