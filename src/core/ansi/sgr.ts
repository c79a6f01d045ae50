// Between styles and SGR codes, in both directions.
import { BRIGHT, channelsOf, DEFAULT_COLOR, paletteIndex, PALETTE, RGB, rgbColor, type Color } from "../style/color.js";
import { EFFECT_CODES, effectsClosedBy, PLAIN, rivalsOf, styleOf, type Style } from "../style/style.js";
import { COLOR_NAMES, PLACE_NAMES, PLACES, type Place } from "../style/vocabulary.js";

const RESET = 0;
const UNDERLINE = 4;
/** None, double, curly, dotted and dashed. */
const UNDERLINE_KINDS = [0, 2, 3, 4, 5];
/** What follows a place's `extended` code: then come three channels, or an index. */
const RGB_MODE = 2;
const PALETTE_MODE = 5;
const RGB_FIELDS = "38;2;r;g;b".split(";").length;
const PALETTE_FIELDS = "38;5;n".split(";").length;
/** A bright colour's code is this far past its plain twin's. */
const BRIGHT_OFFSET = 60;

/** Other ways to write an effect's code. */
const SPELLINGS: Record<string, string> = { "4:0": "24", "21": "4:2" };

/** The one-number code of a named colour or the default one, such as 31 or 49. An underline has only the default's. */
function shortCode(place: Place, color: Color): number | undefined {
  const { black, extended } = PLACES[place];
  if (color === DEFAULT_COLOR) return extended + 1;
  if (black === undefined || color >= PALETTE) return undefined;
  return black + (color < BRIGHT ? color : color - BRIGHT + BRIGHT_OFFSET);
}

/** What a short code does, if it is one. The default colour is read as no colour, so that the one beneath shows. */
function shortCodeMeaning(code: number): Partial<Record<Place, Color>> | undefined {
  for (const place of PLACE_NAMES) {
    if (code === shortCode(place, DEFAULT_COLOR)) return { [place]: undefined };
    const color = COLOR_NAMES.findIndex((_, index) => code === shortCode(place, index));
    if (color >= 0) return { [place]: color };
  }
  return undefined;
}

function colorCode(place: Place, color: Color): string {
  const short = shortCode(place, color);
  if (short) return `${short}`;
  const { extended } = PLACES[place];
  // A terminal without underline colours skips the colon form. It would read the semicolon form as bold, blink and so on.
  const usesColons = place === "underlineColor";
  if (color < RGB) return [extended, PALETTE_MODE, paletteIndex(color)].join(usesColons ? ":" : ";");
  const channels = channelsOf(color);
  return usesColons
    ? `${extended}:${RGB_MODE}::${channels.join(":")}`
    : `${extended};${RGB_MODE};${channels.join(";")}`;
}

function codesOf(effects: number): typeof EFFECT_CODES {
  return effects ? EFFECT_CODES.filter((_, row) => effects & (1 << row)) : [];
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
  // A change among rivals, such as the kinds of underline, may have replaced any of them.
  let notInForce = ~from.effects | rivalsOf(from.effects ^ to.effects);
  for (const { close } of codesOf(from.effects & ~to.effects)) {
    closers.unshift(close);
    // One closer ends several effects (22 ends bold and dark), so those that stay are opened again.
    notInForce |= effectsClosedBy(close);
  }
  for (const { open } of codesOf(to.effects & notInForce)) openers.push(open);
  changeColor("underlineColor");
  changeColor("background");
  return closers.concat(openers);
}

/** The colour in the numbers after 38, 48 or 58: `5, 208` or `2, 255, 136, 0`. */
function extendedColor([mode, ...values]: readonly number[]): Color | undefined {
  const isByte = (value: number | undefined): value is number => value !== undefined && value <= 255;
  if (mode === PALETTE_MODE) return isByte(values[0]) ? PALETTE + values[0] : undefined;
  // The long colon form has a colour space before its channels.
  const [red, green, blue] = values.length > 3 ? values.slice(1) : values;
  return mode === RGB_MODE && isByte(red) && isByte(green) && isByte(blue) ? rgbColor([red, green, blue]) : undefined;
}

/**
 * The fields of the extended colour that starts at an index. It has as many as its mode needs (`38;5;208`), but it ends
 * early with a field that has colons (`38:5:208`, `38;5:208`).
 */
function colorFields(fields: readonly string[], start: number): string[] {
  const isRgb = parseInt(fields[start + 1] ?? "") === RGB_MODE;
  const longest = fields.slice(start, start + (isRgb ? RGB_FIELDS : PALETTE_FIELDS));
  const withColons = longest.findIndex((field) => field.includes(":"));
  return withColons < 0 ? longest : longest.slice(0, withColons + 1);
}

/** An effect's code as `EFFECT_CODES` spells it. In `4:3` the 3 is the kind of underline; an unknown kind is a plain one. */
function effectCode(code: number, field: string): string {
  const kind = parseInt(field.split(":")[1] ?? "");
  const hasKind = code === UNDERLINE && UNDERLINE_KINDS.includes(kind);
  const written = hasKind ? `${code}:${kind}` : `${code}`;
  return SPELLINGS[written] ?? written;
}

function applyEffect(effects: number, code: string): number {
  const row = EFFECT_CODES.findIndex(({ open }) => open === code);
  if (row < 0) return effects & ~effectsClosedBy(code);
  const bit = 1 << row;
  return (effects & ~rivalsOf(bit)) | bit;
}

/** The style after an SGR sequence with these parameters, such as `01;34` or `38:2::9:8:7`. */
export function applySgr(before: Style, parameters: string): Style {
  let style = { ...before };
  const fields = parameters.split(";");
  let index = 0;
  while (index < fields.length) {
    const field = fields[index]!;
    const code = parseInt(field) || RESET;
    const place = PLACE_NAMES.find((name) => PLACES[name].extended === code);
    if (place) {
      const taken = colorFields(fields, index);
      const [, ...values] = taken.flatMap((each) => each.split(":")).map(Number);
      style[place] = extendedColor(values) ?? style[place];
      index += taken.length;
      continue;
    }
    const newColor = shortCodeMeaning(code);
    if (code === RESET) style = { ...PLAIN };
    else if (newColor) Object.assign(style, newColor);
    else style.effects = applyEffect(style.effects, effectCode(code, field));
    index++;
  }
  return styleOf(style);
}
