/**
 * Makes a value on its first use, and keeps it. It is for what would slow down an import, or may be missing in a runtime.
 *
 * A pattern with a class such as `\p{L}` is slow to read, and a literal is read when its file loads, even inside a
 * function. So such a pattern is made from a string.
 */
/* @__NO_SIDE_EFFECTS__ */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
