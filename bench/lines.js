// Line formats beside the same lines written by hand, a table from a format beside one from `columns`, and a
// sorted table beside an unsorted one.
import assert from "node:assert/strict";
import chalk from "chalk";
import { lineFormat, table } from "colfmt/layout";
import { defineTheme } from "colfmt/theme";
import dayjs from "dayjs";
import { levels, messages, scopes, times } from "./inputs.js";
import { comparison, interleaved, milliseconds, nanosecondsPerCall, printTable } from "./measure.js";

const records = messages.map((msg, i) => ({
  time: times[i].trim(),
  at: Date.UTC(2026, 2, 4) + i * 61_001,
  level: levels[i].trim(),
  scope: scopes[i].trim(),
  load: (i * 7.31) % 100,
  msg,
}));
const { dim, cyan } = chalk;

function compared(work, line, peer, byHand) {
  const record = records.find(({ level }) => level === "ERROR");
  assert.equal(line(record), byHand(record));
  return comparison(work, nanosecondsPerCall({ colfmt: (i) => line(records[i]), [peer]: (i) => byHand(records[i]) }));
}

const greenBold = chalk.green.bold;
const plainFields = compared(
  "a line of four fields, one padded",
  lineFormat("{time:dim} {level:<5 green bold} {scope:cyan} {msg}"),
  "a template with chalk",
  ({ time, level, scope, msg }) => `${dim(time)} ${greenBold(level.padEnd(5))} ${cyan(scope)} ${msg}`,
);

const theme = defineTheme({
  level: { debug: "blue", info: "green", warn: "yellow", error: "red" },
  line: "{at|time('%H:%M:%S'):dim} {level:$level} {load|fixed(1)}% {msg}",
  list: "{scope:cyan} {level:$level} {load|fixed(1)}% {msg}",
});
const byLevel = { DEBUG: chalk.blue, INFO: chalk.green, WARN: chalk.yellow, ERROR: chalk.red };
const withFilters = compared(
  "a line with a time pattern, a number and a picked style",
  theme.line,
  "chalk and dayjs",
  ({ at, level, load, msg }) =>
    `${dim(dayjs(at).format("HH:mm:ss"))} ${byLevel[level](level)} ${load.toFixed(1)}% ${msg}`,
);

const rows = Array.from({ length: 10_000 }, (_, index) => records[index % records.length]);
const columns = {
  scope: "cyan",
  level: { styleBy: theme.level },
  load: { format: (load) => `${load.toFixed(1)}%` },
  msg: "_",
};
const tables = { colfmt: () => table(rows, { format: theme.list }), "`columns`": () => table(rows, { columns }) };
assert.equal(tables.colfmt().length, tables["`columns`"]().length);

// In the given order no key is sorted yet, and each but the level has 100,000 different values.
const problems = Array.from({ length: 100_000 }, (_, index) => {
  const number = (index * 7919) % 100_000;
  const at = new Date(Date.UTC(2026, 2, 4) + number * 61_001).toISOString();
  return { ...records[index % records.length], number, at, id: `v${number}` };
});
const SORTS = { "a level and a number": ["-level", "number"], "ISO dates": "at", "different texts": "id" };
const reports = Object.entries(SORTS).map(([keys, sort]) => {
  const contestants = {
    colfmt: () => table(problems, { format: theme.list, sort, group: "scope" }),
    unsorted: () => table(problems, { format: theme.list }),
  };
  return comparison(`100,000 rows, grouped and sorted by ${keys}`, interleaved(contestants, 9, milliseconds));
});

const fromFormat = comparison("a table of 10,000 rows from a format", interleaved(tables, 41, milliseconds));
printTable("Line formats", ["Work", "Ratio", "ns a call, or ms"], [plainFields, withFilters, fromFormat, ...reports]);
