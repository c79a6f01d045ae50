import { createRequire } from "node:module";
import { expect } from "chai";
import { names } from "colfmt";
import { colfmt } from "../../support/command.js";
import { runs, show } from "../../support/screen.js";

const ALWAYS = "--color=always";

describe("colfmt SPEC VALUE...", () => {
  it("styles the values", async () => {
    const { stdout } = await colfmt([ALWAYS, "y,rb", "Name: ", "Ann"]);
    expect(await runs(stdout)).to.deep.equal([
      ["Name: ", "yellow"],
      ["Ann", "red bold"],
    ]);
  });

  const cases = [
    ["prints no colour into a pipe", ["y,rb", "Name: ", "Ann"], {}, "Name: Ann\n"],
    ["keeps values as text", ["r,g", "007", "1e3"], {}, "0071e3\n"],
    ["leaves out the newline with -n", ["-n", "r", "a"], {}, "a"],
    ["takes what follows -- as values", ["r,g", "--", "-n", "--help"], {}, "-n--help\n"],
    ["takes an empty value", ["r", ""], {}, "\n"],
    ["follows FORCE_COLOR", ["r", "a"], { FORCE_COLOR: "1" }, "\x1b[31ma\x1b[39m\n"],
    ["puts --color=never first", ["--color=never", "r", "a"], { FORCE_COLOR: "1" }, "a\n"],
    [
      "puts --color=always first",
      [ALWAYS, "208", "a"],
      { NO_COLOR: "1", TERM: "xterm-256color" },
      "\x1b[38;5;208ma\x1b[39m\n",
    ],
  ];
  for (const [name, args, env, stdout] of cases) {
    it(name, async () => expect(await colfmt(args, { env })).to.include({ status: 0, stdout, stderr: "" }));
  }
});

describe("colfmt SPEC on stdin", () => {
  const cases = [
    [
      "gives the last item the rest",
      ["c,y,g"],
      " a  b c d\n",
      [
        [" ", ""],
        ["a", "cyan"],
        ["  ", ""],
        ["b", "yellow"],
        [" ", ""],
        ["c d", "green"],
      ],
    ],
    ["allows a short line", ["c,y,g"], "a\n\nb", [["ab", "cyan"]]],
    [
      "counts empty fields with -d",
      ["-d", "::", "c,y,g"],
      "a::::c::d\n",
      [
        ["a", "cyan"],
        ["::::", ""],
        ["c::d", "green"],
      ],
    ],
    [
      "keeps a mark with the separator before it",
      ["-d", ":", "c,y"],
      "a:\u0301b\n",
      [
        ["a", "cyan"],
        [":\u0301b", "yellow"],
      ],
    ],
    [
      "never splits inside an escape",
      ["-d", ";", "c,y"],
      "\x1b[1;4ma;b\x1b[m\n",
      [
        ["a", "cyan bold underline"],
        [";", "bold underline"],
        ["b", "yellow bold underline"],
      ],
    ],
    [
      "carries the input's style across lines",
      ["c"],
      "\x1b[31ma\nb\x1b[0mc\n",
      [
        ["ab", "red"],
        ["c", "cyan"],
      ],
    ],
  ];
  for (const [name, args, input, expected] of cases) {
    it(name, async () =>
      expect(await runs((await colfmt([ALWAYS, ...args], { input })).stdout)).to.deep.equal(expected),
    );
  }
});

describe("colfmt explain", () => {
  it("shows each item's meaning in its style", async () => {
    const { stdout } = await colfmt(["explain", ALWAYS, "rb,_,g_ow"]);
    expect((await show(stdout)).lines).to.deep.equal(["rb    red bold", "_     no style", "g_ow  green on_white"]);
    expect(await runs(stdout)).to.deep.include.members([
      ["red bold", "red bold"],
      ["green on_white", "green on_white"],
    ]);
  });
});

describe("colfmt list", () => {
  it("shows every name and palette colour as a sample", async () => {
    const { stdout } = await colfmt(["list"], { env: { FORCE_COLOR: "2" } });
    const shown = await runs(stdout);
    expect((await show(stdout)).lines.join(" ").split(" ")).to.include.members([
      ...names.colors,
      ...names.styles,
      ...names.backgrounds,
    ]);
    expect(shown).to.deep.include.members([
      ["italic", "italic"],
      ["on_red", "on_red"],
      [" 208 ", "black on_208"],
    ]);
    expect(shown.filter(([, style]) => /on_\d/.test(style))).to.have.length(256);
  });

  it("shows no name in a way that cannot be read", async () => {
    const styleOf = async (name, ...args) => {
      const shown = await runs((await colfmt(["list", "--color=always", ...args])).stdout);
      return shown.find(([text, style]) => (style ? text === name : text.includes(` ${name} `)))[1];
    };
    expect(await styleOf("black")).to.equal("black on_bright_white");
    expect(await styleOf("on_white")).to.equal("black on_white");
    expect(await styleOf("concealed")).to.equal("");
    expect(await styleOf("bright_yellow", "--scheme=light")).to.equal("bright_yellow on_black");
  });
});

describe("the command line", () => {
  const failures = [
    [["y,gZow", "a", "b"], 1, "Invalid style code: Z"],
    [["y,gZow"], 1, "Invalid style code: Z"],
    [["y", "a", "b"], 1, "Incorrect number of arguments"],
    [["red", "hello", "world"], 1, "r,r"],
    [["lsit"], 2, "Did you mean list?"],
    [["tabel", "--columns", "a"], 2, "Did you mean table?"],
    [["help", "htlm"], 2, "Did you mean html?"],
    [["table", "--colums=a"], 2, "Did you mean --columns?"],
    [["yelow", "a"], 1, "Did you mean yellow?"],
    [["strip", "no\x1bfile"], 1, "Cannot read no\\x1bfile: no such file or directory"],
    [["strip", "."], 1, "Cannot read .: "],
    [[], 2, "Give a spec or a command"],
    [["--bogus"], 2, "--bogus"],
    [["--color=blue", "r", "a"], 2, "auto, always or never"],
    [["-d", "", "r"], 2, "The delimiter is empty"],
    [["strip", "-d", ","], 2, "--delimiter does not apply to strip"],
    [["explain"], 2, "explain takes one spec"],
  ];
  for (const [args, status, says] of failures) {
    it(`exits ${status} for ${JSON.stringify(args)}`, async () => {
      const result = await colfmt(args);
      expect(result).to.include({ status, stdout: "" });
      expect(result.stderr)
        .to.include(says)
        .and.not.match(/^\s+at /m);
    });
  }

  it("explains the letters in its main help, and lists every command", async () => {
    const { stdout } = await colfmt(["help"]);
    expect(stdout)
      .to.equal((await colfmt(["--help"])).stdout)
      .and.include("B black")
      .and.include("U underscore");
    const commands = Array.from(stdout.matchAll(/^ {2}colfmt ([a-z]+)\b(?!,)/gm), ([, name]) => name);
    expect(commands).to.have.length(13);
    for (const name of commands) {
      const own = (await colfmt(["help", name])).stdout;
      expect(own)
        .to.equal((await colfmt([name, "--help"])).stdout)
        .and.include("Examples:")
        .and.not.include("B black");
    }
  });

  it("takes --no-color", async () => {
    const { stdout } = await colfmt(["--no-color", "list"], { env: { FORCE_COLOR: "1" } });
    expect(stdout).to.include("bright_red").and.not.include("\x1b");
  });

  it("has --help and --version everywhere", async () => {
    const { version } = createRequire(import.meta.url)("colfmt/package.json");
    expect((await colfmt(["strip", "--help"])).stdout).to.match(/^Usage:/);
    expect(await colfmt(["list", "--version"])).to.include({ status: 0, stdout: `${version}\n` });
  });
});
