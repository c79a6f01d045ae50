/** A value as text: as by `String()`, but `null` and `undefined` are empty. */
export function toText(value: unknown): string {
  return typeof value === "string" ? value : convert(value ?? "");
}

function convert(value: unknown): string {
  try {
    return String(value);
  } catch (error) {
    // An object without a prototype has no toString.
    if (error instanceof TypeError) return Object.prototype.toString.call(value);
    throw error;
  }
}

/** For text that is kept: a sum of strings is a tree that each use would walk, and a slice holds on to its source. */
export function flatCopy(text: string): string {
  return text.split("").join("");
}
