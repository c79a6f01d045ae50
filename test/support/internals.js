import { build } from "esbuild";
import { ROOT } from "./command.js";

/** Loads a source file, for the few tests that look behind the package's exports. */
export async function importSource(path) {
  const options = { entryPoints: [`${ROOT}src/${path}`], bundle: true, write: false, format: "esm", platform: "node" };
  const { outputFiles } = await build(options);
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
