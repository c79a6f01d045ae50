import { expect } from "chai";
import { toHtml, toSvg } from "colfmt/html";
import { colfmt, colfmtProcess, folderWith } from "../../support/command.js";
import { runs } from "../../support/screen.js";

describe("colfmt highlight", () => {
  const cases = [
    [
      "takes pairs",
      ["ERROR|FATAL", "wbor", "(\\w+)=(\\S+)", "y,rb"],
      "FATAL k=v\n",
      ["FATAL white bold on_red", "k yellow", "v red bold"],
    ],
    ["ignores case with -i", ["-i", "é", "r"], "É\n", ["É red"]],
    ["takes literal text with -F", ["-F", "a.(", "r"], "ab( a.(\n", ["a.( red"]],
    ["allows needless escapes", ["a\\-", "r"], "a-\n", ["a- red"]],
    ["allows them beside Unicode classes", ["\\p{Lu}+\\-\\d+", "r"], "ÉTÉ-12 é-1\n", ["ÉTÉ-12 red"]],
    ["styles whole lines with --line", ["--line", "b", "r"], "a b\nc\n", ["a b red"]],
    ["carries the input's style across lines", ["b", "_b"], "\x1b[32ma\nb\n", ["a green", "b green bold"]],
    ["drops the input's styles with --refresh", ["--refresh", "b", "_b"], "\x1b[32ma\nb\n", ["b bold"]],
  ];
  for (const [name, args, input, expected] of cases) {
    it(name, async () => {
      const shown = await runs((await colfmt(["highlight", "--color=always", ...args], { input })).stdout);
      expect(shown.filter(([, style]) => style).map((run) => run.join(" "))).to.deep.equal(expected);
    });
  }

  const failures = [
    [["a"], 2, "pairs of a pattern and a spec"],
    [["\\p{Nope}\\-", "r"], 1, "Invalid property name"],
    [["(", "r"], 1, "Invalid regular expression"],
    [["a", "r,g"], 1, "Incorrect number of arguments"],
  ];
  for (const [args, status, says] of failures) {
    it(`exits ${status} for ${args.join(" ")}`, async () => {
      const result = await colfmt(["highlight", ...args]);
      expect(result.status).to.equal(status);
      expect(result.stderr).to.include(says);
    });
  }

  it("names the line that has too many matches, after it wrote those before", async () => {
    const input = `b\n${"a".repeat(2_000_001)}\n`;
    const { status, stdout, stderr } = await colfmt(["highlight", "--color=always", "a", "r"], { input });
    expect({ status, stdout }).to.deep.equal({ status: 1, stdout: "b\n" });
    expect(stderr).to.include("stdin:2: Too many matches");
  });

  it("takes no memory for each character of a long line", () => {
    const line = `e\u0301 ${"x".repeat(4_000_000)} `;
    const { stdout } = colfmtProcess(["highlight", "--color=always", "1", "r"], { input: `${line}1\n`, heap: 32 });
    expect(stdout.slice(line.length)).to.equal("\x1b[31m1\x1b[39m\n");
  });
});

describe("colfmt html and svg", () => {
  const text = "\x1b[31m<a>\r\ncafé ”\x1b[m\n";
  const saved = [
    text,
    `\ufeff${text}`,
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text.replace("”", "\x94"), "latin1"),
  ];
  const cases = [
    [["html"], toHtml(text, { document: true })],
    [["html", "--fragment", "--classes"], toHtml(text, { classes: true })],
    [["svg"], toSvg(text)],
  ];
  for (const [args, expected] of cases) {
    it(`${args.join(" ")} gives what the library does, however the text was saved`, async () => {
      for (const input of saved) expect((await colfmt(args, { input })).stdout).to.equal(expected);
    });
  }

  it("print nothing for a file that cannot be read", async () => {
    for (const command of ["html", "svg"])
      expect(await colfmt([command, "no-such-file"])).to.include({ status: 1, stdout: "" });
  });
});

describe("a missing file after a good one", () => {
  for (const command of ["flatten", "html", "log"]) {
    it(`loses no line in ${command}`, async () => {
      const cwd = folderWith({ "a.log": "first\nlast" });
      const { status, stdout, stderr } = await colfmt([command, "a.log", "nope.log", "--color=always"], { cwd });
      expect(stdout).to.include("first\nlast");
      expect(stderr).to.include("Cannot read nope.log");
      expect(status).to.equal(1);
    });
  }
});
