import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { logFormatter } from "colfmt/log";
import { defineTheme } from "colfmt/theme";
import { build } from "esbuild";
import { folderWith, ROOT } from "../support/command.js";
import { runs } from "../support/screen.js";
import { AT, CLOCK, COLOR, NO_COLOR, shown } from "./support.js";

const errorWith = (message, more, Class = Error) =>
  Object.assign(new Class(message), { stack: `${Class.name}: ${message}\n  at f` }, more);

function deepFrozen(value) {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  for (const key of Reflect.ownKeys(Object.freeze(value))) deepFrozen(value[key]);
  return value;
}

describe("logFormatter's options", () => {
  it("hide a level, with undefined", () =>
    expect([30, 40].map((level) => shown({ level, msg: "a" }, { level: "warn" }))).to.deep.equal([
      undefined,
      "WARN  a",
    ]));

  it("hide paths, with their stacks, repeats and holes", () => {
    const line = '{"msg":"a","req":{"url":"/","headers":{}},"err":{"stack":"a\\nb"},"key":1,"key":2}';
    expect(shown(line, { hide: ["req.headers", "err", "key"] })).to.equal('a req={"url":"/"}');
    expect(shown({ "@t": AT, "@mt": "a {key}", key: "secret" }, { hide: ["key"] })).to.equal(`${CLOCK} INFO  a {key}`);
  });

  // prettier-ignore
  const HIDDEN = [
    ["req.*.cookie", '"req":{"headers":{"cookie":"c","a":1}},"req.raw.cookie":"c"', 'req={"headers":{"a":1}}'],
    ["*.k", '"x":{"k":1,"k":2},"y":{"k":1,"n":2}', 'y={"n":2}'],
    ["list.*.k", '"list":[{"k":1,"k":2,"n":1}]', 'list=[{"n":1}]'],
    ["x.k", '"x":{"k":1,"n":1},"x":{"k":2,"k":3,"n":2}', 'x={"n":2} fields.x={"n":1}'],
    ["*.stack", '"n":1,"err":{"stack":"a\\nb"},"all":[{"stack":"c\\nd"}]', "n=1\n    c\n    d"],
    ["all.*.stack", '"all":[{"stack":"c\\nd","n":1}]', 'all=[{"n":1}]'],
  ];
  for (const [path, members, rest] of HIDDEN)
    it(`hide ${path}`, () => expect(shown(`{"msg":"a",${members}}`, { hide: [path] })).to.equal(`a ${rest}`));

  it("hide a field by the name that it shows under", () =>
    expect(shown({ level: "INFO", fields: { message: "a", key: 1 }, key: 2 }, { hide: ["key"] })).to.equal("INFO  a"));

  it("keep a format's own line breaks as they are", () =>
    expect(shown({ level: 30, msg: "a" }, { format: "{level}\n{msg}" })).to.equal("info\na"));

  it("name the keys, and leave other records as they were", () => {
    const keys = { time: "at", level: "level.name", msg: "data.text" };
    const record = deepFrozen({ at: AT, level: { name: "warn", no: 3 }, data: { text: "a", n: 1 }, msg: "b" });
    expect(shown(record, { keys })).to.equal(`${CLOCK} WARN  a data={"n":1} fields.level={"no":3} fields.msg=b`);
    expect(shown('{"level":30,"msg":"a"}', { keys })).to.equal("INFO  a");
  });

  it("leave out pino's pid and hostname, whichever keys are named", () => {
    const line = `{"level":30,"time":1772633000000,"pid":1,"hostname":"h","at":"${AT}","kind":"warn","msg":"a"}`;
    expect(shown(line, { keys: { time: "at", level: "kind" } })).to.equal(
      `${CLOCK} WARN  a fields.time=1772633000000 fields.level=30`,
    );
  });

  it("add levels", () => {
    const options = { levels: { Audit: "warn", 7: "debug" }, level: "audit" };
    expect(["AUDIT", 7].map((level) => shown({ level, msg: "a" }, options))).to.deep.equal(["WARN  a", undefined]);
  });

  it("leave a stack or a key that the format names where it is", () => {
    const line = '{"level":50,"message":"m","stack":"a\\nb","pid":1,"hostname":"h"}';
    expect(shown(line, { format: "{pid} {message} {stack} {...|omit(level, msg)}" })).to.equal("1 m a\n    b");
    expect(shown({ level: "INFO", fields: { message: "a", n: 1 } }, { format: "{msg} {fields.n}" })).to.equal("a 1");
  });

  it("pass over a member that is undefined", () =>
    expect(shown({ msg: "a" }, { keys: { msg: undefined }, levels: { a: undefined } })).to.equal("a"));

  it("keep a property of Serilog's that the format names", () =>
    expect(shown({ "@t": AT, "@mt": "{a} {b}", a: 1, b: 2 }, { format: "{msg}: {a}" })).to.equal("1 2: 1"));

  it("keep loguru's text and record where the format names them", () => {
    const record = { text: "now a", record: { level: { name: "INFO" }, message: "a", line: 3 } };
    expect(shown(record, { format: "{text} {record.line}" })).to.equal("now a 3");
  });

  it("take a locale", () => expect(shown('{"n":1234.5}', { format: "{n|number}", locale: "de" })).to.equal("1.234,5"));

  it("take a theme's entry, with its Col and its filters", async () => {
    const filters = { total: ({ list }) => list.reduce((sum, each) => sum + each) };
    const theme = defineTheme({ line: "{level:red} {sizes|total}" }, { filters, col: COLOR });
    const line = logFormatter({ format: theme.line })('{"level":30,"sizes":{"list":[1,2]}}');
    expect(await runs(line)).to.deep.equal([
      ["info", "red"],
      [" 3", ""],
    ]);
  });

  it("take a theme, loaded or as a file, for records and for other lines", async () => {
    const file = join(folderWith({ "a.yaml": 'log: { error: blue, line: "{level:$error}" }' }), "a.yaml");
    const loaded = defineTheme({ log: { error: "blue", line: "{level:$error}" } }, { col: COLOR });
    for (const show of [logFormatter({ theme: file, col: COLOR }), logFormatter({ theme: loaded })]) {
      expect(await runs(show('{"level":50}') + show("ERROR"))).to.deep.equal([["errorERROR", "blue"]]);
    }
  });

  const FAULTS = [
    [{ level: "loud" }, "level must be one of trace"],
    [{ levels: { audit: "loud" } }, "audit"],
    [{ keys: { message: "a" } }, "Unknown option: message"],
    [{ hide: "pid" }, "hide must be a list"],
    [null, "The options must be an object"],
    [{ theme: 7 }, "theme must be a loaded theme or a file"],
    [{ levels: "audit" }, "levels must be an object"],
    [{ keys: { msg: "" } }, 'keys.msg must be a path such as "req.id"'],
    [{ from: "xml" }, "json, logfmt"],
    [{ fromat: "{msg}" }, "Did you mean format?"],
    [{ format: "short" }, "Neither a line format nor"],
  ];
  for (const [options, says] of FAULTS) {
    it(`are refused if ${JSON.stringify(options)}`, () => expect(() => logFormatter(options)).to.throw(says));
  }
});

describe("logFormatter, given an object,", () => {
  it("shows an error's stack, causes and members, and changes nothing", () => {
    const all = Object.assign(new AggregateError([errorWith("one"), "two"], "all"), { stack: "AggregateError: all" });
    const err = Object.defineProperty(errorWith("top", { code: 7 }), "cause", { value: all });
    expect(shown(deepFrozen({ level: "error", msg: "a", err })).split("\n")).to.deep.equal([
      'ERROR a err={"code":7,"cause":{"errors":["two"]}}',
      "    Error: top",
      "      at f",
      "    Caused by: AggregateError: all",
      "    Error: one",
      "      at f",
    ]);
  });

  it("shows an error that is the record, or its message", () => {
    expect(shown(errorWith("no", { level: "error" }))).to.equal("ERROR no\n    Error: no\n      at f");
    expect(shown({ level: "error", message: errorWith("no") })).to.equal("ERROR no\n    Error: no\n      at f");
  });

  it("knows structlog's order of keys", () =>
    expect(shown({ event: "a", message: "b", level: "info", timestamp: AT })).to.equal(`${CLOCK} INFO  a message=b`));

  it("shows an error from another realm", () =>
    expect(shown({ err: runInNewContext('Object.assign(new Error("no"), { stack: "E: no" })') })).to.equal(
      "\n    E: no",
    ));

  it("shows only what a toJSON gives", () => {
    const secret = { token: "secret", toJSON: () => ({ id: 1 }) };
    expect(shown({ msg: "a", job: { ...secret, stack: "a\nb" } })).to.equal('a job={"id":1}');
    expect(shown({ msg: "a", err: errorWith("no", secret) })).to.equal('a err={"id":1}\n    Error: no\n      at f');
  });

  it("never throws", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const cycle = errorWith("no");
    cycle.cause = cycle;
    let deep = {};
    for (let depth = 0; depth < 10_000; depth++) deep = { deep };
    const getter = {
      get level() {
        throw new Error("no");
      },
    };
    expect(shown({ msg: "a", cycle })).to.equal('a cycle={"cause":"[Circular]"}\n    Error: no\n      at f');
    expect(shown({ msg: "a", deep })).to.match(/^a deep=.*…/);
    for (const record of [proxy, getter, { msg: "a", log: getter, proxy }])
      expect(shown(record)).to.match(/unreadable/i);
  });
});

describe("logFormatter, as a winston format,", () => {
  const format = logFormatter({ level: "info", col: NO_COLOR });
  const written = (info) => format.transform({ ...info, [Symbol.for("level")]: info.level })[Symbol.for("message")];

  it("leaves out a record below its level", () =>
    expect(format.transform({ level: "debug", message: "a" })).to.equal(false));

  it("does not take a field event for structlog's message", () =>
    expect(written({ event: "sent", message: "a", level: "info", timestamp: "now" })).to.equal(
      "now INFO  a event=sent",
    ));

  it("shows a crash's stack once, and any other beside it", () => {
    const error = errorWith("no", { cause: errorWith("why") });
    const crash = { error, level: "error", message: `crashed\n${error.stack}`, stack: error.stack };
    expect(written({ ...crash, process: {}, os: {}, trace: [{ line: 1, column: 2 }] }).split("\n")).to.deep.equal([
      "ERROR crashed process={} os={}",
      "    Error: no",
      "      at f",
      "    Caused by: Error: why",
      "      at f",
    ]);
  });
});

describe("logFormatter, given text,", () => {
  // prettier-ignore
  const LINES = [
    ['ERROR bad reply: {"level":"debug"}', 'ERROR bad reply: {"level":"debug"}'],
    ['ERROR bad reply: {"time":12,"pid":5}', 'ERROR bad reply: {"time":12,"pid":5}'],
    ['ERROR bad reply: {"level":"debug","msg":"a"}', "ERROR bad reply: DEBUG a"],
    ['TypeError: bad reply {"level":"debug","msg":"a"}', "TypeError: bad reply DEBUG a"],
    ['INFO reply: {"level":"debug","msg":"a"}', undefined],
    [`reply: {"time":"${AT}","level":"error"}`, `reply: ${CLOCK} ERROR `],
    [`reply: {"time":"${AT}"}`, `reply: {"time":"${AT}"}`],
    ['{"msg":"a"}\r{"msg":"b"}\r', "a\nb"],
    ["50% {a}\r60%\x1b[K", "50% {a}\r60%\x1b[K"],
    ['[{"msg":"a"},{"level":30,"msg":"b"},{"msg":"c"}]', "a\nc"],
    ['[\n{"msg":"a"}\n,\n{"msg":"b"}\n, {"msg":"c"}\n]\n,', "a\nb\nc\n,"],
    ['[1] {"msg":"a"}\n[x{"msg":"b"},\nc\r\nd', '[1] a\n[x{"msg":"b"},\nc\r\nd'],
    ['[{"msg":"a"},\n{"msg":"b"}]\n]', "a\nb\n]"],
    [JSON.stringify([{ msg: "a", b: { c: 1 } }, { msg: "d" }], null, 2), 'a b={"c":1}\nd'],
    ...['[{"msg":"a"},1]', '[{"port":80}]', '[\n  {\n    "port": 80\n  }\n]', "[\n  1,\n]", "[", ""].map((text) => [text, text]),
    ['\x1b]52;c;aGk=\x07\x1b[2J{"msg":"hi"}', "\\x1b]52;c;aGk=\\x07\\x1b[2Jhi"],
    ['\x1b[31mweb | {"msg":"hi"}', "\x1b[31mweb | \x1b[39mhi"],
    ['\x1b[31ma\nb\n{"msg":"c"}\nd', "\x1b[31ma\x1b[39m\n\x1b[31mb\x1b[39m\nc\nd"],
    ["a\b\x1b[A\x9b2J", "a\\x08\\x1b[A\\x9b2J"],
    ['{"msg":"a\\n14:03:07.250 ERROR forged"}', "a\n    14:03:07.250 ERROR forged"],
    ['{"msg":"a","\\u001b[8mkey":1}', "a \\x1b[8mkey=1"],
  ];
  for (const [line, expected] of LINES) {
    it(`shows ${JSON.stringify(line)} under the level error`, () =>
      expect(shown(line, { level: "error" })).to.equal(expected));
  }

  const LOGFMT = [
    [
      `time=${AT} level=WARN msg="low \\"disk\\"" n=1.10 level=3 a= b=c=d`,
      `${CLOCK} WARN  low "disk" n=1.10 a="" b="c=d" fields.level=3`,
    ],
    ['web | level=info msg="a\\x21\\U0001F600\\n" dir="C:\\dir"', "web | INFO  a!😀 dir=C:\\dir"],
    ['level=error msg=a body={"message":"b"}', 'ERROR a body="{\\"message\\":\\"b\\"}"'],
    ["level=info msg=a city=New\u00a0York", 'INFO  a city="New\u00a0York"'],
    ['level=info msg=a "user name"=Ann', 'INFO  a "user name"=Ann'],
    [`msg="${"a".repeat(2 ** 20)}\\x"`, `${"a".repeat(2 ** 20)}\\x`],
    [`t=${AT} lvl=eror msg=a`, `${CLOCK} ERROR a`],
    ['{"level":30,"msg":"set msg=b"}', "INFO  set msg=b"],
    ...["PATH=/bin", "set level=3", "msg=hello world", 'msg="cut'].map((text) => [text, text]),
  ];
  for (const [line, expected] of LOGFMT) {
    it(`reads ${line.slice(0, 120)} from logfmt`, () => expect(shown(line, { from: "logfmt" })).to.equal(expected));
  }

  it("closes a style before a CRLF", () =>
    expect(shown("\x1b[31ma\r\nb")).to.equal("\x1b[31ma\x1b[39m\r\n\x1b[31mb\x1b[39m"));

  it("encodes a control in the URL of a link, in text and in a value", () => {
    const link = "\x1b]8;;http://a/\x85\x07x";
    for (const line of [link, JSON.stringify({ msg: link }), JSON.stringify({ k: link })])
      expect(shown(line)).to.include("\x1b]8;;http://a/%C2%85").and.not.include("\x85");
  });

  it("keeps the output small for a link that is left open, and for a long time", () => {
    const link = `\x1b]8;;https://example.com/${"x".repeat(10_000)}\x07${"a\n".repeat(3000)}`;
    const time = JSON.stringify({ time: "x".repeat(16_000), msg: "\n".repeat(16_500) });
    for (const col of [NO_COLOR, COLOR]) {
      for (const text of [link, time])
        expect(shown(text, { col }).length).to.be.within(text.length / 2, text.length * 4);
    }
  });

  it("runs in a browser bundle", async () => {
    const contents = `import { logFormatter } from "colfmt/log"; globalThis.result = logFormatter()('{"level":30,"msg":"up"}');`;
    const options = { bundle: true, write: false, platform: "browser", logLevel: "silent" };
    const { outputFiles } = await build({ stdin: { contents, resolveDir: ROOT }, ...options });
    const page = { TextDecoder, TextEncoder };
    runInNewContext(outputFiles[0].text, page);
    expect(page.result).to.equal("INFO  up");
  });
});
