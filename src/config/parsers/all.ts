// For bundlers: each parser is a file of its own, so that a bundle can leave it out. See README.md in this folder.
export { jsonPackage } from "./json.js";
export { tomlPackage } from "./toml.js";
export { yamlPackage } from "./yaml.js";

export const requireBuiltin: ((name: string) => unknown) | undefined = undefined;
