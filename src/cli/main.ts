#!/usr/bin/env node
import { fail, run } from "./run.js";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure.
    if (error.code !== "EPIPE" && stream === process.stdout) fail(process, error);
    process.exit();
  });
}

void run(process.argv.slice(2), process);
