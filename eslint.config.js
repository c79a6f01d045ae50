import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The folders of src/ that each folder may import from. Imports point one way, toward the core. */
const MAY_IMPORT = {
  bytes: [],
  unicode: [],
  checks: ["core"],
  lines: ["core", "unicode"],
  theme: ["core"],
  config: ["core", "bytes", "lines", "theme"],
  layout: ["core", "checks", "lines", "unicode"],
  highlight: ["core", "checks", "lines", "unicode"],
  html: ["core", "checks", "lines", "unicode"],
  terminal: ["core", "checks", "bytes", "lines", "layout"],
};

/** The same for the stages of the core: each may import from those before it. */
const CORE_STAGES = ["style", "ansi", "errors", "spec", "format", "col"];

function restrictImports(folder, forbidden, ...patterns) {
  const outward = { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports point toward the core." };
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [outward, ...patterns] }] },
  };
}

const folders = [...Object.keys(MAY_IMPORT), "cli"];

export default defineConfig(
  { ignores: ["dist/", "grammar/spec.js"] },
  js.configs.recommended,
  { files: ["**/*.{ts,mts}"], extends: [tseslint.configs.recommended] },
  { files: ["src/**/*.ts"], rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  { rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/consumer/*.cjs"], languageOptions: { globals: globals.jest } },
  { files: ["test/**"], languageOptions: { globals: globals.mocha }, rules: { "no-control-regex": "off" } },
  Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
    restrictImports(
      folder,
      folders.filter((other) => !allowed.includes(other)),
      { regex: "/core/(?!index\\.js$)", message: "Import the core through its index." },
    ),
  ),
  CORE_STAGES.map((stage, index) =>
    restrictImports(`core/${stage}`, [...CORE_STAGES.slice(index + 1), ...folders], {
      regex: "^(?!\\.|nearley$)",
      message: "The core loads no package and no Node module.",
    }),
  ),
);
