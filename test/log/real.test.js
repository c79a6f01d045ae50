// The real loggers, each in a process of its own.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { EOL } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { BARE_ENV, projectWith } from "../support/command.js";
import { needs } from "../support/platform.js";

/** A transport that is slow to load, and then waits for pino's config. */
const SLOW_TARGET = `
  import { writeSync } from "node:fs";
  import { setTimeout } from "node:timers/promises";
  import build from "pino-abstract-transport";
  await import("colfmt/log");
  await setTimeout(100);
  const show = (source) => source.on("data", (record) => writeSync(1, "slow " + record[source.messageKey] + "\\n"));
  export default () => build(show, { expectPinoConfig: true });`;

function optionsFor(code) {
  const files = { "app.yaml": 'log: { line: "{level:$level} {msg}" }', "slow.mjs": SLOW_TARGET, "out.log": "old\n" };
  const cwd = projectWith({ "app.mjs": code, ...files });
  return { cwd, env: { ...BARE_ENV, TERM: "xterm-256color" }, encoding: "utf8", maxBuffer: Infinity, timeout: 50_000 };
}

// winston ends its lines as the system does.
const steady = (output) =>
  output
    .replaceAll(EOL, "\n")
    .replace(/^[\d:.]{12} /gm, "")
    .replace(/^ +(?:at |\.\.\. ).*\n/gm, "");

/** What a program writes, without the times and the frames of stacks. */
function run(code) {
  const options = optionsFor(code);
  const { status, stdout, stderr } = spawnSync(process.execPath, ["app.mjs"], options);
  const file = readFileSync(join(options.cwd, "out.log"), "utf8");
  return { status, stdout: steady(stdout), stderr: steady(stderr), file: steady(file) };
}

function outputOf(code) {
  const { status, stdout, stderr } = run(code);
  expect([status, stderr]).to.deep.equal([0, ""]);
  return stdout;
}

const target = (options, more) => ({ target: "colfmt/log", options, ...more });
const withPino = (config, code) => `import pino from "pino"; const logger = pino(${JSON.stringify(config)}); ${code}`;
const withTransport = (options, code) => withPino({ transport: target(options) }, code);

describe("the pino transport", () => {
  for (const ending of ["", "process.exit(0);"]) {
    it(`loses no line when the process ends by ${ending || "itself"}`, () => {
      const code = `for (let n = 0; n < 5000; n++) logger.info("é" + n); ${ending}`;
      const expected = Array.from({ length: 5000 }, (_, n) => `info é${n}\n`).join("");
      expect(outputOf(withTransport({ theme: "app.yaml" }, code)) === expected).to.equal(true);
    });
  }

  const OWN = { customLevels: { audit: 70, note: 35 }, messageKey: "text" };
  const LOG = 'logger.info("a"); logger.note("b"); logger.audit({ msg: "mine" }, "c");';
  const ALL = "INFO  a\nNOTE  b\nAUDIT c fields.msg=mine\n";
  const TO_FILE = { destination: "out.log" };

  // prettier-ignore
  const CONFIGS = {
    "follows the logger's levels and message key": [target(), LOG, { stdout: ALL }],
    "follows them if the app exits just after a write": [target(), `${LOG} process.exit(0);`, { stdout: ALL }],
    "follows them if the first line comes late": [target(), `setTimeout(() => { ${LOG} }, 700);`, { stdout: ALL }],
    "hides what is below a custom level": [target({ level: "note" }, { dedupe: true }), LOG, { stdout: ALL.replace("INFO  a\n", "") }],
    "appends to a file": [target(TO_FILE), LOG, { stdout: "", file: `old\n${ALL}` }],
    "writes to a descriptor": [target({ destination: 2 }), LOG, { stdout: "", stderr: ALL }],
    "works as each of several targets": [{ targets: [target(), target(TO_FILE)] }, `${LOG} process.exit(0);`, { stdout: ALL, file: `old\n${ALL}` }],
    "works with dedupe": [
      { targets: [target({}, { level: "info" }), target(TO_FILE, { level: "audit" })], dedupe: true },
      LOG, { stdout: "INFO  a\nNOTE  b\n", file: "old\nAUDIT c fields.msg=mine\n" },
    ],
    "keeps the option levels as one of the targets": [{ targets: [target({ levels: { 30: "plain" } })] }, LOG, { stdout: ALL.replace("INFO ", "PLAIN") }],
    "works at the end of a pipeline": [{ pipeline: [target()] }, LOG, { stdout: ALL }],
    "leaves the config for a target that loads later": [
      { targets: [target(TO_FILE), { target: "./slow.mjs" }] }, 'logger.note("b");', { stdout: "slow b\n", file: "old\nNOTE  b\n" },
    ],
  };
  for (const [title, [transport, code, expected]] of Object.entries(CONFIGS))
    it(title, () =>
      expect(run(withPino({ ...OWN, transport }, code))).to.include({ status: 0, stderr: "", ...expected }),
    );

  it("shows children, errors and pino-http's requests", () => {
    const code = `
      import { createServer, get } from "node:http";
      import pinoHttp from "pino-http";
      logger.child({ job: 7 }).error({ level: 12 }, "low");
      logger.info({ pid: 999, hostname: "db-7" }, "died");
      logger.error(new AggregateError([new Error("one")], "all"));
      const log = pinoHttp({ logger });
      const server = createServer((req, res) => (log(req, res), res.end())).listen(0, "127.0.0.1", () => {
        get({ host: "127.0.0.1", port: server.address().port, agent: false }, (res) => (res.resume(), server.close()));
      });`;
    const hide = ["req.id", "*.headers", "req.remoteAddress", "req.remotePort", "responseTime"];
    expect(outputOf(withTransport({ hide }, code)).split("\n")).to.deep.equal([
      "ERROR low job=7 fields.level=12",
      "INFO  died pid=999 hostname=db-7",
      "ERROR all",
      "    AggregateError: all",
      "    Error: one",
      'INFO  request completed req={"method":"GET","url":"/"} res={"statusCode":200}',
      "",
    ]);
  });

  it("says what to write for an option of pino-pretty, though the app exits at once", () => {
    const { stderr } = run(withTransport({ ignore: "pid" }, 'logger.info("a"); process.exit(0);'));
    expect(stderr).to.match(/^colfmt\/log: .*pino-pretty.*\n +ignore: Write hide: \[/);
  });

  needs("shell").it("waits for a slow reader, and lets the app go on when the reader ends", () => {
    const code =
      'for (let n = 0; n < 5000; n++) logger.info("x".repeat(99)); process.on("exit", (status) => console.error(status));';
    // To ask for `process.stdout` makes the pipe refuse a write when it is full.
    const options = optionsFor(withTransport({ format: "{msg}" }, `process.stdout; ${code}`));
    const piped = (reader) => spawnSync("sh", ["-c", `"${process.execPath}" app.mjs | ${reader}`], options);
    expect(piped("(sleep 1; wc -l | tr -d ' ')")).to.include({ stdout: "5000\n", stderr: "0\n" });
    expect(piped("head -c 1")).to.include({ stdout: "x", stderr: "0\n" });
  });

  needs("script").it("has colour when stdout is a terminal, unless colorize is false", () => {
    const onTerminal = (colorize) => {
      const options = optionsFor(withTransport({ theme: "app.yaml", colorize }, 'logger.info("up");'));
      return spawnSync("script", ["-qec", `"${process.execPath}" app.mjs`, "/dev/null"], options).stdout;
    };
    expect(onTerminal()).to.include("\x1b[38;5;28m").and.include(" up\r\n");
    expect(onTerminal(false)).to.equal("info up\r\n");
  });
});

describe("winston", () => {
  const withWinston = (format, code, transport = {}) => `
    import { logFormatter } from "colfmt/log";
    import { createLogger, format, transports } from "winston";
    const logger = createLogger({ level: "debug", format: ${format}, transports: [new transports.Console(${JSON.stringify(transport)})] });
    ${code}`;

  for (const last of ["format.printf(logFormatter())", "format.errors({ stack: true, cause: true }), logFormatter()"]) {
    it(`shows an error's stack and cause with ${last}`, () => {
      const code = `
        logger.warn("low", { msg: "mine" });
        logger.info({ event: "sent", message: "hello" });
        logger.error(new Error("boom", { cause: new Error("why") }));`;
      expect(outputOf(withWinston(`format.combine(format.timestamp(), ${last})`, code))).to.equal(
        "WARN  low fields.msg=mine\nINFO  hello event=sent\nERROR boom\n    Error: boom\n    Caused by: Error: why\n",
      );
    });
  }

  it("prints nothing for a record below the formatter's level", () => {
    const code = 'logger.debug("a"); logger.info("killed", { pid: 999, hostname: "db-7" });';
    expect(outputOf(withWinston('logFormatter({ level: "info" })', code))).to.equal(
      "INFO  killed pid=999 hostname=db-7\n",
    );
  });

  for (const format of [
    "logFormatter()",
    "format.combine(format.json(), format.printf((info) => logFormatter()(info[Symbol.for('message')])))",
  ]) {
    for (const crash of ['setTimeout(() => { throw new Error("boom"); });', 'Promise.reject(new Error("boom"));']) {
      it(`shows the stack of ${crash} once, with ${format.slice(0, 28)}`, () => {
        const { stdout } = run(withWinston(format, crash, { handleExceptions: true, handleRejections: true }));
        expect(stdout).to.match(/^ERROR un\w+: boom .*process=\{.*\n {4}Error: boom\n$/);
        expect(stdout).not.to.include("trace=");
      });
    }
  }
});
