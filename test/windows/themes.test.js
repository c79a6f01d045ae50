// Where theme files are found on Windows, and how one names another.
import { spawnSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { expect } from "chai";
import { findLayers, loadTheme } from "colfmt/config";
import { BARE_ENV, colfmtProcess, folderWith, ROOT } from "../support/command.js";
import { needs } from "../support/platform.js";

const { describe: onWindows } = needs("windows");

onWindows("on Windows, findLayers", () => {
  const home = folderWith({
    "AppData/Roaming/app/theme.yaml": "",
    ".config/app/theme.yaml": "",
    "moved data/app/theme.toml": "",
    "xdg/app/theme.json": "",
    "my project/.app-theme.yml": "",
    "my project/src/a.ts": "",
  });
  const at = (path) => `${home}\\${path}`;

  for (const [how, env, file] of [
    ["under %APPDATA%", { APPDATA: at("moved data") }, "moved data\\app\\theme.toml"],
    ["in the profile, without %APPDATA%", {}, "AppData\\Roaming\\app\\theme.yaml"],
    ["in the profile, if %APPDATA% is relative", { APPDATA: "C:moved data" }, "AppData\\Roaming\\app\\theme.yaml"],
    ["under XDG_CONFIG_HOME first", { APPDATA: at("moved data"), XDG_CONFIG_HOME: at("xdg") }, "xdg\\app\\theme.json"],
  ]) {
    it(`finds the user's file ${how}`, () => {
      expect(findLayers("app", { cwd: home, env: { USERPROFILE: home, ...env } })).to.deep.equal([at(file)]);
    });
  }

  it("reads the process's own variables, in any letter case, and goes up from its working folder", () => {
    const program = `
      import { findLayers } from "colfmt/config";
      process.chdir(process.argv[1]);
      console.log(JSON.stringify(findLayers("app")));`;
    const options = { cwd: ROOT, env: { ...BARE_ENV, AppData: at("moved data") }, encoding: "utf8" };
    const { stdout } = spawnSync(
      process.execPath,
      ["--input-type=module", "-e", program, at("my project\\src")],
      options,
    );
    expect(JSON.parse(stdout)).to.deep.equal([at("moved data\\app\\theme.toml"), at("my project\\.app-theme.yml")]);
  });

  it("stops at a drive's root, and passes over a drive that does not exist", () => {
    for (const cwd of [parse(home).root, "Q:\\no\\such"])
      expect(findLayers("no-such-app", { cwd, env: { APPDATA: cwd } })).to.deep.equal([]);
  });
});

onWindows("on Windows, a theme's path", () => {
  const home = folderWith({ "my themes/base.yaml": "ok: green\r\n", "app/theme.yaml": "" });
  const base = join(home, "my themes\\base.yaml");
  const GREEN = { status: 0, stdout: "\x1b[32mx\x1b[39m\n", stderr: "" };

  /** Styles `x` with the theme's `ok`, from another folder. */
  const styleWith = (file) =>
    colfmtProcess(["--color=always", "--theme", file, "ok", "x"], { env: { USERPROFILE: home } });
  const extending = (name) => {
    writeFileSync(join(home, "app\\theme.yaml"), `$extends: ${name}\r\n`);
    return styleWith(join(home, "app\\theme.yaml"));
  };

  // cmd.exe leaves a `~` as it is.
  for (const path of ["~\\my themes\\base.yaml", "~/my themes/base.yaml"]) {
    it(`may be ${path}`, () => expect(styleWith(path)).to.include(GREEN));
  }

  for (const [how, name] of Object.entries({
    backslashes: "..\\my themes\\base.yaml",
    slashes: "../my themes/base.yaml",
    "~": "~\\my themes\\base.yaml",
    "a drive letter": base,
    "a drive letter and slashes": base.replaceAll("\\", "/"),
    "another letter case": base.toLowerCase(),
    "the prefix of a long path": `\\\\?\\${base}`,
    "doubled backslashes in double quotes": JSON.stringify(base),
  })) {
    it(`may have ${how} in $extends`, () => expect(extending(name)).to.include(GREEN));
  }

  it("makes a cycle however it is spelled", () => {
    const { status, stderr } = extending(join(home, "APP\\Theme.YAML").replaceAll("\\", "/"));
    expect(status).to.equal(1);
    expect(stderr).to.match(/cycle/i);
  });

  it("is refused in $extends if it is a device", () => {
    const { status, stderr } = extending("\\\\.\\NUL");
    expect(status).to.equal(1);
    expect(stderr).to.include("Cannot read \\\\.\\NUL");
  });

  it("stands whole in a fault, with the line and the column of a file with CRLF", () => {
    const folder = folderWith({ "a.yaml": "$extends: sub\\b.yaml\r\n", "sub/b.yaml": "ok: green\r\nwarn: yelow\r\n" });
    expect(() => loadTheme(join(folder, "a.yaml"))).to.throw(`${folder}\\sub\\b.yaml:2:7: warn: Unknown name: yelow`);
  });

  needs("symlinks").it("may be a symbolic link", () => {
    symlinkSync(base, join(home, "link.yaml"));
    expect(extending("..\\link.yaml")).to.include(GREEN);
  });
});
