// What it costs to load the core: time in a new process, and bytes in a bundle.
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
