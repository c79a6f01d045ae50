// Runs and compiles the examples in each release's docs against this build.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import ts from "typescript";
import { folderWith, ROOT } from "../support/command.js";

const OTHER_PACKAGES = ["commander", "pino", "pino-pretty", "winston", "zod", "@types"];
const FENCED = /^```(?<language>\w+)(?: file=(?<name>\S+))?\n(?<code>[^]*?)^```$/gm;
const FILE_COMMENT = /^(?:#|\/\/) ([\w.]+\.(?:yaml|json|toml|mjs))\n/;
const COMMAND = /^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm;

/** A page's examples. Each has the files that the page saves; of two with one name, the nearest above it. */
function examplesOf(release, page) {
  const markdown = readFileSync(join(release.root, page), "utf8").replaceAll("\r\n", "\n");
  const blocks = Array.from(markdown.matchAll(FENCED), ({ groups: { language, name, code }, index }) => ({
    language,
    code,
    file: name ?? FILE_COMMENT.exec(code)?.[1],
    place: `${release.name}:${page}:${markdown.slice(0, index).split("\n").length}`,
  }));
  return blocks.flatMap(({ language, code, file, place }, index) => {
    if (file || !["js", "ts", "console"].includes(language)) return [];
    const saved = [...blocks, ...blocks.slice(0, index)].filter((block) => block.file);
    const files = Object.fromEntries(saved.map((block) => [block.file, block.code]));
    const documented =
      language === "js" ? [blocks[index + 1]?.code] : Array.from(code.matchAll(COMMAND), (row) => row[2]);
    return { language, code, files, documented, place, release };
  });
}

/** An example that several releases have counts once, for the latest. */
function allExamples(releases) {
  const examples = releases.flatMap((release) => {
    const docs = readdirSync(join(release.root, "docs")).filter((name) => name.endsWith(".md"));
    return ["README.md", ...docs.map((name) => `docs/${name}`)].flatMap((page) => examplesOf(release, page));
  });
  return [...new Map(examples.reverse().map((each) => [JSON.stringify([each.code, each.files]), each])).values()];
}

/** A folder in which `build` is installed. */
function projectWith(build, files) {
  const folder = folderWith(files);
  const modules = join(folder, "node_modules");
  mkdirSync(join(modules, ".bin"), { recursive: true });
  symlinkSync(build.root, join(modules, "colfmt"));
  symlinkSync(build.bin, join(modules, ".bin/colfmt"));
  for (const name of OTHER_PACKAGES) symlinkSync(join(ROOT, "node_modules", name), join(modules, name));
  return folder;
}

/** The exit code and the output of each command in an example. Messages may change, so stderr is left out. */
function runExample({ language, code, files }, build) {
  const cwd = projectWith(build, files);
  const env = { PATH: join(cwd, "node_modules/.bin") + delimiter + process.env.PATH };
  const commands =
    language === "js"
      ? [[process.execPath, "--input-type=module", "-e", code]]
      : Array.from(code.matchAll(COMMAND), ([, command]) => ["sh", "-c", command]);
  return commands.map(([program, ...args]) => {
    const { status, stdout } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
    return { status, stdout };
  });
}

function checkRuns(examples, current, releases, tally) {
  for (const example of examples.filter(({ language }) => language !== "ts")) {
    const actual = JSON.stringify(runExample(example, current));
    let expected = JSON.stringify(example.documented.map((stdout) => ({ status: 0, stdout })));
    // A page also shows stderr, and a later release may have corrected a result. Then the releases say what is right.
    for (const release of actual === expected ? [] : releases) {
      const results = runExample(example, release);
      expected = JSON.stringify(results);
      if (release === example.release || results.every(({ status }) => status === 0)) break;
    }
    if (actual === expected) tally.pass();
    else tally.fail(`${example.place}\n  was: ${expected}\n  now: ${actual}`);
  }
}

/** For each example, the compiler's errors by line. One program for all of them saves most of the time. */
function typeErrors(examples, build) {
  const folder = projectWith(build, {});
  const files = examples.map((_, index) => join(folder, `${index}.mts`));
  examples.forEach(({ code }, index) => writeFileSync(files[index], code));
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
    typeRoots: [join(ROOT, "node_modules/@types")],
  });
  return files.map((file) => {
    const source = program.getSourceFile(file);
    const found = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    const lineOf = (start) => source.getLineAndCharacterOfPosition(start).line + 1;
    return new Map(
      found.map(({ start, messageText }) => [lineOf(start), ts.flattenDiagnosticMessageText(messageText, " ")]),
    );
  });
}

/** JavaScript examples are compiled too. A line may have an error only if it had one in its own release. */
function checkTypes(examples, current, releases, tally) {
  const programs = examples.filter(({ language }) => language !== "console");
  const errors = new Map(typeErrors(programs, current).map((found, index) => [programs[index], found]));
  for (const release of releases) {
    const faulty = programs.filter((example) => example.release === release && errors.get(example).size > 0);
    typeErrors(faulty, release).forEach((found, index) => {
      for (const line of found.keys()) errors.get(faulty[index]).delete(line);
    });
  }
  for (const [{ place }, found] of errors) {
    if (found.size === 0) tally.pass();
    else tally.fail(`${place} no longer compiles: ${[...found.values()].join("; ")}`);
  }
}

export function checkExamples(current, releases, tally) {
  const examples = allExamples(releases);
  checkRuns(examples, current, releases, tally);
  checkTypes(examples, current, releases, tally);
}
