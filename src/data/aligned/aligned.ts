// Finds columns that are aligned with spaces, as `ps`, `df` and `kubectl get` print them.
//
//   NAME    RESTARTS     AGE Mounted on       The words of the first line are the labels. Two or more spaces always
//   web-1   0             2d /                part two labels. One space does only if the rows below are parted there
//   web-2   3 (5h ago)   12d /srv/data/web    too, so `Mounted on` is one label. Between two labels, the cut goes where
//          |            |   |                 the fewest rows have text.
import { sum } from "../../layout/index.js";
import { eachGrapheme, firstIndexAtLeast, isAsciiLine } from "../../text/index.js";

/** A word or a cell: its offsets in the line, and the terminal columns that it covers. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly left: number;
  readonly right: number;
}

export interface Alignment {
  readonly labels: readonly Span[];
  /** The terminal column between each label and the next. */
  readonly cuts: readonly number[];
  /** Single spaces part some columns, so two words in a row may well be two cells. */
  readonly isTight: boolean;
  /** A rule stands below the header. */
  readonly hasRule: boolean;
}

export interface AlignedRow {
  /** For each column; undefined where it is empty. */
  readonly cells: readonly (Span | undefined)[];
  /** A cell is too wide for its column, and it is unclear where the later ones belong. */
  readonly isGuessed: boolean;
}

/** Text past this offset belongs to the line's last word. */
const MEASURED_LENGTH = 2 ** 14;
/** A gap parts two columns if so many times more rows start a word after it than write across it. */
const CLEAR_MAJORITY = 4;
const NOWHERE: Span = { start: 0, end: 0, left: 0, right: 0 };

function join(first: Span, last: Span): Span {
  return { start: first.start, end: last.end, left: first.left, right: last.right };
}

function wordsOf(line: string): Span[] {
  const measured = line.slice(0, MEASURED_LENGTH);
  /** The terminal column at each offset, where the two differ. */
  const columns = new Map<number, number>();
  if (!isAsciiLine(measured)) {
    eachGrapheme(measured, (start, end, column, nextColumn) => {
      columns.set(start, column).set(end, nextColumn);
    });
  }
  const words = Array.from(measured.matchAll(/[^ \t]+/g), ({ 0: word, index: start }) => {
    const end = start + word.length;
    return { start, end, left: columns.get(start) ?? start, right: columns.get(end) ?? end };
  });
  const last = words.pop() ?? NOWHERE;
  const end = line.length > MEASURED_LENGTH ? line.trimEnd().length : last.end;
  return end === 0 ? [] : [...words, { ...last, end }];
}

/** Joins each word to the one before it, where `continues` says so. */
function joinWords(words: readonly Span[], continues: (word: Span, previous: Span) => boolean): Span[] {
  const spans: Span[] = [];
  words.forEach((word, index) => {
    spans.push(index > 0 && continues(word, words[index - 1]!) ? join(spans.pop()!, word) : word);
  });
  return spans;
}

function isOneSpaceAfter(word: Span, previous: Span): boolean {
  return word.left - previous.right === 1;
}

/** For each terminal column under the header. */
interface Profile {
  /** How many rows have text there. */
  readonly ink: Uint32Array;
  /** How many rows start a word there. */
  readonly starts: Uint32Array;
}

function profileOf(rows: readonly Span[][], width: number): Profile {
  const [ink, starts] = [new Uint32Array(width), new Uint32Array(width)];
  for (const { left, right } of rows.flat()) {
    if (left < width) starts[left]!++;
    for (let column = left; column < Math.min(right, width); column++) ink[column]!++;
  }
  return { ink, starts };
}

/** The end of the longest stretch with the least ink. */
function cutBetween(from: number, to: number, ink: Uint32Array): number {
  const least = ink.subarray(from, to).reduce((lowest, count) => Math.min(lowest, count), Infinity);
  let [cut, longest, length] = [from, 0, 0];
  for (let column = from; column < to; column++) {
    length = ink[column] === least ? length + 1 : 0;
    if (length > 0 && length >= longest) [cut, longest] = [column, length];
  }
  return cut;
}

/** `free` has no label over its first column. */
function hasUnlabelledColumn(label: Span, rows: readonly Span[][]): boolean {
  const standsBefore = (words: Span[]): boolean =>
    words.some(({ right }) => right < label.left) &&
    words.some(({ left, right }) => left < label.right && right > label.left);
  return rows.filter(standsBefore).length * 2 > rows.length;
}

/** Decides which single spaces of the header part two labels. */
function findLabels(
  header: string,
  rows: readonly Span[][],
  { ink, starts }: Profile,
): { labels: Span[]; isTight: boolean } {
  const words = wordsOf(header);
  const wordsBelow = ({ left, right }: Span): number => sum([...starts.subarray(left, right)]);
  const hasTextBelow = ({ left, right }: Span): boolean => ink.subarray(left, right).some((count) => count > 0);
  const isCapitalized = ({ start, end }: Span): boolean => /^\p{Lu}\p{Ll}/u.test(header.slice(start, end));
  // `Mounted on`, or `Local Address` over values that are aligned right.
  const isPhrase = (word: Span, previous: Span): boolean =>
    isCapitalized(previous) && (/\p{Ll}/u.test(header[word.start]!) || !hasTextBelow(previous));
  // In `2 hours ago` below `CREATED AT`, a space happens to line up. Several words below one label give that away.
  const isClearGap = (word: Span, previous: Span): boolean =>
    wordsBelow(word) > ink[previous.right]! * CLEAR_MAJORITY && wordsBelow(previous) <= rows.length;

  const isMostlyClose = joinWords(words, isOneSpaceAfter).length * 2 < words.length;
  const isTight = words.slice(1).some((word, index) => {
    const previous = words[index]!;
    const mayPart = isOneSpaceAfter(word, previous) && !isPhrase(word, previous);
    // One cell's space may line up by chance. That is unlikely in most rows, or where most labels stand so close.
    const isNoChance = wordsBelow(word) * 2 > rows.length || isMostlyClose;
    return mayPart && isNoChance && hasTextBelow(previous) && isClearGap(word, previous);
  });
  // A large number in `ps` pushes the later cells across their gaps, but each label still has its word.
  const hasWordForEach = rows.every(({ length }) => length >= words.length);

  const labels = joinWords(words, (word, previous) => {
    if (!isOneSpaceAfter(word, previous)) return false;
    if (!isTight || isPhrase(word, previous)) return true;
    const isUncrossed = ink[previous.right] === 0;
    return !(isClearGap(word, previous) || isUncrossed || hasWordForEach);
  });
  return { labels, isTight };
}

/** A rule has a stroke for each character of the labels. A row of `-` or `--` for missing values has fewer. */
function isRuleBelow(header: string, line: string): boolean {
  const inkOf = (text: string): number => text.replace(/\s+/g, "").length;
  return /^[-=─━═\s]+$/.test(line) && /\S\S/.test(line) && inkOf(line) >= inkOf(header);
}

/** Where each label has a stroke of its own, the words above one stroke are one label. */
function labelsOver(strokes: readonly Span[], header: string): Span[] {
  return joinWords(wordsOf(header), (word, previous) => {
    const stroke = strokes[firstIndexAtLeast(strokes.length, (index) => strokes[index]!.right, word.left + 1)];
    return stroke !== undefined && stroke.left < previous.right;
  });
}

/** The lines hold no escapes, and none is blank. */
export function findAlignment([header = "", ...body]: readonly string[]): Alignment {
  const hasRule = isRuleBelow(header, body[0] ?? "");
  const rows = body.map(wordsOf);
  const strokes = hasRule ? rows.shift()! : [];
  const profile = profileOf(rows, wordsOf(header).at(-1)?.right ?? 0);
  const { labels: guessed, isTight } = findLabels(header, rows, profile);
  const labels = strokes.length > 1 ? labelsOver(strokes, header) : guessed;
  if (labels[0] && hasUnlabelledColumn(labels[0], rows)) labels.unshift(NOWHERE);
  const cuts = labels.slice(1).map((label, index) => cutBetween(labels[index]!.right, label.left, profile.ink));
  return { labels, cuts, isTight, hasRule };
}

/** After a cell that overflows, positions mean nothing. The portions that follow it are counted off, if they can be. */
function portionsFrom(words: readonly Span[], count: number, isTight: boolean): readonly Span[] | undefined {
  const phrases = joinWords(words, isOneSpaceAfter);
  if (!isTight && phrases.length === count) return phrases;
  if (words.length === count || (isTight && words.length > count)) return words;
  return undefined;
}

export function splitAligned(line: string, { labels, cuts, isTight }: Alignment): AlignedRow {
  const words = wordsOf(line);
  const cells = labels.map((): Span | undefined => undefined);
  const add = (column: number, span: Span): void => {
    cells[column] = cells[column] ? join(cells[column], span) : span;
  };
  let isGuessed = false;
  let column = 0;
  for (const [index, word] of words.entries()) {
    while (column < cuts.length && word.left > cuts[column]!) column++;
    const crossesCut = column < cuts.length && word.right > cuts[column]!;
    // A number that is aligned right grows to the left. In `ps -l` it even reaches under the label before its own, but
    // that column has its one word already.
    const isPastLabel = word.left > labels[column]!.right;
    const hasItsWord = isTight && index === column + 1;
    const endsAtNextLabel = word.right === labels[column + 1]?.right;
    if (crossesCut && endsAtNextLabel && (isPastLabel || hasItsWord)) column++;
    else if (crossesCut && !isGuessed) {
      const portions = portionsFrom(words.slice(index), labels.length - column, isTight);
      portions?.forEach((portion, offset) => add(Math.min(column + offset, cuts.length), portion));
      if (portions) break;
      isGuessed = true;
    }
    add(column, word);
  }
  return { cells, isGuessed };
}
