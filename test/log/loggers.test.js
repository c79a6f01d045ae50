import { expect } from "chai";
import { AT, CLOCK, SECONDS, shown } from "./support.js";

const MILLIS = SECONDS * 1000;
const OTHER = "2001-01-01T01:01:01Z";
const json = JSON.stringify;

/** Each logger's line, and what it shows. `T` is the time. */
// prettier-ignore
const LINES = {
  "pino, with a field level": [`{"level":50,"time":${MILLIS},"pid":1,"hostname":"h","level":12,"msg":"low"}`, "T ERROR low fields.level=12"],
  "pino, with a field time": [`{"level":30,"time":${MILLIS},"time":35,"msg":"a"}`, "T INFO  a fields.time=35"],
  "pino, with a field msg": [`{"level":30,"time":${MILLIS},"msg":"mine","msg":"a"}`, "T INFO  a fields.msg=mine"],
  "pino, with another logger's keys": ['{"level":30,"severity":"ERROR","@t":1,"@mt":"b","msg":"a"}', "INFO  a severity=ERROR @t=1 @mt=b"],
  "pino, with names for levels": [`{"level":"warn","time":"${AT}","pid":1,"hostname":"h","msg":"b","msg":"a"}`, "T WARN  a fields.msg=b"],
  "pino, with a field v": ['{"level":30,"pid":1,"hostname":"h","v":3,"msg":"a"}', "INFO  a v=3"],
  "a child's key twice": ['{"level":30,"id":1,"id":2,"n":3,"n":3,"a":{"b":1,"b":2},"msg":"a"}', 'INFO  a id=2 n=3 a={"b":2,"b#2":1} fields.id=1'],
  "bunyan": [`{"name":"app","hostname":"h","pid":1,"level":40,"msg":"a","time":"${AT}","v":0}`, "T WARN  a name=app"],
  "slog, with a field msg": [`{"time":"${AT}","level":"INFO","msg":"a","msg":"mine","message":"m"}`, "T INFO  a message=m fields.msg=mine"],
  "zap, with a field timestamp": [`{"level":"info","ts":${SECONDS},"msg":"a","timestamp":"${OTHER}"}`, `T INFO  a timestamp=${OTHER}`],
  "zap in development": [`{"L":"WARN","T":"${AT}","M":"a","level":"debug"}`, "T WARN  a fields.level=debug"],
  "zerolog, with fields msg and time": [`{"level":"warn","msg":"b","time":"${AT}","message":"a"}`, "T WARN  a fields.msg=b"],
  "zerolog, with a field time first": [`{"level":"warn","time":35,"time":"${AT}","message":"a"}`, "T WARN  a fields.time=35"],
  "logrus, with a field message": [`{"level":"info","message":"b","msg":"a","time":"${AT}"}`, "T INFO  a message=b"],
  "winston, with a field msg": [`{"level":"info","message":"a","msg":"b","timestamp":"${AT}"}`, "T INFO  a fields.msg=b"],
  "winston, with no time of its own": ['{"level":"info","message":"a","msg":"b","time":35}', "INFO  a fields.time=35 fields.msg=b"],
  "structlog, with a field time": [`{"time":"${OTHER}","event":"a","level":"info","timestamp":"${AT}"}`, `T INFO  a fields.time=${OTHER}`],
  "Serilog, with a field level": [`{"@t":"${AT}","@mt":"Tank at {level}","@l":"Error","level":12}`, "T ERROR Tank at 12"],
  "Serilog's holes": [json({ "@t": AT, "@mt": "{{{@a}}} {b:0.0} {c}", "@r": ["1.3"], a: { x: 1 }, b: 1.26 }), 'T INFO  {{"x":1}} 1.3 {c} b=1.26'],
  "Serilog, full": [json({ Timestamp: AT, Level: "Warning", MessageTemplate: "Hi {U}", Properties: { U: "ann", n: 1 } }), 'T WARN  Hi ann Properties={"n":1}'],
  "ECS, with a field level": [json({ "@timestamp": AT, "log.level": "error", message: "a", level: "debug" }), "T ERROR a fields.level=debug"],
  "Monolog": [json({ message: "a", level: 400, level_name: "ERROR", channel: "app", datetime: AT }), "T ERROR a channel=app"],
  "Monolog's debug": ['{"level":100,"level_name":"DEBUG","message":"a"}', "DEBUG a"],
  "Monolog's numbers": [json({ message: "a", level: 250, channel: "app", datetime: AT }), "T INFO  a channel=app"],
  "log4j2": [json({ instant: { epochSecond: 1772632987, nanoOfSecond: 25e7 }, level: "WARN", loggerName: "App", message: "a", endOfBatch: false }), "T WARN  a loggerName=App"],
  "Python's logging": [json({ asctime: AT, levelname: "CRITICAL", levelno: 50, name: "app", message: "a" }), "T FATAL a name=app"],
  "Python's numbers": [json({ created: SECONDS, levelno: 30, message: "a" }), "T WARN  a"],
  "Rust's tracing": [json({ timestamp: AT, level: "INFO", fields: { message: "a", n: 7, level: 1 }, target: "app" }), "T INFO  a target=app n=7 fields.level=1"],
  "loguru": [
    json({ text: "now | a\nTraceback (most recent call last):\nKeyError\n", record: { extra: { n: 1 }, level: { name: "SUCCESS", no: 25 }, message: "a", thread: { id: 1 }, time: { repr: "", timestamp: SECONDS } } }),
    'T INFO  a extra={"n":1}\n    Traceback (most recent call last):\n    KeyError',
  ],
  ".NET's console": [json({ Timestamp: AT, EventId: 0, LogLevel: "Information", Category: "App", Message: "a" }), "T INFO  a EventId=0 Category=App"],
  "MongoDB": [json({ t: { $date: AT }, s: "D2", c: "NETWORK", msg: "a" }), "T DEBUG a c=NETWORK"],
  "GELF": [json({ version: "1.1", host: "h", short_message: "a", full_message: "b\nc", timestamp: SECONDS, level: 3 }), "T ERROR a host=h\n    b\n    c"],
  "GELF with a named level": [json({ short_message: "a", severity: "WARN" }), "WARN  a"],
  "OpenTelemetry": [json({ timeUnixNano: "1772632987250000000", severityNumber: 17, body: { stringValue: "a" } }), "T ERROR a"],
  "OpenTelemetry, by name": [json({ Timestamp: AT, SeverityText: "WARN", SeverityNumber: 13, Body: "a" }), "T WARN  a"],
  "journald": ['{"PRIORITY":"7","MESSAGE":"a"}', "DEBUG a"],
  "journald, in bytes": [json({ __CURSOR: "s=1", __REALTIME_TIMESTAMP: "1772632987250000", PRIORITY: "2", MESSAGE: [104, 105] }), "T FATAL hi"],
  "Docker": [json({ log: "a\n", stream: "stdout", time: AT }), "T a stream=stdout"],
  "a record in Docker's": [json({ log: '{"level":50,"n":1.10,"msg":"a"}\r\n', stream: "stderr", time: AT }), "T ERROR a n=1.10 stream=stderr"],
  "pino, with an app's pid and hostname": [`{"level":30,"time":${MILLIS},"pid":1,"hostname":"h","pid":999,"hostname":"db-7","msg":"died"}`, "T INFO  died pid=999 hostname=db-7"],
  "pino, with no base": [`{"level":30,"time":${MILLIS},"job":1,"pid":999,"hostname":"db-7","msg":"a"}`, "T INFO  a job=1 pid=999 hostname=db-7"],
  "pino, with its own keys": [`{"level":30,"timestamp":"${AT}","pid":1,"hostname":"h","message":"a"}`, "T INFO  a"],
  "pino, with a last field v": [`{"level":30,"time":${MILLIS},"pid":1,"hostname":"h","v":1,"msg":"a"}`, "T INFO  a v=1"],
  "early pino": [`{"level":30,"time":${MILLIS},"msg":"a","pid":1,"hostname":"h","v":1}`, "T INFO  a"],
  "pino, with sorted keys": [`{"hostname":"h","level":30,"msg":"a","pid":1,"time":${MILLIS},"v":2}`, "T INFO  a v=2"],
  "winston, with a pid and a hostname": ['{"level":"info","message":"killed","pid":999,"hostname":"db-7"}', "INFO  killed pid=999 hostname=db-7"],
  "zap, with a pid and a hostname": [`{"level":"info","msg":"a","ts":${SECONDS},"pid":9,"hostname":"db"}`, "T INFO  a pid=9 hostname=db"],
  "Python, with a pid and a hostname": ['{"level":30,"name":"root","pid":9,"hostname":"db","message":"a"}', "INFO  a name=root pid=9 hostname=db"],
  "winston, with a pid before the message": ['{"level":"info","pid":9,"hostname":"db","message":"a"}', "INFO  a pid=9 hostname=db"],
  "a number for a level, and a pid alone": ['{"level":30,"msg":"a","pid":9}', "INFO  a pid=9"],
  "a time that is a count": ['{"level":"info","msg":"query","time":153}', "INFO  query fields.time=153"],
  "a time that is in seconds": ['{"level":"info","msg":"query","time":"0.004"}', "INFO  query fields.time=0.004"],
  "a time with units": ['{"msg":"a","time":"1h2m3.5s","ts":"12.25 ms","T":true,"timestamp":[1]}', 'a ts="12.25 ms" T=true timestamp=[1] fields.time=1h2m3.5s'],
  "a time in a form that is not known": ['{"msg":"a","time":"at 5s past noon"}', "at 5s past noon a"],
  "a time that is an object": ['{"msg":"a","time":{"seconds":5},"ts":{"seconds":1772632987,"n":1}}', 'a ts={"seconds":1772632987,"n":1} fields.time={"seconds":5}'],
  "a small time that pino claims": ['{"level":30,"time":153,"msg":"a"}', "00:02:33.000 INFO  a"],
  "the better of two times": [`{"time":"soon","ts":${SECONDS},"msg":"a"}`, "T a fields.time=soon"],
  "two times under one key": [`{"level":30,"time":${MILLIS},"time":"${OTHER}","msg":"a"}`, `T INFO  a fields.time=${OTHER}`],
  "a level that is a number as text": ['{"level":"30","message":"a","msg":"b"}', "INFO  b message=a"],
  "a number between pino's under another key": ['{"level":17,"message":"a"}', "TRACE a"],
  "bunyan, with no version and a last message": ['{"hostname":"h","pid":1,"level":30,"msg":"a"}', "INFO  a"],
  "Serilog's own rendering, with braces": [json({ "@t": AT, "@m": "{a}", a: 1 }), "T INFO  {a} a=1"],
  "Serilog's holes in any script": [json({ "@t": AT, "@mt": "{größe:0.0} of {n:000}", "@r": ["1.5", "007"], "größe": 1.5, n: 7 }), "T INFO  1.5 of 007"],
  "Serilog's holes with dots and widths": [json({ "@t": AT, "@mt": "{a.b,-10:0.0} of {n} {n:000} {z}", "@r": ["1.5", "007"], "a.b": 1.5, n: 7, z: null }), "T INFO  1.5 of 7 007 null"],
  "Serilog's Renderings": [
    json({ Timestamp: AT, Level: "Information", MessageTemplate: "took {n:000} {n:0.0}", Properties: { n: 7 }, Renderings: { n: [{ Format: "0.0", Rendering: "7.0" }, { Format: "000", Rendering: "007" }] } }),
    "T INFO  took 007 7.0",
  ],
  "structlog, with a field message": [json({ event: "sent", message: "hello", level: "info", timestamp: AT }), "T INFO  sent message=hello"],
  "structlog, with more fields": [json({ n: 1, message: "b", event: "a", level: "info", timestamp: AT }), "T INFO  a n=1 message=b"],
  "winston, with a field event": [json({ event: "sent", level: "info", message: "hello", timestamp: AT }), "T INFO  hello event=sent"],
  "log4j2's thrown with no message": [
    json({ level: "ERROR", message: "a", thrown: { commonElementCount: 0, name: "E", extendedStackTrace: [{ class: "A", method: "f", file: "A.java", line: 3, location: "a.jar", version: "?" }] } }),
    "ERROR a\n    E\n        at A.f (A.java:3)",
  ],
  "loguru, with nothing to add": [json({ text: "a\n", record: { exception: null, extra: {}, level: { name: "INFO", no: 20 }, line: 3, message: "a" } }), "INFO  a line=3"],
  "OpenTelemetry's number as a severity": ['{"severity":17,"message":"a"}', "ERROR a"],
  "pino's number as a severity": ['{"severity":20,"message":"a"}', "DEBUG a"],
  "log15": [json({ lvl: "eror", t: AT, msg: "a", level: 1 }), "T ERROR a fields.level=1"],
  "a field lvl beside a level": ['{"level":"info","lvl":"dbug","msg":"a"}', "INFO  a lvl=dbug"],
  "log15 without a time": ['{"lvl":"crit","msg":"a"}', "FATAL a"],
  "hclog": [json({ "@level": "error", "@message": "a", "@module": "vault", "@timestamp": AT }), "T ERROR a @module=vault"],
  "PostgreSQL": [json({ timestamp: "2026-03-04 14:03:07.250 UTC", pid: 7, error_severity: "LOG", message: "a" }), "T INFO  a pid=7"],
  "PostgreSQL in a zone with a name": [json({ timestamp: "2026-03-04 15:03:07.250 CET", error_severity: "PANIC", message: "a" }), "2026-03-04 15:03:07.250 CET FATAL a"],
  "Google Cloud": [json({ severity: "ERROR", timestamp: { seconds: 1772633000, nanos: 5e6 }, message: "a" }), "14:03:20.005 ERROR a"],
  "Google Cloud, with two keys for the time": [json({ severity: "NOTICE", timestampSeconds: 1772632987, timestampNanos: 25e7, message: "a" }), "T INFO  a"],
  "Google Cloud's exported entries": [json({ logName: "l", severity: "ALERT", jsonPayload: { message: "a", n: 1 }, timestamp: AT }), 'T FATAL a logName=l jsonPayload={"n":1}'],
  "NestJS": [json({ level: "log", pid: 7, timestamp: MILLIS, message: "a", context: "App" }), "T INFO  a pid=7 context=App"],
  "old Logstash": [json({ "@timestamp": AT, "@fields": { severity: "WARN", n: 1 }, "@message": "a" }), "T WARN  a n=1"],
  "an app's own pid": ['{"level":"info","msg":"child died","pid":991}', "INFO  child died pid=991"],
  "a name beside a number": ['{"severity":"ERROR","level":12,"message":"a"}', "ERROR a fields.level=12"],
  "zap's errorVerbose": [json({ level: "error", msg: "a", error: "no", errorVerbose: "no\nmain.f" }), "ERROR a error=no\n    no\n    main.f"],
  "zerolog's frames": [json({ level: "error", stack: [{ func: "f", line: "3", source: "a.go" }], message: "a" }), "ERROR a\n    at f (a.go:3)"],
  "lists that are no frames": [json({ msg: "a", stack: ["node"], trace: [{ line: 1, id: 2 }] }), 'a stack=["node"] trace=[{"line":1,"id":2}]'],
  "log4j2's thrown": [
    json({ level: "ERROR", message: "a", thrown: { commonElementCount: 0, message: "no", name: "E", extendedStackTrace: [{ class: "A", method: "f", file: "A.java", line: 3, exact: true }], cause: { commonElementCount: 1, name: "F", message: null, extendedStackTrace: [{ class: "B", method: "g", file: "B.java", line: 4 }] } } }),
    'ERROR a thrown={"cause":{"message":null}}\n    E: no\n        at A.f (A.java:3)\n    Caused by: F\n        at B.g (B.java:4)\n        ... 1 more',
  ],
  "pino's aggregateErrors": [
    json({ level: 50, err: { type: "AggregateError", stack: "AggregateError\n at a", aggregateErrors: [{ message: "one", stack: "Error: one\n at b" }] }, msg: "a" }),
    "ERROR a\n    AggregateError\n     at a\n    Error: one\n     at b",
  ],
};

describe("a log", () => {
  for (const [name, [line, expected]] of Object.entries(LINES)) {
    it(`shows ${name}`, () => expect(shown(line)).to.equal(expected.replace(/^T /, `${CLOCK} `)));
  }

  // prettier-ignore
  const LEVELS = [
    ["DBG", "debug"], ["WRN", "warn"], ["FTL", "fatal"], ["DEBUG-4", "trace"], ["INFO+2", "info"], ["WARN-1", "info"],
    ["INFO+4", "warn"], ["Verbose", "trace"], ["VERBOSE", "debug"], [69, "fatal"], [70, "70"], [9, "9"], ["audit", "audit"],
  ];
  for (const [level, expected] of LEVELS) {
    it(`reads the level ${level} as ${expected}`, () =>
      expect(shown(json({ level }), { format: "{level}" })).to.equal(expected));
  }

  it("never hides a level that it does not know", () => {
    for (const level of [3, 100, "audit"]) expect(shown(json({ level, msg: "a" }), { level: "fatal" })).to.include("a");
  });

  it("never hides a record that one of two possible loggers wrote at error", () => {
    const line = json({ levelname: "ERROR", message: "a", level: "debug" });
    expect(shown(line, { level: "error" })).to.include("levelname=ERROR");
  });

  it("hides a wrapped record only if neither level would show", () => {
    const wrapped = (PRIORITY, level) =>
      shown(json({ PRIORITY, MESSAGE: json({ level, msg: "a" }) }), { level: "error" });
    expect([wrapped("6", 50), wrapped("3", 30), wrapped("6", 30)]).to.deep.equal(["ERROR a", "INFO  a", undefined]);
    expect(shown(json({ log: '{"level":30,"msg":"a"}\n', stream: "stdout" }), { level: "error" })).to.equal(undefined);
  });

  it("takes eight digits of text for a day", () =>
    expect(shown('{"msg":"a","time":"20260304"}', { format: "{time|date} {...}" })).to.equal("2026-03-04 msg=a"));

  it("fills no hole of a very long template", () => {
    const template = `{a}${"x".repeat(65_536)}`;
    expect(shown(json({ "@t": AT, "@mt": template, a: 1 })) === `${CLOCK} INFO  ${template} a=1`).to.equal(true);
  });

  it("keeps a template's output small when one long value fills many holes", () => {
    const line = json({ "@t": AT, "@mt": "{a}".repeat(5000), a: "x".repeat(20_000) });
    expect(shown(line).length).to.be.within(20_000, line.length * 4);
  });
});
