import { Col, type ColFunction, type Scheme } from "../core/index.js";
import { askScheme, mayAsk } from "./ask-scheme.js";

interface DetectOptions {
  /** Whose scheme to set. */
  readonly col?: ColFunction | undefined;
  /** How many milliseconds to wait for a terminal that answers nothing. */
  readonly timeout?: number | undefined;
}

/** Asks the terminal for its background, and sets the scheme by it. With no answer, the scheme stays as it is. */
export async function detectScheme({ col = Col, timeout }: DetectOptions = {}): Promise<Scheme> {
  try {
    const scheme = mayAsk() && process.stdin.isTTY && (await askScheme(process.stdin, timeout));
    if (scheme) col.scheme = scheme;
  } catch {
    // No colour is worth a crash: there may be no process, no permission, or no terminal any more.
  }
  return col.scheme;
}
