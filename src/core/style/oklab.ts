// OKLab (Björn Ottosson, 2020): a space in which distance follows the difference that people see.
import { channelsOf, rgbColor, type Color } from "./color.js";

export type Lab = readonly [lightness: number, a: number, b: number];

export function toLinear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function toChannel(linear: number): number {
  const value = linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
  return Math.round(255 * Math.min(1, Math.max(0, value)));
}

export function toLab(color: Color): Lab {
  const [r, g, b] = channelsOf(color).map(toLinear) as [number, number, number];
  const long = Math.cbrt(0.4122215 * r + 0.5363325 * g + 0.051446 * b);
  const medium = Math.cbrt(0.2119035 * r + 0.6806995 * g + 0.107397 * b);
  const short = Math.cbrt(0.0883025 * r + 0.2817188 * g + 0.6299787 * b);
  return [
    0.2104543 * long + 0.7936178 * medium - 0.004072 * short,
    1.9779985 * long - 2.4285922 * medium + 0.4505937 * short,
    0.025904 * long + 0.7827718 * medium - 0.8086758 * short,
  ];
}

/** From about this lightness on, black text has more contrast on a colour than white text. */
const LIGHT_FROM = 0.57;

export function isLightColor(color: Color): boolean {
  const [lightness] = toLab(color);
  return lightness > LIGHT_FROM;
}

export function fromLab([lightness, a, b]: Lab): Color {
  const long = (lightness + 0.3963378 * a + 0.2158038 * b) ** 3;
  const medium = (lightness - 0.1055613 * a - 0.0638542 * b) ** 3;
  const short = (lightness - 0.0894842 * a - 1.2914855 * b) ** 3;
  return rgbColor([
    toChannel(4.0767417 * long - 3.3077116 * medium + 0.2309699 * short),
    toChannel(-1.268438 * long + 2.6097574 * medium - 0.3413194 * short),
    toChannel(-0.0041961 * long - 0.7034186 * medium + 1.7076147 * short),
  ]);
}
