import { once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import bunyan from "bunyan";
import { expect } from "chai";
import pino from "pino";
import winston from "winston";
import { colfmt, folderWith, start } from "../../support/command.js";
import { linesOf, runs } from "../../support/screen.js";

const CLOCK = /\d\d:\d\d:\d\d\.\d{3}/g;

/** The output, with TIME for each time of day, since those are local. */
async function log(input, args = [], options = {}) {
  const { status, stdout, stderr } = await colfmt(["log", ...args], { input, ...options });
  expect([status, stderr]).to.deep.equal([0, ""]);
  return stdout.replace(CLOCK, "TIME");
}

const styled = async (text) => (await runs(text)).filter(([, style]) => style).map((run) => run.join(" "));
const failure = () =>
  Object.assign(new Error("boom"), { code: "E_BOOM", stack: "Error: boom\n    at save (app.js:3:9)" });

describe("colfmt log, on what real loggers write,", () => {
  const STACK = "    Error: boom\n        at save (app.js:3:9)\n";

  function writtenBy(act) {
    const stream = new PassThrough();
    act(stream);
    return sleep(0).then(() => String(stream.read()));
  }

  it("shows pino's", async () => {
    const input = await writtenBy((stream) => {
      const logger = pino({ level: "trace" }, stream);
      logger.trace("start");
      logger.child({ job: 7 }).warn({ free: "2 GB" }, "low disk");
      logger.error(failure());
    });
    expect(await log(input)).to.equal(
      `TIME TRACE start\nTIME WARN  low disk job=7 free="2 GB"\nTIME ERROR boom err={"code":"E_BOOM"}\n${STACK}`,
    );
  });

  it("shows bunyan's", async () => {
    const input = await writtenBy((stream) => {
      const logger = bunyan.createLogger({ name: "app", stream });
      logger.info("hi");
      logger.fatal(failure(), "gave up");
    });
    expect(await log(input)).to.equal(
      `TIME INFO  hi name=app\nTIME FATAL gave up name=app err={"code":"E_BOOM"}\n${STACK}`,
    );
  });

  it("shows winston's", async () => {
    const { combine, errors, json, timestamp } = winston.format;
    const input = await writtenBy((stream) => {
      const format = combine(errors({ stack: true }), timestamp(), json());
      const logger = winston.createLogger({
        level: "silly",
        format,
        transports: new winston.transports.Stream({ stream }),
      });
      logger.silly("hi", { id: 1 });
      logger.error(failure());
    });
    expect(await log(input)).to.equal(`TIME TRACE hi id=1\nTIME ERROR boom code=E_BOOM\n${STACK}`);
  });
});

const AT = "2026-03-04T14:03:07.25Z";
const LINES = {
  zap: [
    `{"level":"dpanic","ts":1772632987.25,"msg":"hi","stacktrace":"main.f\\n\\t/a.go:3"}`,
    "TIME FATAL hi\n    main.f\n            /a.go:3",
  ],
  zerolog: [`{"level":"warn","error":"no","time":"${AT}","message":"hi"}`, "TIME WARN  hi error=no"],
  slog: [`{"time":"${AT}","level":"INFO+2","msg":"hi","req":{"id":1}}`, 'TIME INFO  hi req={"id":1}'],
  logrus: [`{"level":"warning","msg":"hi","time":"${AT}"}`, "TIME WARN  hi"],
  structlog: [
    `{"event": "hi", "level": "critical", "timestamp": "${AT}", "exception": "Traceback\\nKeyError"}`,
    "TIME FATAL hi\n    Traceback\n    KeyError",
  ],
  "Serilog, compact": [`{"@t":"${AT}","@mt":"Hi {User}","User":"ann"}`, "TIME INFO  Hi ann"],
  "Serilog, full": [`{"Timestamp":"${AT}","Level":"Verbose","MessageTemplate":"hi"}`, "TIME TRACE hi"],
  ECS: [
    `{"@timestamp":"${AT}","log.level":"ERROR","message":"hi","error.stack_trace":"a\\nb"}`,
    "TIME ERROR hi\n    a\n    b",
  ],
  "ECS, nested": [
    `{"log":{"level":"info"},"event":{"id":1},"error":{"stack_trace":"a\\nb"},"message":"hi"}`,
    'INFO  hi event={"id":1}\n    a\n    b',
  ],
  "numbers as typed": [
    '{"level":35,"msg":"hi","id":12345678901234567890,"n":1.10,"list":[80,443]}',
    "INFO  hi id=12345678901234567890 n=1.10 list=[80,443]",
  ],
  "an unknown level": ['{"level":"audit","msg":"hi"}', "AUDIT hi"],
  "a prefix": ['web-1 | {"level":30,"msg":"one\\ntwo"}', "web-1 | INFO  one\n              two"],
  "a message that would move the cursor": ['{"level":30,"msg":"a\\r\\u001b[2J"}', "INFO  a\\x0d\\x1b[2J"],
  "a CRLF": ['{"level":30,"msg":"hi"}\r', "INFO  hi"],
};

describe("colfmt log", () => {
  for (const [name, [line, expected]] of Object.entries(LINES)) {
    it(`shows ${name}`, async () => expect(await log(`${line}\n`)).to.equal(`${expected}\n`));
  }

  it("passes on every line that is no record, also under --level", async () => {
    const others = [
      "plain {text}",
      "",
      '{"level":30,"msg":"cut',
      `{"a":${"[".repeat(9999)}${"]".repeat(9999)}}`,
      "[1,2]",
      '{"a":1} after\r',
      "end",
    ];
    const input = [
      '{"level":30,"msg":"hidden"}',
      '{"level":40,"msg":"shown"}',
      '{"level":"audit","msg":"kept"}',
      ...others,
    ];
    expect(await log(input.join("\n"), ["--level", "WARN"])).to.equal(
      ["WARN  shown", "AUDIT kept", ...others].join("\n"),
    );
  });

  it("keeps JSON that is only a part of a message as it is", async () => {
    const line = 'Bad config: {"port":80}\n';
    expect(await log(line, ["--format", "{msg}"])).to.equal(line);
  });

  it("takes winston's timestamp, and keeps a caller's own time", async () => {
    const line = '{"level":"info","message":"done","time":35,"timestamp":"2026-03-04T14:03:07.250Z"}\n';
    expect(await log(line, ["--format", "{time} {msg} {...}"])).to.equal(
      "2026-03-04TTIMEZ done level=info fields.time=35\n",
    );
  });

  it("reads files that were joined, each with its byte-order mark", async () => {
    expect(await log('\ufeff{"msg":"a"}\n\ufeff{"msg":"b"}\n')).to.equal("a\nb\n");
  });

  it("ends a file's last line before the next file's record", async () => {
    const cwd = folderWith({ "a.log": '{"msg":"a"}\n{"msg":"last"}', "b.log": "text" });
    expect(await log("", ["a.log", "a.log", "b.log", "a.log"], { cwd })).to.equal("a\nlast\na\nlast\ntext\na\nlast\n");
  });

  it("keeps the indents of a long message within a small multiple of the input", async () => {
    const line = `${"x".repeat(20_000)}{"msg":"${"\\n".repeat(20_000)}"}\n`;
    expect((await log(line)).length).to.be.within(line.length / 2, line.length * 3);
  });

  it("styles levels and other lines by the log rules, and by a theme", async () => {
    const input = '{"level":40,"msg":"a","k":1}\n{"level":60,"msg":"b"}\nERROR c\n';
    const options = { env: { FORCE_COLOR: "2" }, cwd: folderWith({ "a.yaml": "log: { error: blue }\nkey: green" }) };
    expect(await styled(await log(input, [], options))).to.deep.equal([
      "WARN 166 bold",
      "k= 30",
      "FATAL 160 bold",
      "ERROR 160 bold",
    ]);
    expect(await styled(await log(input, ["--theme", "a.yaml"], options))).to.deep.equal([
      "WARN 166 bold",
      "k= green",
      "FATAL blue",
      "ERROR blue",
    ]);
  });

  it("takes a format from the command line, from the theme's log.line, or by name", async () => {
    const input = '{"level":50,"pid":7,"message":"hi","err":{"stack":"a\\nb"}}\n';
    const cwd = folderWith({ "a.yaml": 'brand: c\nshort: "{msg:$level[level]}!"\nlog:\n  line: "[{pid}] {message}"' });
    const shown = (...args) => log(input, ["--theme", "a.yaml", ...args], { cwd });
    expect([
      await shown(),
      await shown("--format", "short"),
      await shown("--format", "{level:$brand} {err.stack}"),
    ]).to.deep.equal(["[7] hi\n", "hi!\n", "error a\n      b\n"]);
  });

  it("keeps apart the records of files that lack a last line break", async () => {
    const cwd = folderWith({ a: '\ufeff{"msg":"a"}', b: Buffer.from('{"msg":"é"}', "latin1") });
    expect(await linesOf(await log("", ["a", "b"], { cwd }))).to.deep.equal(["a", "é"]);
  });

  it("takes the keys, the levels and the hidden fields from flags", async () => {
    const input = '{"at":"2026-03-04T14:03:07Z","kind":"audit","data":{"text":"a","id":1,"n":2},"b":3}\n{"kind":7}\n';
    const keys = ["--time-key", "at", "--level-key", "kind", "--message-key", "data.text"];
    const others = ["--levels", "audit=warn, 7=debug", "--level", "audit", "--hide", "b,data.id"];
    expect(await log(input, [...keys, ...others])).to.equal('TIME WARN  a data={"n":2}\n');
  });

  it("takes --hide and --levels several times", async () => {
    const flags = ["--hide", "x", "--hide", "y,z", "--levels", "a=warn", "--levels", "b=error"];
    expect(await log('{"level":"a","x":1,"y":2,"z":3,"n":4}\n{"level":"b"}\n', flags)).to.equal("WARN   n=4\nERROR \n");
  });

  it("names a number with --levels, and takes that name for --level", async () => {
    const input = [30, 35, 40].map((level) => `{"level":${level},"msg":"a"}\n`).join("");
    expect(await log(input, ["--levels", "35=audit", "--level", "audit"])).to.equal("AUDIT a\nWARN  a\n");
  });

  it("takes --locale", async () =>
    expect(await log('{"n":1234.5}\n', ["--locale", "de", "--format", "{n|number}"])).to.equal("1.234,5\n"));

  it("shows one field a line, as pino-pretty does", async () => {
    const record = {
      level: 50,
      time: 1e12,
      pid: 1,
      hostname: "h",
      req: { id: 7 },
      err: { stack: "E\n  at f" },
      msg: "a",
    };
    const format = "[{time|time}] {level|upper}: {msg}{...|lines}";
    expect(await log(`${JSON.stringify(record)}\n`, ["--format", format])).to.equal(
      "[TIME] ERROR: a\n    req:\n      id: 7\n    E\n      at f\n",
    );
  });

  it("writes only ASCII under COLFMT_ASCII, wherever it cuts", async () => {
    const deep = JSON.stringify({ "@t": AT, "@mt": "{a}", a: "x".repeat(30), stack: "\n".repeat(1_000_001) });
    const input = `${"\x7f".repeat(1_000_001)}\n${deep}\n`;
    const args = ["--format", "{msg:.9} {n|default(0.5)|bar(4)} {...}"];
    const output = await log(input, args, { env: { COLFMT_ASCII: "1" } });
    expect(output.match(/[^\0-\x7f]|\.\.\./g)).to.deep.equal(["...", "...", "..."]);
  });

  it("reads logfmt on request, and else passes it with one note", async () => {
    const input = "PATH=/bin\nlevel=info msg=a\nlevel=warn msg=b\n";
    expect(await log(input, ["--from", "logfmt"])).to.equal("PATH=/bin\nINFO  a\nWARN  b\n");
    expect(await log(input, ["--from", "json"])).to.equal(input);
    const { stdout, stderr } = await colfmt(["log"], { input });
    expect([stdout, stderr.match(/--from logfmt/g).length]).to.deep.equal([input, 1]);
  });

  it("goes on after a line that is past the limit", async () => {
    const long = `{"msg":"${"x".repeat(2 ** 26)}"}\n`;
    const { stdout } = await colfmt(["log"], { input: `${long}{"msg":"a"}\n` });
    expect(stdout === `${long}a\n`).to.equal(true);
  });

  it("cuts a line with very many controls", async () =>
    expect((await log(`${"\x7f".repeat(1_100_000)}\n{"msg":"a"}\n`)).slice(-8)).to.equal("\\x7f…\na\n"));

  const FAILURES = [
    [["--levels", "audit"], 2, "pairs such as audit=warn"],
    [["--levels", "audit=loud"], 2, 'not "loud"'],
    [["--locale", "de_"], 2, "de_"],
    [["--from", "csv"], 2, "json or logfmt"],
    [["--level", "loud"], 2, "trace, debug, info, warn, error or fatal"],
    [["--format", "{msg:$levl}"], 1, "Did you mean $level?"],
    [["--format", "short"], 1, "Neither a line format nor"],
  ];
  for (const [args, status, says] of FAILURES) {
    it(`exits ${status} for ${args.join(" ")}`, async () => {
      expect(await colfmt(["log", ...args]))
        .to.include({ status })
        .and.property("stderr")
        .include(says);
    });
  }

  it("follows a growing log: a prompt goes out at a pause, and half a record waits", async () => {
    const child = start(["log"]);
    let output = "";
    child.stdout.on("data", (chunk) => (output += chunk));
    async function say(input, expected) {
      child.stdin.write(input);
      while (output !== expected) await once(child.stdout, "data");
    }
    await say('{"msg":"one"}\nName: ', "one\nName: ");
    await say('Ann\n{"msg":', "one\nName: Ann\n");
    await sleep(300);
    await say('"two"}\n', "one\nName: Ann\ntwo\n");
    await say("Bad config: ", "one\nName: Ann\ntwo\nBad config: ");
    await say('{"port":80}\n', 'one\nName: Ann\ntwo\nBad config: {"port":80}\n');
    child.stdin.end();
    expect(await once(child, "close")).to.deep.equal([0, null]);
  });

  it("passes 40 MB through a 24 MB heap", async () => {
    const child = start(["log"], ["--max-old-space-size=24"]);
    const record = (id) => `{"level":30,"msg":"${"x".repeat(1970)}","key${id}":1}\n`;
    const block = (number) => Array.from({ length: 500 }, (_, index) => record(1e5 + number * 500 + index)).join("");
    Readable.from(Array.from({ length: 40 }, (_, number) => block(number))).pipe(child.stdin);
    const closed = once(child, "close");
    let received = 0;
    for await (const chunk of child.stdout) received += chunk.length;
    expect([(await closed)[0], received]).to.deep.equal([0, 20_000 * `INFO  ${"x".repeat(1970)} key100000=1\n`.length]);
  });
});
