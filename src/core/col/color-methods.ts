// chalk's `hex`, `rgb` and `ansi256`, each for the text, the background and the underline.
import { typeError } from "../errors/error.js";
import { Memo } from "../memo.js";
import { hexColor, PALETTE, rgbColor, type Color } from "../style/color.js";
import { newStyle, type Style } from "../style/style.js";
import { PLACE_NAMES, type Place } from "../style/vocabulary.js";
import { memberName } from "./names.js";

function checkByte(subject: string, value: unknown): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= 255) return value;
  throw typeError(subject, "a whole number from 0 to 255", value);
}

const READERS: Record<string, (...values: unknown[]) => Color> = {
  hex(text) {
    const digits = typeof text === "string" ? /^(?:#|0x)?([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1] : undefined;
    if (digits === undefined) throw typeError("A hex color", 'three or six hex digits, such as "#ff8800"', text);
    return hexColor(digits);
  },
  rgb: (red, green, blue) => rgbColor([checkByte("Red", red), checkByte("Green", green), checkByte("Blue", blue)]),
  ansi256: (index) => PALETTE + checkByte("A palette color", index),
};

/** To remember each colour of a gradient or a picture would take longer than to make its function anew. */
const REMEMBERED_COLORS = 1024;

/** `create` makes the style function that adds a word to the method's owner. */
type MethodMaker = (create: (word: Style) => object) => (...values: unknown[]) => object;

function methodMaker(place: Place, read: (...values: unknown[]) => Color): MethodMaker {
  return (create) => {
    const known = new Memo<Color, object>();
    return (...values) => {
      const color = read(...values);
      const found = known.get(color);
      if (found) return found;
      const created = create(newStyle({ [place]: color }));
      return known.size < REMEMBERED_COLORS ? known.keep(color, created) : created;
    };
  };
}

/** By each method's name, such as `bgHex`. */
export const COLOR_METHODS: ReadonlyMap<string, MethodMaker> = new Map(
  PLACE_NAMES.flatMap((place) =>
    Object.entries(READERS).map(([name, read]) => [memberName(place, name), methodMaker(place, read)]),
  ),
);
