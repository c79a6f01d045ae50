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
