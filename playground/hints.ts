// Puts a fault's hint into the text. A fault has a place but no extent: `yellow` replaces one word of `yelow bold`, and
// `bright_red` both words of `bright red`. So the stretch most like the hint is replaced, if the fault then goes.

/** A longer hint is no button. */
const MAX_HINT_LENGTH = 100;
/** Each try checks the whole text again. */
const MAX_TRIES = 4;

/** The offsets at which a stretch may start or end: all but those inside a word. */
function edgesBetween(text: string, first: number, last: number): number[] {
  const edges: number[] = [];
  for (let at = Math.max(0, first); at <= Math.min(text.length, last); at++) {
    if (at === 0 || !/^[\p{L}\p{N}_]{2}$/u.test(text.slice(at - 1, at + 1))) edges.push(at);
  }
  return edges;
}

/** For each length of `text`'s start, how many characters must be added and removed to make it the hint. */
function distances(text: string, hint: string): number[] {
  let row = Array.from({ length: hint.length + 1 }, (_, index) => index);
  const found = [hint.length];
  for (let at = 0; at < text.length; at++) {
    const next = [at + 1];
    for (let index = 0; index < hint.length; index++) {
      const isSame = text[at]!.toLowerCase() === hint[index]!.toLowerCase();
      next.push(isSame ? row[index]! : Math.min(row[index + 1]!, next[index]!) + 1);
    }
    found.push((row = next).at(-1)!);
  }
  return found;
}

/** To replace half of a pair of brackets or quotes would change what the rest means. A stray one may stand alone. */
function isWhole(stretch: string): boolean {
  const count = (sign: string): number => stretch.split(sign).length - 1;
  const hasPairs = ["()", "{}", "[]"].every(([open, close]) => count(open!) === count(close!));
  return stretch.length === 1 || (hasPairs && count('"') % 2 === 0 && count("'") % 2 === 0);
}

/** The stretches of one line that hold the character at `offset`, the one most like the hint first. */
function stretchesAt(line: string, offset: number, hint: string): { start: number; end: number }[] {
  // A filter's quoted argument, such as 'YYYY-MM-DD', may have little in common with its hint.
  const quote = /\((['"])$/.exec(line.slice(0, offset))?.[1];
  if (quote && line.includes(quote, offset)) return [{ start: offset, end: line.indexOf(quote, offset) }];
  const reach = hint.length + 20;
  const ends = edgesBetween(line, Math.min(offset + 1, line.length), offset + reach);
  // What stands before the faulty word is replaced only if the hint starts as it does.
  const starts = edgesBetween(line, offset - reach, offset).filter(
    (start, index, { length }) => index === length - 1 || line[start] === hint[0],
  );
  const stretches = starts.flatMap((start) => {
    const found = distances(line.slice(start, offset + reach), hint);
    return ends.map((end) => ({ start, end, distance: found[end - start]! }));
  });
  return stretches
    .filter(({ start, end }) => isWhole(line.slice(start, end)))
    .sort((one, other) => one.distance - other.distance || one.end - one.start - other.end + other.start);
}

/** The line with the hint in it, in the first of its `spellings` with which the line `isBetter`. */
export function withHint(
  line: string,
  offset: number,
  spellings: readonly [hint: string, ...others: string[]],
  isBetter: (line: string) => boolean,
): string | undefined {
  if (spellings[0].length > MAX_HINT_LENGTH) return undefined;
  return stretchesAt(line, offset, spellings[0])
    .slice(0, MAX_TRIES)
    .flatMap(({ start, end }) => spellings.map((hint) => line.slice(0, start) + hint + line.slice(end)))
    .find(isBetter);
}
