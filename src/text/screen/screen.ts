// A terminal of endless width that forgets nothing: the only place that plays motion.
import {
  faultError,
  withThousands,
  limitFault,
  Reader,
  RESTORE,
  SAVE,
  TREATMENT,
  type Control,
  type Link,
  type Sink,
  type Style,
} from "../../core/index.js";
import type { Line } from "../lines/line.js";
import { Charsets } from "./charsets.js";
import { Page, REACH, type CursorPosition } from "./page.js";

/** CR, BS and SO, which the reader leaves in the text. */
// eslint-disable-next-line no-control-regex -- they are this file's subject
const MOTION = /[\r\b\x0e]/g;
/** A count or a spinner is likely to be drawn again. A prompt has neither. */
const PROGRESS = /[\d\u2800-\u28ff]/;
/** Moves can make a short text long. */
const MAX_GROWTH = 2 ** 27;

export class Screen implements Sink {
  readonly #page: Page;
  readonly #charsets = new Charsets();
  #saved: CursorPosition | undefined;
  #hasMovedUp = false;
  /** The last row that a move to an absolute line started. What follows a restore goes on below it. */
  #jumpedTo = -1;
  #followsText = false;
  /** The column from which backspaces came, straight after text. */
  #backFrom: number | undefined;

  constructor(onLine: (line: Line) => void) {
    this.#page = new Page(onLine);
  }

  get lineNumber(): number {
    return this.#page.row + 1;
  }

  get lineLength(): number {
    return this.#page.rowLength;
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

  control({ kind, sequence: { name, parameters } }: Control): void {
    if (TREATMENT[kind].onScreen === "dropped") return;
    this.#forgetTyping();
    const [first = 0, second = 0] = parameters.split(";").map((digits) => parseInt(digits) || 0);
    if (name === "\x0f") this.#charsets.shift(false);
    else if (/^[()]/.test(name)) this.#charsets.choose(name);
    else if (kind === "bookmark") this.#playBookmark(name);
    else if (name === "[K" || name === "[J") this.#erase(name, first);
    else this.#move(name, Math.max(1, first), Math.max(1, second));
  }

  lineBreak(): void {
    this.#forgetTyping();
    const { row } = this.#page;
    this.#page.newLine(row < this.#jumpedTo ? Math.max(this.#page.freeRow, row + 1) : row + 1);
    if (row < this.#jumpedTo) this.#jumpedTo = -1;
  }

  /** The input has paused, so hands on what the cursor is unlikely to return to. */
  pause(): void {
    if (this.#hasMovedUp) return;
    this.#page.release(this.#saved?.row ?? Infinity);
    if (!this.#saved) this.#page.releaseUnfinished((text) => !PROGRESS.test(text));
  }

  /** The last line has no line break, and may be empty. */
  finish(): void {
    this.#page.finish();
  }

  #write(written: string, style: Style, link: Link | undefined): void {
    const text = this.#charsets.translate(written);
    if (this.#backFrom === undefined) this.#page.write(text, style, link);
    else this.#page.typeOver(this.#backFrom, text, style, link);
    this.#backFrom = undefined;
    this.#followsText = true;
  }

  #forgetTyping(): void {
    this.#followsText = false;
    this.#backFrom = undefined;
  }

  #playCharacter(character: string): void {
    const page = this.#page;
    if (character === "\x0e") return this.#charsets.shift(true);
    if (character === "\r") this.#forgetTyping();
    else if (this.#followsText) this.#backFrom ??= page.column;
    const column = character === "\r" ? 0 : page.column - 1;
    page.moveTo({ row: page.row, column });
  }

  #playBookmark(name: string): void {
    const page = this.#page;
    // To come back from the alternate screen would write over what it showed.
    if (name.includes("1049")) this.#goBelow(0);
    else if (SAVE.test(name)) this.#saved = { column: page.column, row: page.row };
    else if (RESTORE.test(name) && this.#saved) this.#goTo(this.#saved.row, this.#saved.column);
  }

  /** Mode 0 is from the cursor on, 1 up to it, and 2 all. Of the screen only the first is played: a log keeps its past. */
  #erase(name: string, mode: number): void {
    const page = this.#page;
    if (mode === 0) page.eraseRight();
    if (name === "[J") return mode === 0 ? page.eraseRowsBelow() : undefined;
    if (mode !== 1 && mode !== 2) return;
    const { column } = page;
    page.erase(0, mode === 1 ? column + 1 : Infinity);
  }

  #move(name: string, count: number, second: number): void {
    const page = this.#page;
    const { row } = page;
    const near = Math.min(count, REACH);
    switch (name) {
      case "[A":
      case "M":
        return this.#goTo(row - count, page.column);
      case "[B":
      case "[e":
      case "D":
        return this.#goTo(row + count, page.column);
      case "[C":
      case "[a":
        return this.#goTo(row, page.column + count);
      case "[D":
        return this.#goTo(row, page.column - count);
      case "[E":
      case "E":
        return this.#goTo(row + count, 0);
      case "[F":
        return this.#goTo(row - count, 0);
      case "[G":
      case "[`":
        return this.#goTo(row, count - 1);
      case "[H":
      case "[f":
      case "c":
        return this.#goBelow(second - 1);
      case "[d":
        return this.#goBelow(page.column);
      case "[X":
        return page.erase(page.column, page.column + near);
      case "[P":
        return page.splice(near, 0);
      case "[@":
        return page.splice(0, near);
    }
  }

  #goTo(row: number, column: number): void {
    this.#hasMovedUp ||= row < this.#page.row;
    this.#page.moveTo({ row, column });
  }

  #goBelow(column: number): void {
    const page = this.#page;
    const isSavedHere = this.#saved?.row === page.row;
    page.moveTo({ row: Math.max(page.freeRow, page.row + Number(isSavedHere)), column });
    if (isSavedHere) this.#jumpedTo = page.row;
  }
}

/** Visits each line that the text leaves showing. After a final line break comes one more, which is empty. */
export function eachFlatLine(text: string, visit: (line: Line) => void): void {
  let growth = -text.length;
  const screen = new Screen((line) => {
    growth += line.text.length + 1;
    if (growth > MAX_GROWTH) throw faultError(limitFault("Moves add too many blanks", withThousands(MAX_GROWTH)));
    visit(line);
  });
  new Reader().read(text, screen);
  screen.finish();
}
