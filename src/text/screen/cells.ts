// A row as a terminal holds it, cell by cell, so that any part can be written over.
import {
  effectBit,
  faultError,
  limitFault,
  merge,
  PLAIN,
  styleOf,
  withThousands,
  type Link,
  type Style,
} from "../../core/index.js";
import type { Line } from "../lines/line.js";
import { LineBuilder } from "../lines/read.js";
import { graphemeEnd } from "../unicode/graphemes.js";
import { advance, isAsciiLine } from "../unicode/width.js";
import { advanceWithin } from "./measure.js";

export interface Pen {
  readonly style: Style;
  readonly link: Link | undefined;
}

/** A cell takes 16 bytes. */
const MAX_OVERWRITTEN_COLUMNS = 2 ** 23;
const BLOCK = 512;
/** Stands in each further cell of a wide character. */
const COVERED = "";
const NO_PEN: Pen = { style: PLAIN, link: undefined };
const BOLD = styleOf({ effects: effectBit("bold") });
const UNDERLINE = styleOf({ effects: effectBit("underline") });

/** A character on itself is bold, and one on or under `_` is underlined. `_` on `_` may be either. */
function overstrikeEffect(under: string, over: string, followsUnderline: boolean): Style | undefined {
  if (under === over) return over === "_" && followsUnderline ? UNDERLINE : BOLD;
  return under === "_" || over === "_" ? UNDERLINE : undefined;
}

export class Cells {
  /** Graphemes. A blank is undefined. */
  readonly #texts: (string | undefined)[] = [];
  readonly #pens: (Pen | undefined)[] = [];
  /** Whether each block of cells may hold text. An erase skips the blocks that are already blank. */
  readonly #mayHoldText: boolean[] = [];
  /** The terminal's width. */
  readonly #columns: number;

  constructor(columns: number) {
    this.#columns = columns;
  }

  get length(): number {
    return this.#texts.length;
  }

  /** The column after the last cell that is not blank. */
  get textWidth(): number {
    return this.#texts.findLastIndex((text) => text !== undefined) + 1;
  }

  textUpTo(end: number): string {
    return this.#textBetween(0, end).slice(0, end);
  }

  /** Gives the column after the text. */
  write(column: number, text: string, pen: Pen): number {
    if (isAsciiLine(text)) {
      this.#prepare(column, column + text.length);
      for (let index = 0; index < text.length; index++) {
        this.#texts[column + index] = text[index];
        this.#pens[column + index] = pen;
      }
      return column + text.length;
    }
    let at = column;
    for (let start = 0, end; start < text.length; start = end) {
      end = graphemeEnd(text, start);
      const next = advanceWithin(this.#columns, at, text, start, end);
      if (text[start] !== "\t") this.#put(at, next, text.slice(start, end), pen);
      at = next;
    }
    return at;
  }

  /**
   * A typewriter's bold and underline, which manual pages still use: after backspaces from `from` to `column`, one
   * grapheme is typed on another. Gives the column after it, or `undefined` if it is no overstrike.
   */
  overstrike(from: number, column: number, grapheme: string, { style, link }: Pen): number | undefined {
    const lastStart = this.#startOf(from - 1);
    const width = advance(0, grapheme, 0, grapheme.length);
    // A wide character is underlined by one underscore or two, and passed by one backspace or two.
    const start = Math.min(column, lastStart);
    const under = this.#texts[start];
    if (!under || width === 0 || /\s/.test(under + grapheme)) return undefined;
    if (start < lastStart && !(under === "_" && from - start === width)) return undefined;
    const followsUnderline = ((this.#pens[start - 1]?.style.effects ?? 0) & UNDERLINE.effects) !== 0;
    const effect = overstrikeEffect(under, grapheme, followsUnderline);
    if (!effect) return undefined;
    const struck = merge(merge(this.#pens[start]!.style, style), effect);
    return this.write(start, grapheme === "_" ? under : grapheme, { style: struck, link });
  }

  erase(start: number, end: number): void {
    if (start >= this.length) return;
    this.#blankWideAt(start);
    if (end >= this.length) {
      this.#texts.length = this.#pens.length = start;
      return;
    }
    this.#blankWideAt(end);
    for (let from = start - (start % BLOCK); from < end; from += BLOCK) {
      if (!this.#mayHoldText[from / BLOCK]) continue;
      this.#texts.fill(undefined, Math.max(start, from), Math.min(end, from + BLOCK));
      this.#mayHoldText[from / BLOCK] = from < start || from + BLOCK > end;
    }
  }

  /** Deletes cells and inserts blanks, and so moves the rest of the row. */
  splice(column: number, deleted: number, inserted: number): void {
    if (column >= this.length) return;
    this.#blankWideAt(column + deleted);
    this.#prepare(column, this.length + inserted);
    const length = Math.max(column, this.length - deleted);
    for (const list of [this.#texts, this.#pens] as unknown[][]) {
      list.copyWithin(column + inserted, column + deleted).fill(undefined, column, column + inserted);
      list.length = length;
    }
    // What is pushed over the terminal's edge is lost.
    this.erase(this.#columns, Infinity);
  }

  toLine(ending: string): Line {
    const builder = new LineBuilder();
    const length = this.textWidth;
    const penAt = (column: number): Pen => (this.#texts[column] === undefined ? NO_PEN : this.#pens[column]!);
    for (let start = 0, end = 0; start < length; start = end) {
      const { style, link } = penAt(start);
      while (end < length && penAt(end).style === style && penAt(end).link === link) end++;
      builder.text(this.#textBetween(start, end), style, link);
    }
    return builder.take(ending);
  }

  #textBetween(start: number, end: number): string {
    const texts = this.#texts.slice(start, end).map((text) => text ?? " ");
    return texts.join("");
  }

  #put(start: number, end: number, grapheme: string, pen: Pen): void {
    if (start === end) {
      // What has no width goes with the character before it.
      const before = this.#startOf(start - 1);
      if (this.#texts[before]) this.#texts[before] += grapheme;
      return;
    }
    this.#prepare(start, end);
    this.#texts[start] = grapheme;
    this.#texts.fill(COVERED, start + 1, end);
    this.#pens.fill(pen, start, end);
  }

  /** Makes sure that these cells exist, and that no wide character lies half inside them. */
  #prepare(start: number, end: number): void {
    if (end > MAX_OVERWRITTEN_COLUMNS)
      throw faultError(
        limitFault("A line is too long to write over", `${withThousands(MAX_OVERWRITTEN_COLUMNS)} columns`),
      );
    this.#blankWideAt(start);
    this.#blankWideAt(end);
    while (this.#texts.length < end) {
      this.#texts.push(undefined);
      this.#pens.push(undefined);
    }
    for (let block = Math.floor(start / BLOCK); block * BLOCK < end; block++) this.#mayHoldText[block] = true;
  }

  /** The first column of the character that covers a column. */
  #startOf(column: number): number {
    let start = column;
    while (start > 0 && this.#texts[start] === COVERED) start--;
    return start;
  }

  /** Blanks a wide character that straddles a column, since half of one cannot show. */
  #blankWideAt(column: number): void {
    if (column >= this.length || this.#texts[column] !== COVERED) return;
    let at = this.#startOf(column);
    do this.#texts[at++] = undefined;
    while (this.#texts[at] === COVERED);
  }
}
