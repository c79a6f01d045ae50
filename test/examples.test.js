import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { BARE_ENV, colfmt, folderWith, ROOT } from "./support/command.js";
import { runs } from "./support/screen.js";

describe("the example app", () => {
  const app = folderWith({ "package.json": '{ "type": "module" }' });
  const folder = folderWith({ "notes.txt": "x".repeat(500) });
  const sizes = (args, files) => {
    const options = { cwd: folder, env: { ...BARE_ENV, HOME: folderWith(files) }, encoding: "utf8" };
    return spawnSync(process.execPath, [join(app, "sizes.js"), ...args], options);
  };

  before(() => {
    buildSync({ entryPoints: [`${ROOT}examples/*.ts`], outdir: app });
    mkdirSync(join(app, "node_modules"));
    symlinkSync(ROOT, join(app, "node_modules/colfmt"));
    mkdirSync(join(folder, "src"));
    writeFileSync(join(folder, "src/big"), "x".repeat(1500));
    const earlier = new Date(Date.now() - 2.5 * 3_600_000);
    for (const name of ["src", "notes.txt"]) utimesSync(join(folder, name), earlier, earlier);
  });

  it("shows fields, a table and a summary, in a preset that is only ASCII", () => {
    expect(sizes(["--theme", "ascii"]).stdout.split("\n")).to.deep.equal([
      "Folder:  .",
      "Entries: 2",
      "",
      "Name           Size  Share         Changed",
      "+ src        1.5 kB  #########...  2 h ago",
      "- notes.txt   500 B  ###.........  2 h ago",
      "",
      "2 kB in 2 files",
      "",
    ]);
  });

  it("lays a user's file and --format on a preset", async () => {
    const { stdout } = sizes(["--theme", "nord", "--color", "always", "--format", "{name:$brand} {files}"], {
      ".sizes.yaml": "brand: red",
    });
    expect(await runs(stdout)).to.deep.include.members([
      ["Folder:", "red bold"],
      ["src", "red"],
    ]);
  });

  it("names the source of a fault", () => {
    const { status, stderr } = sizes(["--format", "{nmae}"]);
    expect([status, stderr.split("\n", 1)[0]]).to.deep.equal([1, "--format: list: Unknown field: nmae"]);
  });

  it("shows a config that it and colfmt check accept", async () => {
    const files = { ".sizes.yaml": sizes(["config", "show", "--theme", "ascii"]).stdout };
    expect(sizes(["config", "check"], files).stdout).to.match(/^ {2}icon\.folder +\+$/m);
    const checked = await colfmt(["check", ".sizes.yaml", "--defaults", join(app, "theme.js")], {
      cwd: folderWith(files),
    });
    expect(checked).to.include({ status: 0, stderr: "" });
  });
});
