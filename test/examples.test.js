import { spawnSync } from "node:child_process";
import { mkdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { BARE_ENV, colfmt, folderWith, projectWith, ROOT } from "./support/command.js";
import { runs } from "./support/screen.js";

describe("the example app", () => {
  const app = projectWith();
  const folder = folderWith({ "notes.txt": "x".repeat(500) });
  const sizes = (args, theme = "", env = {}) => {
    const XDG_CONFIG_HOME = folderWith({ "sizes/theme.yaml": theme });
    const options = { cwd: folder, env: { ...BARE_ENV, XDG_CONFIG_HOME, ...env }, encoding: "utf8" };
    return spawnSync(process.execPath, [join(app, "sizes.js"), ...args], options);
  };

  before(() => {
    buildSync({ entryPoints: [`${ROOT}examples/*.ts`], outdir: app });
    mkdirSync(join(folder, "src"));
    writeFileSync(join(folder, "src/big"), "x".repeat(1500));
    const earlier = new Date(Date.now() - 2.5 * 3_600_000);
    for (const name of ["src", "notes.txt"]) utimesSync(join(folder, name), earlier, earlier);
  });

  it("shows fields, a table and a summary, in ASCII on request", () => {
    expect(sizes([], "", { COLFMT_ASCII: "1" }).stdout.split("\n")).to.deep.equal([
      "Folder:  .",
      "Entries: 2",
      "",
      "Name           Size  Share         Changed",
      "+ src        1.5 kB  #########---  2 h ago",
      "- notes.txt   500 B  ###---------  2 h ago",
      "",
      "2 kB in 2 files",
      "",
    ]);
  });

  it("lets a user's file sort, filter and word the report", () => {
    const theme =
      "$extends: kinds\n$locale: de\nlist: { $table: '{name} {size|bytes}', sort: size, header: false, footer: false }";
    expect(sizes([], theme).stdout.split("\n").slice(3)).to.deep.equal([
      "FILE (1)",
      "  notes.txt   500 B",
      "",
      "FOLDER (1)",
      "  src        1,5 kB",
      "",
    ]);
  });

  it("lays --theme and --format on a user's file", async () => {
    const { stdout } = sizes(
      ["--theme", "kinds", "--color", "always", "--format", "{name:$brand} {files}"],
      "brand: red",
    );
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
    const shown = sizes(["config", "show", "--theme", "kinds"]).stdout;
    const files = { ".sizes.yaml": shown };
    expect(sizes(["config", "check"], shown, { COLFMT_ASCII: "1" }).stdout).to.match(/^ {2}icon\.folder +\+$/m);
    const checked = await colfmt(["check", ".sizes.yaml", "--defaults", join(app, "theme.js")], {
      cwd: folderWith(files),
    });
    expect(checked).to.include({ status: 0, stderr: "" });
  });
});

describe("the example look of", () => {
  const hoursAgo = (hours) => Math.floor(Date.now() / 1000 - hours * 3600);
  const problem = (filePath, line, column, severity, ruleId) => ({
    filePath,
    line,
    column,
    severity,
    ruleId,
    message: "Bad",
  });

  for (const [name, rows, expected] of [
    [
      "eslint",
      [problem("a.js", 1, 17, 1, "semi"), problem("b.js", 2, 1, 2, "eqeqeq"), problem("a.js", 10, 5, 2, "no-undef")],
      "a.js\n   1:17  warning  Bad  semi\n  10:5   error    Bad  no-undef\n\nb.js\n   2:1   error    Bad  eqeqeq\n\n✖ 3 problems\n",
    ],
    [
      "npm-outdated",
      [{ name: "ms", wanted: "1.0.0", latest: "2.1.3", location: "node_modules/ms", dependent: "app" }],
      "Package  Current  Wanted  Latest  Location         Depended by\nms       MISSING   1.0.0   2.1.3  node_modules/ms  app\n",
    ],
    [
      "docker-ps",
      [
        {
          Id: "4c01db0b339c4c01",
          Image: "redis",
          Command: "bash",
          Created: hoursAgo(2.2),
          Status: "Up",
          Names: ["/db"],
        },
      ],
      'CONTAINER ID   IMAGE   COMMAND   CREATED       STATUS   NAMES\n4c01db0b339c   redis   "bash"    2 hours ago   Up       db\n',
    ],
    ["pino-pretty", { level: 30, pid: 7, msg: "up", port: 80 }, "INFO (7): up\n    port: 80\n"],
  ]) {
    it(name, async () => {
      const command = Array.isArray(rows) ? ["table", "--format", "report"] : ["log"];
      const result = await colfmt([...command, "--theme", `examples/looks/${name}.yaml`], {
        input: JSON.stringify(rows),
      });
      expect(result).to.include({ stdout: expected, stderr: "" });
    });
  }
});
