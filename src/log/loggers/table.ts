// The loggers whose records are known. A new logger is a row here, and a case in test/log/loggers.test.js.
import type { LogLevel } from "../../record/index.js";

/** What a marker asks of a value. A `level` is a level's name, and a `date` is text that starts with a year. */
export type ValueKind = "any" | "text" | "number" | "integer" | "object" | "level" | "date";

/** What shows that a record is a family's. */
export interface Marker {
  readonly has: Readonly<Record<string, ValueKind>>;
  /** The record's first key and its last two. A user's fields can add any key, but cannot take these places. */
  readonly first?: string;
  readonly beforeLast?: string;
  readonly last?: string;
  /** Other loggers write such records too, so it does not settle what a level's number means. */
  readonly isWeak?: boolean;
}

/** The least number of each level, in rising order. A number outside them has no level. */
export type Scale = readonly (readonly [least: number, level: LogLevel | undefined])[];

/** Where a record has a message with holes, such as `Hi {User}`. */
export interface Template {
  readonly key: string;
  /** The start of the paths that fill the holes. */
  readonly prefix: string;
  /** The key that has the text of each hole with a format, such as `{Elapsed:0.0}`. */
  readonly renderings: string;
}

/** Every key here is a path. In each list the likeliest comes first. */
export interface Family {
  readonly name: string;
  /** Any one of them is enough. */
  readonly markers: readonly Marker[];
  /** Most loggers let an app rename this key, so the usual ones are tried after these. */
  readonly time: readonly string[];
  readonly level: readonly string[];
  readonly msg: readonly string[];
  /** By default a number is read as pino's. */
  readonly scale?: Scale;
  /** Its own names for levels, which would mean nothing elsewhere. */
  readonly levelNames?: Readonly<Record<string, LogLevel>>;
  /** The level of a record that names none. */
  readonly defaultLevel?: LogLevel;
  /** It writes the message after the user's fields. So if that key comes twice, the later one is the logger's. */
  readonly writesMessageLast?: boolean;
  /** Its message is a line that another program wrote, and may be a record. */
  readonly wrapsLine?: boolean;
  /** It writes a long line as several records. */
  readonly splitsLines?: boolean;
  readonly template?: Template;
  /** The key of the nanoseconds, if its time is in whole seconds. */
  readonly nanosKey?: string;
  /** Its time ends in a zone's name, as in `14:03:07.250 UTC`. */
  readonly namesZone?: boolean;
  /** An object whose members show as fields of the record. */
  readonly lifted?: string;
  /** The key of a text that repeats the message, and then has the stack trace. */
  readonly stackAfterMessage?: string;
  /** What is the same on every line, or repeats another field. */
  readonly noise?: readonly string[];
  /** What it writes as `null` or `{}` when it has nothing to say. */
  readonly noiseIfEmpty?: readonly string[];
}

/** For a record of no known family. */
export const USUAL: Family = {
  name: "any other",
  markers: [],
  time: ["time", "timestamp", "ts", "@timestamp", "@t", "Timestamp", "T"],
  level: ["level", "log.level", "@l", "Level", "severity", "levelname", "log_level", "L"],
  msg: ["msg", "message", "event", "@m", "@mt", "RenderedMessage", "MessageTemplate", "M"],
};

// prettier-ignore
const SYSLOG: Scale = [[0, "fatal"], [3, "error"], [4, "warn"], [5, "info"], [7, "debug"], [8, undefined]];
// prettier-ignore
const PYTHON: Scale = [[1, "trace"], [10, "debug"], [20, "info"], [30, "warn"], [40, "error"], [50, "fatal"]];
// prettier-ignore
const MONOLOG: Scale = [[100, "debug"], [200, "info"], [300, "warn"], [400, "error"], [500, "fatal"]];
// prettier-ignore
export const OPEN_TELEMETRY: Scale = [
  [1, "trace"], [5, "debug"], [9, "info"], [13, "warn"], [17, "error"], [21, "fatal"], [25, undefined],
];

const OPEN_TELEMETRY_LEVELS = ["SeverityText", "severityText", "severity_text"];
const OPEN_TELEMETRY_NUMBERS = ["SeverityNumber", "severityNumber", "severity_number"];

// prettier-ignore
export const PINO: Family = {
  name: "pino",
  markers: [
    { first: "level", has: { level: "number", time: "integer" } },
    { first: "level", has: { level: "number", time: "any", pid: "any", hostname: "any" } },
    { first: "level", has: { level: "number", time: "any" }, isWeak: true },
    { first: "level", has: { level: "number", msg: "any" } },
    // With `formatters.level`, the level is a name.
    { first: "level", last: "msg", has: { pid: "any", hostname: "any" } },
    { first: "level", has: { time: "number", pid: "any", hostname: "any" } },
    { first: "level", last: "msg", has: { time: "number" } },
  ],
  time: ["time"], level: ["level"], msg: ["msg", "message"], writesMessageLast: true,
};

/** A record belongs to the first family that it fits, so those with the surest markers come first. */
// prettier-ignore
export const FAMILIES: readonly Family[] = [
  PINO,
  {
    name: "bunyan",
    markers: [{ has: { v: "number", level: "number", time: "date", msg: "any" } }],
    time: ["time"], level: ["level"], msg: ["msg"],
  },
  {
    name: "slog",
    markers: [{ first: "time", has: { time: "date", level: "level", msg: "any" } }],
    time: ["time"], level: ["level"], msg: ["msg"],
  },
  {
    name: "zap",
    markers: [
      { first: "level", has: { level: "level", ts: "any", msg: "any" } },
      { first: "level", has: { level: "level", caller: "text", msg: "any" } },
    ],
    time: ["ts"], level: ["level"], msg: ["msg"],
  },
  {
    name: "zap in development",
    markers: [{ first: "L", has: { L: "level", M: "any" } }],
    time: ["T"], level: ["L"], msg: ["M"],
  },
  {
    name: "zerolog",
    markers: [
      { first: "level", last: "message", has: { level: "level", time: "date" } },
      { first: "level", last: "message", has: { level: "level", time: "number" } },
    ],
    time: ["time"], level: ["level"], msg: ["message"], writesMessageLast: true,
  },
  {
    name: "Serilog, compact",
    markers: [{ has: { "@t": "any", "@mt": "text" } }, { has: { "@t": "any", "@m": "text" } }],
    time: ["@t"], level: ["@l"], msg: ["@m", "@mt"], defaultLevel: "info",
    template: { key: "@mt", prefix: "", renderings: "@r" },
  },
  {
    name: "Serilog",
    markers: [{ has: { MessageTemplate: "text", Level: "level" } }],
    time: ["Timestamp"], level: ["Level"], msg: ["RenderedMessage", "MessageTemplate"],
    template: { key: "MessageTemplate", prefix: "Properties.", renderings: "Renderings" },
  },
  {
    name: "hclog",
    markers: [{ has: { "@level": "text", "@message": "any" } }],
    time: ["@timestamp"], level: ["@level"], msg: ["@message"],
  },
  {
    name: "ECS",
    markers: [{ has: { "@timestamp": "any", "log.level": "any" } }],
    time: ["@timestamp"], level: ["log.level"], msg: ["message", ...USUAL.msg],
  },
  {
    name: "Monolog",
    markers: [
      { has: { level_name: "level", level: "number" } },
      { has: { channel: "text", datetime: "any", level: "number" } },
    ],
    time: ["datetime.date", "datetime"], level: ["level_name", "level"], msg: ["message", "msg"], scale: MONOLOG,
  },
  {
    name: "log4j2",
    markers: [{ has: { loggerName: "text", instant: "object" } }, { has: { loggerName: "text", timeMillis: "number" } }],
    time: ["instant", "timeMillis"], level: ["level"], msg: ["message"],
    noise: ["endOfBatch", "loggerFqcn", "threadPriority"],
  },
  {
    name: "NestJS",
    markers: [{ first: "level", has: { level: "text", pid: "number", timestamp: "number", message: "any" } }],
    time: ["timestamp"], level: ["level"], msg: ["message"], levelNames: { log: "info" },
  },
  {
    // winston sorts its keys, so it has `message` between these two.
    name: "structlog in its own order",
    markers: [{ beforeLast: "level", last: "timestamp", has: { event: "text", level: "level" } }],
    time: ["timestamp"], level: ["level"], msg: ["event"],
  },
  {
    name: "winston after a crash",
    markers: [{ has: { level: "level", message: "text", stack: "text", trace: "any", process: "object", os: "object" } }],
    time: ["timestamp"], level: ["level"], msg: ["message"], noise: ["trace"], noiseIfEmpty: ["error"],
  },
  {
    name: "winston",
    markers: [{ has: { level: "level", message: "any", timestamp: "any" } }],
    time: ["timestamp"], level: ["level"], msg: ["message"],
  },
  {
    name: "logrus",
    markers: [{ has: { level: "level", msg: "any", time: "date" } }],
    time: ["time"], level: ["level"], msg: ["msg"],
  },
  {
    name: "Python's logging",
    markers: [{ has: { levelname: "text", asctime: "text" } }, { has: { levelname: "text", created: "number" } }],
    time: ["asctime", "created"], level: ["levelname", "levelno"], msg: ["message", ...USUAL.msg], scale: PYTHON,
  },
  {
    name: "winston without a time",
    markers: [{ has: { level: "level", message: "any" } }],
    time: ["timestamp"], level: ["level"], msg: ["message"],
  },
  {
    name: "Python's logging without a time",
    markers: [{ has: { levelname: "level", message: "any" } }, { has: { levelno: "number" } }],
    time: ["asctime", "created"], level: ["levelname", "levelno"], msg: ["message", ...USUAL.msg], scale: PYTHON,
  },
  {
    name: "structlog",
    markers: [{ has: { event: "text", level: "level", timestamp: "any" } }],
    time: ["timestamp"], level: ["level"], msg: USUAL.msg,
  },
  {
    name: "Rust's tracing",
    markers: [{ has: { fields: "object", level: "level", target: "text" } }, { has: { "fields.message": "text", level: "level" } }],
    time: ["timestamp"], level: ["level"], msg: ["msg", "fields.message"], lifted: "fields",
  },
  {
    name: "loguru",
    markers: [{ has: { text: "text", "record.level": "object" } }],
    time: ["record.time.timestamp", "record.time.repr"], level: ["record.level.name", "record.level.no"],
    msg: ["record.message"], scale: PYTHON, lifted: "record", stackAfterMessage: "text",
    noise: ["elapsed", "file", "level", "module", "process", "thread", "time"].map((key) => `record.${key}`),
    noiseIfEmpty: ["record.exception", "record.extra"],
  },
  {
    name: ".NET's console",
    markers: [{ has: { LogLevel: "text", Message: "any" } }, { has: { LogLevel: "text", Category: "text" } }],
    time: ["Timestamp"], level: ["LogLevel"], msg: ["Message"],
  },
  {
    name: "MongoDB",
    markers: [{ has: { t: "object", s: "text", msg: "text" } }],
    time: ["t.$date.$numberLong", "t.$date"], level: ["s"], msg: ["msg"],
    levelNames: { F: "fatal", E: "error", W: "warn", I: "info", D: "debug", D1: "debug", D2: "debug", D3: "debug", D4: "debug", D5: "debug" },
  },
  {
    name: "GELF",
    markers: [{ has: { short_message: "text" } }],
    time: ["timestamp"], level: USUAL.level, msg: ["short_message"], scale: SYSLOG, noise: ["version"],
  },
  {
    name: "OpenTelemetry",
    markers: [...OPEN_TELEMETRY_LEVELS, ...OPEN_TELEMETRY_NUMBERS].map((key) => ({ has: { [key]: "any" } })),
    time: ["Timestamp", "timestamp", "timeUnixNano", "time_unix_nano", "ObservedTimestamp", "observedTimeUnixNano"],
    level: [...OPEN_TELEMETRY_LEVELS, ...OPEN_TELEMETRY_NUMBERS], msg: ["Body", "body.stringValue", "body", ...USUAL.msg],
    scale: OPEN_TELEMETRY,
  },
  {
    name: "journald",
    markers: [{ has: { MESSAGE: "any", PRIORITY: "any" } }, { has: { MESSAGE: "any", __REALTIME_TIMESTAMP: "any" } }],
    time: ["__REALTIME_TIMESTAMP"], level: ["PRIORITY"], msg: ["MESSAGE"], scale: SYSLOG, wrapsLine: true,
    noise: [
      "__CURSOR", "__MONOTONIC_TIMESTAMP", "__SEQNUM", "__SEQNUM_ID", "_BOOT_ID", "_MACHINE_ID", "_CAP_EFFECTIVE",
      "_SELINUX_CONTEXT", "_SOURCE_REALTIME_TIMESTAMP", "_SOURCE_MONOTONIC_TIMESTAMP", "_STREAM_ID", "_SYSTEMD_CGROUP",
      "_SYSTEMD_INVOCATION_ID", "_SYSTEMD_SLICE", "_RUNTIME_SCOPE",
    ],
  },
  {
    name: "Docker's json-file",
    markers: [{ first: "log", has: { log: "text", stream: "text" } }],
    time: ["time"], level: USUAL.level, msg: ["log"], wrapsLine: true, splitsLines: true,
  },
  {
    name: "log15 and go-ethereum",
    markers: [{ has: { lvl: "level", t: "date", msg: "any" } }],
    time: ["t"], level: ["lvl"], msg: ["msg"],
  },
  {
    name: "log15 without a time",
    markers: [{ has: { lvl: "level", msg: "any" } }],
    time: [], level: [...USUAL.level, "lvl"], msg: ["msg"],
  },
  {
    name: "PostgreSQL's jsonlog",
    markers: [{ has: { error_severity: "text", timestamp: "any" } }],
    time: ["timestamp"], level: ["error_severity"], msg: ["message"], levelNames: { LOG: "info" }, namesZone: true,
  },
  {
    // Its usual lines, with `severity`, `message` and `time` or `timestamp`, need no row.
    name: "Google Cloud",
    markers: [{ has: { timestampSeconds: "any", timestampNanos: "any" } }],
    time: ["timestampSeconds"], level: ["severity", ...USUAL.level], msg: USUAL.msg, nanosKey: "timestampNanos",
  },
  {
    name: "Google Cloud's exported entries",
    markers: [{ has: { logName: "text", timestamp: "date" } }],
    time: ["timestamp"], level: ["severity", ...USUAL.level], msg: [...USUAL.msg, "textPayload", "jsonPayload.message"],
  },
  {
    name: "Logstash before 1.2",
    markers: [{ has: { "@fields": "object", "@timestamp": "any" } }, { has: { "@message": "any", "@timestamp": "any" } }],
    time: ["@timestamp"], level: [...USUAL.level, "@fields.level", "@fields.severity", "@fields.levelname"], msg: ["@message", ...USUAL.msg],
    lifted: "@fields",
  },
];

/** pino and bunyan write these two on every line. */
export const PROCESS_KEYS = ["pid", "hostname"] as const;
/** Beside those two, bunyan and early pino write their format's version: 0 and 1. */
export const VERSION_KEY = "v";

/** The keys of a stack trace. They count in any family and at any depth, since apps and serializers add their own. */
// prettier-ignore
export const STACK_KEYS = new Set([
  "stack", // pino, bunyan, winston, zerolog
  "stacktrace", "S", "errorVerbose", // zap
  "stack_trace", "error.stack_trace", // ECS
  "exception", "exc_info", "exc_text", "stack_info", // structlog and Python's logging
  "@x", "Exception", // Serilog and .NET
  "extendedStackTrace", // log4j2
  "trace", // Monolog
  "full_message", // GELF
  "exception.stacktrace", // OpenTelemetry
]);
