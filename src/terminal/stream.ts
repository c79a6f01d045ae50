import { typeError } from "../core/index.js";

/** The part of a Node stream that these functions use. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

export function checkStream(stream: Output): void {
  if (typeof stream?.write !== "function") throw typeError("The stream", "writable", stream);
}
