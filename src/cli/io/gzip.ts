// Unpacks input that starts as a gzip file does.

const MAGIC = Buffer.from([0x1f, 0x8b]);
/** Data can unpack to a thousand times its size, so it goes in by small slices. */
const SLICE_BYTES = 8192;

class Inflater {
  readonly #stream = process.getBuiltinModule("node:zlib").createGunzip({ chunkSize: 65_536 });
  readonly #closed = new Promise((resolve) => this.#stream.on("close", resolve));
  #output: Buffer[] = [];
  #wake = (): void => {};
  error: Error | undefined;

  constructor() {
    this.#stream.on("data", (chunk: Buffer) => this.#output.push(chunk));
    this.#stream.on("error", (error) => (this.error = error));
    this.#stream.on("close", () => this.#wake());
  }

  /** How many bytes it has taken. It takes no more once a zero byte follows the end of a member. */
  get taken(): number {
    return this.#stream.bytesWritten;
  }

  /** What these bytes unpack to. */
  async push(bytes: Uint8Array): Promise<Buffer[]> {
    await new Promise<void>((resolve) => {
      // After an error the stream closes, and never calls back.
      this.#wake = resolve;
      this.#stream.write(bytes, () => resolve());
    });
    return this.#output.splice(0);
  }

  async end(): Promise<Buffer[]> {
    this.#stream.end();
    await this.#closed;
    return this.#output.splice(0);
  }
}

/**
 * Unpacks the members up to the next padding. At damage, zlib drops what it has unpacked in the same call, which may be
 * hundreds of lines. So a scout tries each slice first. The slice in which it fails is then unpacked byte by byte.
 */
class Members {
  readonly #scout = new Inflater();
  readonly #main = new Inflater();

  /** Gives what a slice unpacks to, and returns how many of its bytes belong to these members. */
  async *push(slice: Buffer): AsyncGenerator<Buffer, number> {
    const [scout, main] = [this.#scout, this.#main];
    const takenBefore = scout.taken;
    await scout.push(slice);
    const step = scout.error ? 1 : slice.length;
    for (let at = 0; at < slice.length && !main.error; at += step)
      yield* await main.push(slice.subarray(at, at + step));
    if (scout.error) throw damaged(scout.error);
    return scout.taken - takenBefore;
  }

  async *end(): AsyncGenerator<Buffer> {
    await this.#scout.end();
    yield* await this.#main.end();
    if (this.#main.error) throw damaged(this.#main.error);
  }
}

/** A tape or a crash may leave zero bytes between two members. zlib would take them for the end of the file. */
async function* inflated(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let members: Members | undefined;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length;) {
      if (!members && chunk[start] === 0) {
        start++;
        continue;
      }
      const slice = chunk.subarray(start, start + SLICE_BYTES);
      const taken: number = yield* (members ??= new Members()).push(slice);
      start += taken;
      if (taken === slice.length) continue;
      yield* members.end();
      members = undefined;
    }
  }
  if (members) yield* members.end();
}

function damaged(cause: Error): Error {
  return new Error(`the gzip data is damaged (${cause.message})`);
}

/** The chunks as they are, or unpacked if they are gzip. */
export async function* unzipped(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < MAGIC.length && head.equals(MAGIC.subarray(0, head.length))) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): AsyncGenerator<Buffer> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  yield* head.subarray(0, MAGIC.length).equals(MAGIC) ? inflated(all()) : all();
}
