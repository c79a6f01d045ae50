/** A value as text: as by `String()`, but `null` and `undefined` are empty. */
export function toText(value: unknown): string {
  return typeof value === "string" ? value : convert(value ?? "");
}

function convert(value: NonNullable<unknown>): string {
  try {
    return String(value);
  } catch (error) {
    // Only data that has no toString is excused: an object without a prototype, or with that name as a key.
    if (Array.isArray(value) && error instanceof TypeError) return value.map(toText).join();
    if (typeof value.toString === "function" || Symbol.toPrimitive in value) throw error;
    return Object.prototype.toString.call(value);
  }
}

/** For text that is kept: a sum of strings is a tree that each use would walk, and a slice holds on to its source. */
export function flatCopy(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join("");
}

const PIECES_IN_A_BLOCK = 4096;

/** Sums strings. Each `+` takes 32 bytes until the sum is flattened, so a long one is flattened block by block. */
export class Joiner {
  #blocks = "";
  #block = "";
  #count = 0;

  add(piece: string): void {
    this.#block += piece;
    if (++this.#count < PIECES_IN_A_BLOCK) return;
    this.#blocks += flatCopy(this.#block);
    this.#block = "";
    this.#count = 0;
  }

  /** The sum so far. The next starts empty. */
  take(): string {
    const sum = this.#blocks + this.#block;
    this.#blocks = this.#block = "";
    this.#count = 0;
    return sum;
  }
}
