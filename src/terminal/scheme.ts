import { Col, isLightColor, rgbColor, type ColFunction, type Rgb, type Scheme } from "../core/index.js";
import { askTerminal } from "./ask.js";
import { isBackgroundJob } from "./background-job.js";

interface DetectOptions {
  /** Whose scheme to set. */
  readonly col?: ColFunction | undefined;
  /** How many milliseconds to wait for a terminal that answers nothing. */
  readonly timeout?: number | undefined;
}

const QUESTION = "\x1b]11;?\x07";
// eslint-disable-next-line no-control-regex -- a reply is made of controls
const ANSWER = /\x1b\]11;rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})(?:\/[\da-f]+)?[\x07\x1b]/i;
/** The longest wait that a timer takes. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** Calls that overlap share one question. */
let asking: Promise<string> | undefined;

function mayAsk(): boolean {
  const { COLFMT_SCHEME, TERM = "", STY, TMUX } = process.env;
  // GNU screen answers the second question itself, before the terminal behind it can answer the first.
  const isScreen = Boolean(STY) || (TERM.startsWith("screen") && !TMUX);
  if (COLFMT_SCHEME || TERM === "dumb" || isScreen) return false;
  return Boolean(process.stdout.isTTY && process.stdin.isTTY) && !isBackgroundJob();
}

function schemeIn(answer: string): Scheme | undefined {
  const channels = ANSWER.exec(answer)?.slice(1);
  if (!channels) return undefined;
  // A channel has one to four hex digits, and all f's are full brightness.
  const rgb = channels.map((hex) => Math.round((parseInt(hex, 16) * 255) / (16 ** hex.length - 1)));
  return isLightColor(rgbColor(rgb as unknown as Rgb)) ? "light" : "dark";
}

/** Asks the terminal for its background, and sets the scheme by it. With no answer, the scheme stays as it is. */
export async function detectScheme({ col = Col, timeout = 1000 }: DetectOptions = {}): Promise<Scheme> {
  try {
    if (mayAsk()) asking ??= askTerminal(QUESTION, Math.min(timeout, MAX_TIMEOUT)).finally(() => (asking = undefined));
    const scheme = asking && schemeIn(await asking);
    if (scheme) col.scheme = scheme;
  } catch {
    // No colour is worth a crash: there may be no process, no permission, or no terminal any more.
  }
  return col.scheme;
}
