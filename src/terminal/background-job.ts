/** The process's own group and its terminal's foreground group. */
function processGroups(): (string | undefined)[] {
  // Not imports, so that the rest of this entry point still bundles for a browser.
  if (process.platform === "linux") {
    const stat = process.getBuiltinModule("node:fs").readFileSync("/proc/self/stat", "utf8");
    const [, , own, , , foreground] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return [own, foreground];
  }
  const args = ["-o", "pgid=", "-o", "tpgid=", "-p", String(process.pid)];
  return process
    .getBuiltinModule("node:child_process")
    .execFileSync("ps", args, { encoding: "utf8" })
    .trim()
    .split(/\s+/);
}

/** A job in the background is stopped when it reads its terminal or sets its mode. Throws if there is no telling. */
export function isBackgroundJob(): boolean {
  if (process.platform === "win32") return false;
  const [own, foreground] = processGroups();
  return own !== foreground;
}
