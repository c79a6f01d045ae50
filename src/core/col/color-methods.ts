// chalk's `hex`, `rgb` and `ansi256`, each for the text, the background and the underline.
import { typeError } from "../errors/error.js";
import { colorName, hexColor, PALETTE, rgbColor, type Color } from "../style/color.js";
import { PLACE_NAMES, PLACES } from "../style/vocabulary.js";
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

/** By each method's name, such as `bgHex`, a function from its arguments to a spec's word, such as `on_#ff8800`. */
export const COLOR_METHODS: ReadonlyMap<string, (...values: unknown[]) => string> = new Map(
  PLACE_NAMES.flatMap((place) =>
    Object.entries(READERS).map(([name, read]) => [
      memberName(place, name),
      (...values: unknown[]) => PLACES[place].prefix + colorName(read(...values)),
    ]),
  ),
);
