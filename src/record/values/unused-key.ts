// The one rule for a key that comes again: in `flat`, in a log's record and in a file's header.

/** The keys so far. A `Map` and a `Set` will do. */
interface TakenKeys {
  readonly size: number;
  has(key: string): boolean;
}

const COUNTED_REPEATS = 9;

/** The key if it is free. Otherwise it gets the first free number from `first` on, as in `id#2`. */
export function unusedKey(key: string, taken: TakenKeys, first = 2): string {
  let unused = key;
  for (let number = first; taken.has(unused); number++) {
    // After the first few, the number jumps past the keys. A record with one key a million times stays quick.
    if (number > COUNTED_REPEATS) number = Math.max(number, taken.size);
    unused = `${key}#${number}`;
  }
  return unused;
}

/** A header's labels as keys. A repeated one gets its column's number, so that no cell is lost. */
export function keysOfLabels(labels: readonly string[]): string[] {
  const keys = new Set<string>();
  for (const [index, label] of labels.entries()) keys.add(unusedKey(label, keys, index + 1));
  return [...keys];
}
