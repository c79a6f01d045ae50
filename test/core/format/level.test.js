import { expect } from "chai";
import { Col, createCol } from "colfmt";
import { errorOf } from "../../support/errors.js";
import { pretendPlatform } from "../../support/platform.js";
import { runs } from "../../support/screen.js";

const DETECTED = [
  [true, { TERM: "xterm" }, 1],
  [true, { TERM: "xterm-256color" }, 2],
  [true, { TERM: "xterm-256color", COLORTERM: "truecolor" }, 3],
  [false, { TERM: "xterm-256color" }, 0],
  [false, { CI: "true", GITHUB_ACTIONS: "true" }, 0],
  [true, { TERM: "xterm", FORCE_COLOR: "0" }, 0],
  [false, { FORCE_COLOR: "" }, 0],
  [false, { FORCE_COLOR: "true" }, 1],
  [true, { FORCE_COLOR: "2", COLORTERM: "truecolor" }, 2],
  [false, { FORCE_COLOR: "1", NO_COLOR: "1" }, 1],
  [true, { TERM: "xterm", NO_COLOR: "1" }, 0],
  [true, { TERM: "xterm", NO_COLOR: "" }, 1],
  [false, { CLICOLOR_FORCE: "1" }, 1],
  [true, { TERM: "dumb" }, 0],
  [true, { TERM: "xterm", CLICOLOR: "0" }, 0],
  [true, { NODE_DISABLE_COLORS: "1" }, 0],
  [true, { FORCE_COLOR: "false" }, 0],
  [false, { FORCE_COLOR: "yes", TERM: "screen-256color" }, 2],
  [false, { CLICOLOR_FORCE: "0" }, 0],
  [false, { CLICOLOR_FORCE: "1", NO_COLOR: "1" }, 0],
  [true, { TERM: "xterm-kitty" }, 3],
  [true, { COLORTERM: "24bit" }, 3],
  [true, { TERM: "vt220" }, 0],
  [true, { TERM: "vt52" }, 0],
  [true, { TERM: "vt100" }, 1],
  [true, { TERM: "vt220", FORCE_COLOR: "true" }, 1],
  [true, { TERM: "screen", TERM_PROGRAM: "iTerm.app" }, 2],
  [true, { TERM: "screen.xterm-256color", WT_SESSION: "1" }, 2],
  [true, { TERM: "xterm-256color", TERM_PROGRAM: "iTerm.app" }, 3],
  [true, { TERM: "mosh" }, 3],
  [true, { TERM: "Terminator" }, 3],
  [true, { TERM: "rxvt-unicode-24bit" }, 3],
  [true, { TERM: "xterm-truecolor" }, 3],
  [true, { TERM: "xterm-256" }, 2],
  [true, { TERM: "rxvt-unicode" }, 1],
  [true, { TERM: "xterm", TERM_PROGRAM: "HyperTerm" }, 3],
];

const REDUCED = [
  ["#5f87af", 3, ["38;2;95;135;175"]],
  ["#5f87af", 2, ["38;5;67"]],
  ["#808080", 2, ["38;5;244"]],
  ["46", 1, ["92", "32"]],
  ["on 4", 1, ["44"]],
  ["#ff8800", 1, ["33", "93", "91"]],
  ["#5f87af", 1, ["34", "94"]],
  ["#003300", 1, ["32"]],
  ["#ffd7d7", 1, ["31", "91"]],
  ["#111111", 1, ["30"]],
  ["244", 1, ["90"]],
  ["9", 1, ["91"]],
  ["9", 2, ["38;5;9"]],
  ["under #ff0000", 2, ["58:5:196"]],
];

const DETECTED_ON_WINDOWS = [
  [true, {}, 3],
  [true, { TERM: "xterm" }, 3],
  [true, { TERM: "dumb" }, 0],
  [true, { NO_COLOR: "1" }, 0],
  [false, {}, 0],
  [false, { FORCE_COLOR: "1" }, 1],
];

function itDetects(cases) {
  for (const [isTTY, env, level] of cases) {
    it(`is ${level} ${isTTY ? "on a terminal" : "in a pipe"} with ${JSON.stringify(env)}`, () => {
      expect(createCol({ stream: { isTTY }, env }).level).to.equal(level);
    });
  }
}

describe("the level on Windows", () => {
  pretendPlatform("win32");
  itDetects(DETECTED_ON_WINDOWS);
});

describe("the level", () => {
  pretendPlatform("linux");
  itDetects(DETECTED);

  it("is the option's before the environment's", () => {
    expect(createCol({ level: 0, env: { FORCE_COLOR: "3" } }).level).to.equal(0);
  });

  it("takes a variable that cannot be read for unset, as in Deno with no permissions", () => {
    const env = new Proxy({}, { get: (_, name) => (name === "FORCE_COLOR" ? "1" : expect.fail("not permitted")) });
    expect(createCol({ env }).red("x")).to.equal("\x1b[31mx\x1b[39m");
  });

  it("follows the truth of an argument that is no object, and is detected for null", () => {
    const modes = [null, undefined, 0, "", NaN, "1", 1].map((argument) => createCol(argument).colorMode);
    expect(modes).to.deep.equal(["auto", "auto", "never", "never", "never", "always", "always"]);
  });

  it("is detected on first use", () => {
    const env = {};
    const col = createCol({ env });
    env.FORCE_COLOR = "2";
    expect(col.level).to.equal(2);
  });

  it("is followed by formatters compiled earlier, and by no other Col", () => {
    const before = Col.level;
    const col = createCol({ level: 0 });
    const orange = col.compile("#ff8700");
    const shown = [0, 3, 2, 0].map((level) => ((col.level = level), orange("x")));
    expect(shown).to.deep.equal(["x", "\x1b[38;2;255;135;0mx\x1b[39m", "\x1b[38;5;208mx\x1b[39m", "x"]);
    expect(Col.level).to.equal(before);
  });

  for (const level of [4, -1, 1.5, "2", true, null]) {
    it(`cannot be ${JSON.stringify(level)}`, () => {
      errorOf(() => createCol({ level }), "invalid_type");
      errorOf(() => (createCol().level = level), "invalid_type");
    });
  }
});

describe("JetBrains' terminal", () => {
  it("gets a plain underline, and no sequence with a colon", () => {
    const col = createCol({ level: 3, env: { TERMINAL_EMULATOR: "JetBrains-JediTerm" } });
    expect(col.underlineCurly("x")).to.equal("\x1b[4mx\x1b[24m");
    expect(col.underlineCurly.underlineHex("#f00")("x")).to.equal("\x1b[4mx\x1b[24m");
  });
});

describe("a colour beyond the level", () => {
  for (const [item, level, opens] of REDUCED) {
    it(`${item} opens with ${opens.join(" or ")} at level ${level}`, () => {
      expect(/^\x1b\[(.*?)m/.exec(createCol({ level })("x").fmt(item))[1]).to.be.oneOf(opens);
    });
  }

  it("keeps the index of each of xterm's 240 exact colours", async () => {
    const steps = [0, 95, 135, 175, 215, 255];
    const cube = steps.flatMap((r) => steps.flatMap((g) => steps.map((b) => [r, g, b])));
    const exact = [...cube, ...Array.from({ length: 24 }, (_, i) => Array(3).fill(8 + 10 * i))];
    const col = createCol({ level: 2 });
    const shown = await runs(exact.map((channels) => col("x").fmt(`rgb(${channels})`)).join(""));
    expect(shown).to.deep.equal(exact.map((_, offset) => ["x", String(16 + offset)]));
  });

  it("is left alone inside a value", async () => {
    const shown = await runs(createCol({ level: 1 })("\x1b[38;5;208ma\x1b[0mb").fmt("#ff0000"));
    expect(shown).to.deep.equal([
      ["a", "208"],
      ["b", "bright_red"],
    ]);
  });
});
