import {
  channelsOf,
  COLOR_NAMES,
  colorName,
  excerpt,
  PALETTE,
  paletteIndex,
  rgbColor,
  typeError,
  type Color,
  type ColorName,
} from "../core/index.js";
import { isObject } from "../text/index.js";

type ColorKey = Exclude<ColorName, "default"> | "foreground" | "background";

/** CSS colours for some of the sixteen named colours and the two default ones: by name, or as a list in this order. */
export type PaletteOption = { readonly [Key in ColorKey]?: string | undefined } | readonly string[];

const COLOR_KEYS = [...COLOR_NAMES, "foreground", "background"];
// Enough for any CSS colour, and nothing that could end a declaration or an attribute.
const CSS_COLOR = /^(?!url)[\w#-]+(?:\((?!.*\burl\()[\w\s#.,%/()+-]*\))?$/is;

/** Brackets must pair up: one that stays open would swallow the declarations after it. */
function isCssColor(text: unknown): text is string {
  if (typeof text !== "string" || !CSS_COLOR.test(text)) return false;
  let depth = 0;
  for (const [bracket] of text.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

function xtermHex(color: Color): string {
  return colorName(rgbColor(channelsOf(color)));
}

/** In the order of `COLOR_KEYS`: the text is white, on black. */
const XTERM_COLORS = [...COLOR_NAMES, "white" as const, "black" as const].map((name) =>
  xtermHex(COLOR_NAMES.indexOf(name)),
);

/** The colours of the page: xterm's, on black, unless the user gives others. */
export class Palette {
  readonly #colors = [...XTERM_COLORS];

  constructor(option: PaletteOption = {}) {
    if (!isObject(option)) throw typeError("The palette", "an object or a list", option);
    for (const [key, color] of Object.entries(option)) {
      const index = Array.isArray(option) ? Number(key) : COLOR_KEYS.indexOf(key);
      if (!(index in COLOR_KEYS))
        throw typeError("A palette's key", "one of the 16 color names, foreground or background", key);
      if (color === undefined) continue;
      if (!isCssColor(color)) throw typeError(`The palette's ${excerpt(key)}`, "a CSS color", color);
      this.#colors[index] = color;
    }
  }

  /** The same for equal palettes. */
  get key(): string {
    return this.#colors.join(";");
  }

  get foreground(): string {
    return this.#colors[COLOR_KEYS.indexOf("foreground")]!;
  }

  get background(): string {
    return this.#colors[COLOR_KEYS.indexOf("background")]!;
  }

  /** The name of a colour that the palette can change. */
  nameOf(color: Color): string | undefined {
    return color < PALETTE + 16 ? COLOR_NAMES[paletteIndex(color)] : undefined;
  }

  css(color: Color): string {
    return this.nameOf(color) ? this.#colors[paletteIndex(color)]! : xtermHex(color);
  }
}
