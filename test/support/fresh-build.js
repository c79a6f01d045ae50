// The tests import the built package, so a build that is older than its source would test old code.
// package.json names this file, because mocha reads that even with --no-config.
import { readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Says why the build in a checkout cannot be trusted, if it cannot. */
export function staleBuildFault(root) {
  const changedAt = (file) => statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs;
  const builtAt = changedAt("dist/esm/index.js");
  if (builtAt === undefined) return "There is no build";
  const newer = ["src", "grammar"]
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)))
    .find((file) => /\.(c?ts|ne)$/.test(file) && changedAt(file) > builtAt);
  return newer && `The build is older than ${newer.replaceAll(sep, "/")}`;
}

/** Mocha calls this once, before all test files. */
export function mochaGlobalSetup() {
  const fault = staleBuildFault(ROOT);
  if (!fault) return;
  console.error(`${fault}. Run: npm run build`);
  process.exit(1);
}
