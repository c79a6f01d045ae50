// Passes what is written to a stream through a stack of rewriters, and puts the stream back when the last one goes.
import { Chunks, isChunk } from "./chunks.js";
import { routeConsole } from "./console.js";
import { replaceMethod, type Method } from "./replace-method.js";

export interface Rewriter {
  readonly rewrite: (text: string) => string;
  readonly afterWrite: () => void;
  /** The stream is about to end, and can still be written to. */
  readonly beforeEnd?: () => void;
  /** Runs after all other rewriters, even those that are added later. */
  readonly isLast?: boolean;
}

/** A rewriter's place on a stream. */
export interface Hold {
  /** Whether the stream already had a rewriter that runs last. */
  readonly sharesLastPlace: boolean;
  /** Takes the rewriter away again. */
  readonly release: () => void;
  /** The text as the other rewriters would change it. This does not count as a write. */
  readonly preview: (text: string) => string;
  /** Writes past all rewriters. */
  readonly writeRaw: (text: string) => void;
}

class Interception {
  /** The latest first: it works on the text before those that surround it. */
  #rewriters: readonly Rewriter[] = [];
  readonly #chunks = new Chunks();
  readonly #write: Method;
  readonly #defaultEncoding: () => string;
  readonly #restorers: (() => void)[];

  constructor(stream: Record<string, unknown>) {
    this.#write = (stream.write as Method).bind(stream);
    // Node has a setter for this, and no getter.
    this.#defaultEncoding = () => (stream._writableState as { defaultEncoding?: string })?.defaultEncoding ?? "utf8";
    this.#restorers = [replaceMethod(stream, "write", (chunk, ...rest) => this.#intercept(chunk, rest))];
    this.#restorers.push(...routeConsole(stream));
    const { end } = stream;
    if (typeof end !== "function") return;
    // A stream's own `end` writes its last chunk without calling `write`.
    const endAfterHeld: Method = (...args) => {
      const [chunk, encoding] = args;
      const hasChunk = isChunk(chunk);
      if (hasChunk) this.#intercept(chunk, typeof encoding === "string" ? [encoding] : []);
      this.#flush();
      for (const { beforeEnd } of this.#rewriters) beforeEnd?.();
      return end.apply(stream, hasChunk ? args.filter((arg) => typeof arg === "function") : args);
    };
    this.#restorers.push(replaceMethod(stream, "end", endAfterHeld));
  }

  get hasLast(): boolean {
    return this.#rewriters.some(({ isLast }) => isLast);
  }

  add(rewriter: Rewriter): void {
    this.#rewriters = rewriter.isLast ? [...this.#rewriters, rewriter] : [rewriter, ...this.#rewriters];
  }

  preview(text: string): string {
    return this.#rewriters.reduce((output, { rewrite, isLast }) => (isLast ? output : rewrite(output)), text);
  }

  writeRaw(text: string): void {
    if (text) this.#write(text);
  }

  /** Returns whether no rewriter is left. */
  remove(rewriter: Rewriter): boolean {
    this.#rewriters = this.#rewriters.filter((other) => other !== rewriter);
    return this.#rewriters.length === 0;
  }

  release(): void {
    for (const restore of this.#restorers) restore();
    this.#flush();
  }

  #flush(): void {
    const held = this.#chunks.flush();
    if (held.length > 0) this.#write(held);
  }

  #intercept(chunk: unknown, rest: unknown[]): unknown {
    if (this.#rewriters.length === 0 || !isChunk(chunk)) return this.#write(chunk, ...rest);
    const encoding = typeof rest[0] === "string" ? rest[0] : this.#defaultEncoding();
    if (!this.#chunks.continues(chunk, encoding)) this.#flush();

    const text = this.#chunks.read(chunk, encoding);
    const rewriters = text === "" ? [] : this.#rewriters;
    const styled = rewriters.reduce((output, { rewrite }) => rewrite(output), text);
    const result = this.#write(this.#chunks.encode(styled), ...rest);
    for (const rewriter of rewriters) rewriter.afterWrite();
    return result;
  }
}

const interceptions = new WeakMap<object, Interception>();

export function intercept(stream: object, rewriter: Rewriter): Hold {
  const interception = interceptions.get(stream) ?? new Interception(stream as Record<string, unknown>);
  interceptions.set(stream, interception);
  const sharesLastPlace = interception.hasLast;
  interception.add(rewriter);
  return {
    sharesLastPlace,
    release() {
      if (!interception.remove(rewriter) || interceptions.get(stream) !== interception) return;
      interceptions.delete(stream);
      interception.release();
    },
    preview: (text) => interception.preview(text),
    writeRaw: (text) => interception.writeRaw(text),
  };
}
