// A terminal that forgets nothing. This folder is the only place that plays cursor motion.
//
//   Reader ─▶ Screen ─▶ Player ─▶ Page ─▶ Unwrapper ─▶ lines for flatten, HTML or SVG
//
// The player turns controls into moves on the page. Given the terminal's width it wraps long lines onto rows, and
// the unwrapper joins them again. Without a width a row is a whole line, and the screen holds back each move up until
// guess.ts has said how many lines it passes.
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
  limitFault,
  Reader,
  withThousands,
  type Control,
  type Link,
  type Sink,
  type Style,
} from "../../core/index.js";
import { checkWhole } from "../checks.js";
import type { Line } from "../lines/line.js";
import { Climb, rowsUp } from "./climb.js";
import { WidthGuess } from "./guess.js";
import { Page } from "./page.js";
import { Player } from "./player.js";

/** Moves can make a short text long. */
const MAX_MOVE_BLANKS = 2 ** 27;
/** A frame fits on a screen, so no more lines than this are looked at for one. */
const FRAME_SEARCH_LINES = 100;

export interface ScreenOptions {
  /** The width of the terminal that the text was written for. Moves then count wrapped rows. */
  readonly columns?: number | undefined;
}

export class Screen implements Sink {
  readonly #page: Page;
  readonly #player: Player;
  /** Undefined if the width is known. */
  readonly #guess: WidthGuess | undefined;
  #climb: Climb | undefined;

  constructor(onLine: (line: Line) => void, columns: number | undefined) {
    if (columns !== undefined && columns !== Infinity) checkWhole("columns", columns, 1);
    this.#page = new Page(onLine, columns ?? Infinity);
    this.#player = new Player(this.#page);
    this.#guess = columns === undefined ? new WidthGuess() : undefined;
  }

  get lineNumber(): number {
    return this.#page.lineNumber;
  }

  get lineLength(): number {
    return this.#page.lineLength;
  }

  text(text: string, style: Style, link?: Link): void {
    if (this.#climb) {
      this.#climb.addText(text, style, link);
      if (this.#climb.isFull) this.#playClimb();
      return;
    }
    this.#player.text(text, style, link);
  }

  control(control: Control, style: Style): void {
    if (this.#climb?.isFull) this.#playClimb();
    if (this.#climb?.addControl(control, style)) return;
    this.#playClimb();

    if (!this.#guess || rowsUp(control) === 0) return this.#player.control(control);
    this.#climb = new Climb(this.#page.hasErasedRow, this.#page.column === 0);
    this.#climb.addControl(control, style);
  }

  lineBreak(): void {
    if (this.#climb && !this.#climb.isFull && this.#climb.addLineBreak()) return;
    this.#playClimb();
    this.#player.lineBreak();
  }

  /** The input has paused, so this hands on what the cursor is unlikely to return to. */
  pause(): void {
    if (!this.#climb) this.#player.pause();
  }

  /** The last line has no line break, and may be empty. */
  finish(): void {
    this.#playClimb();
    this.#page.finish();
  }

  #playClimb(): void {
    const climb = this.#climb;
    if (!climb) return;
    this.#climb = undefined;
    const page = this.#page;
    const lines = page.summaries(Math.min(climb.rows + 1, FRAME_SEARCH_LINES));
    const landing = this.#guess!.landing(lines, climb);
    // A move up inside a wrapped line is a move to the left.
    if (landing?.linesUp === 0) page.moveTo({ row: page.row, column: page.column - climb.rows * landing.columns });
    this.#player.highestRow = landing ? page.row - landing.linesUp : 0;
    climb.playOn(this.#player);
    this.#player.highestRow = 0;
  }
}

/** Visits each line that the text leaves showing. After a final line break comes one more, which is empty. */
export function eachFlatLine(text: string, columns: number | undefined, visit: (line: Line) => void): void {
  let growth = -text.length;
  const screen = new Screen((line) => {
    growth += line.text.length + 1;
    if (growth > MAX_MOVE_BLANKS)
      throw faultError(limitFault("Moves add too many blanks", withThousands(MAX_MOVE_BLANKS)));
    visit(line);
  }, columns);
  new Reader().read(text, screen);
  screen.finish();
}
