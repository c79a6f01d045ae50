// Between styles and SGR codes, in both directions.
import {
  channelsOf,
  DEFAULT_COLOR,
  paletteIndex,
  PALETTE,
  RGB,
  rgbColor,
  type Color,
  type Rgb,
} from "../style/color.js";
import { EFFECT_CODES, effectsClosedBy, PLAIN, rivalsOf, type Style } from "../style/style.js";
import { PLACES, type Place } from "../style/vocabulary.js";

/** Codes 30–39 are about the colour, 40–49 the background, 58–59 the underline, and from 90 and 100 the bright ones. */
const PLACE_BY_TENS: Record<number, Place> = {
  3: "color",
  4: "background",
  5: "underlineColor",
  9: "color",
  10: "background",
};
const OTHER_SPELLINGS: Record<string, string> = { "4:0": "24", "4:1": "4", "21": "4:2" };

function colorCode(place: Place, color: Color): string {
  const { code } = PLACES[place];
  if (color === DEFAULT_COLOR) return `${code + 1}`;
  if (color >= RGB) return `${code};2;${channelsOf(color).join(";")}`;
  if (color >= PALETTE || place === "underlineColor") return `${code};5;${paletteIndex(color)}`;
  return `${color < 8 ? code - 8 + color : code + 44 + color}`;
}

/** The codes that take a terminal from one style to another: closers in reverse, then openers in normalized order. */
export function codesBetween(from: Style, to: Style): string[] {
  const closers: string[] = [];
  const openers: string[] = [];
  const changeColor = (place: Place): void => {
    const color = to[place];
    if (color === from[place]) return;
    if (color === undefined) closers.unshift(colorCode(place, DEFAULT_COLOR));
    else openers.push(colorCode(place, color));
  };

  changeColor("color");
  if (from.effects !== to.effects) {
    let toOpen = ~from.effects | rivalsOf(from.effects ^ to.effects);
    for (let row = 0, ended = from.effects & ~to.effects; ended >> row; row++) {
      if (!(ended & (1 << row))) continue;
      const { close } = EFFECT_CODES[row]!;
      closers.unshift(close);
      // One closer ends several effects (22 ends bold and dark), so those that stay are opened again.
      toOpen |= effectsClosedBy(close);
    }
    for (let row = 0, begun = to.effects & toOpen; begun >> row; row++) {
      if (begun & (1 << row)) openers.push(EFFECT_CODES[row]!.open);
    }
  }
  changeColor("underlineColor");
  changeColor("background");
  return closers.concat(openers);
}

/** `values` are the mode, then an index or three channels; the long colon form has a colour space before those. */
function extendedColor([mode, ...values]: number[]): Color | undefined {
  const channels = values.length > 3 ? values.slice(1, 4) : values;
  if (!channels.every((value) => value <= 255)) return undefined;
  if (mode === 5 && channels.length === 1) return PALETTE + channels[0]!;
  return mode === 2 && channels.length === 3 ? rgbColor(channels as unknown as Rgb) : undefined;
}

/** A code may be written with leading zeros, and an underline with its kind after a colon. */
function applyEffect(effects: number, field: string): number {
  const code = OTHER_SPELLINGS[field] ?? (field.startsWith("4:") ? field : `${parseInt(field)}`);
  const row = EFFECT_CODES.findIndex(({ open }) => open === code);
  return row < 0 ? effects & ~effectsClosedBy(code) : (effects & ~rivalsOf(1 << row)) | (1 << row);
}

/** The style after an SGR sequence with these parameters, such as `01;34` or `38:2::9:8:7`. */
export function applySgr(before: Style, parameters: string): Style {
  let style = { ...before };
  const fields = parameters.includes(";") ? parameters.split(";") : [parameters];
  for (let next = 0; next < fields.length;) {
    const field = fields[next++]!;
    const code = parseInt(field) || 0;
    const unit = code % 10;
    const place = code < 90 || unit < 8 ? PLACE_BY_TENS[(code - unit) / 10] : undefined;
    if (code === 0) style = { ...PLAIN };
    else if (place && unit === 9) style[place] = undefined;
    else if (place && unit === 8) {
      const values = field.includes(":")
        ? field.split(":").slice(1)
        : fields.slice(next, (next += Number(fields[next]) === 2 ? 4 : 2));
      style[place] = extendedColor(values.map(Number)) ?? style[place];
    } else if (place && place !== "underlineColor") style[place] = code < 90 ? unit : unit + 8;
    else style.effects = applyEffect(style.effects, field);
  }
  return style;
}
