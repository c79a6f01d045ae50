// Reads stdin or a file as whole lines, as soon as each is complete.
import { createReadStream, fstatSync } from "node:fs";
import { systemCause, utf16Encoding } from "../../common/bytes/files.js";
import { decodeUtf8 } from "../../common/bytes/utf8.js";
import { ColError, escapeControls } from "../../core/index.js";

const MAX_LINE_BYTES = 64 * 1024 * 1024;
const LF = 0x0a;

function nameOf(file: string): string {
  return file === "-" ? "stdin" : escapeControls(file);
}

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    // Node reads a directory on stdin as if it were empty.
    if (file === "-" && fstatSync(0).isDirectory()) throw new Error("it is a directory");
    yield* file === "-" ? process.stdin : createReadStream(file);
  } catch (error) {
    throw new ColError("invalid_type", `Cannot read ${nameOf(file)}: ${escapeControls(systemCause(error))}`);
  }
}

/** Turns UTF-16 that has a byte-order mark into UTF-8. Anything else passes as it is. */
async function* asUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (let chunk of chunks) {
    if (head) {
      chunk = head = Buffer.concat([head, chunk]);
      if (head.length === 1 && head[0]! >= 0xfe) continue;
      const encoding = utf16Encoding(head);
      decoder = encoding && new TextDecoder(encoding);
      head = undefined;
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  yield head ?? Buffer.from(decoder?.decode() ?? "");
}

/** Batches of lines, each line with its line break. `-` is stdin. */
export async function* readLines(file: string): AsyncGenerator<string[]> {
  let pending: Buffer[] = [];
  let pendingBytes = 0;
  let lineNumber = 1;
  for await (const chunk of asUtf8(chunksOf(file))) {
    const firstBreak = chunk.indexOf(LF);
    if (pendingBytes + (firstBreak < 0 ? chunk.length : firstBreak) > MAX_LINE_BYTES) {
      throw new ColError("limit", `${nameOf(file)}:${lineNumber}: Line too long; the limit is 64 MiB`);
    }
    const complete = chunk.lastIndexOf(LF) + 1;
    if (complete > 0) {
      const lines = decodeUtf8(Buffer.concat([...pending, chunk.subarray(0, complete)])).match(/[^\n]*\n/g)!;
      lineNumber += lines.length;
      pending = [];
      pendingBytes = 0;
      yield lines;
    }
    pending.push(chunk.subarray(complete));
    pendingBytes += chunk.length - complete;
  }
  if (pendingBytes > 0) yield [decodeUtf8(Buffer.concat(pending))];
}
