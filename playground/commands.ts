// Runs `colfmt log` and `colfmt table` on the records, with the command's own code.
import { UsageError, type Invocation } from "../src/cli/command.js";
import { showTable } from "../src/cli/data/show.js";
import type { Host } from "../src/cli/io/host.js";
import { logFilter } from "../src/cli/log/filter.js";
import type { Specs } from "../src/cli/specs.js";
import { ColError, type Scheme } from "../src/index.js";
import { entriesOf, throwIfFaulty } from "../src/theme/index.js";
import { draftOf } from "./drafts.js";
import type { State } from "./state.js";
import { colFor, columnsOf } from "./terminal.js";

/** The results are drawn again at each key, so they show only the start of a long output. */
export const MAX_SHOWN_LINES = 500;

/** A command's flags, by name. One that may be given several times has a list. */
export type Flags = Readonly<Record<string, string | readonly string[] | undefined>>;

export interface Outcome {
  /** Missing if the command has failed. */
  readonly output?: string;
  readonly isCut?: boolean;
  /** What it has written to stderr. */
  readonly notes: readonly string[];
  readonly fault?: Error;
}

type Command = (invocation: Invocation<never>, input: string, write: (text: string) => boolean) => unknown;

const COMMANDS = {
  log(invocation, input, write) {
    const filter = logFilter(invocation);
    for (const [line] of input.matchAll(/[^\n]*\n|[^\n]+/g)) if (!write(filter.write(line, "stdin"))) return;
    write((filter.endFile?.() ?? "") + (filter.end?.() ?? ""));
  },
  table(invocation, input) {
    const file = { bytes: new TextEncoder().encode(input), name: "stdin", extension: "" };
    return showTable({ ...invocation, readFile: async () => file });
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

function specsOf(state: State, command: CommandName, scheme: Scheme): Specs {
  const { specs, ...entries } = entriesOf(throwIfFaulty(draftOf(state, command, scheme)));
  return {
    ...entries,
    names: [...specs.keys()],
    has: (name) => specs.has(name),
    specAt: (name) => specs.get(name),
    resolve: (spec) => specs.get(spec) ?? spec,
  };
}

export async function runCommand(command: CommandName, flags: Flags, state: State, scheme: Scheme): Promise<Outcome> {
  const notes: string[] = [];
  let [output, lineCount] = ["", 0];
  /** Gives whether there is room for more. */
  function write(text: string): boolean {
    if (lineCount <= MAX_SHOWN_LINES) output += text;
    lineCount += text.split("\n").length - 1;
    return lineCount <= MAX_SHOWN_LINES;
  }
  const host = {
    stdout: { columns: columnsOf(state), write: (text: string) => write(text) || true },
    stderr: { write: (text: string) => notes.push(text.trimEnd()) },
  } as unknown as Host;
  try {
    const col = colFor(state, scheme);
    const specs = specsOf(flags.theme ? state : { ...state, theme: "", syntax: "yaml" }, command, scheme);
    const invocation = { operands: [], options: flags as never, col, stderrCol: col, specs, host };
    await COMMANDS[command](invocation, state.records, write);
  } catch (fault) {
    if (fault instanceof ColError || fault instanceof UsageError) return { notes, fault };
    throw fault;
  }
  const lines = output.replace(/\n$/, "").split("\n");
  return { output: lines.slice(0, MAX_SHOWN_LINES).join("\n"), isCut: lines.length > MAX_SHOWN_LINES, notes };
}

function shellWord(text: string): string {
  return /^[\w.,=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** What to type in a shell for the same result. */
export function commandLine({ ascii }: State, words: readonly string[], flags: Flags = {}): string {
  const given = Object.entries(flags).flatMap(([name, values = []]) =>
    [values].flat().flatMap((value) => [`--${name}`, value]),
  );
  return [...(ascii ? ["COLFMT_ASCII=1"] : []), "colfmt", ...words, ...given].map(shellWord).join(" ");
}
