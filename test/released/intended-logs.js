// The intended differences of logs. Each `without` takes its cause out of a case.

const BOTH = ["logs", "colfmt log"];
const ISO = "2026-03-04T14:03:07.250Z";

const example = (record, options = {}) => ({ lines: [{ pairs: Object.entries(record) }], options });
const settingsOf = (input) => input.options ?? input.flags ?? {};
const shownLines = ({ result = "" }) =>
  (Array.isArray(result) ? result.filter((line) => line !== undefined) : result.split("\n")).length;

function removeColor(input) {
  delete settingsOf(input).col;
  delete settingsOf(input).color;
}

/** `change` gets a pair and the keys of its record, and gives the pairs that take its place. */
function changingPairs(change) {
  return (input) => {
    for (const line of input.lines) {
      const keys = line.pairs?.map(([key]) => key);
      line.pairs &&= line.pairs.flatMap((pair) => change(pair, keys));
    }
  };
}

const withoutPairs = (isCause) => changingPairs((pair, keys) => (isCause(pair, keys) ? [] : [pair]));

/** Each function changes the case that it is given. */
const cause = (reason, sample, remove) => ({
  reason,
  kinds: BOTH,
  example: sample,
  without: (input, outcomes) => (remove(input, outcomes), input),
});

const TIME_KEYS = ["time", "timestamp", "Timestamp", "ts", "at"];
const isMoment = (value) => value === ISO || (typeof value !== "object" && Number(value) > 1e9);

export const INTENDED_LOGS = [
  {
    ...cause(
      "With sixteen colours a warning is yellow. Its orange became red, like an error.",
      example({ level: "warn" }, { col: { level: 1 } }),
      (input, { now }) => /\[33m/.test(now.result) && removeColor(input),
    ),
    kinds: [...BOTH, "texts"],
  },
  cause(
    "The option level hides a record only if every reading of it is too low, and never hides a sentence.",
    example({ severity: "ERROR", level: "debug" }, { level: "warn" }),
    (input, { was, now }) => {
      if (shownLines(now) <= shownLines(was)) return;
      delete settingsOf(input).level;
      // Warnings may show now.
      removeColor(input);
    },
  ),
  cause(
    "A pid or a hostname that the app wrote shows, under its own name.",
    example({ level: "info", message: "killed", pid: 9, hostname: "db" }),
    withoutPairs(([key, value], keys) => {
      const isPinos = [7, "web", 0].includes(value) && keys.indexOf("level") === keys.lastIndexOf("level");
      return keys.includes("hostname") && keys.includes("pid") && ["pid", "hostname", "v"].includes(key) && !isPinos;
    }),
  ),
  cause(
    "A count or a duration is no time, and shows as a field. Seconds and nanoseconds in an app's object are a time.",
    example({ msg: "query", time: 153 }),
    (input) => {
      const isCause = ([key, value]) =>
        key === "instant" ? input.asObjects : TIME_KEYS.includes(key) && !isMoment(value);
      withoutPairs(isCause)(input);
    },
  ),
  cause(
    "More loggers are known: log15 by lvl, structlog by its order of keys, and OpenTelemetry by a severity of 17.",
    example({ lvl: "info", msg: "a" }),
    withoutPairs(([key, value], keys) => {
      const isBesideMessage = key === "event" && (keys.includes("msg") || keys.includes("message"));
      return key === "lvl" || isBesideMessage || (key === "severity" && value === 17);
    }),
  ),
  cause(
    "A property of Serilog's is not repeated as a field if the message spells its number, as 007 does.",
    example({ "@t": ISO, "@mt": "{n:000}", "@r": ["007"], n: 7 }),
    changingPairs(([key, value]) => [[key, key === "@r" ? ["rendered"] : value]]),
  ),
  {
    ...cause(
      "A record of Docker's that ends in no line feed is joined with the next.",
      { lines: ["a", "b\n"].flatMap((log) => example({ log, stream: "stdout" }).lines) },
      changingPairs(([key, value]) => [[key, key === "log" ? `${value}`.replace(/\n?$/, "\n") : value]]),
    ),
    kinds: ["colfmt log"],
  },
  cause(
    "In a path to hide or omit, * stands for any key. A path into a repeated key hides no value that has no members.",
    example({ a: 1 }, { hide: ["*"] }),
    (input) => {
      const settings = settingsOf(input);
      const hasRepeat = input.lines.some(({ pairs = [] }) => pairs.filter(([key]) => key === "req").length > 1);
      if (String(settings.hide).includes("*") || hasRepeat) delete settings.hide;
      if (/omit\([^)]*\*/.test(settings.format)) delete settings.format;
    },
  ),
  cause(
    "A cut closes a bidi isolate.",
    example({ msg: "\u2068isolated\u2069" }, { format: "{msg:.3}" }),
    (input, { now }) => String(now.result).includes("\u2069") && delete settingsOf(input).format,
  ),
];
