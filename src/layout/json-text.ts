import { cellText } from "./values.js";

/** A value as one line of JSON. A list inside a list always shows as JSON in a cell. */
export function jsonText(value: unknown): string {
  return cellText([[value]]).slice(2, -2);
}
