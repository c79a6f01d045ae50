// Where an app's users keep their theme files.
import { environment, escapeControls, typeError, type Environment, type Fault } from "../../core/index.js";
import { Report } from "../../theme/index.js";
import { nodeModule } from "../node.js";
import { homeFolder, isWindows, pathOf } from "./paths.js";
import { entryAt, regularSize } from "./status.js";

interface FindOptions {
  /** Where the search for a project's file starts. By default it is the working folder. */
  readonly cwd?: string | URL | undefined;
  /** The variables that say where the user's file is. By default they are the process's. */
  readonly env?: Environment | undefined;
}

const EXTENSIONS = ["yaml", "yml", "json", "toml"];

/** Whether a file is named as a project's theme, which comes with a cloned repository. */
export function isProjectFile(path: string): boolean {
  return /(?:^|[\\/])\.[^\\/]+-theme\.\w+$/.test(path);
}

function fail(file: string, fault: Fault): never {
  const report = new Report();
  report.add(fault, { path: "", file: { name: file, order: 0 } });
  throw report.error();
}

/** The one file that has this path and a theme's extension. */
function fileAt(stem: string): string | undefined {
  const [file, ...others] = EXTENSIONS.map((extension) => `${stem}.${extension}`).filter(entryAt);
  if (file === undefined) return undefined;
  if (others.length > 0) {
    const title = `Its folder has another theme file too: ${escapeControls(others.join(", "))}`;
    fail(file, { code: "conflict", title, advice: "Keep only one" });
  }
  // `loadTheme` would open a pipe, as it must for an app that names one. It warns of a dangling link itself.
  const found = regularSize(file);
  if (typeof found === "object" && found.code === "invalid_type") fail(file, found);
  return file;
}

/** By the XDG Base Directory specification, a variable that is empty or relative is ignored. */
function configFolder(env: Environment, { isAbsolute, join }: typeof import("node:path")): string | undefined {
  const given = [env.XDG_CONFIG_HOME, isWindows() && env.APPDATA].find((folder) => folder && isAbsolute(folder));
  if (given) return given;
  const home = homeFolder(env);
  return home && join(home, isWindows() ? "AppData/Roaming" : ".config");
}

function startFolder(cwd: unknown, { resolve }: typeof import("node:path")): string | undefined {
  const start = pathOf(cwd ?? ".");
  if (typeof start !== "string") throw typeError("cwd", "a path or a file: URL", cwd);
  try {
    return resolve(start);
  } catch {
    // The working folder has been deleted.
    return undefined;
  }
}

/**
 * Returns the paths of the user's and then the project's theme file, for `loadTheme`. It lists only those that exist.
 *
 * @example const theme = loadTheme(findLayers("app"), { defaults });
 */
export function findLayers(app: string, { cwd, env = environment() }: FindOptions = {}): string[] {
  if (typeof app !== "string" || app === "") throw typeError("The app's name", "a string that is not empty", app);
  const paths = nodeModule("node:path");
  if (!paths) return [];
  const config = configFolder(env, paths);
  const user = config && fileAt(paths.join(config, app, "theme"));
  let project: string | undefined;
  for (
    let folder = startFolder(cwd, paths), inner;
    folder && folder !== inner && !project;
    folder = paths.dirname(folder)
  ) {
    project = fileAt(paths.join(folder, `.${app}-theme`));
    inner = folder;
  }
  return [user, project].flatMap((file) => file || []);
}
