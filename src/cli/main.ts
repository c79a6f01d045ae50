#!/usr/bin/env node
import { fail, run } from "./run.js";

const args = process.argv.slice(2);

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, is no failure.
  if (error.code !== "EPIPE") fail(args, process, error);
  process.exit();
});
// A note that cannot be written must not cut the output short.
process.stderr.on("error", () => {});

void run(args, process);
