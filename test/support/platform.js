import { spawnSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "./command.js";

export const IS_WINDOWS = process.platform === "win32";

/** Windows lets only an administrator or a machine in developer mode make a link. Wine pretends to, and makes none. */
function canLink() {
  const folder = folderWith({ target: "" });
  try {
    symlinkSync(join(folder, "target"), join(folder, "link"));
    return existsSync(join(folder, "link"));
  } catch {
    return false;
  }
}

/** For each thing that a test may need, why this machine lacks it, or false. */
const LACKS = {
  script: () => IS_WINDOWS && "Windows has no `script` to make a terminal",
  shell: () => IS_WINDOWS && "Windows has no POSIX shell",
  signals: () => IS_WINDOWS && "Windows has no signals",
  devices: () => IS_WINDOWS && "Windows has no FIFOs and no /dev",
  permissions: () => IS_WINDOWS && "Windows has no permission bits",
  gnuDate: () => !String(spawnSync("date", ["--version"]).stdout).includes("GNU") && "this machine has no GNU date",
  git: () => spawnSync("git", ["--version"]).status !== 0 && "this machine has no git",
  symlinks: () => !canLink() && "this machine cannot make symbolic links",
  windows: () => !IS_WINDOWS && "only Windows has drive letters and backslashes",
};

/**
 * Mocha's `it` and `describe`, as in `needs("signals").it(title, test)`. Where the machine lacks what is needed, they
 * skip the test and add the reason to its title, from which the reporter counts it.
 */
export function needs(...features) {
  const reason = features.map((feature) => LACKS[feature]()).find(Boolean);
  if (!reason) return { it, describe };
  const skipping = (define) => (title, body) => define.skip(`${title} [skipped: ${reason}]`, body);
  return { it: skipping(it), describe: skipping(describe) };
}

/** Makes `process.platform` give this name during each test of the suite that calls it. */
export function pretendPlatform(name) {
  const real = process.platform;
  beforeEach(() => Object.defineProperty(process, "platform", { value: name }));
  afterEach(() => Object.defineProperty(process, "platform", { value: real }));
}
