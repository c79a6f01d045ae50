import { join } from "node:path";
import { expect } from "chai";
import { colfmt, folderWith, ROOT } from "../support/command.js";
import { runs } from "../support/screen.js";

const cwd = join(ROOT, "test/fixtures");

describe("colfmt check", () => {
  it("shows a good theme's entries in their styles", async () => {
    const { status, stdout } = colfmt(["check", "good.toml"], { cwd, env: { FORCE_COLOR: "3" } });
    expect(status).to.equal(0);
    expect(await runs(stdout)).to.deep.include.members([
      ["red bold", "red bold"],
      ["#5f87af italic", "#5f87af italic"],
    ]);
  });

  it("lists the faults of every file", () => {
    const { status, stdout, stderr } = colfmt(["check", "faults.yaml", "none.json", "good.json"], { cwd });
    expect(status).to.equal(1);
    expect(stderr.match(/^\w+\.\w+:[\d:]*/gm).join(" ")).to.equal(
      "faults.yaml:1:11: faults.yaml:3:15: faults.yaml:4:15: faults.yaml:5:9: none.json:",
    );
    expect(stdout).to.include("good.json: 6 styles");
  });

  it("gives tools the faults as JSON", () => {
    const { status, stdout, stderr } = colfmt(["check", "--json", "good.json", "faults.yaml"], { cwd });
    expect([status, stderr, JSON.parse(stdout).length]).to.deep.equal([1, "", 4]);
    expect(JSON.parse(stdout)[2]).to.include({
      file: "faults.yaml",
      line: 4,
      column: 15,
      path: "log.warn",
      code: "unknown_code",
      hint: "yellow",
    });
    expect(colfmt(["check", "--json", "good.json"], { cwd })).to.include({ status: 0, stdout: "[]\n" });
  });

  it("checks one section with --key", () => {
    const folder = folderWith({ "package.json": '{ "name": "app", "styles": { "a": "r" } }' });
    expect(colfmt(["check", "--key", "styles", "package.json"], { cwd: folder })).to.include({
      status: 0,
      stdout: "package.json: 1 style\n  a  red\n",
    });
  });
});

describe("colfmt --theme", () => {
  const themed = (args, input) => colfmt(["--color=always", "--theme", "good.yaml", ...args], { cwd, input });

  it("takes a name in place of a spec, for values and for columns", async () => {
    expect(await runs(themed(["field", "a", "b"]).stdout)).to.deep.equal([
      ["a", "yellow"],
      ["b", "red bold"],
    ]);
    expect(await runs(themed(["log.warn"], "a b\n").stdout)).to.deep.equal([["a b", "yellow"]]);
  });

  it("suggests the nearest name", () => {
    const { status, stderr } = themed(["feild", "a", "b"]);
    expect(status).to.equal(1);
    expect(stderr).to.include("Did you mean field?");
  });
});
