// Builds dist/esm, which Node and bundlers load, and dist/cjs, for loaders such as Jest's that cannot load ES modules.
import { exec } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { promisify } from "node:util";
import { build } from "rolldown";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
/** The entry points beside the core. Each comes after those that it imports. */
const features = ["layout", "theme", "config", "highlight", "html", "terminal", "log"];
const formats = ["json", "yaml", "toml"];
/** Each is `colfmt/config` with one parser. */
const lightConfigs = formats.map((format) => `config/${format}`);
const library = Object.fromEntries(["index", ...features, ...lightConfigs].map((name) => [name, `src/${name}.ts`]));
const command = { cli: "src/cli/main.ts", "cli/index": "src/cli/run.ts" };
const external = [/^node:/, "#parsers", ...Object.keys(manifest.dependencies)];

const isIn = (file, folder) => file.startsWith(resolve("src", folder) + sep);
const isEntry = (file) => Object.values(library).some((entry) => resolve(entry) === file);
const group = (name, folders = [name]) => ({
  name,
  test: (file) => !isEntry(file) && folders.some((folder) => isIn(file, folder)),
});

// Each group becomes one file, because each further file slows down an import. A file also takes in what it imports,
// unless an earlier one has. That puts nearley inside the core.
const groups = [
  group("core"),
  { name: "text", test: (file) => isIn(file, "text") && !isIn(file, "text/screen") },
  group("screen", ["text/screen"]),
  group("records", ["record", "line", "theme"]),
  ...features.filter((name) => name !== "log").map((name) => group(name)),
  // `data` is no entry point, but `log` and the command share it.
  group("data"),
  group("log"),
  // What the command needs before it has read its arguments.
  { name: "start", tags: ["$initial"], test: (file) => isIn(file, "cli") && file !== resolve(command.cli) },
];
const split = {
  codeSplitting: { groups },
  chunkFileNames: ({ name, moduleIds }) => `${moduleIds.some((file) => isIn(file, "cli")) ? "cli" : "lib"}/${name}.js`,
  minifyInternalExports: false,
  // Else control characters in patterns would be written as they are, and could not be seen.
  charset: "ascii",
  comments: { jsdoc: false },
  sourcemap: process.argv.includes("--source-maps"),
};

// nearley is CommonJS, so it is made an ES module first. Else the core would share the bundler's helpers for CommonJS
// with the segmenter, and those would be a second file for every user of the core to load.
const nearley = { input: "nearley", output: { file: "grammar/nearley.js" } };
const withNearley = { mainFields: ["main"], alias: { nearley: resolve(nearley.output.file) } };

const bundles = [
  {
    input: { ...library, ...command },
    external,
    transform: { define: { COLFMT_VERSION: JSON.stringify(manifest.version) } },
    output: { ...split, dir: "dist/esm" },
  },
  {
    input: library,
    external,
    output: {
      ...split,
      dir: "dist/cjs",
      format: "cjs",
      exports: "named",
      paths: { "#parsers": "../../parsers/lazy.cjs" },
    },
  },
  // src/config/parsers/README.md explains the rest.
  { input: "src/config/parsers/all.ts", external: /^\.\//, output: { file: "dist/parsers/all.js" } },
  ...formats.map((format) => ({
    input: `src/config/parsers/${format}.ts`,
    resolve: { mainFields: ["module"] },
    output: { file: `dist/parsers/${format}.js`, comments: { jsdoc: false } },
  })),
  { input: "toml-eslint-parser", output: { file: "dist/parsers/toml.cjs", format: "cjs", comments: { jsdoc: false } } },
  {
    input: "src/config/parsers/lazy.cts",
    external: () => true,
    output: { file: "dist/parsers/lazy.cjs", format: "cjs" },
  },
  { input: "src/config/parsers/lazy-module.ts", output: { file: "dist/parsers/lazy-module.js" } },
];

/** The licence of each package that a bundle took code from. */
function licences(results) {
  const files = results.flatMap(({ output }) => output.flatMap(({ moduleIds = [] }) => moduleIds));
  const homes = new Set(files.flatMap((file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? []));
  return Array.from(homes, (home) => {
    const { name, license, author } = JSON.parse(readFileSync(`${home}/package.json`, "utf8"));
    const file = readdirSync(home).find((each) => /^licen[cs]e/i.test(each));
    return `${name}\n\n${file ? readFileSync(`${home}/${file}`, "utf8") : `${license} licence, by ${author.name}`}`;
  });
}

async function writeMemberTypes(file) {
  const { output } = await build({ input: "src/core/col/describe-members.ts", write: false });
  const { MEMBER_DECLARATIONS } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
  writeFileSync(file, MEMBER_DECLARATIONS);
}

const run = promisify(exec);

/** Deletes the declaration files that no entry point reaches. The compiler writes one for each file that the code uses. */
function pruneTypes(folder) {
  const reached = new Set(Object.keys(library).map((name) => join(folder, `${name}.d.ts`)));
  for (const file of reached) {
    const imports = readFileSync(file, "utf8").matchAll(/(?:from |import |import\()"(\.[^"]*)\.js"/g);
    for (const [, path] of imports) reached.add(join(dirname(file), `${path}.d.ts`));
  }
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.endsWith(".d.ts") && !reached.has(join(folder, name))) rmSync(join(folder, name));
  }
}

/** There is one copy, for CommonJS. An ES module can re-export that, but not the other way round. */
async function writeTypes() {
  await run("tsc --project tsconfig.build.json");
  cpSync("src/core/col/members.d.ts", "dist/cjs/types/core/col/members.d.ts");
  pruneTypes("dist/cjs/types");
  mkdirSync("dist/esm/types/config", { recursive: true });
  for (const name of lightConfigs)
    writeFileSync(`dist/esm/types/${name}.d.ts`, `export * from "../../../cjs/types/${name}.js";\n`);
  for (const name of ["index", ...features]) {
    // An entry point only lists its exports, so the same list serves. `export *` would lose a default export.
    const list = readFileSync(`dist/cjs/types/${name}.d.ts`, "utf8");
    writeFileSync(`dist/esm/types/${name}.d.ts`, list.replaceAll('"./', '"../../cjs/types/'));
  }
}

rmSync("dist", { recursive: true, force: true });
await Promise.all(["spec", "line"].map((name) => run(`nearleyc grammar/${name}.ne --out grammar/${name}.js`)));
await writeMemberTypes("src/core/col/members.d.ts");
const nearleyResult = await build(nearley);
const [results] = await Promise.all([
  build(bundles.map((bundle) => ({ platform: "neutral", resolve: withNearley, ...bundle }))),
  writeTypes(),
]);
chmodSync("dist/esm/cli.js", 0o755);
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences([nearleyResult, ...results]).join("\n\n"));
