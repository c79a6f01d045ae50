// V8 hashes a string of over 16,383 characters by its length alone, so a `Map` compares each such key with all the others.

const BLOCK_LENGTH = 8192;

/** Gives a function from a value to what stands for it as a key: itself, or one object for all equal long texts. */
export function keyShortener(): (value: unknown) => unknown {
  /** Each long text so far, and each start of one, by its last block and the number of the start before that. */
  const starts = new Map<string, { number: number }>();
  return (value) => {
    if (typeof value !== "string" || value.length <= BLOCK_LENGTH) return value;
    let start = { number: -1 };
    for (let offset = 0; offset < value.length; offset += BLOCK_LENGTH) {
      const name = `${start.number},${value.slice(offset, offset + BLOCK_LENGTH)}`;
      start = starts.get(name) ?? { number: starts.size };
      starts.set(name, start);
    }
    return start;
  };
}
