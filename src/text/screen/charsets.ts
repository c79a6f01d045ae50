/** The VT100's line-drawing set, in place of the characters from `_` to `~`. */
const LINE_DRAWING = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";
const FIRST_DRAWN = 0x5f;

/** A terminal has two character sets at hand: `ESC(` chooses the first and `ESC)` the second, and SO and SI shift. */
export class Charsets {
  readonly #draws = [false, false];
  #active = 0;

  shift(isOut: boolean): void {
    this.#active = Number(isOut);
  }

  /** `name` is a sequence's, such as `(0`. */
  choose(name: string): void {
    this.#draws[Number(name.startsWith(")"))] = name.endsWith("0");
  }

  translate(text: string): string {
    if (!this.#draws[this.#active]) return text;
    return text.replace(/[_-~]/g, (letter) => LINE_DRAWING[letter.charCodeAt(0) - FIRST_DRAWN]!);
  }
}
