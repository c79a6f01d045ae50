import { typeError } from "../core/index.js";

/** The part of a Node stream that these functions use. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  readonly writableEnded?: boolean | undefined;
  readonly destroyed?: boolean | undefined;
}

/** A write to such a stream would raise an error. */
export function isClosed(stream: Output): boolean {
  return Boolean(stream.writableEnded || stream.destroyed);
}

export function checkStream(stream: Output): void {
  if (typeof stream?.write !== "function") throw typeError("The stream", "writable", stream);
}
