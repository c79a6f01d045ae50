// The command beside the Unix tools that people use for the same jobs, start-up included.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { logRules } from "colfmt/highlight";
import { logLines, repeatTo } from "./inputs.js";
import { comparison, interleaved, milliseconds, printTable } from "./measure.js";

const cwd = mkdtempSync(join(tmpdir(), "colfmt-bench-"));
writeFileSync(join(cwd, "app.log"), `${repeatTo(300_000, logLines).join("\n")}\n`);

const record = (row) =>
  [row, `host-${row % 97}`, "eu-west", row * 7.5, "up", `/srv/app/${row}`, row % 1000, "ok"].join();
for (const length of [100_000, 200_000]) {
  writeFileSync(
    join(cwd, `${length}.csv`),
    `a,b,c,d,e,f,g,h\n${Array.from({ length }, (_, row) => record(row)).join("\n")}\n`,
  );
}

// Perl's lookbehind must have a fixed length, so it gets the levels in capitals only.
const substitutions = logRules().map(({ match: { source, flags } }) => {
  const pattern = source.replace(/\|\(\?<=\(\?:level.*/, "").replaceAll("@", "\\@");
  return String.raw`s#${pattern}#\e[31m$&\e[39m#g${flags};`;
});
writeFileSync(join(cwd, "rules.pl"), substitutions.join("\n"));

const COLFMT = `"${process.execPath}" "${resolve("dist/esm/cli.js")}"`;

const WORK = {
  "three columns, 300,000 lines": {
    colfmt: `${COLFMT} c,y,_ < app.log`,
    "`sed -E`": String.raw`sed -E 's/^([^ ]+)( +)([^ ]+)/\x1b[36m\1\x1b[39m\2\x1b[33m\3\x1b[39m/' app.log`,
  },
  "`highlight` with two rules, 300,000 lines": {
    colfmt: String.raw`${COLFMT} highlight '(\w+)=(\S+)' y,c 'ERROR|WARN' rb < app.log`,
    "`perl -pe`": String.raw`perl -pe 's/(\w+)=(\S+)/\e[33m$1\e[39m=\e[36m$2\e[39m/g; s/ERROR|WARN/\e[31;1m$&\e[22;39m/g' app.log`,
  },
  "`highlight` with the log rules, 300,000 lines": {
    colfmt: `${COLFMT} highlight < app.log`,
    "`perl -p`, a substitution for each": "perl -p rules.pl app.log",
  },
  "`table`, 100,000 rows of 8, in a 256 MB heap": {
    colfmt: `NODE_OPTIONS=--max-old-space-size=256 ${COLFMT} table 100000.csv`,
    "`column -t`": "column -t -s , 100000.csv",
  },
  "`table`, 200,000 rows of 8": { colfmt: `${COLFMT} table 200000.csv`, "`column -t`": "column -t -s , 200000.csv" },
};

// The C locale is the peers' fastest.
const env = { ...process.env, LC_ALL: "C" };
const time = (command) => milliseconds(() => execFileSync("sh", ["-c", `${command} > /dev/null`], { cwd, env }));
const rows = Object.entries(WORK).map(([work, contestants]) => comparison(work, interleaved(contestants, 5, time)));
rmSync(cwd, { recursive: true });
printTable("The command", ["Work", "Ratio", "ms"], rows);
