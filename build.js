// Builds dist/esm, which Node and bundlers load, and dist/cjs, for loaders such as Jest's that cannot.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, transform } from "esbuild";
import { slimNearley } from "./grammar/slim-nearley.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const dependencies = Object.keys(manifest.dependencies);
const ESM_ONLY = ["get-east-asian-width", "toml-eslint-parser"];
const target = "node20.19";

/**
 * Properties that only the core and nearley define, and that no user sees. Users' minifiers cannot know that, so they
 * are shortened here. None may be the name of an option, or of a member of Node or a package that the source uses.
 */
const INNER_NAMES = `
  Grammar ParserRules ParserStart advice afterSgr aliases arityError byName completed complete dot effect
  effects extended feed forStderr forget fromCompiled grammar inCell inValue isComplete joint letter lexer lineBreak
  literal merges nextState onScreen parameters postprocess predict reportError results scannable sequence states symbols
  transitions unstyled valuesError wantedBy wants display formatter place keep take reference report
`;

const libraryEntries = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) =>
    path === "." ? { in: "src/entries/index.ts", out: "index" } : { in: `src/entries/${path}/index.ts`, out: path },
  );

function runTool(script, ...args) {
  execFileSync(process.execPath, [`node_modules/${script}`, ...args], { stdio: "inherit" });
}

/** The licence of each package that a bundle took code from. */
function licences({ inputs }) {
  const packages = new Set(Object.keys(inputs).flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []));
  return [...packages].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split("/").at(-1)}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
  });
}

async function buildEsm() {
  const { metafile } = await build({
    entryPoints: [...libraryEntries, { in: "src/entries/cli/main.ts", out: "cli" }],
    outdir: "dist/esm",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target,
    external: dependencies,
    define: { COLFMT_VERSION: JSON.stringify(manifest.version) },
    // Else `sideEffects: false` would scatter the core over many files, each of which slows an import.
    ignoreAnnotations: true,
    mangleProps: new RegExp(`^(?:${INNER_NAMES.trim().split(/\s+/).join("|")})$`),
    mangleQuoted: true,
    minifySyntax: true,
    plugins: [slimNearley],
    metafile: true,
  });
  chmodSync("dist/esm/cli.js", 0o755);
  return metafile;
}

/** Converts the library file by file, so that the entry points share one core here too. */
async function buildCjs(esm) {
  const { metafile } = await build({
    entryPoints: ESM_ONLY.map((name) => ({ in: name, out: name })),
    outdir: "dist/cjs/vendor",
    bundle: true,
    format: "cjs",
    platform: "node",
    target,
    metafile: true,
  });
  const files = new Set(libraryEntries.map(({ out }) => `dist/esm/${out.replace("./", "")}.js`));
  for (const file of files) {
    for (const { path, external } of esm.outputs[file].imports) if (!external) files.add(path);
    const options = { format: "cjs", target, define: { "import.meta.url": "__filename" } };
    let { code } = await transform(readFileSync(file, "utf8"), options);
    for (const name of ESM_ONLY) code = code.replaceAll(`("${name}")`, `("./vendor/${name}.js")`);
    writeFileSync(file.replace("/esm/", "/cjs/"), code);
  }
  writeFileSync("dist/cjs/package.json", `${JSON.stringify({ type: "commonjs" })}\n`);
  return metafile;
}

function buildDeclarations() {
  const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/esm/types"];
  runTool("typescript/bin/tsc", ...emit);
  rmSync("dist/esm/types/entries/cli", { recursive: true });
  cpSync("dist/esm/types", "dist/cjs/types", { recursive: true });
}

rmSync("dist", { recursive: true, force: true });
runTool("nearley/bin/nearleyc.js", "grammar/spec.ne", "--out", "grammar/spec.js");
const esm = await buildEsm();
const cjs = await buildCjs(esm);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", [esm, cjs].flatMap(licences).join("\n\n"));
buildDeclarations();
