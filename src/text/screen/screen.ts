// A terminal that forgets nothing. It is the only place that plays cursor motion.
//
//   text ─▶ Reader ─▶ Screen ─▶ Page ─▶ finished lines ─▶ flatten, HTML or SVG
//
//                     ┌ Page ───────────────┐
//      handed on ◀─── │ oldest row          │   A row is handed on as a line once the cursor
//                     │ …                   │   can no longer reach it, so memory stays flat.
//                     │ cursor's row ▌      │
//                     └─────────────────────┘
//
// For example, with ▌ for the cursor:
//
//   input           rows afterwards
//   "a 1\nb 1\n"    "a 1"    "b 1"   "▌"
//   ESC[2A          "▌a 1"   "b 1"   ""      up two rows
//   "a 2"           "a 2▌"   "b 1"   ""      the row is split into cells, and written over
//   "\n" ESC[K      "a 2"    "▌"     ""      down one row, and erase it
//   "done\n"        "a 2"    "done"  "▌"     the result is "a 2\ndone\n"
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
/** What an erase sequence erases. */
const FROM_CURSOR = 0;
const UP_TO_CURSOR = 1;
const WHOLE = 2;
/** Moves can make a short text long. */
const MAX_GROWTH = 2 ** 27;

export class Screen implements Sink {
  readonly #page: Page;
  readonly #charsets = new Charsets();
  #saved: CursorPosition | undefined;
  #hasMovedUp = false;
  /** The row of a bar that was drawn between a save and a restore, as apt does. The next line break skips it. */
  #barRow = -1;
  #followsText = false;
  /** The column where text ended, if only backspaces have followed it. */
  #backspacedFrom: number | undefined;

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

  /** The last line has no line break, and may be empty. */
  finish(): void {
    this.#page.finish();
  }

  #write(written: string, style: Style, link: Link | undefined): void {
    const text = this.#charsets.translate(written);
    if (this.#backspacedFrom === undefined) this.#page.write(text, style, link);
    else this.#page.typeOver(this.#backspacedFrom, text, style, link);
    this.#backspacedFrom = undefined;
    this.#followsText = true;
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

  /** Stands in for a move to an absolute line: goes on below all the text. */
  #goBelow(column: number): void {
    const page = this.#page;
    const isSavedHere = this.#saved?.row === page.row;
    page.moveTo({ row: Math.max(page.freeRow, isSavedHere ? page.row + 1 : page.row), column });
    if (isSavedHere) this.#barRow = page.row;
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
