// A whole file of data as text, and what is said about its lines.
import { decodeDocument } from "../../text/bytes/decoder.js";
import { faultError, limitFault, type Fault } from "../../core/index.js";
import { mebibytes } from "../../text/size.js";
import type { Host } from "../io/host.js";
import { chunksOf, nameOf } from "../io/input.js";

const MAX_BYTES = 64 * 1024 * 1024;
/** Each note counts the lines before it, so a flood of them would take quadratic time. */
const MAX_NOTES = 10;

export class DataFile {
  /** With LF for each line break. */
  readonly text: string;
  readonly #host: Host;
  readonly #name: string;
  #notes = 0;

  constructor(host: Host, name: string, text: string) {
    this.#host = host;
    this.#name = name;
    // Old Macs end a line with CR alone, and DOS a file with Ctrl-Z.
    const lines = text.replace(text.includes("\n") ? /\r?\r\n/g : /\r/g, "\n");
    this.text = lines.endsWith("\x1a") ? lines.slice(0, -1) : lines;
  }

  fail(fault: Fault, offset?: number): never {
    throw faultError({ ...fault, title: `${this.#place(offset)}: ${fault.title}` });
  }

  /** Says on stderr what was left out or guessed. */
  note(message: string, offset?: number): void {
    if (++this.#notes <= MAX_NOTES) this.#host.stderr.write(`colfmt: ${this.#place(offset)}: ${message}\n`);
    else if (this.#notes === MAX_NOTES + 1) this.#host.stderr.write(`colfmt: ${this.#name}: And more like these\n`);
  }

  #place(offset: number | undefined): string {
    if (offset === undefined) return this.#name;
    let line = 1;
    for (let at = this.text.indexOf("\n"); at >= 0 && at < offset; at = this.text.indexOf("\n", at + 1)) line++;
    return `${this.#name}:${line}`;
  }
}

export async function readDataFile(host: Host, file: string): Promise<DataFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(host, file)) {
    size += chunk.length;
    if (size > MAX_BYTES) throw faultError(limitFault(`${nameOf(file)}: Too large`, mebibytes(MAX_BYTES)));
    chunks.push(chunk);
  }
  const { text, fault, isDoubtful } = decodeDocument(Buffer.concat(chunks));
  const source = new DataFile(host, nameOf(file), text);
  if (fault) {
    const zeroByte = source.text.indexOf("\0");
    source.fail({ code: "syntax", title: fault }, zeroByte < 0 ? source.text.length : zeroByte);
  }
  if (isDoubtful) source.note("Not UTF-8, so read as Windows-1252; for another code page, pipe it through iconv");
  return source;
}
