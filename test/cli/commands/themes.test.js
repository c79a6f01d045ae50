import { join } from "node:path";
import { expect } from "chai";
import { themeSchema } from "colfmt/theme";
import { colfmt, folderWith, ROOT } from "../../support/command.js";
import { runs } from "../../support/screen.js";

const cwd = join(ROOT, "test/fixtures");

describe("colfmt check", () => {
  for (const name of ["t.json", "t.yaml"]) {
    it(`keeps an escaped surrogate in ${name} as text`, async () => {
      const cwd = folderWith({ [name]: String.raw`{"\udcc2\udc9b2J": "{'\udcc2\udc9b2J'}"}` });
      const { bytes, stdout } = await colfmt(["check", name], { cwd });
      expect(bytes.includes(0x9b)).to.equal(false);
      expect(stdout).to.include(String.raw`\udcc2\udc9b2J  \udcc2\udc9b2J`);
    });
  }

  it("shows a good theme's entries in their styles", async () => {
    const { status, stdout } = await colfmt(["check", "good.toml"], { cwd, env: { FORCE_COLOR: "3" } });
    expect(status).to.equal(0);
    expect(await runs(stdout)).to.deep.include.members([
      ["red bold", "red bold"],
      ["#5f87af italic", "#5f87af italic"],
    ]);
  });

  it("lists the faults of every file", async () => {
    const { status, stdout, stderr } = await colfmt(["check", "faults.yaml", "none.json", "good.json"], { cwd });
    expect(status).to.equal(1);
    expect(stderr.match(/^\w+\.\w+:[\d:]*/gm).join(" ")).to.equal(
      "faults.yaml:1:11: faults.yaml:3:15: faults.yaml:4:15: faults.yaml:5:9: none.json:",
    );
    expect(stdout).to.include("good.json: 6 styles");
  });

  it("gives tools the faults as JSON", async () => {
    const { status, stdout, stderr } = await colfmt(["check", "--json", "good.json", "faults.yaml"], { cwd });
    expect([status, stderr, JSON.parse(stdout).length]).to.deep.equal([1, "", 4]);
    expect(JSON.parse(stdout)[2]).to.include({
      file: "faults.yaml",
      line: 4,
      column: 15,
      path: "log.warn",
      code: "unknown_code",
      hint: "yellow",
    });
    expect(await colfmt(["check", "--json", "good.json"], { cwd })).to.include({ status: 0, stdout: "[]\n" });
  });

  const check = (content, ...args) => colfmt(["check", "a.yaml", ...args], { cwd: folderWith({ "a.yaml": content }) });
  const warningsOf = async (...args) => {
    const { status, stdout } = await check(...args, "--json");
    expect(status).to.equal(0);
    return JSON.parse(stdout).map(({ severity, path, line, column }) => `${severity} ${path} ${line}:${column}`);
  };

  it("aligns names with wide characters, and shows both schemes where they differ", async () => {
    expect((await check("警告: y\nlink: light-dark(blue, cyan),r\n")).stdout.split("\n").slice(1, 3)).to.deep.equal([
      "  警告  yellow",
      "  link  light: blue,red  dark: cyan,red",
    ]);
  });

  it("warns of a comment that looks like a mistyped colour", async () => {
    const doubtful = "a: bold #ff000\nb: bold #f00 italik\nc: bold #ff00g0\n";
    const sound = 'd: r #bad idea\ne: r #1234 fixed this\nf: r # ff000\ng: "r" #ff000\n';
    expect(await warningsOf(doubtful + sound)).to.deep.equal(["warning a 1:9", "warning b 2:9", "warning c 3:9"]);
    expect(await check(doubtful))
      .to.include({ status: 0 })
      .and.property("stderr")
      .include("a.yaml:1:9: a: warning: YAML reads #ff000");
  });

  it("warns of low contrast when asked", async () => {
    const theme =
      "navy: 000080\nlemon: 226\nown: 777777 on 888888\nfine: light-dark(000080, 226)\nnamed: black\nboxed: 226 on 17\n";
    expect(await warningsOf(theme)).to.deep.equal([]);
    expect(await warningsOf(theme, "--contrast")).to.deep.equal([
      "warning navy 1:7",
      "warning lemon 2:8",
      "warning own 3:6",
    ]);
    expect(await warningsOf(theme, "--contrast", "--scheme=light")).to.deep.equal([
      "warning lemon 2:8",
      "warning own 3:6",
    ]);
    expect((await check(theme, "--contrast")).stderr).to.include("Low contrast (1.3, under 3): #000080 on black");
  });

  it("checks one section with --key", async () => {
    const folder = folderWith({ "package.json": '{ "name": "app", "styles": { "a": "r" } }' });
    expect(await colfmt(["check", "--key", "styles", "package.json"], { cwd: folder })).to.include({
      status: 0,
      stdout: "package.json: 1 style\n  a  red\n",
    });
  });
});

describe("colfmt --theme", () => {
  const themed = (args, input) => colfmt(["--color=always", "--theme", "good.yaml", ...args], { cwd, input });

  it("takes a name in place of a spec, for values and for columns", async () => {
    expect(await runs((await themed(["field", "a", "b"])).stdout)).to.deep.equal([
      ["a", "yellow"],
      ["b", "red bold"],
    ]);
    expect(await runs((await themed(["log.warn"], "a b\n")).stdout)).to.deep.equal([["a b", "yellow"]]);
  });

  it("suggests the nearest name", async () => {
    const { status, stderr } = await themed(["feild", "a", "b"]);
    expect(status).to.equal(1);
    expect(stderr).to.include("Did you mean field?");
  });
});

describe("colfmt schema", () => {
  it("prints the schema of a file's theme", async () => {
    const theme = { a: "y,rb", g: { b: 208 } };
    const { stdout } = await colfmt(["schema", "a.json"], { cwd: folderWith({ "a.json": JSON.stringify(theme) }) });
    expect(JSON.parse(stdout)).to.deep.equal(themeSchema(theme));
  });

  it("refuses a theme with faults", async () =>
    expect(await colfmt(["schema", "faults.yaml"], { cwd })).to.include({ status: 1, stdout: "" }));
});
