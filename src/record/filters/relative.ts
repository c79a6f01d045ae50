// Where a path leaves the working folder or the home folder. A browser has neither.
import { environment } from "../../core/index.js";

/** What to show: the `lead`, and then the path from `start` on. */
export interface Shortening {
  readonly lead: string;
  readonly start: number;
}

/** Windows takes either slash and any letter case. It may put `\\?\` before a long path. */
const LONG_PATH_PREFIX = /^\\\\\?\\(?=[a-z]:)/i;

function workingFolder(): string | undefined {
  try {
    return globalThis.process.cwd();
  } catch {
    // There is no process, or the folder has been removed.
    return undefined;
  }
}

/** Whether `..` leads out of the folder where these steps start. */
function leadsOut(steps: readonly string[]): boolean {
  let depth = 0;
  return steps.some((step) => (depth += step === ".." ? -1 : Number(step !== "" && step !== ".")) < 0);
}

/** The offset at which a path has passed a folder, if it is that folder or lies within it. */
function endOfFolder(path: string, folder: string, isWindows: boolean): number | undefined {
  const comparable = (text: string): string => (isWindows ? text.replaceAll("\\", "/").toLowerCase() : text);
  const start = (isWindows && LONG_PATH_PREFIX.exec(path)?.[0].length) || 0;
  const end = start + folder.length - Number(comparable(folder).endsWith("/"));
  if (comparable(path.slice(start, end)) !== comparable(folder.slice(0, end - start))) return undefined;
  const [beforeSlash, ...steps] = comparable(path.slice(end)).split("/");
  return beforeSlash === "" && path !== "" && !leadsOut(steps) ? end : undefined;
}

export function shorteningOf(path: string): Shortening {
  const isWindows = globalThis.process?.platform === "win32";
  const folder = workingFolder();
  const inFolder = folder ? endOfFolder(path, folder, isWindows) : undefined;
  if (inFolder !== undefined) {
    const start = inFolder + (isWindows ? /^[\\/]*/ : /^\/*/).exec(path.slice(inFolder))![0].length;
    return { lead: start < path.length ? "" : ".", start };
  }
  // A service's home may be the root, and then `~` would say nothing.
  const home = environment()[isWindows ? "USERPROFILE" : "HOME"];
  const inHome = home && home !== "/" ? endOfFolder(path, home, isWindows) : undefined;
  return inHome === undefined ? { lead: "", start: 0 } : { lead: "~", start: inHome };
}
