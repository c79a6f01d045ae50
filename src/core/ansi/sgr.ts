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
import { EFFECT_CODES, effectsClosedBy, PLAIN, rivalsOf, styleOf, type Style } from "../style/style.js";
import { PLACE_NAMES, PLACES, type Place } from "../style/vocabulary.js";

const RESET = 0;
const UNDERLINE = 4;
/** What follows a place's `extended` code: then come three channels, or an index. */
const RGB_MODE = 2;
const PALETTE_MODE = 5;
/** A bright colour's code is this far past its plain twin's. */
const BRIGHT_OFFSET = 60;
const PLAIN_COLORS = 8;

/** Other ways to write an effect's code. */
const SPELLINGS: Record<string, string> = { "4:0": "24", "21": "4:2" };

/** The code of each named colour, and of the default one, at a place. The underline's colour has only the default's. */
function shortCode(place: Place, color: Color): number | undefined {
  const { black, extended } = PLACES[place];
  if (color === DEFAULT_COLOR) return extended + 1;
  if (black === undefined || color >= PALETTE) return undefined;
  return black + (color < PLAIN_COLORS ? color : color - PLAIN_COLORS + BRIGHT_OFFSET);
}

/** What each short code does. A default colour is no colour, so that the one beneath shows. */
const SHORT_CODES = new Map<number | undefined, Partial<Record<Place, Color>>>();
for (const place of PLACE_NAMES) {
  for (let color = DEFAULT_COLOR; color < 2 * PLAIN_COLORS; color++) {
    SHORT_CODES.set(shortCode(place, color), { [place]: color === DEFAULT_COLOR ? undefined : color });
  }
}

function colorCode(place: Place, color: Color): string {
  const short = shortCode(place, color);
  if (short) return `${short}`;
  const { extended } = PLACES[place];
  // A terminal without underline colours would read the semicolon form as other codes, such as bold and blink.
  const [joint, colorSpace] = place === "underlineColor" ? [":", ":"] : [";", ""];
  if (color < RGB) return extended + joint + PALETTE_MODE + joint + paletteIndex(color);
  const [red, green, blue] = channelsOf(color);
  return extended + joint + RGB_MODE + joint + colorSpace + red + joint + green + joint + blue;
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

/** The long colon form has a colour space before its channels. */
function extendedColor([mode, ...values]: readonly number[]): Color | undefined {
  const channels = mode === PALETTE_MODE ? values.slice(0, 1) : values.length > 3 ? values.slice(1, 4) : values;
  if (channels.some((value) => value > 255)) return undefined;
  if (mode === PALETTE_MODE && channels.length === 1) return PALETTE + channels[0]!;
  return mode === RGB_MODE && channels.length === 3 ? rgbColor(channels as unknown as Rgb) : undefined;
}

/** `kind` is what follows an underline's colon. None, or one that is not known, gives a plain underline. */
function applyEffect(effects: number, code: number, kind: number): number {
  const written = code === UNDERLINE && kind !== 1 && kind <= 5 ? `${code}:${kind}` : `${code}`;
  const spelled = SPELLINGS[written] ?? written;
  const row = EFFECT_CODES.findIndex(({ open }) => open === spelled);
  return row < 0 ? effects & ~effectsClosedBy(spelled) : (effects & ~rivalsOf(1 << row)) | (1 << row);
}

/** The style after an SGR sequence with these parameters, such as `01;34` or `38:2::9:8:7`. */
export function applySgr(before: Style, parameters: string): Style {
  let style = { ...before };
  const fields = parameters.split(";");
  for (let next = 0; next < fields.length;) {
    const field = fields[next++]!;
    const code = parseInt(field) || RESET;
    const place = PLACE_NAMES.find((name) => PLACES[name].extended === code);
    if (place) {
      // A colour takes the fields that its mode needs, and ends early at one that has colons.
      const end = Math.min(fields.length, next + (parseInt(fields[next]!) === RGB_MODE ? 4 : 2));
      const values = field.split(":").slice(1);
      for (let last = field; next < end && !last.includes(":");) values.push(...(last = fields[next++]!).split(":", 6));
      style[place] = extendedColor(values.map(Number)) ?? style[place];
    } else if (code === RESET) style = { ...PLAIN };
    else if (SHORT_CODES.has(code)) Object.assign(style, SHORT_CODES.get(code));
    else style.effects = applyEffect(style.effects, code, parseInt(field.split(":")[1]!));
  }
  return styleOf(style);
}
