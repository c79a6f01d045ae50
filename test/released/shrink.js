// Makes a failing case small enough to read.

const isPlain = (value) => Object.getPrototypeOf(value ?? 0) === Object.prototype;

/** A text with one run of words and signs left out, the longest first. */
function* shorterTexts(text) {
  const tokens = text.match(/\w+|[^]/gu) ?? [];
  const lengths = Array.from(tokens, (_, index) => tokens.length - index).filter(
    (length) => length <= 24 || length % 8 === 0,
  );
  for (const length of lengths) {
    for (let start = 0; start + length <= tokens.length; start++) yield tokens.toSpliced(start, length).join("");
  }
}

/** Each value that has one part less than `value`. */
function* smaller(value) {
  if (typeof value === "string") yield* shorterTexts(value);
  if (!Array.isArray(value) && !isPlain(value)) return;
  const entries = Object.entries(value);
  const rebuilt = (kept) => (Array.isArray(value) ? kept.map(([, member]) => member) : Object.fromEntries(kept));
  for (const index of entries.keys()) yield rebuilt(entries.toSpliced(index, 1));
  for (const [index, [key, member]] of entries.entries()) {
    for (const part of smaller(member)) yield rebuilt(entries.with(index, [key, part]));
  }
}

const TRIES = 5000;

export async function shrink(input, stillFails) {
  let [least, tries] = [input, 0];
  for (let before; before !== least;) {
    before = least;
    for (const candidate of smaller(least)) {
      if (tries++ > TRIES) return least;
      if (!(await stillFails(candidate))) continue;
      least = candidate;
      break;
    }
  }
  return least;
}
