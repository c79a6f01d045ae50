// Runs the manual. A js block must print the text block after it, and a console block is replayed in a shell.
// A block that names a file is saved for the page's later examples. It does so in a first comment, or as `file=NAME`.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { EOL } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { expect } from "chai";
import MarkdownIt from "markdown-it";
import { BARE_ENV, CLI, folderWith, projectWith, ROOT } from "./support/command.js";
import { typeErrors } from "./support/compiler.js";
import { needs } from "./support/platform.js";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "examples/README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

function blocksOf(markdown) {
  const fences = new MarkdownIt().parse(markdown, {}).filter(({ type }) => type === "fence");
  return fences.map(({ info, content, map }) => ({
    language: info.split(" ")[0],
    code: content,
    file: / file=(\S+)/.exec(info)?.[1] ?? /^(?:#|\/\/) ([\w.-]+\.(?:yaml|json|toml|mjs))\n/.exec(content)?.[1],
    line: map[0] + 1,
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

/** Where to run an example: in a project with the files that these blocks name. A later block replaces an earlier file. */
function optionsAfter(blocks) {
  const files = blocks.filter(({ file }) => file).map(({ file, code }) => [file, code]);
  return { cwd: projectWith(Object.fromEntries(files)), env: BARE_ENV, encoding: "utf8" };
}

/** What a command line prints in a shell that has `colfmt` on its PATH. */
function replay(command, options) {
  const bin = folderWith();
  symlinkSync(CLI, join(bin, "colfmt"));
  const env = { PATH: bin + delimiter + BARE_ENV.PATH };
  return spawnSync("sh", ["-c", `(${command}) 2>&1`], { ...options, env }).stdout;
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

    // Else a page that the parser cannot read would pass, with no test at all.
    it("has no example that these tests miss", () => {
      const opened = Array.from(markdown.matchAll(/(?:```|~~~)(js|ts|console)\b/g), ([, language]) => language);
      const found = blocks.map(({ language }) => language).filter((name) => /^(js|ts|console)$/.test(name));
      expect(found).to.deep.equal(opened);
    });

    blocks.forEach(({ language, code, file, line }, index) => {
      const project = () => optionsAfter(blocks.slice(0, index));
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
          // winston ends its lines as the system does.
          expect(stdout.replaceAll(EOL, "\n")).to.equal(blocks[index + 1].code);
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
        needs("shell").it(name, () => {
          const options = project();
          const steps = Array.from(code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm));
          expect(steps, "its commands").not.to.be.empty;
          for (const [, command, output] of steps) expect(replay(command, options), command).to.equal(output);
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
