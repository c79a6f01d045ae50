// Runs the manual. A js block must print the text block after it, and a console block is replayed in a shell.
// A block that names a file is saved for the page's later examples. It does so in a first comment, or as `file=NAME`.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "chai";
import { BARE_ENV, CLI, folderWith, ROOT } from "./support/command.js";
import { typeErrors } from "./support/compiler.js";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "examples/README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const OTHER_PACKAGES = ["commander", "pino", "pino-pretty", "winston", "zod"];

function blocksOf(markdown) {
  const fenced = /^```(?<language>\w+)(?: file=(?<name>\S+))?\n(?<code>[^]*?)^```$/gm;
  return Array.from(markdown.matchAll(fenced), ({ groups: { language, name, code }, index }) => ({
    language,
    code,
    file: name ?? /^(?:#|\/\/) ([\w.]+\.(?:yaml|json|toml|mjs))\n/.exec(code)?.[1],
    line: markdown.slice(0, index).split("\n").length,
  }));
}

/** The anchors that GitHub makes of a page's headings. */
function anchorsOf(file) {
  const headings = readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm);
  return Array.from(headings, ([, text]) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

/** A project with the files that these blocks name. A later block replaces an earlier one's file. */
function projectWith(blocks) {
  const cwd = folderWith();
  for (const { file, code } of blocks) if (file) writeFileSync(join(cwd, file), code);
  const bin = join(cwd, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules/colfmt"));
  for (const name of OTHER_PACKAGES) symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name));
  symlinkSync(CLI, join(bin, "colfmt"));
  return { cwd, env: { PATH: bin + delimiter + BARE_ENV.PATH }, encoding: "utf8" };
}

describe("the manual's pictures", () => {
  it("are current; npm run pictures draws them", () => {
    const folder = folderWith();
    spawnSync(process.execPath, ["docs/pictures.js", folder], { cwd: ROOT });
    for (const name of readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".svg"))) {
      expect(readFileSync(join(ROOT, "docs", name), "utf8")).to.equal(readFileSync(join(folder, name), "utf8"));
    }
  });
});

for (const page of PAGES) {
  describe(page, () => {
    const markdown = readFileSync(join(ROOT, page), "utf8");
    const blocks = blocksOf(markdown);

    blocks.forEach(({ language, code, file, line }, index) => {
      const project = () => projectWith(blocks.slice(0, index));
      const name = `has a ${language} example at line ${line} that works`;
      if (language === "js" && !file) {
        it(name, () => {
          const { status, stdout, stderr } = spawnSync(
            process.execPath,
            ["--input-type=module", "-e", code],
            project(),
          );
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
          const options = project();
          for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
            expect(spawnSync("sh", ["-c", `(${command}) 2>&1`], options).stdout, command).to.equal(output);
          }
        });
      }
    });

    it("links only to files and headings that exist", () => {
      const links = markdown.replace(/`.*?`/g, "").matchAll(/\]\((?!https?:)(?<path>[^)#]*)(?:#(?<anchor>[^)]+))?\)/g);
      const broken = Array.from(links).filter(({ groups: { path, anchor } }) => {
        const file = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
      });
      expect(broken.map(([link]) => link)).to.deep.equal([]);
    });
  });
}
