// Where the transport writes. Node's modules are asked for when it starts, so that a browser's bundle never meets them.
import { createCol, escapeControls, faultError, typeError, type ColFunction } from "../../core/index.js";
import { encodeUtf8, systemCause } from "../../text/index.js";

const RETRY_MILLISECONDS = 5;

/** A file is appended to. */
export function descriptorOf(destination: unknown): number {
  if (Number.isInteger(destination) && (destination as number) > 0) return destination as number;
  if (typeof destination !== "string") throw typeError("destination", "a path or a file descriptor", destination);
  try {
    return process.getBuiltinModule("node:fs").openSync(destination, "a");
  } catch (error) {
    throw faultError({
      code: "invalid_type",
      title: escapeControls(`Cannot write ${destination}: ${systemCause(error)}`),
    });
  }
}

/**
 * Writes at once, and not through `process.stdout`. A worker's own stdout goes by way of the main thread, and so loses
 * what it holds when the process ends.
 */
export function writeTo(descriptor: number, text: string): void {
  const { writeSync } = process.getBuiltinModule("node:fs");
  const bytes = encodeUtf8(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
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
export function colFor(descriptor: number, colorize: unknown): ColFunction {
  if (colorize !== undefined && typeof colorize !== "boolean") throw typeError("colorize", "true or false", colorize);
  const { isatty, WriteStream } = process.getBuiltinModule("node:tty");
  const colorMode = colorize === undefined ? "auto" : colorize ? "always" : "never";
  return createCol({ colorMode, stream: isatty(descriptor) ? new WriteStream(descriptor) : {} });
}
