// Loads a parser's package when a file needs it. `import()` would make `loadTheme` asynchronous.
/* eslint-disable @typescript-eslint/no-require-imports -- that is this file's job */
exports.packages = {
  json: (): unknown => require("jsonc-parser"),
  // The package is an ES module, which not every Node can require, so the build converts it.
  toml: (): unknown => require("./toml.cjs"),
  yaml: (): unknown => require("yaml"),
};
