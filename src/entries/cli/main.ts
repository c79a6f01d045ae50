#!/usr/bin/env node
import { systemCause } from "../../common/bytes/files.js";
import { ColError, escapeControls } from "../../core/index.js";
import { parseInvocation, UsageError } from "./arguments.js";
import { HELP } from "./help.js";
import { print } from "./output.js";

declare const COLFMT_VERSION: string;

async function main(): Promise<void> {
  const invocation = parseInvocation(process.argv.slice(2));
  if (invocation.options.help) return print(HELP);
  if (invocation.options.version) return print(`${COLFMT_VERSION}\n`);
  const { run } = await invocation.load();
  return run(invocation);
}

function fail(error: unknown): void {
  const isUsage = error instanceof UsageError;
  const message = isUsage || error instanceof ColError ? error.message : escapeControls(systemCause(error));
  process.stderr.write(`colfmt: ${message}\n${isUsage ? "Try colfmt --help\n" : ""}`);
  process.exitCode = isUsage ? 2 : 1;
}

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure.
    if (error.code !== "EPIPE" && stream === process.stdout) fail(error);
    process.exit();
  });
}

main().catch(fail);
