import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { createCol } from "colfmt";
import { BARE_ENV, ROOT } from "../../support/command.js";
import { errorOf } from "../../support/errors.js";
import { pretendPlatform } from "../../support/platform.js";

const TERM = "xterm-256color";

const LEVELS = [
  ["always", false, { TERM }, 2],
  [true, false, { NO_COLOR: "1", COLORTERM: "truecolor" }, 3],
  ["always", false, { TERM: "dumb", FORCE_COLOR: "0" }, 1],
  ["always", false, { TERM, FORCE_COLOR: "1" }, 1],
  ["never", true, { FORCE_COLOR: "3" }, 0],
  [false, true, { TERM }, 0],
  ["auto", true, { TERM }, 2],
  [undefined, false, { TERM }, 0],
];

describe("the colour mode", () => {
  pretendPlatform("linux");

  for (const [colorMode, isTTY, env, level] of LEVELS) {
    it(`${colorMode} gives ${level} ${isTTY ? "on a terminal" : "in a pipe"} with ${JSON.stringify(env)}`, () => {
      const options = { env, stream: { isTTY } };
      const setLater = Object.assign(createCol({ ...options, level: 3 }), { colorMode });
      for (const col of [createCol({ ...options, colorMode }), setLater]) {
        expect([col.level, col.isColorSupported]).to.deep.equal([level, level > 0]);
      }
    });
  }

  it("gives way to a level that is set later, and functions made earlier follow both", () => {
    const col = createCol({ colorMode: "never", env: {} });
    const { red } = col;
    col.level = 1;
    expect(red("x")).to.equal("\x1b[31mx\x1b[39m");
    col.colorMode = false;
    expect([red("x"), col.colorMode]).to.deep.equal(["x", "never"]);
  });

  it("is createCol's argument, if that is true or false", () => {
    expect([createCol(true).isColorSupported, createCol(false).level]).to.deep.equal([true, 0]);
  });

  it("is followed by Col.stderr, whenever that is made, and lowers no stream's depth", () => {
    const program = `import { Col, createCol } from "colfmt"; process.stderr.isTTY = true;
      const levels = [Col.level];
      for (const mode of ["always", "never", "auto"]) { Col.colorMode = mode; levels.push(Col.level, Col.stderr.level); }
      const late = createCol({ level: 1 }); late.colorMode = "never"; late.level = 2;
      console.log(levels.join(""), late.stderr.level + "");`;
    const env = { ...BARE_ENV, COLORTERM: "truecolor" };
    const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", program], { cwd: ROOT, env });
    expect(String(stdout)).to.equal("0330003 0\n");
  });

  it("is no other word", () => {
    errorOf(() => createCol({ colorMode: "yes" }), "invalid_type");
    errorOf(() => (createCol().colorMode = 1), "invalid_type");
  });
});
