// Uses the package as a new user would, in empty folders: from the tarball, and from a git URL.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const root = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), "colfmt-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const FIELD = "\x1b[33mName: \x1b[39m\x1b[31m\x1b[1mAnn\x1b[22m\x1b[39m\n";

function run(cwd, command, ...args) {
  const env = { ...process.env, FORCE_COLOR: "1", NO_COLOR: undefined };
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

function step(name, check) {
  check();
  console.log(`ok: ${name}`);
}

/** A project that holds the programs of test/consumer, with these packages installed. */
function projectWith(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  cpSync("test/consumer", folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}

function checkMainJob(folder) {
  assert.equal(run(folder, "node", "main.mjs"), FIELD);
  assert.equal(run(folder, "npx", "--no", "colfmt", "y,rb", "Name: ", "Ann"), FIELD);
}

const tarball = join(scratch, run(root, "npm", "pack", "--pack-destination", scratch).trim().split("\n").at(-1));

step("the tarball", () => checkMainJob(projectWith("tarball", tarball)));
step("a git URL", () => checkMainJob(projectWith("git", `git+${pathToFileURL(root)}`)));
