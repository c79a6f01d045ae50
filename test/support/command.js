import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/esm/cli.js");

/** No colour settings, whatever the developer's shell has. */
export const BARE_ENV = { PATH: process.env.PATH };

function resultOf(status, stdout, stderr) {
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

function collector(properties) {
  const chunks = [];
  const write = (chunk, _encoding, done) => {
    chunks.push(chunk);
    done();
  };
  return Object.assign(new Writable({ write }), { chunks }, properties);
}

/** Cuts the input as a pipe does. */
function* chunksOf(bytes) {
  for (let start = 0; start < bytes.length; start += 2 ** 16) yield bytes.subarray(start, start + 2 ** 16);
}

/** Runs the command in this process, which is much quicker than starting another. `terminal` fakes one for the outputs. */
export async function colfmt(args, { input = "", env, cwd = ROOT, terminal } = {}) {
  const { run } = await import("../../dist/esm/cli/index.js");
  const [stdout, stderr] = [collector(terminal), collector(terminal)];
  const host = { stdin: Readable.from(chunksOf(Buffer.from(input))), stdout, stderr, env: { ...env } };
  const before = process.cwd();
  process.chdir(cwd);
  await run(args, host).finally(() => process.chdir(before));
  return resultOf(host.exitCode ?? 0, Buffer.concat(stdout.chunks), Buffer.concat(stderr.chunks));
}

/** Runs the command as a process, for the tests in which that matters. `heap` is its limit in MB. */
export function colfmtProcess(args, { input = "", env, cwd, heap } = {}) {
  const options = { input, cwd, env: { ...BARE_ENV, ...env }, maxBuffer: Infinity };
  const flags = heap ? [`--max-old-space-size=${heap}`] : [];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, CLI, ...args], options);
  return resultOf(status, stdout, stderr);
}

export function start(args, nodeOptions = []) {
  return spawn(process.execPath, [...nodeOptions, CLI, ...args], { env: BARE_ENV });
}

const made = [];
process.on("exit", () => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

function folderIn(parent, files) {
  const folder = mkdtempSync(join(parent, "colfmt-test-"));
  made.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A new folder that holds these files. A name may have folders in it, as in `a/b.yaml`. */
export function folderWith(files = {}) {
  return folderIn(tmpdir(), files);
}

/**
 * A new folder whose programs can import `colfmt` and its dev dependencies. It lies inside the checkout, so it needs
 * no links, which Windows may refuse. It must hold no package.json, which would hide the checkout's.
 */
export function projectWith(files = {}) {
  mkdirSync(join(ROOT, ".scratch"), { recursive: true });
  return folderIn(join(ROOT, ".scratch"), files);
}
