// The pino transport. Node's modules are asked for when it starts, so that a browser's bundle never meets them.
import { ColError, createCol, type ColFunction } from "../core/index.js";
import { Decoder, encodeUtf8 } from "../text/index.js";
import { logStreamOf } from "./formatter.js";
import type { LogOptions } from "./settings.js";
import type { LogStream } from "./stream/stream.js";

const STDOUT = 1;
const STDERR = 2;
const RETRY_MILLISECONDS = 5;

/**
 * Writes at once, and not through `process.stdout`. A worker's own stdout goes by way of the main thread, and so loses
 * what it holds when the process ends.
 */
function writeOut(text: string): void {
  const { writeSync } = process.getBuiltinModule("node:fs");
  const bytes = encodeUtf8(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(STDOUT, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader that has seen enough, such as `head`, must not end the app.
      if (code === "EPIPE") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** In a worker, `process.stdout` is never a terminal. So the descriptor itself is asked. */
function stdoutCol(): ColFunction {
  const { isatty, WriteStream } = process.getBuiltinModule("node:tty");
  return createCol({ stream: isatty(STDOUT) ? new WriteStream(STDOUT) : {} });
}

/** An app that exits at once never hears of a worker's error, so a bad theme is also reported here. */
function streamOrMessage(options: LogOptions): LogStream {
  try {
    return logStreamOf(options);
  } catch (error) {
    if (error instanceof ColError)
      process.getBuiltinModule("node:fs").writeSync(STDERR, `colfmt/log: ${error.message}\n`);
    throw error;
  }
}

/**
 * A stream that shows pino's lines on stdout. It takes the options of `logFormatter`.
 *
 * @example pino({ transport: { target: "colfmt/log", options: { theme: "app.yaml" } } });
 */
export function pinoTransport(given: LogOptions = {}): { write(lines: string): boolean } {
  // pino adds these two.
  const options = Object.entries(given).filter(([name]) => name !== "$context" && name !== "pinoWillSendConfig");
  const log = streamOrMessage({ col: stdoutCol(), ...Object.fromEntries(options) });
  const { Writable } = process.getBuiltinModule("node:stream");
  const decoder = new Decoder("stream");
  return new Writable({
    write(chunk: Uint8Array, _encoding, done) {
      writeOut(log.write(decoder.decode(chunk)));
      done();
    },
    final(done) {
      writeOut(log.write(decoder.flush()) + log.endFile());
      done();
    },
  });
}
