import { expect } from "chai";
import { createCol } from "colfmt";
import { highlighter, logRules } from "colfmt/highlight";
import { logFormatter } from "colfmt/log";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { runs } from "../support/screen.js";

const LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"];
/** By the number of colours. With sixteen, a warning must not look like an error. */
const STYLES = {
  1: ["bright_black", "bright_black", "green bold", "yellow bold", "red bold", "red bold"],
  2: ["244", "244", "28 bold", "166 bold", "160 bold", "160 bold"],
};

describe("the default styles of levels", () => {
  for (const [level, styles] of Object.entries(STYLES)) {
    for (const scheme of ["light", "dark"]) {
      it(`are the same in records and in text, at colour level ${level} on ${scheme}`, async () => {
        const col = createCol({ level: Number(level), scheme });
        const styleOf = async (text) => (await runs(text))[0][1];
        const [show, highlight] = [logFormatter({ col }), highlighter(logRules(), { col })];
        for (const write of [(name) => show({ level: name }), (name) => highlight(name.toUpperCase())])
          expect(await Promise.all(LEVELS.map(write).map(styleOf))).to.deep.equal(styles);
      });
    }
  }
});

describe("the default style of a warning", () => {
  it("follows a later change of the level, and leaves the palette's own 166 as it is", async () => {
    const col = createCol({ level: 2 });
    const show = logFormatter({ col, format: "{level:$level} {msg:bold 166} {a:on $warn} {b:on 166}" });
    col.level = 1;
    const shown = await runs(show({ level: "warn", msg: "m", a: "a", b: "b" }));
    expect(shown.filter(([text]) => text.trim()).map(([, style]) => style)).to.deep.equal([
      "yellow bold",
      "bright_red bold",
      "on_yellow",
      "on_bright_red",
    ]);
  });
});

describe("with the ASCII switch on and ASCII values,", () => {
  const col = createCol({ level: 2, ascii: true });
  const text = fc.string({ unit: "binary-ascii" });
  const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });
  const value = fc.oneof(text, fc.double(), fc.constantFrom(nested(70), [nested(70)], new Error("no")));
  const record = fc.dictionary(fc.constantFrom("time", "level", "msg", "err", "@t", "@mt", "a"), value);
  const FORMATS = [undefined, "{msg:.4} {a|bar(5)} {a|duration} {...|lines}", "{msg|truncate(5, 'middle')} {...|flat}"];

  it("a log and the log rules write only ASCII", () => {
    const writers = [...FORMATS.map((format) => logFormatter({ format, col })), highlighter(logRules(), { col })];
    const isAscii = (entry) => {
      for (const given of [entry, JSON.stringify(entry), { "@t": "", "@mt": "{a}", a: entry }])
        for (const write of writers) expect(write(given)).to.match(/^[\0-\x7f]*$/);
    };
    check(fc.property(fc.oneof(text, record), isAscii), 200);
  });
});
