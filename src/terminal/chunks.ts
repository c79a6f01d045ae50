// Turns the chunks that a stream's `write` takes into text, and back. A character or a sequence may span several.
import { Decoder, encodeUtf8, UnfinishedSequence } from "../text/index.js";

type Chunk = string | ArrayBufferView;
/** A chunk is a buffer, a string of text, or a string that spells out bytes, as hex does. */
type Form = "buffer" | "text" | "spelled";

const SPELLS_BYTES = /^(?:hex|base64)/i;
const ONE_BYTE_EACH = /^(?:latin1|binary|ascii)$/i;
const UTF8 = /^utf-?8$/i;
const UTF16 = /^(?:utf-?16le|ucs-?2)$/i;
// Latin-1 text has neither these controls nor such pairs, so a string that does spells out bytes.
const NOT_LATIN1_TEXT = /[\x80-\x9f]|[\xc2-\xf4][\x80-\xbf]/;

export function isChunk(value: unknown): value is Chunk {
  return typeof value === "string" || ArrayBuffer.isView(value);
}

export class Chunks {
  readonly #decoder = new Decoder("writes");
  readonly #unfinished = new UnfinishedSequence();
  /** The form and encoding of the latest chunk. */
  #form: Form = "buffer";
  #encoding = "utf8";

  /** Whether what is held can join this chunk. If not, it must be flushed first. */
  continues(chunk: Chunk, encoding: string): boolean {
    const isText = this.#formOf(chunk, encoding) === "text";
    if (isText && this.#decoder.isHolding) return false;
    const wasUtf16 = this.#form === "text" && UTF16.test(this.#encoding);
    return wasUtf16 === (isText && UTF16.test(encoding));
  }

  /** The text that is ready. */
  read(chunk: Chunk, encoding: string): string {
    this.#form = this.#formOf(chunk, encoding);
    this.#encoding = encoding;
    if (this.#form === "text") return this.#unfinished.pass(chunk as string);
    const view = typeof chunk === "string" ? Buffer.from(chunk, encoding as BufferEncoding) : chunk;
    return this.#unfinished.pass(this.#decoder.decode(new Uint8Array(view.buffer, view.byteOffset, view.byteLength)));
  }

  /** Turns text into a chunk of the same form as the latest one. */
  encode(text: string): Chunk {
    if (this.#form === "text") return text;
    const bytes = Buffer.from(encodeUtf8(text));
    return this.#form === "buffer"
      ? bytes
      : bytes.toString(this.#encoding.replace(/ascii/i, "latin1") as BufferEncoding);
  }

  /** What is held, as the bytes that it would have been. */
  flush(): Uint8Array {
    const held = this.#unfinished.flush() + this.#decoder.flush();
    const isUtf8 = this.#form !== "text" || UTF8.test(this.#encoding);
    return isUtf8 || held === "" ? encodeUtf8(held) : Buffer.from(held, this.#encoding as BufferEncoding);
  }

  #formOf(chunk: Chunk, encoding: string): Form {
    if (typeof chunk !== "string") return "buffer";
    const isLatin1Bytes = ONE_BYTE_EACH.test(encoding) && (this.#decoder.isHolding || NOT_LATIN1_TEXT.test(chunk));
    return isLatin1Bytes || SPELLS_BYTES.test(encoding) ? "spelled" : "text";
  }
}
