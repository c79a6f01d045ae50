// Between styles and SGR codes, in both directions.
import { channelsOf, DEFAULT_COLOR, indexOf, PALETTE, RGB, rgbColor, type Color, type Rgb } from "../style/color.js";
import { EFFECT_CODES, effectsClosedBy, PLAIN, rivalsOf, type Style } from "../style/style.js";
import { PLACE_NAMES, PLACES, type Place } from "../style/vocabulary.js";

const OTHER_SPELLINGS: Record<string, string> = { "4:0": "24", "4:1": "4", "21": "4:2" };

function colorCode(place: Place, color: Color): string {
  const { code } = PLACES[place];
  if (color === DEFAULT_COLOR) return `${code + 1}`;
  if (color >= RGB) return `${code};2;${channelsOf(color).join(";")}`;
  if (color >= PALETTE || place === "underlineColor") return `${code};5;${indexOf(color)}`;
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
    EFFECT_CODES.forEach(({ close }, row) => {
      if (!(from.effects & ~to.effects & (1 << row))) return;
      closers.unshift(close);
      // One closer ends several effects (22 ends bold and dark), so those that stay are opened again.
      toOpen |= effectsClosedBy(close);
    });
    EFFECT_CODES.forEach(({ open }, row) => {
      if (to.effects & toOpen & (1 << row)) openers.push(open);
    });
  }
  changeColor("underlineColor");
  changeColor("background");
  return closers.concat(openers);
}

function extendedColor(mode: number | undefined, values: number[]): Color | undefined {
  if (values.some((value) => value > 255)) return undefined;
  if (mode === 5 && values[0] !== undefined) return PALETTE + values[0];
  return mode === 2 && values.length === 3 ? rgbColor(values as unknown as Rgb) : undefined;
}

function applyCode(style: Style, code: number, variant: number | undefined): Style {
  if (code === 0) return PLAIN;
  for (const place of PLACE_NAMES) {
    const offset = code - PLACES[place].code;
    if (offset === 1) return { ...style, [place]: undefined };
    if (place === "underlineColor") continue;
    if (offset >= -8 && offset < 0) return { ...style, [place]: offset + 8 };
    if (offset >= 52 && offset < 60) return { ...style, [place]: offset - 44 };
  }
  const written = code === 4 && variant !== undefined ? `4:${variant > 5 ? 1 : variant}` : `${code}`;
  const spelling = OTHER_SPELLINGS[written] ?? written;
  const row = EFFECT_CODES.findIndex(({ open }) => open === spelling);
  const opened = row < 0 ? 0 : 1 << row;
  const closed = opened ? rivalsOf(opened) : effectsClosedBy(spelling);
  return { ...style, effects: (style.effects & ~closed) | opened };
}

/** The style after an SGR sequence with these parameters, such as `01;34` or `38:2::9:8:7`. */
export function applySgr(before: Style, parameters: string): Style {
  const fields = parameters.split(";");
  let style = before;
  for (let next = 0; next < fields.length;) {
    const [code = 0, ...parts] = fields[next++]!.split(":").map(Number);
    const place = PLACE_NAMES.find((name) => PLACES[name].code === code);
    if (!place) {
      style = applyCode(style, code, parts[0]);
      continue;
    }
    if (parts.length === 0) {
      const count = Number(fields[next]) === 2 ? 4 : 2;
      parts.push(...fields.slice(next, (next += count)).map(Number));
    }
    // The long colon form has a colour space before the channels.
    const color = extendedColor(parts[0], parts[0] === 2 && parts.length > 4 ? parts.slice(2, 5) : parts.slice(1));
    if (color !== undefined && !Number.isNaN(color)) style = { ...style, [place]: color };
  }
  return style;
}
