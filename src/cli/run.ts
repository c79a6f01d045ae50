import { ColError, escapeControls } from "../core/index.js";
import { systemCause } from "../text/system.js";
import { UsageError } from "./command.js";
import { dispatch } from "./dispatch.js";
import type { Host } from "./io/host.js";

/** Says what went wrong on stderr, and sets the exit code. */
export function fail(host: Host, error: unknown): void {
  const isUsage = error instanceof UsageError;
  const message = isUsage || error instanceof ColError ? error.message : escapeControls(systemCause(error));
  host.stderr.write(`colfmt: ${message}\n${isUsage ? "Try colfmt --help\n" : ""}`);
  host.exitCode = isUsage ? 2 : 1;
}

/** Runs one command line. It never rejects. */
export function run(args: string[], host: Host): Promise<void> {
  return dispatch(args, host).catch((error) => fail(host, error));
}
