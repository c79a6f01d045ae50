// Plants bugs in the chosen sources with Stryker, and lists those that the chosen tests do not notice.
import { spawnSync } from "node:child_process";
import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { folderWith } from "../support/command.js";

const USAGE = "Usage: npm run mutate -- src/PATH... test/PATH... [--minutes 8] [--concurrency 1] [--static]";

// npx fetches these, so that `npm ci` stays small. Stryker 9 is the last for Node 20, and it takes mocha up to 11.
const TOOLS = ["@stryker-mutator/core@9.6.1", "@stryker-mutator/mocha-runner@9.6.1", "mocha@11"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    minutes: { type: "string", default: "8" },
    concurrency: { type: "string", default: "1" },
    static: { type: "boolean" },
  },
});

/** The arguments below `root`, with each folder replaced by its files. Stryker reads `file.ts:10-40` as those lines. */
function chosen(root, wanted) {
  const isFolder = (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return positionals
    .filter((path) => path.startsWith(root))
    .flatMap((path) => (isFolder(path) ? filesIn(path).filter((file) => wanted.test(file)) : path));
}

const [sources, tests] = [chosen("src", /(?<!\.d)\.ts$/), chosen("test", /\.test\.js$/)];
if (sources.length === 0 || tests.length === 0 || !(values.minutes > 0)) {
  console.error(USAGE);
  process.exit(2);
}

const config = {
  mutate: sources,
  testRunner: "mocha",
  mochaOptions: { spec: tests, "no-config": true, "no-package": true },
  plugins: ["@stryker-mutator/mocha-runner", "./test/mutation/plugins.js"],
  checkers: ["shuffle"],
  reporters: ["survivors"],
  survivors: { stopAt: Date.now() + values.minutes * 60_000 },
  concurrency: Number(values.concurrency),
  // The tests import the package. One build holds every mutant, each behind a switch.
  buildCommand: "node build.js",
  ignorePatterns: ["dist", "coverage", ".scratch"],
  // Stryker would need TypeScript to rewrite tsconfig.json, which needs no rewriting.
  tsconfigFile: "none",
  disableTypeChecks: false,
  coverageAnalysis: "perTest",
  // A mutant in code that runs only as a module loads takes a new process and all the tests.
  ignoreStatic: !values.static,
  allowConsoleColors: false,
  warnings: { unknownOptions: false },
};

const configFile = join(folderWith(), "stryker.json");
writeFileSync(configFile, JSON.stringify(config));
const packages = TOOLS.map((tool) => `--package=${tool}`);
const npx = [process.env.npm_execpath, "exec", "--yes", "--prefer-offline", ...packages, "--"];
process.exitCode =
  spawnSync(process.execPath, [...npx, "stryker", "run", configFile], { stdio: "inherit" }).status ?? 1;
// Stryker leaves its copy of the project when it is stopped early.
rmSync(".stryker-tmp", { recursive: true, force: true });
