/** The VT100's line-drawing set, in place of the characters from `_` to `~`. */
const LINE_DRAWING = " ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";
const FIRST_DRAWN = 0x5f;

/** A terminal has two character sets at hand: `ESC(` chooses the first and `ESC)` the second, and SO and SI shift. */
export class Charsets {
  readonly #drawsLines = { first: false, second: false };
  #active: "first" | "second" = "first";

  shift(isOut: boolean): void {
    this.#active = isOut ? "second" : "first";
  }

  /** `name` is a sequence's name, such as `(0`. A `0` chooses line drawing. */
  choose(name: string): void {
    this.#drawsLines[name.startsWith("(") ? "first" : "second"] = name.endsWith("0");
  }

  translate(text: string): string {
    if (!this.#drawsLines[this.#active]) return text;
    return text.replace(/[_-~]/g, (letter) => LINE_DRAWING[letter.charCodeAt(0) - FIRST_DRAWN]!);
  }
}
