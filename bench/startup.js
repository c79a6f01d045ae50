// What an app pays: time in a new process, bytes in a bundle, and bytes on disk.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { interleaved, printTable } from "./measure.js";

const FIRST_CALLS = {
  colfmt: `(await import("colfmt")).Col("Name: ", "Ann").fmt("y,rb")`,
  chalk: `(({ default: c }) => c.yellow("Name: ") + c.red.bold("Ann"))(await import("chalk"))`,
  ansis: `(({ default: c }) => c.yellow("Name: ") + c.red.bold("Ann"))(await import("ansis"))`,
  picocolors: `(({ default: c }) => c.yellow("Name: ") + c.red(c.bold("Ann")))(await import("picocolors"))`,
  yoctocolors: `((c) => c.yellow("Name: ") + c.red(c.bold("Ann")))(await import("yoctocolors"))`,
};

/** A program has already loaded a file of its own, and it opens stdout whichever library it uses. */
function millisecondsInNewProcess(firstCall) {
  const program = `await import("./bench/measure.js"); process.stdout;
    const start = performance.now(); ${firstCall}.charCodeAt(0); process.stdout.write(String(performance.now() - start));`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", program]));
}

const times = interleaved(FIRST_CALLS, 41, millisecondsInNewProcess);
printTable(
  "Import and first call in a new process: ratios, then ms",
  ["To chalk", "To picocolors", ...Object.keys(times)],
  [
    [
      (times.colfmt / times.chalk).toFixed(2),
      (times.colfmt / times.picocolors).toFixed(2),
      ...Object.values(times).map((time) => time.toFixed(1)),
    ],
  ],
);

const DEFAULTS = {
  brand: "bold cyan",
  muted: "gray",
  ok: "green",
  warn: "yellow",
  error: "bold red",
  field: "y,rb",
  request: "{method:$brand} {path} {status:$ok}",
  done: "{name:<12 $brand} {ms:>6 $muted}",
};
const themedStart = (folder) => `(({ findLayers, loadTheme }) =>
  loadTheme(findLayers("app", { cwd: ${JSON.stringify(folder)} }), { defaults: ${JSON.stringify(DEFAULTS)} })
)(await import("colfmt/config")).request({ method: "GET", path: "/", status: 200 })`;

const projects = mkdtempSync(join(tmpdir(), "colfmt-bench-"));
const USER_FILES = { json: '{ "brand": "red" }', yaml: "brand: red", toml: 'brand = "red"' };
const starts = { chalk: FIRST_CALLS.chalk, none: themedStart(projects) };
for (const [format, text] of Object.entries(USER_FILES)) {
  mkdirSync(join(projects, format));
  writeFileSync(join(projects, format, `.app-theme.${format}`), text);
  starts[format] = themedStart(join(projects, format));
}
const { chalk, ...themed } = interleaved(starts, 41, millisecondsInNewProcess);
rmSync(projects, { recursive: true });
printTable(
  "Import colfmt/config, find and load a theme of eight entries, and write a line",
  ["The user's file", "To chalk", "ms"],
  Object.entries(themed).map(([file, time]) => [file, (time / chalk).toFixed(2), time.toFixed(1)]),
);

const BUNDLES = [
  { colfmt: "{ Col }" },
  { "colfmt/layout": "{ table }" },
  { "colfmt/theme": "{ defineTheme }" },
  { "colfmt/theme": "{ defineTheme }", "colfmt/layout": "{ table }" },
  { "colfmt/config/json": "{ loadTheme }" },
  { "colfmt/config/json": "{ findLayers, loadTheme }", "colfmt/layout": "{ table }" },
  { "colfmt/config": "{ findLayers, loadTheme }", "colfmt/layout": "{ table }" },
  ...Object.keys(JSON.parse(readFileSync("package.json")).exports)
    .filter((path) => path !== "./package.json")
    .map((path) => ({ [path.replace(".", "colfmt")]: "*" })),
  { chalk: "{ default as chalk }", "cli-table3": "{ default as Table }" },
];

function sizeRow(imports) {
  const lines = Object.entries(imports).map(([entry, names]) => `export ${names} from "${entry}";`);
  // Without `tsconfigRaw`, this checkout's settings would lead esbuild to the source of the parsers.
  const options = { bundle: true, minify: true, format: "esm", platform: "node", write: false, tsconfigRaw: "{}" };
  const [{ contents }] = buildSync({
    stdin: { contents: lines.join("\n"), resolveDir: "." },
    ...options,
    conditions: ["module"],
  }).outputFiles;
  const title = Object.entries(imports).map(([entry, names]) => `${names} from ${entry}`);
  return [title.join(", "), (contents.length / 1000).toFixed(1), (gzipSync(contents).length / 1000).toFixed(1)];
}

printTable("A bundle, kB", ["Of", "Minified", "Gzipped"], BUNDLES.map(sizeRow));

const [packed] = JSON.parse(execFileSync("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"]));
printTable(
  "The package",
  ["Unpacked, MB", "Tarball, MB", "Files"],
  [[(packed.unpackedSize / 1e6).toFixed(2), (packed.size / 1e6).toFixed(2), packed.entryCount]],
);
