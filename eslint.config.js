import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The stages of the core: each may import from those before it. */
const CORE_STAGES = ["style", "errors", "ansi", "spec", "format", "col"];

/** The other entry points that each one may import from. The command may use them all. */
const MAY_IMPORT = {
  theme: ["layout"],
  config: ["theme", "layout"],
  layout: [],
  highlight: [],
  html: [],
  terminal: ["layout"],
};

const ENTRIES = [...Object.keys(MAY_IMPORT), "cli"];
const CORE_BY_INDEX = { regex: "/core/(?!index\\.js$)", message: "Import the core through its index." };

function restrictImports(folder, forbidden, ...patterns) {
  const outward = { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports point toward the core." };
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [outward, ...patterns] }] },
  };
}

export default defineConfig(
  { ignores: ["dist/", "grammar/*.js", "src/core/col/members.d.ts"] },
  js.configs.recommended,
  { files: ["**/*.{ts,mts,cts}"], extends: [tseslint.configs.recommended] },
  { files: ["src/**/*.ts"], rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  { rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/consumer/*.cjs"], languageOptions: { globals: globals.jest } },
  { files: ["test/**"], languageOptions: { globals: globals.mocha }, rules: { "no-control-regex": "off" } },
  restrictImports("text", ENTRIES, CORE_BY_INDEX),
  Object.entries(MAY_IMPORT).map(([entry, allowed]) =>
    restrictImports(
      entry,
      ENTRIES.filter((other) => !allowed.includes(other)),
      CORE_BY_INDEX,
    ),
  ),
  CORE_STAGES.map((stage, index) =>
    restrictImports(`core/${stage}`, [...CORE_STAGES.slice(index + 1), "text", ...ENTRIES], {
      regex: "^(?!\\.|nearley$)",
      message: "The core loads no package and no Node module.",
    }),
  ),
);
