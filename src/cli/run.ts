import { ColError, escapeControls } from "../core/index.js";
import { systemCause } from "../text/index.js";
import { colorOptionsIn } from "./arguments.js";
import { colFor } from "./color.js";
import { UsageError } from "./command.js";
import { dispatch } from "./dispatch.js";
import type { Host } from "./io/host.js";
import { styledMessage } from "./messages.js";

/** Says what went wrong on stderr, and sets the exit code. */
export function fail(args: string[], host: Host, error: unknown): void {
  const col = colFor(colorOptionsIn(args), host.stderr, host);
  const isUsage = error instanceof UsageError;
  const worded = isUsage || error instanceof ColError ? error : new Error(escapeControls(systemCause(error)));
  const advice = isUsage ? `${col.cyan("Try colfmt --help")}\n` : "";
  host.stderr.write(`${col.red.bold("colfmt:")} ${styledMessage(worded, col)}\n${advice}`);
  host.exitCode = isUsage ? 2 : 1;
}

/** Runs one command line. It never rejects. */
export function run(args: string[], host: Host): Promise<void> {
  return dispatch(args, host).catch((error) => fail(args, host, error));
}
