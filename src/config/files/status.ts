// What a path leads to, found without opening it.
import { escapeControls, type Fault } from "../../core/index.js";
import { systemCause } from "../../text/index.js";
import { nodeModule } from "../node.js";

export function isMissing(cause: unknown): boolean {
  const code = (cause as { code?: string } | undefined)?.code;
  return code === "ENOENT" || code === "ENOTDIR";
}

/** The entry at a path, which may be a link. In a folder that cannot be read there is none. */
export function entryAt(path: string): { isSymbolicLink(): boolean } | undefined {
  try {
    return nodeModule("node:fs")?.lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The size of a regular file, or why it is none. To open a pipe or a device may wait for ever. */
export function regularSize(path: string): number | Fault {
  const cannotRead = `Cannot read ${escapeControls(path)}`;
  try {
    const stats = nodeModule("node:fs")!.statSync(path);
    if (stats.isFile()) return stats.size;
    const kind = stats.isDirectory()
      ? "a folder"
      : stats.isFIFO()
        ? "a pipe"
        : stats.isSocket()
          ? "a socket"
          : "a device";
    return { code: "invalid_type", title: `${cannotRead}: it is ${kind}, not a regular file` };
  } catch (cause) {
    const title = `${cannotRead}: ${escapeControls(systemCause(cause))}`;
    return { code: isMissing(cause) ? "unknown_code" : "invalid_type", title };
  }
}

/** The same for every path to one file. */
export function realPath(path: string): string {
  try {
    return nodeModule("node:fs")!.realpathSync.native(path);
  } catch {
    return path;
  }
}
