// Plays text and controls on a page.
import {
  RESTORE,
  SAVE,
  TREATMENT,
  type Control,
  type Link,
  type Sequence,
  type Sink,
  type Style,
} from "../../core/index.js";
import { Charsets } from "./charsets.js";
import { fittingEnd } from "./measure.js";
import { MAX_CURSOR_REACH, type CursorPosition, type Page } from "./page.js";

/** CR, BS and SO, which the reader leaves in the text. */
// eslint-disable-next-line no-control-regex -- they are this file's subject
const MOTION = /[\r\b\x0e]/g;
/** A count or a spinner is likely to be drawn again. A prompt has neither. */
const PROGRESS = /[\d\u2800-\u28ff]/;
/** What an erase sequence erases. */
const FROM_CURSOR = 0;
const UP_TO_CURSOR = 1;
const WHOLE = 2;
const WRAP_ON = "[?7h";
const WRAP_OFF = "[?7l";

/** A sequence's first two parameters. A missing one is 0. */
export function numbersOf({ parameters }: Sequence): [number, number] {
  const second = parameters.indexOf(";") + 1;
  return [parseInt(parameters) || 0, (second > 0 && parseInt(parameters.slice(second))) || 0];
}

export class Player implements Sink {
  /** A move up stops at this row. */
  highestRow = 0;
  readonly #page: Page;
  readonly #charsets = new Charsets();
  #saved: (CursorPosition & { readonly screenTop: number }) | undefined;
  /** The row that the latest move to an absolute line went to. The rows above it belong to an earlier screen. */
  #screenTop = 0;
  #wraps = true;
  #hasMovedUp = false;
  /** The row of a bar that was drawn between a save and a restore, as apt does. The next line break skips it. */
  #barRow = -1;
  #followsText = false;
  /** The column where text ended, if only backspaces have followed it. */
  #backspacedFrom: number | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  text(text: string, style: Style, link?: Link): void {
    for (let start = 0; start < text.length;) {
      MOTION.lastIndex = start;
      const end = MOTION.test(text) ? MOTION.lastIndex - 1 : text.length;
      if (end > start) this.#write(text.slice(start, end), style, link);
      if (end < text.length) this.#playCharacter(text[end]!);
      start = end + 1;
    }
  }

  control({ kind, sequence }: Control): void {
    const { name } = sequence;
    if (name === WRAP_ON || name === WRAP_OFF) this.#wraps = name === WRAP_ON;
    if (TREATMENT[kind].onScreen === "dropped") return;
    this.#forgetTyping();
    const [first, second] = numbersOf(sequence);
    if (name === "\x0f") this.#charsets.shift(false);
    else if (/^[()]/.test(name)) this.#charsets.choose(name);
    else if (kind === "bookmark") this.#playBookmark(name);
    else if (name === "[K") this.#eraseInRow(first);
    else if (name === "[J") this.#eraseInScreen(first);
    else this.#move(name, Math.max(1, first), Math.max(1, second));
  }

  lineBreak(): void {
    this.#forgetTyping();
    const { row } = this.#page;
    if (row >= this.#barRow) return this.#page.newLine(row + 1);
    this.#barRow = -1;
    this.#page.newLine(Math.max(this.#page.freeRow, row + 1));
  }

  /** The input has paused, so this hands on what the cursor is unlikely to return to. */
  pause(): void {
    if (this.#hasMovedUp) return;
    this.#page.release(this.#saved?.row ?? Infinity);
    if (!this.#saved) this.#page.releaseUnfinished((text) => !PROGRESS.test(text));
  }

  #write(written: string, style: Style, link: Link | undefined): void {
    const text = this.#charsets.translate(written);
    const page = this.#page;
    const canWrap = this.#wraps && page.columns !== Infinity;
    for (let start = 0; start < text.length;) {
      const end = canWrap ? fittingEnd(page.columns, page.column, text, start) : text.length;
      if (end === start) this.#wrap();
      else if (this.#backspacedFrom === undefined) page.write(text.slice(start, end), style, link);
      else page.typeOver(this.#backspacedFrom, text.slice(start, end), style, link);
      this.#backspacedFrom = undefined;
      start = end;
    }
    this.#followsText = true;
  }

  #wrap(): void {
    const page = this.#page;
    if (page.row + 1 === this.#barRow && page.insertRows(this.#barRow, 1)) this.#barRow++;
    page.wrap();
  }

  #forgetTyping(): void {
    this.#followsText = false;
    this.#backspacedFrom = undefined;
  }

  #playCharacter(character: string): void {
    const page = this.#page;
    if (character === "\x0e") return this.#charsets.shift(true);
    if (character === "\r") this.#forgetTyping();
    else if (this.#followsText) this.#backspacedFrom ??= page.column;
    const column = character === "\r" ? 0 : page.shownColumn - 1;
    page.moveTo({ row: page.row, column });
  }

  #playBookmark(name: string): void {
    const page = this.#page;
    // To come back from the alternate screen would write over what it showed.
    if (name.includes("1049")) this.#goBelow(0);
    else if (SAVE.test(name)) this.#saved = { column: page.column, row: page.row, screenTop: this.#screenTop };
    else if (RESTORE.test(name) && this.#saved) {
      this.#screenTop = this.#saved.screenTop;
      this.#goTo(this.#saved.row, this.#saved.column);
    }
  }

  #eraseInRow(mode: number): void {
    const page = this.#page;
    if (mode === FROM_CURSOR) page.erase(page.column, Infinity);
    else if (mode === UP_TO_CURSOR) page.erase(0, page.column + 1);
    else if (mode === WHOLE) page.erase(0, Infinity);
  }

  /** A log keeps its past, so nothing before the cursor is erased. */
  #eraseInScreen(mode: number): void {
    if (mode !== FROM_CURSOR) return;
    this.#eraseInRow(mode);
    this.#page.eraseRowsBelow();
  }

  #move(name: string, count: number, second: number): void {
    const page = this.#page;
    const { row, shownColumn: column } = page;
    const near = Math.min(count, MAX_CURSOR_REACH);
    switch (name) {
      case "[A":
        return this.#goUp(count, column);
      case "M":
        // At the top of the screen a reverse index scrolls, as a pager does to go back.
        return row > this.#screenTop ? this.#goUp(1, column) : this.#openRows(1, column);
      case "[L":
        return this.#openRows(near, 0);
      case "[B":
      case "[e":
      case "D":
        return this.#goTo(row + count, column);
      case "[C":
      case "[a":
        return this.#goTo(row, column + count);
      case "[D":
        return this.#goTo(row, column - count);
      case "[E":
      case "E":
        return this.#goTo(row + count, 0);
      case "[F":
        return this.#goUp(count, 0);
      case "[G":
      case "[`":
        return this.#goTo(row, count - 1);
      case "[H":
      case "[f":
      case "c":
        return this.#goBelow(second - 1);
      case "[d":
        return this.#goBelow(column);
      case "[X":
        this.#goTo(row, column);
        return page.erase(column, column + near);
      case "[P":
        this.#goTo(row, column);
        return page.splice(near, 0);
      case "[@":
        this.#goTo(row, column);
        return page.splice(0, near);
    }
  }

  #goUp(count: number, column: number): void {
    this.#goTo(Math.max(this.#page.row - count, this.#screenTop, this.highestRow), column);
  }

  /** Makes blank rows at the cursor. If the page has no room for them, it goes on below. */
  #openRows(count: number, column: number): void {
    const { row, freeRow } = this.#page;
    if (row >= freeRow || this.#page.insertRows(row, count)) this.#goTo(row, column);
    else this.#goBelow(column);
  }

  #goTo(row: number, column: number): void {
    this.#hasMovedUp ||= row < this.#page.row;
    this.#page.moveTo({ row, column });
  }

  /** Stands in for a move to an absolute line: goes on below all the text. */
  #goBelow(column: number): void {
    const page = this.#page;
    const isSavedHere = this.#saved?.row === page.row;
    page.moveTo({ row: Math.max(page.freeRow, isSavedHere ? page.row + 1 : page.row), column });
    this.#screenTop = page.row;
    if (isSavedHere) this.#barRow = page.row;
  }
}
