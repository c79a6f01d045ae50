// From a command line to the command that it names.
import { names, suggest, validate } from "../core/index.js";
import { lazy } from "../text/index.js";
import { parseArguments, type GivenOptions } from "./arguments.js";
import { askTerminal, checkColorOptions, colFor, dependsOnScheme, refusesColor } from "./color.js";
import {
  GLOBAL_OPTIONS,
  unknownCommand,
  UsageError,
  type Command,
  type OptionValues,
  type THEME_OPTIONS,
} from "./command.js";
import { COMMANDS, DEFAULT_COMMAND } from "./commands/index.js";
import { helpFor } from "./help.js";
import { plainHost, type Host } from "./io/host.js";
import { print } from "./io/output.js";
import { loadSpecs, type Specs } from "./specs.js";

declare const COLFMT_VERSION: string;

type SharedOptions = OptionValues<typeof GLOBAL_OPTIONS & typeof THEME_OPTIONS>;

const EVERY_OPTION = Object.assign({}, GLOBAL_OPTIONS, ...COMMANDS.map(({ options }) => options));

/** These pass on their input's styles and links, unless --color=never or --no-color is given. */
const PLAIN_ON_REQUEST = ["table", "fields", "flatten", "log"];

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

/** The specs that a command may use. Any of its arguments may be one, and it may use any name in the theme. */
function possibleSpecs(command: Command, operands: readonly string[], options: GivenOptions, specs: Specs): string[] {
  if (!("theme" in command.options)) return [];
  // The values after a spec are only text.
  const formats = Array.from(specs.lines.values(), ({ format }) => format);
  const words = command.name
    ? [...operands, ...Object.values(options).map(String), ...specs.names, ...formats]
    : operands.slice(0, 1);
  return words.map((word) => (specs.has(word) ? specs.resolve(word) : word));
}

export async function dispatch(args: string[], host: Host): Promise<void> {
  const { options: given, operands } = parseArguments(args, EVERY_OPTION);
  const options: SharedOptions = given;
  const named = COMMANDS.find(({ name }) => name === operands[0]) ?? DEFAULT_COMMAND;
  const col = colFor(options, host.stdout, host);
  if (options.help) return print(host, helpFor(named, COMMANDS, col));
  checkColorOptions(options);
  if (options.version) return print(host, `${COLFMT_VERSION}\n`);

  // A command that takes no --theme refuses it below, whatever the file holds.
  const readsTheme = "theme" in named.options || named.yieldsToTheme;
  const formats = named.name === "explain" ? operands : [String(given.format ?? "")];
  const shownIn = ["table", "fields"].includes(named.name) && given.format !== undefined ? "table" : "log";
  const askScheme = lazy(() => askTerminal(options, col, host));
  const specs = await loadSpecs(
    readsTheme ? options.theme : undefined,
    options.key,
    { formats, shownIn, col },
    askScheme,
  );
  const command = named.yieldsToTheme && specs.has(named.name) ? DEFAULT_COMMAND : named;
  if (!named.name && isMistypedCommand(operands[0], specs)) throw unknownCommand(operands[0]!, COMMANDS);
  checkOptions(options, command);
  if (dependsOnScheme(possibleSpecs(command, operands, given, specs))) await askScheme();

  return command.run({
    operands: operands.slice(command.name ? 1 : 0),
    options: given as never,
    col,
    stderrCol: colFor(options, host.stderr, host),
    specs,
    host: refusesColor(options) && PLAIN_ON_REQUEST.includes(command.name) ? plainHost(host) : host,
  });
}
