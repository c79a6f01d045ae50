// Line formats beside a template literal, and `colfmt log` beside pino-pretty.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import chalk from "chalk";
import { lineFormat } from "colfmt/layout";
import pino from "pino";
import { COUNT, levels, messages, scopes, times, values } from "./inputs.js";
import { comparison, interleaved, milliseconds, nanosecondsPerCall, printTable } from "./measure.js";

const records = messages.map((msg, i) => ({
  time: times[i].trim(),
  level: levels[i].trim(),
  scope: scopes[i].trim(),
  msg,
}));
const line = lineFormat("{time:dim} {level:<5 green bold} {scope:cyan} {msg}");
const { dim, cyan } = chalk;
const greenBold = chalk.green.bold;
const template = ({ time, level, scope, msg }) => `${dim(time)} ${greenBold(level.padEnd(5))} ${cyan(scope)} ${msg}`;
const errorRecord = records.find(({ level }) => level === "ERROR");
assert.equal(line(errorRecord), template(errorRecord));
const calls = nanosecondsPerCall({
  colfmt: (i) => line(records[i]),
  "a template with chalk": (i) => template(records[i]),
});

const folder = mkdtempSync(join(tmpdir(), "colfmt-bench-"));
const file = join(folder, "app.log");
const logger = pino({ level: "debug" }, pino.destination({ dest: file, sync: true }));
for (let index = 0; index < 200_000; index++) {
  const { level, msg } = records[index % COUNT];
  logger[level.toLowerCase()]({ reqId: index, user: values[index % COUNT], status: 200 }, msg);
}
const COMMANDS = { colfmt: "dist/esm/cli.js log", "`pino-pretty -c -S`": "node_modules/pino-pretty/bin.js -c -S" };
const run = (command) => execFileSync("sh", ["-c", `"${process.execPath}" ${command} < "${file}" > /dev/null`]);
const commands = interleaved(COMMANDS, 5, (command) => milliseconds(() => run(command)));
rmSync(folder, { recursive: true });

printTable(
  "Line formats",
  ["Work", "Ratio", "ns a call, or ms"],
  [
    comparison("a line of four fields, one padded", calls),
    comparison("`colfmt log`, 200,000 pino lines, in colour", commands),
  ],
);
