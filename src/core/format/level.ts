import { typeError } from "../errors/error.js";
import type { Level } from "../style/reduce.js";

export type Environment = Readonly<Record<string, string | undefined>>;

export interface ColOptions {
  /** A fixed level, in place of detection. */
  readonly level?: Level;
  /** The stream that the text is for; stdout by default. */
  readonly stream?: { readonly isTTY?: boolean } | object;
  /** The environment to read; `process.env` by default. */
  readonly env?: Environment;
}

interface Host {
  readonly env?: Environment;
  readonly stdout?: object;
  readonly platform?: string;
}

const RGB_TERMS = /kitty|ghostty|wezterm|alacritty|^foot|-direct$/;
const RGB_PROGRAMS = ["iTerm.app", "vscode", "WezTerm", "ghostty"];

function capability(env: Environment, platform: string | undefined): Level {
  const { COLORTERM, TERM = "", TERM_PROGRAM = "", WT_SESSION } = env;
  if (COLORTERM === "truecolor" || COLORTERM === "24bit") return 3;
  // Every Windows that Node 20 runs on has RGB.
  if (platform === "win32" || WT_SESSION || RGB_TERMS.test(TERM) || RGB_PROGRAMS.includes(TERM_PROGRAM)) return 3;
  return TERM.includes("256color") ? 2 : 1;
}

/** The only reader of `process` in the library. */
function detectLevel(options: ColOptions): Level {
  const host: Host = (globalThis as { process?: Host }).process ?? {};
  const env = options.env ?? host.env ?? {};
  const forced = env.FORCE_COLOR;
  if (forced === "0" || forced === "false") return 0;
  if (forced === "1" || forced === "2" || forced === "3") return Number(forced) as Level;
  if (!forced) {
    if (env.NO_COLOR || env.NODE_DISABLE_COLORS) return 0;
    if (!env.CLICOLOR_FORCE || env.CLICOLOR_FORCE === "0") {
      const stream: { isTTY?: boolean } | undefined = options.stream ?? host.stdout;
      if (!stream?.isTTY || env.TERM === "dumb" || env.CLICOLOR === "0") return 0;
    }
  }
  return capability(env, host.platform);
}

/** The level of one `Col` function: set, or detected on first use. */
export class LevelSetting {
  #level: Level | undefined;
  readonly #options: ColOptions;

  constructor(options: ColOptions) {
    this.#options = options;
    if (options.level !== undefined) this.set(options.level);
  }

  get(): Level {
    return (this.#level ??= detectLevel(this.#options));
  }

  set(level: Level): void {
    if (![0, 1, 2, 3].includes(level)) throw typeError("The level", "0, 1, 2 or 3", level);
    this.#level = level;
  }
}
