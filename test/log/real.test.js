// The real loggers, each in a process of its own.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { BARE_ENV, folderWith, ROOT } from "../support/command.js";

function projectWith(code) {
  const cwd = folderWith({ "app.mjs": code, "app.yaml": 'log: { line: "{level:$level} {msg}" }' });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/colfmt"));
  for (const name of ["pino", "pino-http", "winston"])
    symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name));
  return { cwd, env: { ...BARE_ENV, TERM: "xterm-256color" }, encoding: "utf8", maxBuffer: Infinity };
}

/** The output, without the times and the frames of stacks. */
function outputOf(code) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["app.mjs"], projectWith(code));
  expect([status, stderr]).to.deep.equal([0, ""]);
  return stdout.replace(/^[\d:.]{12} /gm, "").replace(/^ +(?:at |\.\.\. ).*\n/gm, "");
}

const withTransport = (options, code) => `
  import pino from "pino";
  const logger = pino({ transport: { target: "colfmt/log", options: ${JSON.stringify(options)} } });
  ${code}`;

describe("the pino transport", () => {
  for (const ending of ["", "process.exit(0);"]) {
    it(`loses no line when the process ends by ${ending || "itself"}`, () => {
      const code = `for (let n = 0; n < 5000; n++) logger.info("é" + n); ${ending}`;
      const expected = Array.from({ length: 5000 }, (_, n) => `info é${n}\n`).join("");
      expect(outputOf(withTransport({ theme: "app.yaml" }, code)) === expected).to.equal(true);
    });
  }

  it("shows children, errors and pino-http's requests", () => {
    const code = `
      import { createServer, get } from "node:http";
      import pinoHttp from "pino-http";
      logger.child({ job: 7 }).error({ level: 12 }, "low");
      logger.error(new AggregateError([new Error("one")], "all"));
      const log = pinoHttp({ logger });
      const server = createServer((req, res) => (log(req, res), res.end())).listen(0, "127.0.0.1", () => {
        get({ host: "127.0.0.1", port: server.address().port, agent: false }, (res) => (res.resume(), server.close()));
      });`;
    const hide = ["id", "headers", "remoteAddress", "remotePort"].map((key) => `req.${key}`);
    expect(outputOf(withTransport({ hide: [...hide, "res.headers", "responseTime"] }, code)).split("\n")).to.deep.equal(
      [
        "ERROR low job=7 fields.level=12",
        "ERROR all",
        "    AggregateError: all",
        "    Error: one",
        'INFO  request completed req={"method":"GET","url":"/"} res={"statusCode":200}',
        "",
      ],
    );
  });

  it("has colour when stdout is a terminal", function () {
    // This `script`, which lends a terminal, is that of util-linux.
    if (process.platform !== "linux") this.skip();
    const project = projectWith(withTransport({ theme: "app.yaml" }, 'logger.info("up");'));
    const { error, stdout } = spawnSync("script", ["-qec", `"${process.execPath}" app.mjs`, "/dev/null"], project);
    if (error?.code === "ENOENT") this.skip();
    expect(stdout).to.include("\x1b[38;5;28m").and.include(" up\r\n");
  });
});

describe("winston's format.printf", () => {
  for (const before of ["", "format.errors({ stack: true, cause: true }),"]) {
    it(`shows an error's stack and cause ${before ? "with" : "without"} format.errors`, () => {
      const code = `
        import { logFormatter } from "colfmt/log";
        import { createLogger, format, transports } from "winston";
        const printed = format.combine(${before} format.timestamp(), format.printf(logFormatter()));
        const logger = createLogger({ format: printed, transports: [new transports.Console()] });
        logger.warn("low", { msg: "mine" });
        logger.error(new Error("boom", { cause: new Error("why") }));`;
      expect(outputOf(code)).to.equal(
        "WARN  low fields.msg=mine\nERROR boom\n    Error: boom\n    Caused by: Error: why\n",
      );
    });
  }
});
