// From a command line to the command that it names.
import { createCol, names, suggest, validate, type ColFunction } from "../core/index.js";
import { parseArguments } from "./arguments.js";
import {
  choiceOf,
  GLOBAL_OPTIONS,
  THEME_OPTIONS,
  unknownCommand,
  UsageError,
  type Command,
  type OptionValues,
} from "./command.js";
import { COMMANDS, DEFAULT_COMMAND } from "./commands/index.js";
import { helpFor } from "./help.js";
import type { Host } from "./io/host.js";
import { print } from "./io/output.js";
import { loadSpecs, type Specs } from "./specs.js";

declare const COLFMT_VERSION: string;

type SharedOptions = OptionValues<typeof GLOBAL_OPTIONS & typeof THEME_OPTIONS>;

const EVERY_OPTION = Object.assign({}, GLOBAL_OPTIONS, ...COMMANDS.map(({ options }) => options));

function colFor(
  { color = "auto", "no-color": noColor, scheme: given }: SharedOptions,
  { stdout: stream, env }: Host,
): ColFunction {
  const when = choiceOf("color", color, ["auto", "always", "never"]);
  const scheme = given === undefined ? given : choiceOf("scheme", given, ["light", "dark"]);
  if (when === "never" || noColor) return createCol({ level: 0, scheme, env });
  const detected = createCol({ scheme, stream, env });
  return when === "always" && !detected.level ? createCol({ scheme, env: { ...env, FORCE_COLOR: "true" } }) : detected;
}

function checkOptions(options: SharedOptions, command: Command): void {
  const misplaced = Object.keys(options).find((name) => !(name in GLOBAL_OPTIONS || name in command.options));
  if (misplaced) throw new UsageError(`--${misplaced} does not apply to ${command.name || "a spec"}`);
  if ("theme" in command.options && options.theme === undefined && options.key !== undefined) {
    throw new UsageError("--key names a section of the --theme file");
  }
}

/** Whether a word is not a valid spec, and is spelled more like a command than like any style. */
function isMistypedCommand(word: string | undefined, specs: Specs): boolean {
  if (word === undefined || specs.has(word)) return false;
  const commands = COMMANDS.map(({ name }) => name);
  const nearest = suggest(word, [...specs.names, ...names.colors, ...names.styles, ...commands]);
  return nearest !== undefined && commands.includes(nearest) && validate(word).length > 0;
}

export async function dispatch(args: string[], host: Host): Promise<void> {
  const { options: given, operands } = parseArguments(args, EVERY_OPTION);
  const options: SharedOptions = given;
  const named = COMMANDS.find(({ name }) => name === operands[0]) ?? DEFAULT_COMMAND;
  if (options.help) return print(host, helpFor(named, COMMANDS));
  const col = colFor(options, host);
  if (options.version) return print(host, `${COLFMT_VERSION}\n`);

  // A command that takes no --theme refuses it below, whatever the file holds.
  const readsTheme = "theme" in named.options || named.yieldsToTheme;
  const specs = await loadSpecs(readsTheme ? options.theme : undefined, options.key);
  const command = named.yieldsToTheme && specs.has(named.name) ? DEFAULT_COMMAND : named;
  if (!named.name && isMistypedCommand(operands[0], specs)) throw unknownCommand(operands[0]!, COMMANDS);
  checkOptions(options, command);
  return command.run({ operands: operands.slice(command.name ? 1 : 0), options: given as never, col, specs, host });
}
