// `colfmt table` beside `column` and Miller, start-up included. It needs both, and GNU time for the peak memory.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { interleaved, median, printTable } from "./measure.js";

const ROWS = 200_000;
const ROUNDS = 7;
const KEYS = ["id", "host", "region", "load", "state", "path", "port", "check"];

const rows = Array.from({ length: ROWS }, (_, row) => {
  return [row, `host-${row % 97}`, "eu-west", row * 7.5, "up", `/srv/app/${row}`, row % 1000, "passed"];
});
const csv = `${[KEYS, ...rows].join("\n")}\n`;
const records = rows.map((values) =>
  JSON.stringify(Object.fromEntries(KEYS.map((key, index) => [key, values[index]]))),
);

const cwd = mkdtempSync(join(tmpdir(), "colfmt-bench-"));
writeFileSync(join(cwd, "plain.csv"), csv);
writeFileSync(join(cwd, "titled.csv"), `Hosts\n${csv}`);
writeFileSync(join(cwd, "records.jsonl"), `${records.join("\n")}\n`);

const colfmt = (...args) => [process.execPath, resolve("dist/esm/cli.js"), "table", ...args];

/** The ratio is to the first peer. */
const WORK = {
  CSV: {
    colfmt: colfmt("plain.csv"),
    "`column -t`": ["column", "-t", "-s", ",", "plain.csv"],
    Miller: ["mlr", "--icsv", "--opprint", "cat", "plain.csv"],
  },
  "CSV, sorted and grouped": {
    colfmt: colfmt("plain.csv", "--sort", "-port,path", "--group", "host"),
    Miller: [
      "mlr",
      "--icsv",
      "--opprint",
      "sort",
      "-nr",
      "port",
      "-t",
      "path",
      "then",
      "group-by",
      "host",
      "plain.csv",
    ],
  },
  "CSV under a title": { colfmt: colfmt("titled.csv"), "`column -t`": ["column", "-t", "-s", ",", "titled.csv"] },
  "JSON Lines": { colfmt: colfmt("records.jsonl"), Miller: ["mlr", "--ijsonl", "--opprint", "cat", "records.jsonl"] },
};

// The C locale is the peers' fastest.
const env = { PATH: process.env.PATH, LC_ALL: "C" };

function measure(command) {
  const options = { cwd, env, encoding: "utf8", stdio: ["ignore", "ignore", "pipe"] };
  const { status, stderr, error } = spawnSync("time", ["--format", "%e %M", ...command], options);
  if (status !== 0) throw error ?? new Error(stderr);
  const [seconds, kilobytes] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
  return { milliseconds: seconds * 1000, megabytes: kilobytes / 1000 };
}

function compare(work, contestants) {
  const peaks = new Map(Object.values(contestants).map((command) => [command, []]));
  const times = interleaved(contestants, ROUNDS, (command) => {
    const { milliseconds, megabytes } = measure(command);
    peaks.get(command).push(megabytes);
    return milliseconds;
  });
  const [ours, peer] = Object.values(times);
  const listed = (figureOf) =>
    Object.keys(contestants)
      .map((name) => `${name} ${Math.round(figureOf(name))}`)
      .join(", ");
  return [
    work,
    (ours / peer).toFixed(2),
    listed((name) => times[name]),
    listed((name) => median(peaks.get(contestants[name]))),
  ];
}

try {
  const results = Object.entries(WORK).map(([work, contestants]) => compare(work, contestants));
  printTable("Tables of 200,000 rows and 8 columns", ["Input", "Ratio", "ms", "Peak MB"], results);
} finally {
  rmSync(cwd, { recursive: true });
}
