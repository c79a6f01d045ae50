// When in doubt, show.
import { expect } from "chai";
import { logFormatter } from "colfmt/log";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { importSource } from "../support/internals.js";
import { AT, jsonOf, NO_COLOR, SECONDS, shown } from "./support.js";

const { logLevelOf } = await importSource("record/levels.ts");

const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"];
const MILLIS = SECONDS * 1000;
const json = JSON.stringify;
const QUIET = '{"level":"info","message":"hi"}';

/** The highest `level` under which a line shows. */
const showsUpTo = (line, options) => LEVELS.findLast((level) => shown(line, { ...options, level }) !== undefined);

describe("the option level", () => {
  // prettier-ignore
  const RECORDS = [
    ['{"severity":"ERROR","level":"debug","message":"a"}', "error"],
    ['{"severity":17,"message":"a"}', "error"],
    ['{"severity":20,"message":"a"}', "error"],
    ['{"level":40,"name":"root","message":"a"}', "error"],
    [`{"level":40,"time":${SECONDS},"message":"a"}`, "error"],
    [`{"level":40,"time":"${AT}","message":"a"}`, "error"],
    ['{"level":20,"message":"a"}', "info"],
    ['{"level":13,"message":"a"}', "warn"],
    ['{"level":"info","level":"error","msg":"a"}', "error"],
    ['{"level":"info","n":{"level":1,"level":"fatal"},"msg":"a"}', "info"],
    ['{"log":{"level":"info","level":"error"},"message":"a"}', "error"],
    ['{"level":"info","lvl":"eror","msg":"a"}', "error"],
    ['{"level":"info","error_severity":"PANIC","msg":"a"}', "fatal"],
    ['{"SeverityText":"debug","SeverityNumber":17}', "error"],
    [`{"severity":21,"@timestamp":"${AT}","@message":"a"}`, "fatal"],
    ['{"level":50,"level_name":"WARNING"}', "fatal"],
    ['{"level":"info","s":50,"msg":"a"}', "info"],
    [`{"level":"trace","@t":"${AT}","@mt":"a","time":1,"msg":"a"}`, "info"],
    // pino's marks settle what a number means.
    [`{"level":40,"time":${MILLIS},"message":"a"}`, "warn"],
    [`{"level":40,"time":"${AT}","pid":1,"hostname":"h"}`, "warn"],
    ['{"level":40,"msg":"a"}', "warn"],
    ['{"level":5,"msg":"a"}', "fatal"],
    ['{"msg":"a"}', "fatal"],
  ];
  for (const [line, level] of RECORDS)
    it(`shows ${line} up to ${level}`, () => expect(showsUpTo(line)).to.equal(level));

  it("reads only the key that the user has named, if the record has it", () => {
    const lines = ['{"kind":"debug","severity":"ERROR"}', '{"level":"debug","severity":"ERROR"}'];
    expect(lines.map((line) => showsUpTo(line, { keys: { level: "kind" } }))).to.deep.equal(["debug", "error"]);
  });

  it("reads a number only as the user has said", () =>
    expect(showsUpTo('{"level":3,"message":"a"}', { levels: { 3: "debug" } })).to.equal("debug"));

  // prettier-ignore
  const PREFIXES = [
    "web | ", "web-1  | ", "\x1b[36mWeb |\x1b[0m ", "0|app  | ", "14:03:07 web.1  | ", "[api] ", "[pod/web-7d/app] ", "[0] ",
    "web-7d4b nginx ", "db-5c689d88bb-xzkqp db ", "@acme/web:dev: ", "app.log:", "logs/app.log:12:", `${AT} `, `[${AT}] `,
    `${AT} stderr F `, "Mar  4 14:03:07 host app[12]: ", `${AT} app[web.1]: `, "[INFO] ", "INFO main: ", "  ",
  ];
  for (const prefix of PREFIXES)
    it(`hides a record after the prefix ${json(prefix)}`, () => expect(showsUpTo(prefix + QUIET)).to.equal("info"));

  // prettier-ignore
  const SENTENCES = [
    "Unhandled rejection, payload was ", "failed: ", "crashed ", "Retrying... ", "payload=", "got 500 ", "ECONNRESET ", "请求失败 ",
    "[api] crashed: ", "web-7d4b crashed: ", "worker-3 died ", "start-job failed ", `${AT} failed `, "web | no reply ", "no reply | ", "see app.log. ", "INFO no reply ",
    "TypeError: | ", "DeprecationWarning: | ", "E0304 14:03:07.250 ", "a-1 ".repeat(300), "failed app[12]: x-1 ", "x-1 failed app[12]: ",
  ];
  for (const text of SENTENCES)
    it(`never hides ${json(text.slice(0, 40))}`, () => expect(showsUpTo(text + QUIET)).to.equal("fatal"));

  it("counts a level in the prefix", () =>
    expect(["WARN ", "web | [error] "].map((prefix) => showsUpTo(prefix + QUIET))).to.deep.equal(["warn", "error"]));

  it("counts a sentence inside a record of Docker's", () =>
    expect(showsUpTo(json({ log: `no reply to ${QUIET}\n`, stream: "stdout" }))).to.equal("fatal"));
});

describe("a number that the user has named", () => {
  const levels = { 35: "audit", 5: "chatter" };
  const pinos = (level) => json({ level, msg: "a" });

  it("shows by its name", () =>
    expect([35, "audit", 36].map((level) => shown(pinos(level), { levels }))).to.deep.equal([
      "AUDIT a",
      "AUDIT a",
      "INFO  a",
    ]));

  it("ranks as its number does", () => {
    const shownUnder = (level) => [5, 10, 30, 35, 40].filter((each) => shown(pinos(each), { levels, level }));
    expect(["chatter", "trace", "AUDIT", "warn"].map(shownUnder)).to.deep.equal([
      [5, 10, 30, 35, 40],
      [10, 30, 35, 40],
      [35, 40],
      [40],
    ]);
  });

  it("is read on the scale of the logger that wrote it", () =>
    expect(showsUpTo('{"levelno":35,"message":"a"}', { levels })).to.equal("warn"));
});

describe("whatever else a record holds,", () => {
  const atLevel = Object.fromEntries(LEVELS.map((level) => [level, logFormatter({ level, col: NO_COLOR })]));

  /** Each is a key and a value, and the level that some logger means by them. They come from the loggers' own docs. */
  // prettier-ignore
  const READINGS = [
    ["level", "debug", "debug"], ["level", "warning", "warn"], ["level", 50, "error"], ["level", 20, "debug"],
    ["severity", "INFO", "info"], ["severity", "ERROR", "error"], ["severity", 17, "error"], ["severity", 21, "fatal"],
    ["levelname", "CRITICAL", "fatal"], ["levelno", 10, "debug"], ["levelno", 40, "error"], ["level_name", "WARNING", "warn"],
    ["lvl", "dbug", "debug"], ["lvl", "eror", "error"], ["@level", "warn", "warn"], ["@l", "Fatal", "fatal"],
    ["log.level", "error", "error"], ["LogLevel", "Critical", "fatal"], ["PRIORITY", "3", "error"], ["PRIORITY", "7", "debug"],
    ["SeverityNumber", 13, "warn"], ["SeverityText", "TRACE", "trace"], ["error_severity", "ERROR", "error"], ["L", "WARN", "warn"],
  ];
  // prettier-ignore
  const MARKS = [
    ["time", MILLIS], ["time", AT], ["timestamp", AT], ["ts", SECONDS], ["t", AT], ["@t", AT], ["@timestamp", AT], ["pid", 1],
    ["hostname", "h"], ["v", 0], ["msg", "a"], ["message", "a"], ["event", "a"], ["@mt", "a"], ["@message", "a"], ["MESSAGE", "a"],
  ];
  const members = fc.array(fc.constantFrom(...READINGS, ...MARKS), { maxLength: 7 });

  it("it shows if any reading of its levels reaches the threshold", () => {
    const showsAtEach = (pairs) => {
      const line = jsonOf(pairs.map(([key, value]) => [key, value]));
      for (const [, , level] of pairs) if (level) expect(atLevel[level](line), `${line} at ${level}`).to.be.a("string");
    };
    check(fc.property(members, showsAtEach), 3000);
  });

  it("its line shows if it holds a sentence outside the JSON", () => {
    // A level's name may be part of a prefix, as in `INFO main: `.
    const word = fc.stringMatching(/^[A-Za-z]{1,9}$/).filter((each) => !logLevelOf(each));
    const sentence = fc.array(word, { minLength: 2, maxLength: 5 }).map((words) => words.join(" "));
    const lead = fc.constantFrom("", "web-1 | ", `${AT} `, "[api] ", "DEBUG ");
    const showsSentence = (before, text, sign, isAfter) => {
      const line = isAfter ? `${before}${QUIET} ${text}` : `${before}${text}${sign}${QUIET}`;
      expect(atLevel.fatal(line)).to.include(text);
    };
    check(fc.property(lead, sentence, fc.constantFrom(" ", ": ", ", ", ". ", ""), fc.boolean(), showsSentence), 1000);
  });
});
