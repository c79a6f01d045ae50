// What --color, --no-color and --scheme mean.
import { createCol, type ColFunction } from "../core/index.js";
import { choiceOf, type GLOBAL_OPTIONS, type OptionValues } from "./command.js";
import type { Host, OutputStream } from "./io/host.js";

export type ColorOptions = Pick<OptionValues<typeof GLOBAL_OPTIONS>, "color" | "no-color" | "scheme">;

const LIGHT_DARK = /light[-_ ]?dark\s*\(/i;

export function checkColorOptions({ color, scheme }: ColorOptions): void {
  if (color !== undefined) choiceOf("color", color, ["auto", "always", "never"]);
  if (scheme !== undefined) choiceOf("scheme", scheme, ["light", "dark"]);
}

export function refusesColor(options: ColorOptions): boolean {
  return options.color === "never" || options["no-color"] === true;
}

/** The `Col` for one stream. A bad option counts as none, so that the error about it can be styled too. */
export function colFor(options: ColorOptions, stream: OutputStream, { env }: Host): ColFunction {
  const scheme = options.scheme === "light" || options.scheme === "dark" ? options.scheme : undefined;
  const unlessRefused = options.color === "always" ? "always" : "auto";
  return createCol({ colorMode: refusesColor(options) ? "never" : unlessRefused, scheme, stream, env });
}

export function dependsOnScheme(specs: readonly string[]): boolean {
  return specs.some((spec) => LIGHT_DARK.test(spec));
}

/** Sets the scheme by asking the terminal, unless --scheme has. */
export async function askTerminal(options: ColorOptions, col: ColFunction, host: Host): Promise<void> {
  if (options.scheme !== undefined || col.level === 0 || host.stdout !== process.stdout) return;
  const { terminalScheme } = await import("./io/keyboard.js");
  col.scheme = (await terminalScheme()) ?? col.scheme;
}
