// How a value picks a member of a group: a style in a line or a table, or a piece of a line.
import { plain } from "../core/index.js";
import { firstIndexAtLeast } from "../text/index.js";
import { Numeral } from "./values/kinds.js";
import { cellText } from "./values/as-text.js";
import { numberOf } from "./values/number-of.js";
import { CuttingWalk } from "./values/walk.js";

const BOUND = /^-?\d+(?:\.\d+)?\+$/;
/** The member for a value that picks no other. */
export const OTHERWISE = "_";

/** Whether a member's name is a lower bound, such as `70+`. */
export function isBound(name: string): boolean {
  return BOUND.test(name);
}

/**
 * Gives a function from a value to the index of the name that it picks, or -1. The value's own name comes first, in
 * any letter case. Next is the greatest bound that a number reaches, and last is `_`.
 */
export function pickerOf(names: readonly string[]): (value: unknown) => number {
  // Of two names that differ only in case, each is picked by its exact spelling.
  const indexes = new Map(names.map((name, index) => [name.toLowerCase(), index]));
  names.forEach((name, index) => indexes.set(name, index));
  const bounds = names
    .flatMap((name, index) => (isBound(name) ? { least: parseFloat(name), index } : []))
    .sort((one, other) => other.least - one.least);
  const otherwise = indexes.get(OTHERWISE) ?? -1;

  function byBound(text: string): number | undefined {
    // Infinity is no number to a filter, but it reaches every bound.
    const number = text === "Infinity" ? Infinity : numberOf(text);
    if (number === undefined) return undefined;
    return bounds[firstIndexAtLeast(bounds.length, (place) => -bounds[place]!.least, -number)]?.index;
  }

  return (value) => {
    if (value === undefined || value === null) return indexes.get(String(value)) ?? indexes.get("") ?? otherwise;
    const text = typeof value === "string" ? value : cellText(value, new CuttingWalk());
    const exact = indexes.get(text);
    if (exact !== undefined) return exact;
    const visible = plain(text);
    const named = indexes.get(visible) ?? indexes.get(visible.toLowerCase());
    return named ?? byBound(value instanceof Numeral ? value.digits : visible) ?? otherwise;
  };
}
