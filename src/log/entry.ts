// Gives the records of different loggers the same keys: `time`, `level` and `msg`.
import { dateOf, logLevelOf, numberOf } from "../record/index.js";

/** A JSON object, with its keys in their order. */
export type LogRecord = Map<string, unknown>;

/** The keys that each one may have, the likeliest first. */
const USUAL_KEYS = {
  // pino, bunyan, zerolog, slog, logrus; winston, structlog; zap; ECS; Serilog, compact and full; zap in development.
  time: ["time", "timestamp", "ts", "@timestamp", "@t", "Timestamp", "T"],
  level: ["level", "log.level", "@l", "Level", "severity", "levelname", "log_level", "L"],
  msg: ["msg", "message", "event", "@m", "@mt", "RenderedMessage", "MessageTemplate", "M"],
};

/** pino, bunyan and winston; zap; ECS; structlog and Python's logging; Serilog; zap in development. */
const STACK_KEYS = [
  "stack",
  "stacktrace",
  "stack_trace",
  "error.stack_trace",
  "exception",
  "exc_info",
  "@x",
  "Exception",
  "S",
];
/** What an error object repeats of its stack's first line. */
const ERROR_KEYS = ["type", "name", "message"];
/** These are the same on every line of a log. */
const NOISE_KEYS = ["pid", "hostname", "v"];

/** Seconds since 1970 reached this in 1973. A smaller number is a duration or a count. */
const EARLIEST_MOMENT = 1e8;

export function hasUsualKey(record: LogRecord): boolean {
  return Object.values(USUAL_KEYS).some((keys) => keys.some((key) => record.has(key)));
}

function isMoment(value: unknown): boolean {
  return dateOf(value) !== undefined && (numberOf(value) ?? Infinity) >= EARLIEST_MOMENT;
}

/** winston writes `timestamp` beside a caller's own `time: 35`. That one gets the name that logrus gives such a clash. */
function renameOtherTime(record: LogRecord): void {
  const hasOtherMoment = USUAL_KEYS.time.some((key) => key !== "time" && record.has(key) && isMoment(record.get(key)));
  if (!hasOtherMoment || !record.has("time") || isMoment(record.get("time"))) return;
  record.set("fields.time", record.get("time"));
  record.delete("time");
}

/** ECS may nest `log.level` as `{ "log": { "level": … } }`. */
function liftNestedLevel(record: LogRecord): void {
  const log = record.get("log");
  if (!(log instanceof Map) || !log.has("level") || record.has("level")) return;
  record.set("level", log.get("level"));
  log.delete("level");
  if (log.size === 0) record.delete("log");
}

/** Renames the usual keys, and drops the noise. A key in `named` stays too, since the format shows it. */
export function normalize(record: LogRecord, named: ReadonlySet<string>): void {
  // Serilog's compact format leaves out the level Information.
  if (record.has("@t") && !record.has("@l") && !record.has("level")) record.set("level", "info");
  if (!named.has("log.level")) liftNestedLevel(record);
  renameOtherTime(record);
  for (const name of ["time", "level", "msg"] as const) {
    if (record.has(name)) continue;
    // In ECS, `event` is an object and no message.
    const key = USUAL_KEYS[name].find(
      (usual) => record.has(usual) && !(usual === "event" && record.get(usual) instanceof Map),
    );
    if (key === undefined) continue;
    record.set(name, record.get(key));
    if (!named.has(key)) record.delete(key);
  }
  const level = logLevelOf(record.get("level"));
  if (level) record.set("level", level);
  for (const key of NOISE_KEYS) if (!named.has(key)) record.delete(key);
}

/** Removes a stack trace from an object, and gives it. Text of one line is an ordinary field. */
function takeOwnStack(owner: LogRecord, isNamed: (key: string) => boolean): string | undefined {
  for (const key of STACK_KEYS) {
    const stack = owner.get(key);
    if (typeof stack !== "string" || !stack.includes("\n") || isNamed(key)) continue;
    owner.delete(key);
    return stack;
  }
  return undefined;
}

/** Removes the stack traces from a record and from its error objects, and gives them. Those that the format shows stay. */
export function takeStacks(record: LogRecord, named: ReadonlySet<string>): string[] {
  const own = takeOwnStack(record, (key) => named.has(key));
  const stacks = own === undefined ? [] : [own];
  for (const [name, error] of record) {
    if (!(error instanceof Map) || named.has(name)) continue;
    const isNamed = (key: string): boolean => named.has(`${name}.${key}`);
    const stack = takeOwnStack(error, isNamed);
    if (stack === undefined) continue;
    stacks.push(stack);
    for (const key of ERROR_KEYS) {
      const text: unknown = error.get(key);
      if (typeof text === "string" && stack.includes(text) && !isNamed(key)) error.delete(key);
    }
    if (error.size === 0) record.delete(name);
  }
  return stacks;
}
