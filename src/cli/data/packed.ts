// Lists that hold ten million cells in little memory.

const BLOCK_LENGTH = 4096;

/** Strings, joined in blocks. On its own, a short string takes about 40 bytes more than its text. */
export class PackedTexts {
  length = 0;
  readonly #blocks: { text: string; starts: Uint32Array }[] = [];
  /** The texts after the last full block. */
  #open: string[] = [];

  push(text: string): void {
    this.length++;
    if (this.#open.push(text) < BLOCK_LENGTH) return;
    const starts = new Uint32Array(BLOCK_LENGTH + 1);
    for (let index = 0; index < BLOCK_LENGTH; index++) starts[index + 1] = starts[index]! + this.#open[index]!.length;
    this.#blocks.push({ text: this.#open.join(""), starts });
    this.#open = [];
  }

  at(index: number): string {
    const place = index % BLOCK_LENGTH;
    const block = this.#blocks[(index - place) / BLOCK_LENGTH];
    return block ? block.text.slice(block.starts[place], block.starts[place + 1]) : this.#open[place]!;
  }
}

/** Numbers from 0 to 255, at a byte each. */
export class PackedBytes {
  #bytes = new Uint8Array(1);
  #length = 0;

  push(byte: number): void {
    if (this.#length === this.#bytes.length) {
      const bytes = new Uint8Array(2 * this.#length);
      bytes.set(this.#bytes);
      this.#bytes = bytes;
    }
    this.#bytes[this.#length++] = byte;
  }

  at(index: number): number {
    return this.#bytes[index]!;
  }
}
