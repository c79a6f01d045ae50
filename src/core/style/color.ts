import { COLOR_NAMES } from "./vocabulary.js";

/** A named colour (0–15), `PALETTE` plus an index, `RGB` plus `0xrrggbb`, `DEFAULT_COLOR`, or a `lightDark` pair. */
export type Color = number;
export type Rgb = readonly [red: number, green: number, blue: number];

export const DEFAULT_COLOR = -1;
export const PALETTE = 0x100;
export const RGB = 0x1000000;

/** Above every single colour. A pair is two digits in this base. */
const PAIR = 0x4000000;

const XTERM_NAMED = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

export function rgbColor([red, green, blue]: Rgb): Color {
  return RGB + (red << 16) + (green << 8) + blue;
}

/** A pair as it is on a light or a dark background. Any other colour is itself. */
export function inScheme(color: Color, isLight: boolean): Color {
  return color < PAIR ? color : isLight ? Math.floor(color / PAIR) - 2 : (color % PAIR) - 1;
}

export function lightDark(light: Color, dark: Color): Color {
  return (inScheme(light, true) + 2) * PAIR + inScheme(dark, false) + 1;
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
  const gray = 8 + (index - 232) * 10;
  if (index >= 232) return [gray, gray, gray];
  const cubeChannel = (stride: number): number => {
    const step = Math.floor((index - 16) / stride) % 6;
    return step && 55 + step * 40;
  };
  return [cubeChannel(36), cubeChannel(6), cubeChannel(1)];
}

/** The normalized word for a colour: `red`, `208`, `#ff8800`, `default`, `light-dark(blue,cyan)`. */
export function colorName(color: Color): string {
  if (color >= PAIR) return `light-dark(${colorName(inScheme(color, true))},${colorName(inScheme(color, false))})`;
  if (color >= RGB) return `#${color.toString(16).slice(1)}`;
  return color >= PALETTE ? String(paletteIndex(color)) : (COLOR_NAMES[color] ?? "default");
}
