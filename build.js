// Builds dist/esm, which Node and bundlers load, and dist/cjs, for loaders such as Jest's that cannot.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, transform } from "esbuild";
import { minify } from "terser";
import { slimNearley } from "./grammar/slim-nearley.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const dependencies = Object.keys(manifest.dependencies);
const ESM_ONLY = ["get-east-asian-width"];
const FORMATS = "src/config/parsers";
const target = "node20.19";

/**
 * Properties of the core and nearley that no user sees. Users' minifiers cannot know that, so they are shortened here,
 * in every entry point. None may be the name of an option, or of a member of Node or a package that the source uses.
 */
const INNER_NAMES = `
  Grammar ParserRules ParserStart advice afterSgr aliases arityError before build byName close codes complete control
  current data display dot effect effects extended feed finish forStderr forget formatter fromCompiled grammar inCell
  inValue inner isComplete item joint keep last letter lexer lineBreak literal merges nextState onScreen open parameters
  place postprocess predict prefix reference report results rule rules scannable sequence start states symbols take text
  title transitions unstyled valuesError wantedBy wants
`;

const libraryEntries = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => (path === "." ? { in: "src/index.ts", out: "index" } : { in: `src/${path}/index.ts`, out: path }));

function runTool(script, ...args) {
  execFileSync(process.execPath, [`node_modules/${script}`, ...args], { stdio: "inherit" });
}

/** The licence of each package that a bundle took code from. */
function licences(metafiles) {
  const files = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const packages = new Set(files.flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []));
  return [...packages].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split("/").at(-1)}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
  });
}

/** Leaves it to the `imports` of package.json how the parsers of theme files are loaded. */
const parsersByCondition = {
  name: "parsers-by-condition",
  setup: (build) => build.onResolve({ filter: /\/parsers\/all\.js$/ }, () => ({ path: "#parsers", external: true })),
};

/** For bundlers, one file that needs nothing else: the packages' Node builds use `require` in ways that break there. */
function buildParsers() {
  const outputs = [
    { entryPoints: [`${FORMATS}/all.ts`], outfile: "dist/parsers/all.js", format: "esm", mainFields: ["module"] },
    { entryPoints: ["toml-eslint-parser"], outfile: "dist/parsers/toml.cjs", format: "cjs" },
    { entryPoints: [`${FORMATS}/lazy.cts`], outfile: "dist/parsers/lazy.cjs", format: "cjs", bundle: false },
  ];
  const common = { bundle: true, platform: "neutral", target, metafile: true };
  return Promise.all(outputs.map(async (output) => (await build({ ...common, ...output })).metafile));
}

async function buildEsm() {
  const { metafile } = await build({
    entryPoints: [...libraryEntries, { in: "src/cli/main.ts", out: "cli" }],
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
    plugins: [slimNearley, parsersByCondition],
    metafile: true,
  });
  chmodSync("dist/esm/cli.js", 0o755);
  return metafile;
}

/** The core loads sooner minified, and users' bundlers fold it less than this. Stack traces keep names and short lines. */
async function tighten({ outputs }) {
  const [{ path }] = outputs["dist/esm/index.js"].imports;
  // To inline a function would make a closure at each call.
  const compress = { passes: 2, inline: false, reduce_funcs: false, hoist_funs: true };
  const mangle = { toplevel: false, module: false, keep_fnames: true };
  const options = { module: true, compress, mangle, format: { max_line_len: 120, ascii_only: true } };
  writeFileSync(path, (await minify(readFileSync(path, "utf8"), options)).code);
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
    let { code } = await transform(readFileSync(file, "utf8"), { format: "cjs", target });
    code = code.replaceAll('("#parsers")', '("../parsers/lazy.cjs")');
    for (const name of ESM_ONLY) code = code.replaceAll(`("${name}")`, `("./vendor/${name}.js")`);
    writeFileSync(file.replace("/esm/", "/cjs/"), code);
  }
  writeFileSync("dist/cjs/package.json", `${JSON.stringify({ type: "commonjs" })}\n`);
  return metafile;
}

function buildDeclarations() {
  const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/esm/types"];
  runTool("typescript/bin/tsc", ...emit);
  rmSync("dist/esm/types/cli", { recursive: true });
  rmSync("dist/esm/types/config/parsers/all.d.ts");
  cpSync("dist/esm/types", "dist/cjs/types", { recursive: true });
}

rmSync("dist", { recursive: true, force: true });
runTool("nearley/bin/nearleyc.js", "grammar/spec.ne", "--out", "grammar/spec.js");
const parsers = await buildParsers();
const esm = await buildEsm();
await tighten(esm);
const cjs = await buildCjs(esm);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences([esm, cjs, ...parsers]).join("\n\n"));
buildDeclarations();
