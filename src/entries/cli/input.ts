// Reads stdin or a file, and hands on each line as soon as it is complete.
import { createReadStream, fstatSync } from "node:fs";
import { Decoder } from "../../common/bytes/decoder.js";
import { UnfinishedSequence } from "../../common/bytes/unfinished.js";
import { encodeUtf8 } from "../../common/bytes/utf8.js";
import { systemCause } from "../../common/system.js";
import { ColError, escapeControls, faultError, hasRareStart, limitFault, mebibytes } from "../../core/index.js";

const MAX_LINE_BYTES = 64 * 1024 * 1024;

export function nameOf(file: string): string {
  return file === "-" ? "stdin" : escapeControls(file);
}

/** `-` is stdin. */
export async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    // Node reads a directory on stdin as if it were empty.
    if (file === "-" && fstatSync(0).isDirectory()) throw new Error("it is a directory");
    yield* file === "-" ? process.stdin : createReadStream(file);
  } catch (error) {
    throw new ColError("invalid_type", `Cannot read ${nameOf(file)}: ${escapeControls(systemCause(error))}`);
  }
}

/** Lines that hold escapes go one by one, so that no sequence spans a line break, wherever the chunks end. */
function piecesOf(lines: string): string[] {
  return lines.includes("\x1b") || hasRareStart(lines) ? lines.match(/[^\n]*\n/g)! : [lines];
}

/** Cuts chunks into lines. A line that spans chunks stays in pieces, since to join them would double its memory. */
class LineCutter {
  readonly #name: string;
  readonly #decoder = new Decoder("stream");
  readonly #unfinished = new UnfinishedSequence();
  /** The pieces of the line that has not ended yet. */
  #pending: string[] = [];
  #lineBytes = 0;
  #lineNumber = 1;

  constructor(name: string) {
    this.#name = name;
  }

  /** The pieces of the lines that a chunk ends. */
  cut(chunk: Uint8Array): string[] {
    const text = this.#decoder.decode(chunk);
    const restStart = text.lastIndexOf("\n") + 1;
    let pieces: string[] = [];
    if (restStart > 0) {
      this.#count(text.slice(0, text.indexOf("\n")));
      for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#lineNumber++;
      this.#lineBytes = 0;
      pieces = this.#takePending().concat(piecesOf(this.#unfinished.flush() + text.slice(0, restStart)));
    }
    this.#count(text.slice(restStart));
    const ready = this.#unfinished.pass(text.slice(restStart));
    if (ready) this.#pending.push(ready);
    return pieces;
  }

  /** The pieces of a last line that has no line break. */
  finish(): string[] {
    return [...this.#takePending(), this.#unfinished.flush() + this.#decoder.flush()].filter(Boolean);
  }

  #takePending(): string[] {
    const pieces = this.#pending;
    this.#pending = [];
    return pieces;
  }

  #count(part: string): void {
    this.#lineBytes += encodeUtf8(part).length;
    if (this.#lineBytes <= MAX_LINE_BYTES) return;
    throw faultError(limitFault(`${this.#name}:${this.#lineNumber}: Line too long`, mebibytes(MAX_LINE_BYTES)));
  }
}

/** Batches of pieces, as a filter takes them. */
export async function* readPieces(file: string): AsyncGenerator<string[]> {
  const cutter = new LineCutter(nameOf(file));
  for await (const chunk of chunksOf(file)) {
    const pieces = cutter.cut(chunk);
    if (pieces.length > 0) yield pieces;
  }
  const last = cutter.finish();
  if (last.length > 0) yield last;
}
