// What an app pays: time in a new process, bytes in a bundle, and bytes on disk.
import { execFileSync } from "node:child_process";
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
const THEMED_START = `(await import("colfmt/config")).loadTheme([], { defaults: ${JSON.stringify(DEFAULTS)} })
  .request({ method: "GET", path: "/", status: 200 })`;

const { themed, chalk } = interleaved({ themed: THEMED_START, chalk: FIRST_CALLS.chalk }, 41, millisecondsInNewProcess);
printTable(
  "Import colfmt/config, load a theme of eight entries and write a line: ratio, then ms",
  ["To chalk", "colfmt", "chalk"],
  [[(themed / chalk).toFixed(2), themed.toFixed(1), chalk.toFixed(1)]],
);

const [{ contents }] = buildSync({
  stdin: { contents: 'export * from "colfmt";', resolveDir: "." },
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
}).outputFiles;
printTable(
  "The whole core in a bundle, kB",
  ["Minified", "Gzipped"],
  [[(contents.length / 1000).toFixed(1), (gzipSync(contents).length / 1000).toFixed(2)]],
);

const [packed] = JSON.parse(execFileSync("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"]));
printTable(
  "The package",
  ["Unpacked, MB", "Tarball, MB", "Files"],
  [[(packed.unpackedSize / 1e6).toFixed(2), (packed.size / 1e6).toFixed(2), packed.entryCount]],
);
