#!/usr/bin/env node
import { systemCause } from "../text/system.js";
import { ColError, escapeControls } from "../core/index.js";
import { UsageError } from "./command.js";
import { dispatch } from "./dispatch.js";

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

dispatch(process.argv.slice(2)).catch(fail);
