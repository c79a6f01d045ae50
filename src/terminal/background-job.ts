/** The process's own group and its terminal's foreground group. */
function processGroups(): (string | undefined)[] {
  // Not imports, so that the rest of this entry point still bundles for a browser.
  if (process.platform === "linux") {
    const stat = process.getBuiltinModule("node:fs").readFileSync("/proc/self/stat", "utf8");
    // After the program's name in brackets come: state, parent, group, session, terminal, foreground group.
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return [fields[2], fields[5]];
  }
  const args = ["-o", "pgid=", "-o", "tpgid=", "-p", String(process.pid)];
  return process
    .getBuiltinModule("node:child_process")
    .execFileSync("ps", args, { encoding: "utf8" })
    .trim()
    .split(/\s+/);
}

/** A job in the background is stopped when it reads its terminal or sets its mode. Throws if the system does not say. */
export function isBackgroundJob(): boolean {
  if (process.platform === "win32") return false;
  const [own, foreground] = processGroups();
  return own !== foreground;
}
