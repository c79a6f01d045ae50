// Builds each release from git history, with its own lock file, and keeps the result outside the tree.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../support/command.js";

/** The commit of each release, the latest first. */
export const RELEASES = ["7e33690", "a94384f", "4d084ce", "57610ac"];

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "colfmt-releases");

export function isInHistory(commit) {
  return spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: ROOT }).status === 0;
}

/** The folder of a built release. It gets its name last, so a build that was cut off is never used. */
export function builtRelease(commit) {
  const folder = join(CACHE, commit);
  if (existsSync(folder)) return folder;
  console.log(`Building ${commit} in ${folder}`);
  mkdirSync(CACHE, { recursive: true });
  const cwd = mkdtempSync(`${folder}-`);
  try {
    const input = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: Infinity });
    execFileSync("tar", ["-x", "-f", "-"], { cwd, input });
    const npm = (command) => execSync(`npm ${command}`, { cwd, stdio: "pipe", encoding: "utf8" });
    npm("ci --include=dev --ignore-scripts --no-audit --no-fund --prefer-offline");
    npm("run build");
    npm("prune --omit=dev --ignore-scripts --no-audit --no-fund");
    renameSync(cwd, folder);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
  return folder;
}
