// What literal specs cost the compiler: 999 distinct calls beside an empty file.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { ABBREVIATIONS } from "../test/support/arbitraries.js";
import { interleaved, milliseconds, printTable } from "./measure.js";

const calls = ABBREVIATIONS.map((code, index) => `Col("a", "b").fmt("${code},bold ${index % 256}");`);
const FILES = { empty: "export {};", calls: ['import { Col } from "colfmt";', ...calls].join("\n") };

const cwd = mkdtempSync(join(tmpdir(), "colfmt-bench-"));
mkdirSync(join(cwd, "node_modules"));
symlinkSync(resolve("."), join(cwd, "node_modules/colfmt"));

const rows = [[], ["--skipLibCheck"]].map((flags) => {
  const { empty, calls } = interleaved(FILES, 9, (source) => {
    writeFileSync(join(cwd, "main.mts"), source);
    const args = [
      resolve("node_modules/typescript/bin/tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      ...flags,
      "main.mts",
    ];
    return milliseconds(() => execFileSync(process.execPath, args, { cwd, stdio: "inherit" }));
  });
  return [
    `\`${["tsc --strict", ...flags].join(" ")}\``,
    empty.toFixed(0),
    calls.toFixed(0),
    (calls / empty).toFixed(2),
  ];
});
rmSync(cwd, { recursive: true });
printTable("Type-checking 999 distinct calls", ["Command", "Empty file, ms", "999 calls, ms", "Ratio"], rows);
