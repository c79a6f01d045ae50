import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The stages of the core: each may import from those before it. */
const CORE_STAGES = ["style", "errors", "ansi", "spec", "format", "col"];

/** The folders of src/. Each may import from those in the rows above it. A folder that is not here may import nothing. */
const ROWS = [
  ["core"],
  ["text"],
  ["record"],
  ["line"],
  ["layout", "highlight", "html", "theme", "terminal"],
  ["data"],
  ["config"],
  ["log"],
  ["cli"],
];

/** How deep a file may lie below its folder. */
const DEPTHS = [0, 1, 2];

function refuse(files, ...patterns) {
  // The rule for imports does not see `import()`, so a selector does the same for that.
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\u002f")}/]`,
    message,
  }));
  return {
    files: [files],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-syntax": ["error", ...dynamic] },
  };
}

/** Refuses every path that leaves the folder, but for the index of an allowed one. */
function leavingOnlyFor(folder, allowed, ...patterns) {
  const targets = ["\\.\\./grammar/\\w+", ...allowed.map((name) => `${name}/index`)].join("|");
  const message = "A folder imports only from the rows above it in eslint.config.js, and only through their index.";
  return DEPTHS.map((depth) => {
    const leaves = { regex: `^(\\.\\./){${depth + 1}}(?!(${targets})\\.js$)`, message };
    return refuse(`src/${folder}/${"*/".repeat(depth)}*`, leaves, ...patterns);
  });
}

const NO_NODE = { regex: "^node:", message: "This folder must load in a browser." };
const CORE_ALONE = { regex: "^(?!\\.|nearley$)", message: "The core loads no package and no Node module." };
const USES_NODE = ["terminal", "config", "log", "cli"];

export default defineConfig(
  { ignores: ["**/dist/", "coverage/", ".scratch/", ".stryker-tmp/", "grammar/*.js", "src/core/col/members.d.ts"] },
  js.configs.recommended,
  { files: ["**/*.{ts,mts,cts}"], extends: [tseslint.configs.recommended] },
  { files: ["src/**/*.ts"], rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  { rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" } },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["test/consumer/*.cjs"], languageOptions: { globals: globals.jest } },
  { files: ["test/**"], languageOptions: { globals: globals.mocha }, rules: { "no-control-regex": "off" } },
  refuse("src/*/**", { regex: "^\\.\\./", message: "Give this folder a row in eslint.config.js." }),
  refuse("src/*", {
    regex: "^\\./(?!(?!cli/)\\w+/index\\.js$)",
    message: "An entry point only lists what the indexes export.",
  }),
  ROWS.flatMap((row, index) =>
    row.map((folder) =>
      leavingOnlyFor(folder, ROWS.slice(0, index).flat(), ...(USES_NODE.includes(folder) ? [] : [NO_NODE])),
    ),
  ),
  leavingOnlyFor("core", [], CORE_ALONE),
  CORE_STAGES.map((stage, index) => {
    const refused = [...CORE_STAGES.slice(index + 1), ...ROWS.flat()].join("|");
    const outward = {
      regex: `^(\\.\\./)+(${refused})/`,
      message: "A stage of the core imports only from earlier ones.",
    };
    return refuse(`src/core/${stage}/**`, outward, CORE_ALONE);
  }),
);
