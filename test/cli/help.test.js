import { expect } from "chai";
import { plain } from "colfmt";
import { colfmt } from "../support/command.js";
import { runs } from "../support/screen.js";

const ON_TERMINAL = { terminal: { isTTY: true }, env: { TERM: "xterm" } };

describe("the help", () => {
  it("is styled on a terminal, with each letter in its own style", async () => {
    const { stdout } = await colfmt(["--help"], ON_TERMINAL);
    expect(await runs(stdout)).to.deep.include.members([
      ["Usage:", "green bold"],
      ["colfmt table", "cyan bold"],
      ["r red", "red"],
      ["B black", "black on_white"],
      ["i italic", "italic"],
      ["rbow", "red bold on_white"],
    ]);
  });

  it("has the same text with styles and without", async () => {
    for (const args of [["--help"], ["help", "html"], ["flatten", "-h"]]) {
      const { stdout } = await colfmt(args, ON_TERMINAL);
      expect(stdout).to.include("\x1b[");
      expect((await colfmt(args)).stdout).to.equal(plain(stdout));
      expect((await colfmt([...args, "--no-color"], ON_TERMINAL)).stdout).to.equal(plain(stdout));
    }
  });
});

describe("an error", () => {
  it("has its title, caret and hint styled on a terminal", async () => {
    const { stderr } = await colfmt(["yelow", "a"], ON_TERMINAL);
    const styled = (await runs(stderr)).filter(([, style]) => style);
    expect(styled.map(([, style]) => style)).to.deep.equal(["red bold", "bold", "red bold", "green"]);
    expect(styled.slice(2).map(([text]) => text.trim())).to.deep.equal(["^", "Did you mean yellow?"]);
    expect(plain(stderr)).to.equal((await colfmt(["yelow", "a"])).stderr);
  });

  it("obeys --color on a command line that cannot be parsed", async () => {
    expect((await colfmt(["--bogus", "--color", "never"], ON_TERMINAL)).stderr).to.not.include("\x1b");
    expect((await colfmt(["--bogus", "--no-color"], ON_TERMINAL)).stderr).to.not.include("\x1b");
    expect((await colfmt(["--bogus", "--color=always"])).stderr).to.include("\x1b[31m");
  });
});
