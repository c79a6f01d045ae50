// For Node: loads each parser when a file needs it. See README.md in this folder.
/* eslint-disable @typescript-eslint/no-require-imports -- that is this file's job */
exports.packages = {
  builtin: (name: string): unknown => module.require?.(name),
  json: (): unknown => require("jsonc-parser"),
  toml: (): unknown => require("./toml.cjs"),
  yaml: (): unknown => require("yaml"),
};
