import { parseArgs } from "node:util";
import { excerpt, suggest } from "../core/index.js";
import type { ColorOptions } from "./color.js";
import { usageError, UsageError, type Options } from "./command.js";

export type GivenOptions = Readonly<Record<string, string | boolean | readonly string[]>>;

function unknownOption(written: string, name: string, known: Options): UsageError {
  const hint = written.startsWith("--") ? suggest(name, Object.keys(known)) : undefined;
  const advice = "--help lists the options. Put -- before values that start with a dash";
  return usageError(`Unknown option: ${excerpt(written)}`, { hint: hint && `--${hint}`, advice });
}

/** The colour options of a command line that may be faulty in any other way. */
export function colorOptionsIn(args: string[]): ColorOptions {
  const { values } = parseArgs({ args, options: { color: { type: "string" } }, strict: false });
  return {
    color: typeof values.color === "string" ? values.color : undefined,
    "no-color": values["no-color"] === true,
  };
}

/** Options may stand before the command's name, so `known` holds those of every command. */
export function parseArguments(args: string[], known: Options): { options: GivenOptions; operands: string[] } {
  const forms = Object.entries(known).map(
    ([name, { value, short }]) => [name, { type: value ? "string" : "boolean", ...(short && { short }) }] as const,
  );
  // Not strict: Node's own messages give no hints.
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(forms), strict: false, tokens: true });
  const options: Record<string, string | boolean | string[]> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(known, name)) throw unknownOption(rawName, name, known);
    const { value: valueName, repeats, takesDash } = known[name]!;
    const tookAnOption = !inlineValue && (takesDash ? /^--/ : /^-./).test(value ?? "");
    if (valueName && (value === undefined || tookAnOption))
      throw new UsageError(`${rawName} takes a value: --${name}=${valueName}`);
    if (!valueName && value !== undefined) throw new UsageError(`${rawName} takes no value`);
    if (repeats) ((options[name] ??= []) as string[]).push(value!);
    else options[name] = value ?? true;
  }
  return { options, operands: positionals };
}
