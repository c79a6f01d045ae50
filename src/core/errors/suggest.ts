const MAX_SUGGESTED_WORD_LENGTH = 64;
const NEGATION = /^(?:no|un|dis|-)|off$/i;

/** Edits between two words; swapping two neighbours is one. */
function editDistance(one: string, other: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: other.length + 1 }, (_, column) => column);
  for (let i = 0; i < one.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < other.length; j++) {
      const swapped = i > 0 && j > 0 && one[i] === other[j - 1] && one[i - 1] === other[j];
      const replace = swapped ? twoAbove[j - 1]! + 1 : above[j]! + (one[i] === other[j] ? 0 : 1);
      row.push(Math.min(replace, above[j + 1]! + 1, row[j]! + 1));
    }
    [twoAbove, above] = [above, row];
  }
  return above[other.length]!;
}

/** `bold` is only two edits from `nobold`, but whoever wrote that did not mean it. */
function isOpposite(word: string, candidate: string): boolean {
  const negation = NEGATION.exec(word)?.[0].toLowerCase();
  return negation !== undefined && word.length > candidate.length && !candidate.toLowerCase().includes(negation);
}

/** The candidate that `word` most likely misspells: at most one edit in three letters, and three in all. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_SUGGESTED_WORD_LENGTH) return undefined;
  let best: string | undefined;
  let maxEdits = 3;
  for (const candidate of candidates) {
    const allowed = Math.min(maxEdits, Math.max(word.length, candidate.length) / 3);
    if (Math.abs(candidate.length - word.length) > allowed) continue;
    const edits = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (edits <= allowed) [best, maxEdits] = [candidate, edits - 1];
  }
  return best !== undefined && isOpposite(word, best) ? undefined : best;
}
