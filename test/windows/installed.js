// Installs the tarball with Windows' npm, and runs the command from cmd.exe. `npm run test:windows` adds this file.
import { execSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { BARE_ENV, folderWith, ROOT } from "../support/command.js";
import { needs } from "../support/platform.js";

const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** .ci/check-windows packs the package and its dependencies into this folder, so npm needs no network. */
const TARBALLS = join(ROOT, ".scratch/tarballs");

/** A command line for cmd.exe, and what it prints. */
const CASES = [
  ["colfmt --version", `${version}\n`],
  ['colfmt --color=always y,rb "Name: " Ann', "\x1b[33mName: \x1b[39m\x1b[31m\x1b[1mAnn\x1b[22m\x1b[39m\n"],
  ['colfmt --color=always --theme "my themes\\app.yaml" ok done', "\x1b[32mdone\x1b[39m\n"],
  ['colfmt --color=always --theme "%CD%\\my themes\\app.toml" ok done', "\x1b[34mdone\x1b[39m\n"],
  ["colfmt table < sizes.csv", "name  size\nsrc     12\n"],
  ['type sizes.csv | colfmt table --format "{size} {name}"', "size  name\n  12  src\n"],
  ["colfmt log logs\\app.log", "ERROR boom\n"],
  ["node main.mjs", "Name: Ann\n"],
];

needs("windows").describe("the installed command", () => {
  let cwd;
  const cmd = (line) => {
    const env = { PATH: `${join(cwd, "node_modules/.bin")};${BARE_ENV.PATH}`, PATHEXT: process.env.PATHEXT };
    return spawnSync(line, { cwd, env, shell: true, encoding: "utf8" });
  };

  before(() => {
    cwd = folderWith({
      "package.json": "{}",
      "main.mjs": readFileSync(join(ROOT, "test/consumer/main.mjs")),
      "my themes/app.yaml": "ok: green\r\n",
      "my themes/app.toml": 'ok = "blue"\r\n',
      "sizes.csv": "name,size\r\nsrc,12\r\n",
      "logs/app.log": '{"level":"error","msg":"boom"}\r\n',
    });
    const tarballs = readdirSync(TARBALLS).map((name) => `"${join(TARBALLS, name)}"`);
    execSync(`npm install --offline --no-audit ${tarballs.join(" ")}`, { cwd, stdio: "pipe" });

    // Wine's cmd.exe stops at the jump to nowhere with which npm starts the last line of this file.
    const shim = join(cwd, "node_modules/.bin/colfmt.cmd");
    if (process.env.WINEPREFIX)
      writeFileSync(shim, readFileSync(shim, "utf8").replace(/^endLocal .*%COMSPEC% & /m, ""));
  });

  for (const [line, stdout] of CASES) {
    it(`runs ${line}`, () => expect(cmd(line)).to.include({ status: 0, stdout, stderr: "" }));
  }

  it("gives cmd.exe the exit code of a fault", () => {
    const { status, stderr } = cmd("colfmt yelow x");
    expect(status).to.equal(1);
    expect(stderr).to.include("yellow?");
  });
});
