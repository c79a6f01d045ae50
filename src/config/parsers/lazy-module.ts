// For Node: reaches lazy.cts only when a parser is needed. See README.md in this folder.
import type * as All from "./all.js";

function required(): typeof All {
  const { createRequire } = process.getBuiltinModule("node:module");
  return createRequire(import.meta.url)("./lazy.cjs");
}

export const requireBuiltin = undefined;
export const jsonPackage: typeof All.jsonPackage = () => required().jsonPackage();
export const tomlPackage: typeof All.tomlPackage = () => required().tomlPackage();
export const yamlPackage: typeof All.yamlPackage = () => required().yamlPackage();
