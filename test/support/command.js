import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/esm/cli.js");

/** No colour settings, whatever the developer's shell has. */
export const BARE_ENV = { PATH: process.env.PATH };

export function colfmt(args, { input = "", env, cwd } = {}) {
  const options = { input, cwd, env: { ...BARE_ENV, ...env }, maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

export function start(args, nodeOptions = []) {
  return spawn(process.execPath, [...nodeOptions, CLI, ...args], { env: BARE_ENV });
}

const scratch = mkdtempSync(join(tmpdir(), "colfmt-test-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** A new folder that holds these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
