// The test is the terminal: `script` gives the program a real pseudo-terminal, and us its other end.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { BARE_ENV, ROOT } from "../support/command.js";
import { needs } from "../support/platform.js";

const QUESTIONS = "\x1b]11;?\x07\x1b[c";
const WHITE = "\x1b]11;rgb:ffff/ffff/ffff\x07";
const ATTRIBUTES = "\x1b[?62;22c";

/** Runs the program between two looks at the terminal's mode. Then it prints what was left for the shell. */
async function converse(pieces, { mode = "idle", timeout = 60_000, env, around = (command) => command } = {}) {
  const program = around(`"${process.execPath}" test/fixtures/detect-scheme.js ${mode} ${timeout}`);
  const commands = `stty -g; ${program}; echo "status $?"; stty -g; stty -icanon min 0 time 1; echo "left:$(cat -v)."`;
  const options = { cwd: ROOT, env: { ...BARE_ENV, TERM: "xterm", SHELL: "/bin/bash", ...env } };
  const terminal = spawn("script", ["-qec", commands, "/dev/null"], options);
  let screen = "";
  terminal.stdout.on("data", async (chunk) => {
    const wasAsked = screen.includes(QUESTIONS);
    screen += chunk;
    for (const piece of !wasAsked && screen.includes(QUESTIONS) ? pieces : []) {
      terminal.stdin.write(piece);
      await sleep(15);
    }
  });
  await once(terminal, "close");
  const [before, after] = screen.match(/\b[\da-f]+(?::[\da-f]+){9,}/g);
  expect(after, "the terminal's mode").to.equal(before);
  expect(screen).to.include("left:.");
  const questions = screen.split(QUESTIONS).length - 1;
  return {
    questions,
    status: Number(/status (\d+)/.exec(screen)[1]),
    ...JSON.parse(/<(.*)>/.exec(screen)?.[1] ?? "{}"),
  };
}

needs("script").describe("detectScheme", () => {
  const ANSWERED = [
    ["a reply ended by BEL", [WHITE + ATTRIBUTES], "light"],
    ["a reply in pieces, ended by ST", ["\x1b", "]11;rgb:fd/f6", "/e3\x1b", "\\\x1b[?6", "2c"], "light"],
    ["one digit a channel", [`\x1b]11;rgb:e/e/e\x07${ATTRIBUTES}`], "light"],
    [
      "a dark background, whatever COLORFGBG says",
      [`\x1b]11;rgb:000/2b0/360\x07${ATTRIBUTES}`],
      "dark",
      { env: { COLORFGBG: "0;15" } },
    ],
    ["only the second answer", [ATTRIBUTES], "light", { env: { COLORFGBG: "0;15" } }],
    ["only the first answer", [WHITE], "light", { timeout: 1000 }],
    ["silence", [], "dark", { timeout: 100 }],
    ["tmux under screen's name", [WHITE + ATTRIBUTES], "light", { env: { TERM: "screen", TMUX: "1" } }],
  ];
  for (const [name, pieces, scheme, options] of ANSWERED) {
    it(`takes ${name}, and lets the process end`, async () => {
      expect(await converse(pieces, options)).to.include({
        scheme,
        isSet: true,
        isRaw: false,
        questions: 1,
        status: 0,
      });
    });
  }

  it("gives typed keys back to stdin", async () => {
    const result = await converse(["yé", WHITE, `s\r${ATTRIBUTES}`], { mode: "reading" });
    expect(result).to.include({ scheme: "light", heard: "yés\n", status: 0 });
  });

  it("shows a program that is listening its keys, and no reply", async () => {
    const result = await converse(["\x1b[A", WHITE, `\x03${ATTRIBUTES}`], { mode: "listening" });
    expect(result).to.include({ scheme: "light", heard: "\x1b[A\x03", isRaw: true, status: 0 });
  });

  it("lets Ctrl-C through", async () => {
    // The trap keeps the shell from ending with its child.
    const around = (command) => `trap : INT; ${command}`;
    expect(await converse([`\x03${WHITE}`, ATTRIBUTES], { around })).to.deep.equal({ questions: 1, status: 130 });
    expect(await converse(["\x03"], { around })).to.include({ status: 130 });
  });

  const UNASKED = {
    "COLFMT_SCHEME is set": { env: { COLFMT_SCHEME: "dark" } },
    "TERM is dumb": { env: { TERM: "dumb" } },
    "TERM is GNU screen's": { env: { TERM: "screen.xterm-256color" } },
    "stdout is a pipe": { around: (command) => `${command} | cat` },
    "stdin is a file": { around: (command) => `${command} < package.json` },
    "the job is in the background": { around: (command) => `set -m; ${command} & wait $!` },
  };
  for (const [when, options] of Object.entries(UNASKED)) {
    it(`asks nothing when ${when}`, async () => {
      expect(await converse([], options)).to.include({ scheme: "dark", questions: 0, status: 0 });
    });
  }
});
