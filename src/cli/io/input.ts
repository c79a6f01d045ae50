// Reads stdin or a file, and cuts it into the portions that filters take.
import { createReadStream, fstatSync, type Stats } from "node:fs";
import { ColError, escapeControls, faultError, hasRareStart, limitFault } from "../../core/index.js";
import { Decoder, encodeUtf8, mebibytes, systemCause, UnfinishedSequence } from "../../text/index.js";
import { unzipped } from "./gzip.js";
import type { Host } from "./host.js";

export const MAX_LINE_BYTES = 64 * 1024 * 1024;

/** A file cannot be opened or read. */
export class ReadError extends ColError {}

export function lineTooLong(name: string, lineNumber: number): ColError {
  return faultError(limitFault(`${name}:${lineNumber}: Line too long`, mebibytes(MAX_LINE_BYTES)));
}

export function nameOf(file: string): string {
  return file === "-" ? "stdin" : escapeControls(file);
}

/** What kind of file stdin is, if it is one. */
export function stdinStats({ stdin }: Host): Stats | undefined {
  return stdin.fd === undefined ? undefined : fstatSync(stdin.fd);
}

/** `-` is stdin. */
export async function* chunksOf(host: Host, file: string, unzips = false): AsyncGenerator<Buffer> {
  try {
    // Node reads a directory on stdin as if it were empty.
    if (file === "-" && stdinStats(host)?.isDirectory()) throw new Error("it is a directory");
    const stream = file === "-" ? host.stdin : createReadStream(file);
    yield* unzips ? unzipped(stream) : stream;
  } catch (error) {
    throw new ReadError("invalid_type", `Cannot read ${nameOf(file)}: ${escapeControls(systemCause(error))}`);
  }
}

/** Lines that hold escapes go one by one, so that no sequence spans a line break, wherever the chunks end. */
function fragmentsOf(lines: string): string[] {
  return lines.includes("\x1b") || hasRareStart(lines) ? lines.match(/[^\n]*\n/g)! : [lines];
}

/** Cuts chunks into lines. A line that spans chunks stays in portions, since to join them would double its memory. */
export class LineCutter {
  readonly #name: string;
  readonly #holdsLines: boolean;
  readonly #decoder = new Decoder("stream");
  readonly #unfinished = new UnfinishedSequence();
  /** The portions of the line that has not ended yet. */
  #pending: string[] = [];
  #lineBytes = 0;
  #lineNumber = 1;

  /** Unless it `holdsLines`, each part of a line goes on at once, and the line may have any length. */
  constructor(name: string, holdsLines: boolean) {
    this.#name = name;
    this.#holdsLines = holdsLines;
  }

  /** The portions of the lines that a chunk ends. */
  cut(chunk: Uint8Array): string[] {
    const text = this.#decoder.decode(chunk);
    const restStart = text.lastIndexOf("\n") + 1;
    let portions: string[] = [];
    if (restStart > 0) {
      this.#count(text.slice(0, text.indexOf("\n")));
      for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#lineNumber++;
      this.#lineBytes = 0;
      portions = this.takePending().concat(fragmentsOf(this.#unfinished.flush() + text.slice(0, restStart)));
    }
    this.#count(text.slice(restStart));
    const ready = this.#unfinished.pass(text.slice(restStart));
    if (ready) this.#pending.push(ready);
    return this.#holdsLines ? portions : portions.concat(this.takePending());
  }

  /** The portions of a last line that has no line break. */
  finish(): string[] {
    return [...this.takePending(), this.#unfinished.flush() + this.#decoder.flush()].filter(Boolean);
  }

  /** The portions of the line so far. */
  takePending(): string[] {
    const portions = this.#pending;
    this.#pending = [];
    return portions;
  }

  #count(part: string): void {
    if (this.#holdsLines) this.#lineBytes += encodeUtf8(part).length;
    if (this.#lineBytes > MAX_LINE_BYTES) throw lineTooLong(this.#name, this.#lineNumber);
  }
}
