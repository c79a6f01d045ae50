// The timing of a filter's input: pauses, and the last second after Ctrl-C.
import type { Host } from "./host.js";
import { chunksOf, stdinStats } from "./input.js";

export const PAUSE = Symbol();

/** Longer than the gaps inside a burst of output, and too short to be felt before a prompt. */
const PAUSE_MILLISECONDS = 200;
const LAST_MILLISECONDS = 1000;

/** Whether the input is a pipe from another program. */
function hasProducer(host: Host, file: string): boolean {
  const stats = file === "-" ? stdinStats(host) : undefined;
  return Boolean(stats?.isFIFO() || stats?.isSocket());
}

export class PacedInput {
  /** The input ended because of Ctrl-C, or soon after it. */
  wasInterrupted = false;
  /** The second after Ctrl-C has passed. */
  #isOver = false;
  /** Ends the wait for a chunk. */
  #wake = (): void => {};

  /** A file's chunks, with `PAUSE` wherever the next is slow to come. */
  async *read(host: Host, file: string, unzips = false): AsyncGenerator<Buffer | typeof PAUSE> {
    // Ctrl-C reaches the producer too, which may have a summary to write. A second one ends this process at once.
    if (hasProducer(host, file)) process.once("SIGINT", this.#interrupt);
    const chunks = chunksOf(host, file, unzips);
    try {
      while (!this.#isOver) {
        const next = chunks.next();
        let result = await this.#waitFor(next, PAUSE_MILLISECONDS);
        if (!result) yield PAUSE;
        if (!this.#isOver) result ??= await this.#waitFor(next);
        if (!result || result.done) return;
        yield result.value;
      }
    } finally {
      process.off("SIGINT", this.#interrupt);
      // An open pipe would keep the process alive after a fault.
      if (!this.#isOver) chunks.return(undefined).catch(() => {});
    }
  }

  readonly #interrupt = (): void => {
    this.wasInterrupted = true;
    setTimeout(() => {
      this.#isOver = true;
      this.#wake();
      // A reader that takes nothing must not keep this process either.
      setTimeout(() => process.kill(process.pid, "SIGINT"), LAST_MILLISECONDS).unref();
    }, LAST_MILLISECONDS).unref();
  };

  /** The promise's result, or undefined if the time runs out first. */
  #waitFor<Result>(promise: Promise<Result>, milliseconds?: number): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      this.#wake = () => resolve(undefined);
      // Input that is already waiting is read before an immediate, so a busy machine does not pass for a pause.
      const timer = milliseconds ? setTimeout(() => setImmediate(resolve, undefined), milliseconds) : undefined;
      promise.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }
}
