// The command beside the Unix tools that people use for the same jobs, start-up included.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { logLines, repeatTo } from "./inputs.js";
import { comparison, interleaved, milliseconds, printTable } from "./measure.js";

const cwd = mkdtempSync(join(tmpdir(), "colfmt-bench-"));
writeFileSync(join(cwd, "app.log"), `${repeatTo(300_000, logLines).join("\n")}\n`);

// Perl cannot run the log rules' own patterns, whose lookbehinds vary in length. It gets a short pattern for each
// rule instead, with none of the guards that keep a token whole, so it has less to do than colfmt.
const PERL_PATTERNS = {
  number: String.raw`\b\d+(?:\.\d+)?\b`,
  quoted: `"[^"]*"|'[^']*'`,
  key: String.raw`\b[\w.-]+(?==)`,
  path: String.raw`(?<![\w/])/[\w./-]+`,
  uuid: String.raw`\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b`,
  time: String.raw`\b(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d\b`,
  address: String.raw`\b\d{1,3}(?:\.\d{1,3}){3}\b|\b[\w.+-]+\@[\w.-]+`,
  url: String.raw`\b[a-z]+://\S+`,
  debug: String.raw`\b(?:DEBUG|TRACE)\b`,
  info: String.raw`\b(?:INFO|NOTICE)\b`,
  warn: String.raw`\bWARN(?:ING)?\b`,
  error: String.raw`\b(?:ERROR|FATAL|\w+(?:Exception|Error))\b`,
};
// Numbers go first: afterwards the line has escapes, whose digits would match.
const substitutions = Object.values(PERL_PATTERNS).map((pattern) => String.raw`s#${pattern}#\e[31m$&\e[39m#g;`);
writeFileSync(join(cwd, "rules.pl"), substitutions.join("\n"));

/** tailspin does the same job as the log rules, so it joins in where it is installed. */
const tailspin = spawnSync("tspin", ["--version"]).status === 0 ? { tailspin: "tspin --print < app.log" } : {};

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
    "`perl -p` with 12 simpler patterns": "perl -p rules.pl app.log",
    ...tailspin,
  },
};

// The C locale is the peers' fastest.
const env = { ...process.env, LC_ALL: "C" };
const time = (command) => milliseconds(() => execFileSync("sh", ["-c", `${command} > /dev/null`], { cwd, env }));
const rows = Object.entries(WORK).map(([work, contestants]) => comparison(work, interleaved(contestants, 5, time)));
rmSync(cwd, { recursive: true });
printTable("The command", ["Work", "Ratio", "ms"], rows);
