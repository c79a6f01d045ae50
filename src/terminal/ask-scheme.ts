// The question about the terminal's background, which detectScheme and the command share.
import type { ReadStream } from "node:tty";
import { environment, isLightColor, rgbColor, type Rgb, type Scheme } from "../core/index.js";
import { askTerminal } from "./ask.js";
import { isBackgroundJob } from "./background-job.js";

const QUESTION = "\x1b]11;?\x07";
// eslint-disable-next-line no-control-regex -- a reply is made of controls
const ANSWER = /\x1b\]11;rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})(?:\/[\da-f]+)?[\x07\x1b]/i;
const TIMEOUT = 1000;
/** The longest wait that a timer takes. */
const MAX_TIMEOUT_MILLISECONDS = 2 ** 31 - 1;

/** Calls that overlap share one question. */
let asking: Promise<string> | undefined;

export function mayAsk(): boolean {
  const { COLFMT_SCHEME, TERM = "", STY, TMUX } = environment();
  // GNU screen answers the second question itself, before the terminal behind it can answer the first.
  const isScreen = Boolean(STY) || (TERM.startsWith("screen") && !TMUX);
  if (COLFMT_SCHEME || TERM === "dumb" || isScreen) return false;
  return Boolean(process.stdout.isTTY) && !isBackgroundJob();
}

function schemeIn(answer: string): Scheme | undefined {
  const channels = ANSWER.exec(answer)?.slice(1);
  if (!channels) return undefined;
  // A channel has one to four hex digits, and all f's are full brightness.
  const rgb = channels.map((hex) => Math.round((parseInt(hex, 16) * 255) / (16 ** hex.length - 1)));
  return isLightColor(rgbColor(rgb as unknown as Rgb)) ? "light" : "dark";
}

/** A `tty.ReadStream`. Users' compilers read this declaration, and may not have Node's types. */
interface Keyboard {
  readonly isTTY: boolean;
}

/** Asks on stdout, and reads the answer from `keyboard`. */
export async function askScheme(keyboard: Keyboard, timeout: number = TIMEOUT): Promise<Scheme | undefined> {
  asking ??= askTerminal(keyboard as ReadStream, QUESTION, Math.min(timeout, MAX_TIMEOUT_MILLISECONDS)).finally(
    () => (asking = undefined),
  );
  return schemeIn(await asking);
}
