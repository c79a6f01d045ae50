import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import { BARE_ENV, CLI, colfmt, folderWith } from "../support/command.js";
import { needs } from "../support/platform.js";

describe("--color=never and --no-color", () => {
  const link = "\x1b]8;;https://a.example/\x07";
  const data = JSON.stringify([{ a: `${link}\x1b[8msecret` }]);
  const CASES = [
    ["table", data, "a\nsecret\n"],
    ["fields", data, "a: secret\n"],
    ["flatten", `${link}\x1b[31mx _\by\n`, "x y\n"],
  ];
  for (const [command, input, expected] of CASES) {
    it(`remove the input's styles and links in ${command}, which a pipe alone does not`, async () => {
      for (const flag of ["--color=never", "--no-color"])
        expect(await colfmt([command, flag], { input })).to.include({ status: 0, stdout: expected });
      expect((await colfmt([command], { input })).stdout).to.include("\x1b[");
    });
  }
});

needs("script").describe("on a white terminal, the command", () => {
  const QUESTION = "\x1b]11;?\x07";
  const [BLUE, CYAN] = ["\x1b[34m", "\x1b[36m"];
  const PAIR = "'light-dark(blue,cyan)'";
  const cwd = folderWith({ "app.yaml": "number: light-dark(blue, cyan)\nplain: blue\n" });

  /** What a shell command writes to a pseudo-terminal. */
  async function onTerminal(command) {
    const env = { ...BARE_ENV, TERM: "xterm", SHELL: "/bin/sh" };
    const line = command.replace("colfmt", `"${process.execPath}" "${CLI}"`);
    const terminal = spawn("script", ["-qec", line, "/dev/null"], { cwd, env });
    let output = "";
    terminal.stdout.on("data", (chunk) => {
      output += chunk;
      if (chunk.includes(QUESTION)) terminal.stdin.write("\x1b]11;rgb:ffff/ffff/ffff\x07\x1b[?62c");
    });
    await once(terminal, "close");
    return output;
  }

  const CASES = [
    ["asks for the scheme of a spec", `colfmt ${PAIR} 7`, true, BLUE],
    ["asks for a theme, with data on stdin", "echo 7 | colfmt highlight --theme app.yaml", true, BLUE],
    ["does not ask when the scheme is given", `colfmt --scheme dark ${PAIR} 7`, false, CYAN],
    ["does not ask for other colours", "colfmt --theme app.yaml plain 7", false, BLUE],
    ["does not ask when stdout is a pipe", `colfmt --color=always ${PAIR} 7 | cat`, false, CYAN],
  ];
  for (const [name, command, asks, color] of CASES) {
    it(name, async () => {
      const output = await onTerminal(command);
      expect(output.includes(QUESTION)).to.equal(asks);
      expect(output).to.include(`${color}7`).and.not.include("rgb:");
    });
  }

  it("styles an error by the level of stderr", async () => {
    expect(await onTerminal("colfmt yelow 7 > /dev/null")).to.include("\x1b[31m");
    expect(await onTerminal("colfmt yelow 7 2>&1 | cat"))
      .to.include("yellow?")
      .and.not.include("\x1b");
  });
});
