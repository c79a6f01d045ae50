/** A value as text: as by `String()`, but `null` and `undefined` are empty. */
export function toText(value: unknown): string {
  return typeof value === "string" ? value : convert(value ?? "");
}

function convert(value: NonNullable<unknown>): string {
  try {
    return String(value);
  } catch (error) {
    // An error from the value's own toString is passed on. But plain data may have no toString at all: an object
    // without a prototype, or one with a key of that name.
    if (Array.isArray(value) && error instanceof TypeError) return value.map(toText).join();
    if (typeof value.toString === "function" || Symbol.toPrimitive in value) throw error;
    return Object.prototype.toString.call(value);
  }
}

/**
 * A copy of the text in one stretch of memory, for text that is kept. V8 stores `a + b` as a tree, which each use would
 * walk, and a slice as a pointer that keeps its whole source alive. `join` makes a real copy.
 */
export function flatCopy(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join("");
}

const PORTIONS_IN_A_BLOCK = 4096;

/** Joins many strings. Each `+` takes 32 bytes until the result is copied, so a long result is copied block by block. */
export class Joiner {
  #blocks = "";
  #block = "";
  #count = 0;

  get length(): number {
    return this.#blocks.length + this.#block.length;
  }

  add(portion: string): void {
    this.#block += portion;
    if (++this.#count < PORTIONS_IN_A_BLOCK) return;
    this.#blocks += flatCopy(this.#block);
    this.#block = "";
    this.#count = 0;
  }

  /** Gives the text so far, and starts again with none. */
  take(): string {
    const sum = this.#blocks + this.#block;
    this.#blocks = this.#block = "";
    this.#count = 0;
    return sum;
  }
}
