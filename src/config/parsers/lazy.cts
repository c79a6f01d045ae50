// For Node: loads each parser when a file needs it. See README.md in this folder.
/* eslint-disable @typescript-eslint/no-require-imports -- that is this file's job */
exports.requireBuiltin = (name: string): unknown => module.require?.(name);
exports.jsonPackage = (): unknown => require("jsonc-parser");
exports.tomlPackage = (): unknown => require("./toml.cjs");
exports.yamlPackage = (): unknown => require("yaml");
