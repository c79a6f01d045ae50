// Passes what is written to a stream through a stack of layers, and puts the stream back when the last one goes.
import { decodeUtf8, encodeUtf8, unfinishedCharacterStart } from "../../common/bytes/utf8.js";
import { unfinishedEscapeStart } from "../../core/index.js";

export interface Layer {
  readonly rewrite: (text: string) => string;
  readonly afterWrite: () => void;
}

type Method = (...args: unknown[]) => unknown;

// An unfinished sequence waits for the next write, unless it is too long to be one.
const MAX_HELD = 4096;
const NO_BYTES = new Uint8Array();

/** Replaces a method on the object itself, and returns what undoes that. */
function replaceMethod(target: Record<string, unknown>, name: string, method: Method): () => void {
  const before = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, {
    value: method,
    writable: true,
    configurable: true,
    enumerable: before?.enumerable,
  });
  return () => {
    // Someone has wrapped this method since; it stays under theirs, and passes writes on untouched.
    if (target[name] !== method) return;
    if (before) Object.defineProperty(target, name, before);
    else delete target[name];
  };
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

class Interception {
  /** The latest first: it works on the text before those that surround it. */
  #layers: readonly Layer[] = [];
  #heldText = "";
  #heldBytes: Uint8Array = NO_BYTES;
  readonly #write: Method;
  readonly #restorers: (() => void)[];

  constructor(stream: Record<string, unknown>) {
    this.#write = (stream.write as Method).bind(stream);
    this.#restorers = [replaceMethod(stream, "write", (chunk, ...rest) => this.#intercept(chunk, rest))];
    const { end } = stream;
    if (typeof end !== "function") return;
    // A stream's own `end` writes its last chunk without calling `write`.
    const endAfterHeld: Method = (...args) => {
      const [chunk, encoding] = args;
      const hasChunk = typeof chunk === "string" || ArrayBuffer.isView(chunk);
      if (hasChunk) this.#intercept(chunk, typeof encoding === "string" ? [encoding] : []);
      this.#flush();
      return end.apply(stream, hasChunk ? args.filter((arg) => typeof arg === "function") : args);
    };
    this.#restorers.push(replaceMethod(stream, "end", endAfterHeld));
  }

  add(layer: Layer): void {
    this.#layers = [layer, ...this.#layers];
  }

  /** Whether that was the last layer. */
  remove(layer: Layer): boolean {
    this.#layers = this.#layers.filter((other) => other !== layer);
    return this.#layers.length === 0;
  }

  release(): void {
    for (const restore of this.#restorers) restore();
    this.#flush();
  }

  #flush(): void {
    const held = concat(encodeUtf8(this.#heldText), this.#heldBytes);
    [this.#heldText, this.#heldBytes] = ["", NO_BYTES];
    if (held.length > 0) this.#write(held);
  }

  #intercept(chunk: unknown, rest: unknown[]): unknown {
    const isText = typeof chunk === "string";
    if (this.#layers.length === 0 || !(isText || ArrayBuffer.isView(chunk))) return this.#write(chunk, ...rest);
    // In these encodings the string spells bytes, not text.
    const spellsBytes = isText && typeof rest[0] === "string" && /^(?:hex|base64)/i.test(rest[0]);
    const data = spellsBytes ? Buffer.from(chunk, rest[0] as BufferEncoding) : chunk;
    if (typeof data === "string" && this.#heldBytes.length > 0) this.#flush();

    const text = this.#holdUnfinished(typeof data === "string" ? data : this.#decode(data));
    const layers = text === "" ? [] : this.#layers;
    const styled = layers.reduce((output, { rewrite }) => rewrite(output), text);
    const output = typeof data === "string" ? styled : Buffer.from(encodeUtf8(styled));
    const result = this.#write(spellsBytes ? output.toString(rest[0] as BufferEncoding) : output, ...rest);
    for (const layer of layers) layer.afterWrite();
    return result;
  }

  #decode({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
    const bytes = concat(this.#heldBytes, new Uint8Array(buffer, byteOffset, byteLength));
    const whole = unfinishedCharacterStart(bytes);
    this.#heldBytes = bytes.slice(whole);
    return decodeUtf8(bytes.subarray(0, whole));
  }

  /** The text that is ready: what was held and what has arrived, but for an unfinished sequence at the end. */
  #holdUnfinished(arrived: string): string {
    const text = this.#heldText + arrived;
    const tail = text.slice(-MAX_HELD);
    const whole = text.length - tail.length + unfinishedEscapeStart(tail);
    this.#heldText = text.slice(whole);
    return text.slice(0, whole);
  }
}

const interceptions = new WeakMap<object, Interception>();

/** Returns the function that takes the layer away again. */
export function intercept(stream: object, layer: Layer): () => void {
  const interception = interceptions.get(stream) ?? new Interception(stream as Record<string, unknown>);
  interceptions.set(stream, interception);
  interception.add(layer);
  return () => {
    if (!interception.remove(layer) || interceptions.get(stream) !== interception) return;
    interceptions.delete(stream);
    interception.release();
  };
}
