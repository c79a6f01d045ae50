// What a command is: its options, its help and its code, which stand together in one file of commands/.
import { describeFault, excerpt, messageOf, suggest, withLines, type ColFunction, type Fault } from "../core/index.js";
import type { Host } from "./io/host.js";
import type { Specs } from "./specs.js";

/** A command line that makes no sense; the exit code is 2. */
export class UsageError extends Error {}

export function usageError(title: string, help: Pick<Fault, "hint" | "advice">): UsageError {
  const lines = describeFault({ code: "syntax", title, ...help });
  return withLines(new UsageError(messageOf(lines)), lines);
}

export interface Option {
  /** What its value is called in the help. An option without one is a switch. */
  readonly value?: string;
  /** It may be given several times, and its values come as a list. Of any other option the last value holds. */
  readonly repeats?: true;
  /** Its value may start with one dash, as in `--sort -size`. */
  readonly takesDash?: true;
  readonly short?: string;
  readonly help: string;
}

export type Options = Readonly<Record<string, Option>>;

type ValueOf<Known extends Option> = Known extends { readonly repeats: true }
  ? readonly string[]
  : Known extends { readonly value: string }
    ? string
    : boolean;

export type OptionValues<Known extends Options> = {
  readonly [Name in keyof Known]?: ValueOf<Known[Name]> | undefined;
};

export interface Invocation<Known extends Options> {
  readonly operands: readonly string[];
  readonly options: OptionValues<Known & typeof GLOBAL_OPTIONS>;
  readonly col: ColFunction;
  /** The `Col` for stderr, which has a level of its own. */
  readonly stderrCol: ColFunction;
  readonly specs: Specs;
  readonly host: Host;
}

export interface Command<Known extends Options = Options> {
  /** Empty for the one that runs when no command is named. */
  readonly name: string;
  /** What follows the name, and what the command then does. */
  readonly usage: Readonly<Record<string, string>>;
  readonly details?: string;
  /** With --theme, a style of this name wins. Set on commands that are newer than some themes' scripts. */
  readonly yieldsToTheme?: boolean;
  readonly options: Known;
  readonly examples: readonly string[];
  /** Every run loads every command's file, so each imports what is heavy when it runs. */
  run(invocation: Invocation<Known>): Promise<void>;
}

export function defineCommand<const Known extends Options>(command: Command<Known>): Command {
  return command as unknown as Command;
}

export function unknownCommand(word: string, commands: readonly Command[]): UsageError {
  const hint = suggest(
    word,
    commands.map(({ name }) => name),
  );
  return usageError(`Unknown command: ${excerpt(word)}`, { hint });
}

export function choiceOf<Choice extends string>(option: string, given: string, choices: readonly Choice[]): Choice {
  if (choices.includes(given as Choice)) return given as Choice;
  const listed = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
  throw new UsageError(`--${option} takes ${listed}, not "${excerpt(given)}"`);
}

/** A shell makes a tab hard to type, so `\t` stands for one. */
export function delimiterOf(given: string | undefined): string | undefined {
  if (given === "") throw new UsageError("The delimiter is empty");
  return given === "\\t" ? "\t" : given;
}

export const GLOBAL_OPTIONS = {
  color: { value: "WHEN", help: "auto (the default), always or never" },
  "no-color": { help: "the same as --color=never" },
  scheme: { value: "SCHEME", help: "light or dark: the terminal's background" },
  help: { short: "h", help: "show this help" },
  version: { help: "show the version" },
} as const;

export const KEY_OPTION = { key: { value: "KEY", help: "the section of the file that holds the theme" } } as const;

export const THEME_OPTIONS = {
  theme: { value: "FILE", help: "allow this theme's names in place of a SPEC" },
  ...KEY_OPTION,
} as const;
