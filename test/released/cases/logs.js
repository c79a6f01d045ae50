import { colOptions, commandOutput, optionsFor } from "./calls.js";
import { format } from "./lines.js";
import { jsonOf, key, text, value } from "./values.js";

const ISO = "2026-03-04T14:03:07.250Z";
const STACK = "Error: full\n    at save (app.js:3:9)";
const NAMES = ["trace", "debug", "info", "warn", "error", "fatal", "WARNING", "Information", "ERR", "audit"];
const NUMBERS = [10, 20, 30, 35, 40, 50, 60, 70];

/** A record of each logger, from a level's name, a level's number and a message. A user's fields go where `_` stands. */
// prettier-ignore
const LOGGERS = [
  (_name, level, msg) => ({ level, time: 1772633000123, pid: 7, hostname: "web", _: 0, msg }),
  (_name, level, msg) => ({ level, time: ISO, _: 0, msg }),
  (_name, level, msg) => ({ level, _: 0, msg }),
  (level, _number, msg) => ({ level, time: 1772633000123, pid: 7, hostname: "web", _: 0, msg }),
  (_name, level, msg) => ({ name: "app", hostname: "web", pid: 7, level, _: 0, msg, time: ISO, v: 0 }),
  (level, _number, msg) => ({ time: ISO, level, msg, _: 0 }),
  (level, _number, msg) => ({ level, ts: 1772633000.123, caller: "main.go:7", msg, _: 0 }),
  (L, _number, M) => ({ L, T: ISO, M, _: 0 }),
  (level, _number, message) => ({ level, _: 0, time: 1772633000, message }),
  (level, _number, message) => ({ _: 0, level, message, timestamp: ISO }),
  (level, _number, message) => ({ level, message, _: 0 }),
  (level, _number, msg) => ({ _: 0, level, msg, time: ISO }),
  (level, _number, event) => ({ _: 0, event, level, timestamp: ISO }),
  (levelname, levelno, message) => ({ asctime: "2026-03-04 14:03:07,250", levelname, levelno, message, _: 0 }),
  (name, n, msg) => ({ "@t": ISO, "@mt": `${msg} {a} {n:000} {{x}}`, "@l": name, "@r": [`0${n}`], n, _: 0 }),
  (Level, n, msg) => ({ Timestamp: ISO, Level, MessageTemplate: `${msg} {n}`, Properties: { n }, _: 0 }),
  (LogLevel, _number, Message) => ({ EventId: 0, LogLevel, Category: "App", Message, _: 0 }),
  (name, _number, message) => ({ "@timestamp": ISO, "log.level": name, message, _: 0 }),
  (level, _number, message) => ({ "@timestamp": ISO, "@version": "1", message, level, _: 0 }),
  (level, _number, message) => ({ instant: { epochSecond: 1772633000, nanoOfSecond: 5e6 }, level, loggerName: "a.B", message, endOfBatch: false, _: 0 }),
  (name, number, message) => ({ message, context: {}, level: number * 10, level_name: name, channel: "app", datetime: ISO, _: 0 }),
  (level, _number, message) => ({ timestamp: ISO, level, fields: { message, n: 1 }, target: "app", _: 0 }),
  (name, no, message) => ({ text: `${message}\n`, record: { extra: { n: 1 }, level: { name, no }, message, time: { timestamp: 1772633000.1 } } }),
  (name, _number, msg) => ({ t: { $date: ISO }, s: name[0].toUpperCase(), c: "NET", msg, _: 0 }),
  (_name, number, message) => ({ version: "1.1", short_message: message, timestamp: 1772633000.1, level: Math.floor(number / 10), _: 0 }),
  (SeverityText, number, Body) => ({ Timestamp: "1772633000123456789", SeverityText, SeverityNumber: Math.floor(number / 3), Body, _: 0 }),
  (_name, number, MESSAGE) => ({ __REALTIME_TIMESTAMP: "1772633000123456", __CURSOR: "s=1", PRIORITY: String(Math.floor(number / 10)), MESSAGE, _: 0 }),
  (_name, _number, msg) => ({ log: `${msg}\n`, stream: "stdout", time: ISO }),
  (_name, _number, msg) => ({ log: msg, stream: "stdout", time: ISO }),
  (_name, level, msg) => ({ log: `${JSON.stringify({ level, msg })}\n`, stream: "stderr", time: ISO }),
  (severity, _number, message) => ({ severity, message, time: ISO, _: 0 }),
  (_name, _number, msg) => ({ msg, _: 0 }),
  () => ({ _: 0 }),
];

/** A user's fields that some logger gives a meaning. */
// prettier-ignore
const LOGGERS_FIELDS = [
  ["pid", 9], ["hostname", "db"], ["v", 1], ["time", 153], ["time", ISO], ["ts", "soon"], ["timestamp", ISO], ["t", 5], ["t", ISO],
  ["level", "debug"], ["level", 3], ["lvl", 2], ["lvl", "info"], ["severity", "ERROR"], ["severity", 17], ["message", "also"],
  ["event", "sent"], ["name", "root"], ["context", "App"], ["stack", STACK], ["err", { message: "full", stack: STACK }],
  ["exception", null], ["extra", {}], ["fields", { n: 1 }], ["req", { id: 1, headers: { cookie: "c" }, "*": 2 }],
];

function userFields(random) {
  return random.list(0, 4, () => (random.chance(20) ? random.pick(LOGGERS_FIELDS) : [key(random), value(random)]));
}

/** Records of one logger with the same keys, as a real log has them. Each is a list of pairs, since a key may repeat. */
function records(random) {
  const [logger, fields] = [random.pick(LOGGERS), userFields(random)];
  return random.list(1, 3, (index) => {
    const own = fields.map(([name, first]) => [name, index > 0 && random.chance(50) ? value(random) : first]);
    const pairs = Object.entries(
      logger(
        random.pick(NAMES),
        random.pick(NUMBERS),
        random.oneOf("hi", () => text(random)),
      ),
    );
    return pairs.flatMap((pair) => (pair[0] === "_" ? own : [pair]));
  });
}

const PREFIXES = [
  "web-1  | ",
  "[pod/web-7d/app] ",
  `${ISO} stdout F `,
  "app.log:",
  "ERROR ",
  "The payload was ",
  "\x1b[36mweb |\x1b[0m ",
];

function logLines(random) {
  const syntax = random.chance(85) ? "json" : "logfmt";
  const before = random.maybe(10, ...PREFIXES);
  const lines = records(random).map((pairs) => ({ syntax, before, pairs }));
  return random.chance(10) ? [...lines, { syntax: "text", before: `${before}WARN 12 ms ${text(random)}` }] : lines;
}

const SYNTAXES = {
  json: (pairs) => `{${pairs.map(([name, each]) => `${jsonOf(name)}:${jsonOf(each)}`).join()}}`,
  logfmt: (pairs) =>
    pairs
      .map(
        ([name, each]) =>
          `${name}=${/^[\w.:-]*$/.test(each) ? each : jsonOf(typeof each === "object" ? jsonOf(each) : each)}`,
      )
      .join(" "),
  text: () => "",
};

const lineText = ({ syntax = "json", before = "", pairs }) => before + SYNTAXES[syntax](pairs);

const LEVELS = ["debug", "info", "warn", "error", "fatal"];
const HIDDEN = ["a", "n", "req.id", "req.headers", "pid", "*", "req.*", "fields.level", "err"];
const logFormat = (random) =>
  format(random, {
    fields: ["time", "level", "msg", "msg", "pid", "a", "req.id"],
    styles: ["$level", "$time", "$key", "$level[level]"],
  });
const sourceOf = (random, lines) => (lines[0].syntax === "logfmt" && random.chance(90) ? { from: "logfmt" } : {});

export const logs = {
  name: "logs",
  count: 3000,
  make(random) {
    const lines = random.list(1, 2, () => logLines(random)).flat();
    const options = random.options(15, {
      level: LEVELS,
      format: [() => logFormat(random)],
      hide: [() => random.list(1, 2, () => random.pick(HIDDEN))],
      keys: [{ msg: "a" }, { level: "n" }, { time: "at" }, { msg: "req.id", level: "b" }],
      levels: [{ audit: "warn" }, { 35: "warn", 7: "debug" }, { UP: "ERR" }],
    });
    return {
      lines,
      asObjects: random.chance(20),
      options: { ...options, ...sourceOf(random, lines), col: colOptions(random) },
    };
  },
  run(build, { lines, asObjects, options }) {
    const show = build.api.logFormatter(optionsFor(build, options));
    return lines.map((line) => show(asObjects && line.pairs ? Object.fromEntries(line.pairs) : lineText(line)));
  },
};

export const logCommand = {
  name: "colfmt log",
  count: 1500,
  make(random) {
    const lines = random.list(1, 3, () => logLines(random)).flat();
    const flags = random.options(15, {
      level: LEVELS,
      format: [() => logFormat(random)],
      hide: [() => random.list(1, 2, () => random.pick(HIDDEN)).join()],
      levels: ["audit=warn", "35=warn,7=debug"],
      "message-key": ["a", "req.id"],
      "level-key": ["n"],
      "time-key": ["at"],
      color: ["always", "never"],
    });
    return {
      lines,
      flags: { ...flags, ...sourceOf(random, lines) },
      ...random.options(8, { lineEnd: ["\r\n", "\r"], asList: [true] }),
    };
  },
  run(build, { lines, flags, lineEnd = "\n", asList }) {
    const texts = lines.map(lineText);
    return commandOutput(
      build,
      { name: "log", flags },
      (asList ? `[${texts.join(`,${lineEnd}`)}]` : texts.join(lineEnd)) + lineEnd,
    );
  },
};
