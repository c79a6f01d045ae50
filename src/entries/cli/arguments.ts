import { parseArgs } from "node:util";
import { Col, createCol, escapeControls, excerpt, type ColFunction } from "../../core/index.js";

/** A command line that makes no sense; the exit code is 2. */
export class UsageError extends Error {}

const OPTIONS = {
  color: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
  "no-newline": { type: "boolean", short: "n" },
  delimiter: { type: "string", short: "d" },
  theme: { type: "string" },
  key: { type: "string" },
  json: { type: "boolean" },
  "ignore-case": { type: "boolean", short: "i" },
  "fixed-strings": { type: "boolean", short: "F" },
  line: { type: "boolean" },
  refresh: { type: "boolean" },
  classes: { type: "boolean" },
  fragment: { type: "boolean" },
} as const;

type OptionName = keyof typeof OPTIONS;

export type Options = {
  readonly [Name in OptionName]?: (typeof OPTIONS)[Name]["type"] extends "string" ? string : boolean;
};

export interface Invocation {
  readonly operands: readonly string[];
  readonly options: Options;
  readonly col: ColFunction;
}

interface Command {
  /** Its options, besides those that work everywhere. */
  readonly options: readonly OptionName[];
  readonly load: () => Promise<{ run(invocation: Invocation): Promise<void> }>;
}

const EVERYWHERE: readonly OptionName[] = ["color", "help", "version"];

const FORMAT: Command = {
  options: ["no-newline", "delimiter", "theme", "key"],
  load: () => import("./commands/format.js"),
};

const SUBCOMMANDS = new Map<string | undefined, Command>([
  ["check", { options: ["key", "json"], load: () => import("./commands/check.js") }],
  ["explain", { options: ["theme", "key"], load: () => import("./commands/explain.js") }],
  ["strip", { options: [], load: () => import("./commands/strip.js") }],
  [
    "highlight",
    {
      options: ["ignore-case", "fixed-strings", "line", "refresh", "theme", "key"],
      load: () => import("./commands/highlight.js"),
    },
  ],
  ["html", { options: ["classes", "fragment"], load: () => import("./commands/html.js") }],
  ["svg", { options: [], load: () => import("./commands/svg.js") }],
  ["list", { options: [], load: () => import("./commands/list.js") }],
]);

function colFor(when = "auto"): ColFunction {
  if (when === "auto") return Col;
  if (when === "never") return createCol({ level: 0 });
  if (when === "always") return Col.level ? Col : createCol({ env: { ...process.env, FORCE_COLOR: "true" } });
  throw new UsageError(`--color takes auto, always or never, not "${excerpt(when)}"`);
}

function parse(args: string[]): { values: Options; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(escapeControls((error as Error).message.replaceAll("\n", " ")));
  }
}

export function parseInvocation(args: string[]): Invocation & Pick<Command, "load"> {
  const { values: options, positionals } = parse(args);
  const subcommand = SUBCOMMANDS.get(positionals[0]);
  const command = subcommand ?? FORMAT;
  const allowed: readonly string[] = [...EVERYWHERE, ...command.options];
  const misplaced = Object.keys(options).find((name) => !allowed.includes(name));
  if (misplaced && !options.help) {
    throw new UsageError(`--${misplaced} does not apply to ${subcommand ? positionals[0] : "a spec"}`);
  }
  return { operands: positionals.slice(subcommand ? 1 : 0), options, col: colFor(options.color), load: command.load };
}
