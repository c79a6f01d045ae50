// Works out how many lines a redraw goes up, when the terminal's width is not known.
//
// A program counts the rows of the terminal, and a long line takes several. Say that these lines show, and the
// program erases two rows, from the bottom up:
//
//     built a.js                 10 columns
//     ⠋ Downloading …           100 columns
//
// On a terminal of 100 columns or more, that erases both lines. On one of 50 to 99 it erases only the second. What
// the program writes next tells which:
//
//     "built a.js"        repeats the first line, so the terminal has at least 100 columns.
//     "⠙ Downloading …"   redraws the second line, so it has 50 to 99.
//     anything else       tells nothing. The narrowest terminal still possible is assumed, which erases least.
//
// What one redraw tells is kept for the later ones.
import { firstIndexAtLeast } from "../search.js";
import type { Climb } from "./climb.js";
import { HEAD_LENGTH, type RowSummary } from "./row.js";

/** No terminal is taken to be narrower than this. */
const NARROWEST = 30;
/** Lines up to this width are taken to fit, unless the log shows that they do not. */
const USUAL = 80;
const WIDEST = 10_000;

/** A percentage, a bar or a spinner. A line that has one is a frame, so its numbers may change. */
const FRAME_SIGNS = /\d%|[=#]{3}|[━\u2580-\u259f\u2800-\u28ff]/;
const COMPARED_LETTERS = 40;

interface Widths {
  readonly least: number;
  readonly most: number;
}

/** Where a climb ends, and the width that puts it there. */
interface Landing {
  readonly linesUp: number;
  readonly columns: number;
}

function lettersOf(text: string): string {
  return text.replace(/\P{L}+/gu, "").slice(0, COMPARED_LETTERS);
}

/** The cursor's line and those above it, nearest first. */
class Lines {
  readonly #lines: readonly RowSummary[];
  readonly #climb: Climb;
  readonly #nextText: string;
  #nextLetters: string | undefined;

  constructor(lines: readonly RowSummary[], climb: Climb) {
    this.#lines = lines;
    this.#climb = climb;
    this.#nextText = climb.text.slice(0, HEAD_LENGTH).split("\r", 1)[0]!;
  }

  /** The highest line that the climb's text redraws and that a width in the range leads to, with all such widths. */
  findRedrawn({ least, most }: Widths): (Widths & { linesUp: number }) | undefined {
    const { rows } = this.#climb;
    for (let linesUp = this.#lines.length - 1; linesUp >= 0; linesUp--) {
      const rowsAt = (columns: number): number => this.#rowsToStartOf(linesUp, columns);
      if (rowsAt(least) < rows || rowsAt(most) > rows || !this.#isRedrawnFrom(linesUp)) continue;
      // The rows fall as the width grows, so the widths that give just this many are one stretch.
      const firstWidthWith = (count: number): number =>
        least + firstIndexAtLeast(most - least + 1, (offset) => -rowsAt(least + offset), -count);
      const found = { linesUp, least: firstWidthWith(rows), most: firstWidthWith(rows - 1) - 1 };
      if (found.least <= found.most) return found;
    }
    return undefined;
  }

  landingAt(columns: number): Landing {
    let rowsLeft = this.#climb.rows;
    for (const [linesUp, { width }] of this.#lines.entries()) {
      rowsLeft -= rowsOf(width, columns);
      if (rowsLeft < 0) return { linesUp, columns };
    }
    return { linesUp: this.#lines.length + rowsLeft, columns };
  }

  /** The rows from the cursor, which is in the last row of its line, up to the first row of a line. */
  #rowsToStartOf(linesUp: number, columns: number): number {
    let rows = -1;
    for (let index = 0; index <= linesUp; index++) rows += rowsOf(this.#lines[index]!.width, columns);
    return rows;
  }

  /** Whether the climb's text is a new frame of what shows, if the climb ends on this line. */
  #isRedrawnFrom(linesUp: number): boolean {
    const { lineBreaks, erases } = this.#climb;
    const target = linesUp - lineBreaks;
    if (target < 0 || this.#nextText.trim() === "") return false;
    if (erases && this.#lines.slice(target + 1, linesUp + 1).some(({ width }) => width > 0)) return false;
    const old = this.#lines[target]!.head();
    if (old === this.#nextText) return true;
    // "step 2 done" is no new frame of a finished "step 1 done", so only these lines may differ in their numbers.
    const mayChange = target === 0 || !erases || FRAME_SIGNS.test(old);
    if (!mayChange) return false;
    this.#nextLetters ??= lettersOf(this.#nextText);
    return this.#nextLetters !== "" && lettersOf(old) === this.#nextLetters;
  }
}

function rowsOf(width: number, columns: number): number {
  return Math.max(1, Math.ceil(width / columns));
}

/** A shell that redraws a command leaves its prompt, so it writes in the middle of a row. */
function editsCommand(own: RowSummary, { text, erases, startsRow }: Climb): boolean {
  return text !== "" && !erases && !startsRow && own.head().length > NARROWEST && !FRAME_SIGNS.test(own.head());
}

export class WidthGuess {
  #widths: Widths = { least: NARROWEST, most: WIDEST };

  /** `above` is the cursor's line and those above it, nearest first. Undefined means that no line wrapped. */
  landing(above: readonly RowSummary[], climb: Climb): Landing | undefined {
    // A program that goes up to one line and comes back has cut its lines to fit.
    const passed = climb.comesBack ? above.slice(0, 1) : above;
    if (passed.every(({ width }) => width <= NARROWEST)) return undefined;
    const lines = new Lines(passed, climb);

    if (editsCommand(passed[0]!, climb)) return lines.landingAt(this.#widths.least);

    const redrawn = lines.findRedrawn(this.#widths);
    if (redrawn) this.#widths = redrawn;
    const { least, most } = this.#widths;
    // A line that a program prints twice can mislead, so a wide terminal is never taken for certain.
    const found = redrawn ?? (least > USUAL ? lines.findRedrawn({ least: USUAL, most: least }) : undefined);
    if (found) return { linesUp: found.linesUp, columns: found.least };

    // Line breaks that lead straight back down leave the lines above untouched.
    if (climb.lineBreaks >= climb.rows && !climb.erases) return undefined;
    const mayWrap = passed.some(({ width }) => width > Math.min(USUAL, most));
    return mayWrap ? lines.landingAt(least) : undefined;
  }
}
