// Loads a built package, this one or a release, so that the checks can treat them alike.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { pathToFileURL } from "node:url";

/** A zone with summer time and a half-hour offset, so that local time differs from UTC. */
export const TIME_ZONE = "America/St_Johns";

function collector() {
  const chunks = [];
  const write = (chunk, _encoding, done) => {
    chunks.push(chunk);
    done();
  };
  return Object.assign(new Writable({ write }), { text: () => String(Buffer.concat(chunks)) });
}

async function commandInProcess(file) {
  const { run } = await import(pathToFileURL(file));
  return async (args, input = "") => {
    const host = { stdin: Readable.from([Buffer.from(input)]), stdout: collector(), stderr: collector(), env: {} };
    await run(args, host);
    return { status: host.exitCode ?? 0, stdout: host.stdout.text(), stderr: host.stderr.text() };
  };
}

function commandAsProcess(file) {
  return async (args, input = "") =>
    spawnSync(process.execPath, [file, ...args], { input, env: { TZ: TIME_ZONE }, encoding: "utf8" });
}

/** The flags that a page of help lists. One that takes a value is written `--width=`. */
function flagsIn(help) {
  const rows = help.matchAll(/^ {2}(?:(?<short>-\w), | {4})(?<long>--[\w-]+)(?<value> \S)?/gm);
  return Array.from(rows).flatMap(({ groups: { short, long, value } }) =>
    [short, long].filter(Boolean).map((flag) => (value ? `${flag}=` : flag)),
  );
}

/** The flags of each command, by its name. The command that styles values has the name "". */
async function commandsOf(command) {
  const { stdout: help } = await command(["--help"]);
  const usage = help.slice(0, help.indexOf("\n\n"));
  const commands = new Map([["", flagsIn(help)]]);
  for (const [, name] of usage.matchAll(/^ {2}colfmt ([a-z]+)/gm)) {
    commands.set(name, flagsIn((await command([name, "--help"])).stdout));
  }
  return commands;
}

export async function loadBuild(name, root) {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const entryPoints = new Map();
  for (const [path, { import: esm, require: cjs }] of Object.entries(manifest.exports)) {
    // A file that is missing is reported with the names that it should export.
    if (!esm || !existsSync(join(root, esm.default))) continue;
    const exports = await import(pathToFileURL(join(root, esm.default)));
    entryPoints.set(`colfmt${path.slice(1)}`, { exports, types: join(root, esm.types), cjs: join(root, cjs.default) });
  }
  const bin = join(root, manifest.bin.colfmt);
  // The first two releases can run the command only as a process, which is much slower.
  const runner = join(root, "dist/esm/cli/index.js");
  const command = existsSync(runner) ? await commandInProcess(runner) : commandAsProcess(bin);
  // A later entry point may export a lighter function under the same name, so the first one wins.
  const api = Object.assign({}, ...Array.from(entryPoints.values(), ({ exports }) => exports).reverse());
  return { name, root, bin, entryPoints, api, command, commands: await commandsOf(command) };
}
