// Nothing is lost, and nothing takes over the terminal.
import { expect } from "chai";

import { logFormatter } from "colfmt/log";
import { build } from "esbuild";
import fc from "fast-check";
import pino from "pino";
import winston from "winston";
import { check } from "../support/arbitraries.js";
import { ROOT } from "../support/command.js";
import { importSource } from "../support/internals.js";
import { cells } from "../support/screen.js";
import { AT, COLOR, jsonOf, NO_COLOR, SECONDS } from "./support.js";

const { FAMILIES, USUAL } = await importSource("log/loggers/table.ts");

/** Every key that means something to some logger. */
const KEYS = [USUAL, ...FAMILIES].flatMap(({ markers, time, level, msg }) =>
  [...time, ...level, ...msg, ...markers.flatMap(({ has }) => Object.keys(has))].map((path) => path.split(".")[0]),
);
const key = fc.constantFrom(...new Set(KEYS), "fields.level", "stack", "id");
const misleading = fc.constantFrom(7, 12, 100, "7", "debug", "INFO", "D1", AT, SECONDS, null, {
  level: "debug",
  message: "b",
});

/** For a logger that keeps its fields in a map, and so writes no key twice. */
const beside = (own, pairs) => jsonOf(Object.entries({ ...own, ...Object.fromEntries(pairs), ...own }));

function byPino(options) {
  let line;
  const logger = pino(options, { write: (text) => (line = text) });
  return (pairs) => (logger.error(Object.fromEntries(pairs), "MESSAGE"), line);
}

/** Each gives the line of a record at error, with a user's fields. */
// prettier-ignore
const WRITERS = {
  pino: byPino({}),
  "pino with no base": byPino({ base: null, timestamp: false }),
  "pino with names": byPino({ formatters: { level: (level) => ({ level }) } }),
  winston: (pairs) => winston.format.json().transform({ ...Object.fromEntries(pairs), level: "error", message: "MESSAGE" }, {})[Symbol.for("message")],
  slog: (pairs) => jsonOf([["time", AT], ["level", "ERROR"], ["msg", "MESSAGE"], ...pairs]),
  zap: (pairs) => jsonOf([["level", "error"], ["ts", SECONDS], ["msg", "MESSAGE"], ...pairs]),
  zerolog: (pairs) => jsonOf([["level", "error"], ...pairs, ["time", AT], ["message", "MESSAGE"]]),
  structlog: (pairs) => jsonOf(Object.entries({ ...Object.fromEntries(pairs), event: "MESSAGE", level: "error", timestamp: AT })),
  Serilog: (pairs) => beside({ "@t": AT, "@mt": "MESSAGE", "@l": "Error" }, pairs),
  ECS: (pairs) => beside({ "@timestamp": AT, "log.level": "error", message: "MESSAGE" }, pairs),
  Python: (pairs) => beside({ levelname: "ERROR", message: "MESSAGE" }, pairs),
};

describe("whatever a user's fields are called,", () => {
  const atError = logFormatter({ level: "error", col: NO_COLOR });
  for (const [name, write] of Object.entries(WRITERS)) {
    it(`an error from ${name} shows under the level error`, () => {
      const pairs = fc.array(fc.tuple(key, misleading), { maxLength: 5 });
      check(
        fc.property(pairs, (fields) => void expect(atError(write(fields)), write(fields)).to.include("MESSAGE")),
        1000,
      );
    });

    it(`every value from ${name} shows, also of a repeated key`, () => {
      const keys = fc.array(fc.oneof(key, fc.constantFrom("id", "pid", "hostname", "v", "msg")), { maxLength: 6 });
      const showsAll = (names) => {
        // Where pino would write these two, nothing can tell an app's own from pino's.
        fc.pre(name !== "pino with no base" || !names.join().includes("pid,hostname"));
        const line = write(names.map((each, index) => [each, `value${index}`]));
        for (const [value] of line.matchAll(/value\d/g)) expect(atError(line).toLowerCase(), line).to.include(value);
      };
      check(fc.property(keys, showsAll), 1000);
    });
  }
});

// prettier-ignore
const PARTS = [
  "\n", "\n", "\r\n", "\r", " ", "Bad config: ", "ERROR ", "web | ", "é", "[", "]", "{", "}", ",", "level=info msg=a", "\ufeff",
  '{"port":80}', '{"level":20,"msg":"a\\nb"}', '{"level":50,"msg":"\\u001b[2J\\u001b[31m","\\u001b[8m":"\\u009b1A"}',
  "\x1b[31m", "\x1b[0m", "\x1b[K", "\x1b]8;;https://example.com\x07", "\x1b[2J", "\x1b[3A", "\x1b7", "\x1b[?25l", "\x1b]0;title\x07", "\b", "\x0e",
];
const log = fc.array(fc.constantFrom(...PARTS), { maxLength: 14 });

// The stream and its settings must come from one bundle, since they share classes.
const contents = 'export * from "./stream/stream.ts"; export * from "./settings.ts";';
const { outputFiles } = await build({
  stdin: { contents, resolveDir: `${ROOT}src/log` },
  bundle: true,
  write: false,
  format: "esm",
});
const { LogStream, logSettings } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
const streamOf = (options) => new LogStream(logSettings(options, { specAt() {}, lines: new Map() }));

describe("any input", () => {
  it("shows the same however it is cut into chunks and pauses", () => {
    function outputOf(pieces, pauses, options) {
      const stream = streamOf(options);
      return (
        pieces.map((piece, index) => stream.write(piece) + (pauses[index] ? stream.pause() : "")).join("") +
        stream.endFile()
      );
    }
    const options = fc.record({ from: fc.constantFrom("json", "logfmt") });
    const isSame = (parts, pauses, chosen) => {
      // The command's reader never splits a sequence.
      const pieces = parts.flatMap((part) => (part.includes("\x1b") ? part : [...part]));
      const [whole, cut] = [outputOf([parts.join("")], [], chosen), outputOf(pieces, pauses, chosen)];
      expect(cut).to.equal(whole);
    };
    check(fc.property(log, fc.array(fc.boolean(), { minLength: 100, maxLength: 100 }), options, isSame), 1000);
  });

  it("keeps back text that may lead a hidden record, unless it is a prompt", () => {
    const atPause = (text, level) => {
      const stream = streamOf({ level });
      return stream.write(text) + stream.pause();
    };
    expect([atPause("web | ", "warn"), atPause("Name: ", "warn"), atPause("web | ")]).to.deep.equal([
      "",
      "Name: ",
      "web | ",
    ]);
  });

  it("keeps back half a record, and ends a prompt's line before the next file", () => {
    const stream = streamOf({});
    const outputs = [stream.write('{"msg":'), stream.pause(), stream.write('"a"}\nName: '), stream.pause()];
    expect([...outputs, stream.endFile(), stream.write("b\n")]).to.deep.equal(["", "", "a\n", "Name: ", "", "\nb\n"]);
  });

  // Else plan.test.js would only compare the general path with itself.
  it("takes a plan if it is a usual record that has come before", () => {
    for (const write of [WRITERS.pino, WRITERS.winston, WRITERS.slog, WRITERS.zap]) {
      const stream = streamOf({ col: NO_COLOR });
      const line = write([["req", { id: 1, tags: ["a"] }]]).trim();
      const general = stream.write(`${line}\n`);
      stream.write(`${line}\n`.repeat(9));
      expect(stream.records.showPlanned(line)).to.equal(general);
    }
  });

  it("only moves the cursor forward or to a line's start, and leaves no style open", () => {
    const isHarmless = async (parts, col) => {
      const output = logFormatter({ col })(parts.join("")) ?? "";
      const rest = output.replace(/\x1b\[[\d;]*[mK]|\x1b\]8;;[^\x07\x1b]*(?:\x07|\x1b\\)|[\r\n]/g, "");
      expect(rest).not.to.match(/\p{Cc}/u);
      await cells(`${output}\n`);
    };
    return check(fc.asyncProperty(log, fc.constantFrom(NO_COLOR, COLOR), isHarmless), 200);
  });
});
