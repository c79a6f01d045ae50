// For Node: reaches lazy.cts only when a parser is needed. See README.md in this folder.
import type { packages as Packages } from "./all.js";

function required(): typeof Packages {
  const { createRequire } = process.getBuiltinModule("node:module");
  return createRequire(import.meta.url)("./lazy.cjs").packages;
}

export const packages: typeof Packages = {
  json: () => required().json(),
  toml: () => required().toml(),
  yaml: () => required().yaml(),
};
