// Uses the package as a new user would, in empty folders: from the tarball and from a git URL, and then with
// the test runner, runtimes and compilers that users have.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { runs, show } from "../test/support/screen.js";

const root = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), "colfmt-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

// Installed only here, so that a contributor's `npm ci` stays small.
const COMPILERS = { "typescript-5": "5.9.3", "typescript-6": "6.0.3", "typescript-7": "7.1.2" };
const TOOLS = [
  ...["jest@30.5", "@arethetypeswrong/cli@0.18.5", "bun@1.5.0", "deno@2.9.6", "yarn@1.22.22"],
  ...Object.entries(COMPILERS).map(([alias, version]) => `${alias}@npm:typescript@${version}`),
];

const FIELD = "\x1b[33mName: \x1b[39m\x1b[31m\x1b[1mAnn\x1b[22m\x1b[39m\n";

const env = { ...process.env, FORCE_COLOR: "1", NO_COLOR: undefined, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** What a command writes to a terminal that has a white background. */
async function onTerminal(cwd, command) {
  const options = {
    cwd,
    env: { PATH: env.PATH, HOME: scratch, TERM: "xterm", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
  };
  const terminal = spawn("script", ["-qec", `stty cols 40; ${command}`, "/dev/null"], options);
  let output = "";
  terminal.stdout.on("data", (chunk) => {
    output += chunk;
    if (output.endsWith("\x1b[c")) terminal.stdin.write("\x1b]11;rgb:ffff/ffff/ffff\x07\x1b[?62c");
  });
  assert.deepEqual(await once(terminal, "close"), [0, null], output);
  return output;
}

function step(name, check) {
  check();
  console.log(`ok: ${name}`);
}

/** A project that holds the programs of test/consumer, with these packages installed. */
function projectWith(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  cpSync("test/consumer", folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}

function checkMainJob(folder) {
  assert.equal(run(folder, "node", "main.mjs"), FIELD);
  assert.equal(run(folder, "npx", "--no", "colfmt", "y,rb", "Name: ", "Ann"), FIELD);
}

const manifest = readFileSync("package.json", "utf8");
const tarball = join(scratch, run(root, "npm", "pack", "--pack-destination", scratch).trim().split("\n").at(-1));

const installed = projectWith("tarball", tarball);
const themes = join(scratch, "themes");
cpSync("test/fixtures", themes, { recursive: true });
const checkThemes = (...command) => assert.equal(run(themes, ...command), `${Array(3).fill("#5f87af italic")}\n`);

step("packing puts package.json back as it was", () => assert.equal(readFileSync("package.json", "utf8"), manifest));
step("the tarball", () => checkMainJob(installed));
step("no warning of install scripts", () => {
  const options = { cwd: projectWith("quiet"), encoding: "utf8" };
  const { status, stderr } = spawnSync("npm", ["install", "--no-audit", "--no-fund", tarball], options);
  assert.equal(status, 0);
  assert.doesNotMatch(stderr, /script/);
});
step("at most 2.5 MB unpacked, with no source maps", () => {
  const [{ unpackedSize, files }] = JSON.parse(run(root, "npm", "pack", "--dry-run", "--json", "--ignore-scripts"));
  assert(unpackedSize <= 2_500_000, `${unpackedSize} bytes`);
  assert(!files.some(({ path }) => path.endsWith(".map")));
});
for (const [format, outfile] of Object.entries({ cjs: "app.cjs", esm: "app.mjs" })) {
  step(`an app in one ${format} file, with no node_modules`, () => {
    const entryPoints = [join(installed, "themed.mjs")];
    buildSync({ entryPoints, bundle: true, platform: "node", format, outfile: join(themes, outfile) });
    checkThemes("node", outfile);
  });
}
step("a Node that cannot require an ES module", () => {
  const folder = projectWith("node-22", tarball, "node@22.11.0");
  checkThemes(join(folder, "node_modules/node/bin/node"), join(folder, "themed.mjs"));
});
step("a pino app with its own levels and message key, through the transport", () => {
  const { devDependencies } = JSON.parse(manifest);
  const folder = projectWith("pino", tarball, `pino@${devDependencies.pino}`);
  const lines = run(folder, "node", "pino.mjs").replace(/^[\d:.]{12} /gm, "");
  assert.equal(lines, "INFO  listening port=8080\nAUDIT signed in user=ann\n");
});
const gitUrl = `git+${pathToFileURL(root)}#${run(root, "git", "rev-parse", "HEAD").trim()}`;
step("a git URL", () => checkMainJob(projectWith("git", gitUrl)));

const tooled = projectWith("tools", tarball, ...TOOLS);
const tool = (...args) => run(tooled, "npx", "--no", "--", ...args);

step("a git URL, with Yarn 1", () => {
  const folder = projectWith("yarn");
  const flags = ["--non-interactive", "--cache-folder", join(scratch, "yarn-cache")];
  run(folder, join(tooled, "node_modules/.bin/yarn"), "add", ...flags, gitUrl);
  checkMainJob(folder);
  checkThemes("node", join(folder, "themed.mjs"));
});
step("Jest, with no config", () => tool("jest"));
step("the declarations, by attw", () => tool("attw", tarball));
step("Bun", () => assert.equal(tool("bun", "main.mjs"), FIELD));
step("themes in Bun", () => checkThemes(join(tooled, "node_modules/.bin/bun"), join(tooled, "themed.mjs")));
step("Deno", () => assert.equal(tool("deno", "run", "--allow-env", "--allow-read", "main.mjs"), FIELD));

const [bun, deno] = ["bun", "deno"].map((name) => join(tooled, "node_modules/.bin", name));
step("Deno with no permissions", () => {
  assert.equal(run(tooled, deno, "run", "--no-prompt", "red.mjs"), "\x1b[31mx\x1b[39m\n");
});
step("themes in Deno, which may only read", () => {
  checkThemes(deno, "run", "--no-prompt", "--allow-read", join(tooled, "themed.mjs"));
});
for (const [name, command] of Object.entries({ Bun: `"${bun}"`, Deno: `"${deno}" run --no-prompt` })) {
  const output = await onTerminal(tooled, `${command} status.mjs`);
  const [{ lines }, styled] = [await show(output, { columns: 40 }), await runs(output)];
  step(`console.log under a status line and a tint in ${name}`, () => {
    assert.deepEqual(lines, ["hello", "oops", "done", "tinted", "restored"]);
    assert.deepEqual(styled[1], ["tinted", "red"]);
  });
}
for (const [name, command] of Object.entries({ Bun: `"${bun}"`, Deno: `"${deno}" run --allow-all` })) {
  const output = await onTerminal(tooled, `${command} scheme.mjs`);
  step(`detectScheme in ${name}`, () => assert.match(output, /scheme: light/));
}

cpSync(join(tooled, "types.mts"), join(tooled, "types.cts"));
for (const version of Object.keys(COMPILERS)) {
  for (const [module, resolution] of [
    ["nodenext", "nodenext"],
    ["preserve", "bundler"],
  ]) {
    const flags = ["--strict", "--declaration", "--outDir", "out", "--target", "es2022", "--lib", "es2022,dom"];
    flags.push("--module", module, "--moduleResolution", resolution, "types.mts", "types.cts");
    step(`${version}, ${resolution}`, () => run(tooled, "node", `node_modules/${version}/bin/tsc`, ...flags));
  }
}
