// From what names a theme file to its path.
import { environment, type Environment } from "../../core/index.js";
import { nodeModule } from "../node.js";

export function isUrl(given: unknown): given is URL {
  return typeof URL === "function" && given instanceof URL;
}

export function isWindows(): boolean {
  return globalThis.process?.platform === "win32";
}

/** A service's user may have none. */
export function homeFolder(env: Environment): string | undefined {
  try {
    return env[isWindows() ? "USERPROFILE" : "HOME"] || nodeModule("node:os")?.homedir();
  } catch {
    return undefined;
  }
}

/** The path with the home folder for a leading `~`. Where a folder is really named `~` and has the file, that is meant. */
function withHome(path: string): string {
  const rest = (isWindows() ? /^~(?:[\\/](.*))?$/s : /^~(?:\/(.*))?$/s).exec(path);
  const home = rest && !nodeModule("node:fs")?.existsSync(path) && homeFolder(environment());
  return (home && nodeModule("node:path")?.join(home, rest[1] ?? "")) || path;
}

/** A `file:` URL or a path with `~` as a plain path. Where there are no files, any URL becomes the name in that error. */
export function pathOf(given: unknown): unknown {
  if (typeof given === "string") return withHome(given);
  if (!isUrl(given)) return given;
  const urls = nodeModule("node:url");
  if (!urls) return given.href;
  return given.protocol === "file:" ? urls.fileURLToPath(given) : given;
}

/** The path of the file that another names in `$extends`. */
export function pathFrom(file: string, name: string): string {
  const { dirname, isAbsolute, join } = nodeModule("node:path")!;
  const path = withHome(name);
  return isAbsolute(path) ? path : join(dirname(file), path);
}
