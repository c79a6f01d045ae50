import { openSync } from "node:fs";
import { ReadStream } from "node:tty";
import type { Scheme } from "../../core/index.js";
import { askScheme, mayAsk } from "../../terminal/index.js";

/** The scheme that this process's terminal reports. Where stdin holds data, the answer is read from /dev/tty. */
export async function terminalScheme(): Promise<Scheme | undefined> {
  try {
    if (!mayAsk()) return undefined;
    if (process.stdin.isTTY) return await askScheme(process.stdin);
    const keyboard = new ReadStream(openSync("/dev/tty", "r"));
    return await askScheme(keyboard).finally(() => keyboard.destroy());
  } catch {
    // There may be no such device, and the default scheme will do.
    return undefined;
  }
}
