/** The index of the first number that is at least `target`, in an ascending list; else the list's length. */
export function firstAtLeast(ascending: readonly number[], target: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ascending[middle]! < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
