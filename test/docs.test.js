// Runs the manual. A js block must print the text block after it, and a console block is replayed in a shell.
// A yaml, json or toml block that starts with a comment naming a file is saved for the page's examples.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "chai";
import { BARE_ENV, CLI, folderWith, ROOT } from "./support/command.js";
import { typeErrors } from "./support/compiler.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const OTHER_PACKAGES = ["commander", "pino", "pino-pretty", "winston", "zod"];

function blocksOf(markdown) {
  return Array.from(markdown.matchAll(/^```(\w+)\n([^]*?)^```$/gm), ({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: markdown.slice(0, index).split("\n").length,
  }));
}

function projectWith(blocks) {
  const files = blocks.flatMap(({ code }) => {
    const name = /^(?:#|\/\/) ([\w.]+\.(?:yaml|json|toml))\n/.exec(code)?.[1];
    return name ? [[name, code]] : [];
  });
  const cwd = folderWith(Object.fromEntries(files));
  const bin = join(cwd, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/colfmt"));
  for (const name of OTHER_PACKAGES) symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name));
  symlinkSync(CLI, join(bin, "colfmt"));
  return { cwd, env: { PATH: bin + delimiter + BARE_ENV.PATH }, encoding: "utf8" };
}

describe("the README's picture", () => {
  it("is current; npm run picture makes it", () => {
    const { stdout } = spawnSync(process.execPath, ["docs/picture.js"], { cwd: ROOT, encoding: "utf8" });
    expect(readFileSync(join(ROOT, "docs/picture.svg"), "utf8")).to.equal(stdout);
  });
});

for (const page of PAGES) {
  describe(page, () => {
    const markdown = readFileSync(join(ROOT, page), "utf8");
    const blocks = blocksOf(markdown);
    const project = projectWith(blocks);

    blocks.forEach(({ language, code, line }, index) => {
      const name = `has a ${language} example at line ${line} that works`;
      if (language === "js") {
        it(name, () => {
          const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", code], project);
          expect(status, stderr).to.equal(0);
          expect(blocks[index + 1]?.language, "the block after it, which has its output").to.equal("text");
          expect(stdout).to.equal(blocks[index + 1].code);
        });
      }
      if (language === "ts") {
        it(name, () => {
          const promised = code.split("\n").map((source) => /\/\/ error: (.*)/.exec(source)?.[1]);
          typeErrors(code.split("\n")).forEach((error, row) => {
            if (promised[row]) expect(error).to.include(promised[row]);
            else expect(error).to.equal("");
          });
        });
      }
      if (language === "console") {
        it(name, () => {
          for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
            expect(spawnSync("sh", ["-c", `(${command}) 2>&1`], project).stdout, command).to.equal(output);
          }
        });
      }
    });

    it("links only to files that exist", () => {
      const targets = Array.from(
        markdown.replace(/`.*?`/g, "").matchAll(/\]\((?!https?:|#)([^)#]+)/g),
        (link) => link[1],
      );
      expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).to.deep.equal([]);
    });
  });
}
