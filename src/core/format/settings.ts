import { typeError } from "../errors/error.js";
import { displayFor, type Display, type Level, type Scheme } from "../style/display.js";

export type Environment = Readonly<Record<string, string | undefined>>;

/** What a `--color` flag means. `true` is "always", `false` is "never", and `undefined` is "auto". */
export type ColorMode = ColorModeName | boolean | undefined;

export type ColorModeName = "auto" | "always" | "never";

export interface ColOptions {
  /** A fixed level, in place of detection. It wins over `colorMode`. */
  readonly level?: Level | undefined;
  /** The value of a `--color` flag. */
  readonly colorMode?: ColorMode;
  /** The terminal's background, for `light-dark(…)`, in place of detection. */
  readonly scheme?: Scheme | undefined;
  /** Draws borders, bars and the ellipsis in ASCII. By default it follows `COLFMT_ASCII`. */
  readonly ascii?: boolean | undefined;
  /** The stream that the text is for. By default it is stdout. */
  readonly stream?: { readonly isTTY?: boolean | undefined } | object | undefined;
  /** The environment to read. By default it is `process.env`. */
  readonly env?: Environment | undefined;
}

interface Host {
  readonly env?: Environment;
  readonly stdout?: { readonly isTTY?: boolean };
  readonly stderr?: object;
  readonly platform?: string;
}

const RGB_TERMS = /kitty|ghostty|wezterm|alacritty|truecolor|^foot|^mosh$|^terminator$|-direct$|-24bit$/i;
const RGB_PROGRAMS = ["iTerm.app", "vscode", "WezTerm", "ghostty", "HyperTerm", "MacTerm"];
/** DEC's terminals. Emulators that have colours often claim to be a vt100, so Node gives that one sixteen too. */
const COLORLESS_TERMS = /^(?:unknown|vt(?!100)\d.*)$/;
/** The last field of `COLORFGBG` is the background's palette index. */
const LIGHT_BACKGROUNDS = ["7", "9", "10", "11", "12", "13", "14", "15"];

/** The only reader of `process` in the core. */
function host(): Host {
  return (globalThis as { process?: Host }).process ?? {};
}

/** The variables, of which one that cannot be read counts as unset. Deno throws for each that it has no permission for. */
export function environment(env: Environment = host().env ?? {}): Environment {
  function get(_: object, name: string): string | undefined {
    try {
      return env[name];
    } catch {
      return undefined;
    }
  }
  return new Proxy({}, { get });
}

function capability({ COLORTERM, TERM = "", TERM_PROGRAM = "", WT_SESSION }: Environment): Level {
  if (COLORTERM === "truecolor" || COLORTERM === "24bit") return 3;
  // Every Windows that Node 20 runs on has RGB.
  if (host().platform === "win32" || RGB_TERMS.test(TERM)) return 3;
  // A multiplexer inherits these from the terminal that it was started in, and may have fewer colours than that.
  if (WT_SESSION || RGB_PROGRAMS.includes(TERM_PROGRAM)) return /^(?:screen|tmux)/.test(TERM) ? 2 : 3;
  return /256color|^xterm-256/.test(TERM) ? 2 : 1;
}

function wantsColor(env: Environment, stream: { isTTY?: boolean } | undefined): boolean {
  const { CLICOLOR_FORCE, TERM = "" } = env;
  if (env.NO_COLOR || env.NODE_DISABLE_COLORS) return false;
  if (CLICOLOR_FORCE && CLICOLOR_FORCE !== "0") return true;
  const isColorless = TERM === "dumb" || (COLORLESS_TERMS.test(TERM) && !env.COLORTERM);
  return Boolean((stream ?? host().stdout)?.isTTY) && !isColorless && env.CLICOLOR !== "0";
}

function detectLevel(env: Environment, stream: { isTTY?: boolean } | undefined): Level {
  const { FORCE_COLOR } = env;
  if (FORCE_COLOR === "0" || FORCE_COLOR === "false") return 0;
  if (FORCE_COLOR === "1" || FORCE_COLOR === "2" || FORCE_COLOR === "3") return Number(FORCE_COLOR) as Level;
  return FORCE_COLOR || wantsColor(env, stream) ? capability(env) : 0;
}

function modeName(mode: ColorMode = "auto"): ColorModeName {
  if (typeof mode === "boolean") return mode ? "always" : "never";
  if (mode === "auto" || mode === "always" || mode === "never") return mode;
  throw typeError("The color mode", "auto, always, never, true or false", mode);
}

function levelIn(mode: ColorModeName, env: Environment, stream: object | undefined): Level {
  if (mode === "never") return 0;
  return detectLevel(env, stream) || (mode === "always" ? capability(env) : 0);
}

function schemeFrom({ COLFMT_SCHEME = "", COLORFGBG = "" }: Environment): Scheme {
  const named = COLFMT_SCHEME.toLowerCase();
  if (named === "light" || named === "dark") return named;
  const background = COLORFGBG.split(";").at(-1)!;
  return LIGHT_BACKGROUNDS.includes(background) ? "light" : "dark";
}

function asciiFrom({ COLFMT_ASCII = "" }: Environment): boolean {
  return !["", "0", "false"].includes(COLFMT_ASCII.toLowerCase());
}

/** GNU screen reads the curly underline's `4:3` as `4;3`. The terminal of JetBrains' IDEs reads it as 43, a background. */
function readsColons({ STY, TERMINAL_EMULATOR }: Environment): boolean {
  return !STY && TERMINAL_EMULATOR !== "JetBrains-JediTerm";
}

/** What one `Col` function writes for: set, or detected on first use. */
export class Settings {
  #options: ColOptions;
  #level: Level | undefined;
  #scheme: Scheme | undefined;
  #ascii: boolean | undefined;
  #display: Display | undefined;

  constructor(options: ColOptions) {
    this.#options = { ...options, colorMode: modeName(options.colorMode) };
    if (options.level !== undefined) this.level = options.level;
    if (options.scheme !== undefined) this.scheme = options.scheme;
    if (options.ascii !== undefined) this.ascii = options.ascii;
  }

  get level(): Level {
    return (this.#level ??= levelIn(this.colorMode, this.#env(), this.#options.stream));
  }

  set level(level: Level) {
    if (![0, 1, 2, 3].includes(level)) throw typeError("The level", "0, 1, 2 or 3", level);
    this.#level = level;
    this.#display = undefined;
  }

  get colorMode(): ColorModeName {
    return modeName(this.#options.colorMode);
  }

  /** It replaces any level that was set or given before, also for a `Col.stderr` that is made later. */
  set colorMode(mode: ColorMode) {
    this.#options = { ...this.#options, level: undefined, colorMode: modeName(mode) };
    this.#level = this.#display = undefined;
  }

  get scheme(): Scheme {
    return (this.#scheme ??= schemeFrom(this.#env()));
  }

  set scheme(scheme: Scheme) {
    if (!["light", "dark"].includes(scheme)) throw typeError("The scheme", "light or dark", scheme);
    this.#scheme = scheme;
    this.#display = undefined;
  }

  get ascii(): boolean {
    return (this.#ascii ??= asciiFrom(this.#env()));
  }

  set ascii(ascii: boolean) {
    if (typeof ascii !== "boolean") throw typeError("ascii", "true or false", ascii);
    this.#ascii = ascii;
    this.#display = undefined;
  }

  display(): Display {
    return (this.#display ??= displayFor(this.level, this.scheme, readsColons(this.#env()), this.ascii));
  }

  get stream(): object | undefined {
    return this.#options.stream ?? host().stdout;
  }

  /** The same options, for stderr. */
  forStderr(): ColOptions {
    return { ...this.#options, scheme: this.scheme, ascii: this.ascii, stream: host().stderr };
  }

  #env(): Environment {
    return environment(this.#options.env ?? undefined);
  }
}
