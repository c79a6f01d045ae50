// `colfmt log` beside pino-pretty, and beside the least that such a tool can do.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import pino from "pino";
import { COUNT, levels, messages, values } from "./inputs.js";
import { comparison, interleaved, milliseconds, printTable } from "./measure.js";

/** A fixed line from `JSON.parse`, which rounds long numbers and drops a key that comes twice. */
const THROWAWAY = String.raw`
let held = "";
for await (const chunk of process.stdin.setEncoding("utf8")) {
  const lines = (held + chunk).split("\n");
  held = lines.pop();
  let output = "";
  for (const line of lines) {
    const { time, level, msg, pid, hostname, ...rest } = JSON.parse(line);
    output += "\x1b[2m" + new Date(time).toISOString().slice(11, 23) + "\x1b[22m \x1b[32m" + level + "\x1b[39m " + msg;
    for (const key in rest) output += " \x1b[36m" + key + "=\x1b[39m" + rest[key];
    output += "\n";
  }
  process.stdout.write(output);
}`;

function asLogfmt(line) {
  const quoted = (value) => (/^[^\s"=]+$/.test(value) ? value : JSON.stringify(value));
  return Object.entries(JSON.parse(line))
    .map(([key, value]) => `${key}=${quoted(value)}`)
    .join(" ");
}

/** Four kinds of extra fields, two of them nested. */
const EXTRAS = [
  (index, at) => ({ reqId: index, user: values[at], status: 200 }),
  (index, at) => ({ req: { id: index, method: "GET", url: `/api/${values[at]}` }, responseTime: at / 8 }),
  (index, at) => ({ job: values[at], attempt: index % 5, retried: at % 2 === 0 }),
  (index, at) => ({ db: { table: values[at], rows: [at, index] }, cached: false }),
];

/** pino's lines at four levels. `fieldsOf` takes the number of a record, and that of its inputs. */
function writeLog(dest, fieldsOf) {
  const logger = pino({ level: "debug" }, pino.destination({ dest, sync: true }));
  for (let index = 0; index < 200_000; index++) {
    const at = index % COUNT;
    logger[levels[at].trim().toLowerCase()](fieldsOf(index, at), messages[at]);
  }
}

const folder = mkdtempSync(join(tmpdir(), "colfmt-bench-"));
const NAMES = ["app.log", "mixed.log", "app.logfmt", "app.log.gz", "throwaway.mjs"];
const [json, mixed, logfmt, gzip, script] = NAMES.map((name) => join(folder, name));
writeLog(json, EXTRAS[0]);
// Each kind meets each of twenty keys, so no record has the keys of the one before.
writeLog(mixed, (index, at) => ({ ...EXTRAS[index % 4](index, at), [`key${Math.floor(index / 4) % 20}`]: at }));
const lines = readFileSync(json, "utf8");
writeFileSync(logfmt, lines.replace(/.+/g, asLogfmt));
writeFileSync(gzip, gzipSync(lines));
writeFileSync(script, THROWAWAY);

const COMMANDS = {
  json: `dist/esm/cli.js log --color=always < "${json}"`,
  logfmt: `dist/esm/cli.js log --color=always --from logfmt < "${logfmt}"`,
  gzip: `dist/esm/cli.js log --color=always < "${gzip}"`,
  pretty: `node_modules/pino-pretty/bin.js -c -S < "${json}"`,
  mixed: `dist/esm/cli.js log --color=always < "${mixed}"`,
  prettyMixed: `node_modules/pino-pretty/bin.js -c -S < "${mixed}"`,
  throwaway: `"${script}" < "${json}"`,
};
const run = (command) => execFileSync("sh", ["-c", `"${process.execPath}" ${command} > /dev/null`]);
const times = interleaved(COMMANDS, 5, (command) => milliseconds(() => run(command)));
rmSync(folder, { recursive: true });

printTable(
  "Logs",
  ["200,000 records, in colour", "Ratio", "ms"],
  [
    comparison("`colfmt log`, pino's lines", { colfmt: times.json, "`pino-pretty -c -S`": times.pretty }),
    comparison("the same", { colfmt: times.json, "a fixed line on `JSON.parse`": times.throwaway }),
    comparison("`colfmt log`, mixed lines", { colfmt: times.mixed, "`pino-pretty -c -S`": times.prettyMixed }),
    comparison("`colfmt log --from logfmt`", { colfmt: times.logfmt, "the same as JSON": times.json }),
    comparison("`colfmt log`, gzipped", { colfmt: times.gzip, "not gzipped": times.json }),
  ],
);
