import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { findLayers, loadTheme } from "colfmt/config";
import { colfmt, folderWith } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { needs, pretendPlatform } from "../support/platform.js";
import { faultsOf, specsOf, warningsOf } from "../support/themes.js";

const defaults = { a: "white", b: "white" };
const root = folderWith({
  "home/.config/app/theme.yaml": "a: red\nb: red",
  "home/AppData/Roaming/app/theme.yml": "",
  "xdg/app/theme.toml": "",
  "roaming/app/theme.json": "",
  "work/.app-theme.json": '{ "b": "blue" }',
  "work/near/.app-theme.yml": "",
  "work/near/.other-theme.yml": "",
  "work/deep/er/file": "",
});
const at = (path) => join(root, path);
const home = { HOME: at("home"), USERPROFILE: at("home") };
const found = (cwd, env) =>
  findLayers("app", { cwd: at(cwd), env }).map((path) => relative(root, path).replaceAll("\\", "/"));

describe("findLayers", () => {
  describe("on Unix", () => {
    pretendPlatform("linux");

    for (const [what, env, file] of [
      ["XDG_CONFIG_HOME", { XDG_CONFIG_HOME: at("xdg") }, "xdg/app/theme.toml"],
      ["~/.config", { APPDATA: at("roaming") }, "home/.config/app/theme.yaml"],
      ["~/.config, if XDG_CONFIG_HOME is empty", { XDG_CONFIG_HOME: "" }, "home/.config/app/theme.yaml"],
      ["~/.config, if XDG_CONFIG_HOME is relative", { XDG_CONFIG_HOME: "xdg" }, "home/.config/app/theme.yaml"],
    ]) {
      it(`looks in ${what}`, () => expect(found(".", { HOME: at("home"), ...env })).to.deep.equal([file]));
    }

    it("looks only in XDG_CONFIG_HOME, if that is set", () =>
      expect(found(".", { ...home, XDG_CONFIG_HOME: at("work") })).to.deep.equal([]));

    it("gives loadTheme the project's file on top of the user's", () =>
      expect(
        specsOf(loadTheme(findLayers("app", { cwd: pathToFileURL(at("work")), env: home }), { defaults })),
      ).to.deep.equal({ a: "red", b: "blue" }));
  });

  describe("on Windows", () => {
    pretendPlatform("win32");

    for (const [what, env, file] of [
      ["APPDATA", { APPDATA: at("roaming") }, "roaming/app/theme.json"],
      ["XDG_CONFIG_HOME first", { APPDATA: at("roaming"), XDG_CONFIG_HOME: at("xdg") }, "xdg/app/theme.toml"],
      ["APPDATA's usual place", {}, "home/AppData/Roaming/app/theme.yml"],
    ]) {
      it(`looks in ${what}`, () => expect(found(".", { USERPROFILE: at("home"), ...env })).to.deep.equal([file]));
    }
  });

  const env = { XDG_CONFIG_HOME: at("none") };

  for (const [cwd, file] of [
    ["work/deep/er", "work/.app-theme.json"],
    ["work/near", "work/near/.app-theme.yml"],
    ["work/deep/er/file/no folder", "work/.app-theme.json"],
  ]) {
    it(`finds the nearest project's file from ${cwd}`, () => expect(found(cwd, env)).to.deep.equal([file]));
  }

  it("starts from the working folder", () => {
    const before = process.cwd();
    process.chdir(at("work/near"));
    const paths = findLayers("app", { env });
    process.chdir(before);
    expect(paths.map((path) => basename(path))).to.deep.equal([".app-theme.yml"]);
  });

  it("names both of two files in one folder", () => {
    const cwd = folderWith({ ".app-theme.yaml": "", ".app-theme.toml": "" });
    const [fault] = faultsOf(() => findLayers("app", { cwd, env }));
    expect(fault.code).to.equal("conflict");
    expect(fault.message).to.include(join(cwd, ".app-theme.yaml")).and.to.include(join(cwd, ".app-theme.toml"));
  });

  it("refuses a folder", () =>
    expect(errorOf(() => findLayers("app", { cwd: folderWith({ ".app-theme.yaml/a": "" }), env })).message).to.include(
      "it is a folder",
    ));

  needs("devices").it("refuses a pipe, a link to a device and a loop of links", () => {
    for (const [make, says] of [
      [(path) => execFileSync("mkfifo", [path]), "it is a pipe"],
      [(path) => symlinkSync("/dev/tty", path), "it is a device"],
      [(path) => symlinkSync(path, path), "too many symbolic links"],
    ]) {
      const cwd = folderWith();
      make(join(cwd, ".app-theme.yaml"));
      expect(errorOf(() => findLayers("app", { cwd, env })).message).to.include(says);
    }
  });

  needs("symlinks").it("lists a dangling link, of which loadTheme warns", () => {
    const cwd = folderWith();
    symlinkSync("gone", join(cwd, ".app-theme.yaml"));
    const layers = [...findLayers("app", { cwd, env }), join(cwd, "missing.yaml")];
    const warnings = warningsOf((onWarning) => loadTheme(layers, { defaults, onWarning }));
    expect(warnings.map(({ summary }) => summary).join("|")).to.match(
      /^[^|]*\.app-theme\.yaml: warning: This is a link to a file that does not exist[^|]*$/,
    );
  });

  it("checks its arguments", () => {
    for (const args of [[], [""], ["app", { cwd: 1, env }]]) errorOf(() => findLayers(...args), "invalid_type");
  });
});

describe("a path that starts with ~", () => {
  const before = { ...process.env };
  const folder = folderWith({
    "a.yaml": "$extends: ~/in/b.yaml\na: red",
    "in/b.yaml": "b: blue",
    ".app-theme.yaml": "",
  });
  beforeEach(() => Object.assign(process.env, { HOME: folder, USERPROFILE: folder }));
  afterEach(() => {
    for (const name of ["HOME", "USERPROFILE"]) delete process.env[name];
    Object.assign(process.env, before);
  });

  for (const layers of ["~/a.yaml", ["~/a.yaml"], [{ file: "~/a.yaml" }]]) {
    it(`is in the home folder in ${JSON.stringify(layers)}`, () =>
      expect(specsOf(loadTheme(layers, { defaults }))).to.deep.equal({ a: "red", b: "blue" }));
  }

  it("is so for findLayers and the command too", async () => {
    expect(findLayers("app", { cwd: "~", env: { XDG_CONFIG_HOME: folder } })).to.deep.equal([
      join(folder, ".app-theme.yaml"),
    ]);
    expect((await colfmt(["check", "~/a.yaml"])).stdout).to.include("2 styles");
  });

  it("is in a folder that is really named ~, if that has the file", async () => {
    const cwd = folderWith({ "~/a.yaml": "only: red", "~a.yaml": "other: red" });
    expect((await colfmt(["check", "~/a.yaml", "~a.yaml"], { cwd })).stdout).to.match(/only[^]*other/);
  });
});
