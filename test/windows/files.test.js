// Paths and files as they are on Windows. Each program runs in a process of its own, with real variables and folders.
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect } from "chai";
import { createCol } from "colfmt";
import { loadTheme } from "colfmt/config";
import { lineFormat } from "colfmt/layout";
import { link } from "colfmt/terminal";
import { colfmtProcess, folderWith } from "../support/command.js";
import { needs } from "../support/platform.js";

const { describe: onWindows } = needs("windows");

onWindows("on Windows, the filter relative", () => {
  const home = folderWith({ "my app/src/a.ts": "" });
  const cwd = join(home, "my app");
  const relative = (path) => {
    const options = { cwd, env: { USERPROFILE: home }, input: JSON.stringify({ path }) };
    return colfmtProcess(["log", "--format", "{path|relative}"], options).stdout;
  };

  for (const [how, path, shown] of [
    ["in the working folder", join(cwd, "src\\a.ts"), "src\\a.ts"],
    ["in another letter case", join(cwd.toLowerCase(), "src\\A.ts"), "src\\A.ts"],
    ["with slashes", `${cwd.replaceAll("\\", "/")}/src/a.ts`, "src/a.ts"],
    ["in the home folder", join(home, "notes.txt"), "~\\notes.txt"],
    ["on another drive", `Q${cwd.slice(1)}\\a.ts`, `Q${cwd.slice(1)}\\a.ts`],
  ]) {
    it(`shows a path ${how}`, () => expect(relative(path)).to.equal(`${shown}\n`));
  }
});

onWindows("on Windows, a link to a file", () => {
  const col = createCol({ level: 1, env: {} });
  const file = join(folderWith({ "my café/#1.yaml": "ok: green" }), "my café", "#1.yaml");
  const targetOf = (text) => /\x1b]8;;([^\x07\x1b]+)/.exec(text)[1];

  it("leads back to the file, from link and from a line format", () => {
    const url = pathToFileURL(file);
    for (const text of [link("a", url, { col }), lineFormat("{name|link(url)}", { col })({ name: "a", url })]) {
      expect(targetOf(text)).to.match(/^file:\/\/\/[a-z]:\/[!-~]+$/i);
      expect(fileURLToPath(targetOf(text))).to.equal(file);
    }
  });

  it("keeps the drive and the backslashes in an editor's URL", () => {
    const theme = loadTheme({ text: "url: vscode://file/{file}\nline: '{file|link($url)}'" }, { col });
    expect(targetOf(theme.line({ file: "C:\\my app\\a.ts" }))).to.equal("vscode://file/C:\\my%20app\\a.ts");
  });

  it("names a theme", () => expect(loadTheme(pathToFileURL(file)).ok.spec).to.equal("green"));
});

describe("the command, given files with CRLF,", () => {
  const FILES = {
    "a.csv": 'name,note\nweb,"two\nlines"\ndb,7\n',
    "a.txt": "Name   Id\n----   --\nGit    g\n",
    "a.json": '[\n  { "a": 1 },\n  { "a": 22 }\n]\n',
    "a.log": 'start\n{"level":"error","msg":"boom"}\n',
    "theme.yaml": "# mine\nok: green\nline: >-\n  {msg}\n  {level}\n",
    "theme.toml": '# mine\nok = "green"\nline = """\n{msg}!"""\n',
    "faulty.yaml": "ok: green\nwarn: yelow\n",
  };
  const folderEnding = (ending) =>
    folderWith(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, text.replaceAll("\n", ending)])));
  const [clean, saved] = [folderEnding("\n"), folderEnding("\r\n")];

  for (const [line, shows] of [
    ["table a.csv --sort note", "7\nweb   two\n      lines\n"],
    ["table a.txt", "Git   g\n"],
    ["fields a.json", "22\n"],
    ["log a.log --theme theme.yaml --format line", "boom error\n"],
    ["log a.log --theme theme.toml --format line", "boom!\n"],
    ["check faulty.yaml", "faulty.yaml:2:7"],
  ]) {
    it(`prints the same for ${line}`, () => {
      const [expected, found] = [clean, saved].map((cwd) => {
        const { status, stdout, stderr } = colfmtProcess(line.split(" "), { cwd });
        // A log passes on a line that is no record, with its own ending.
        return { status, output: (stdout + stderr).replace("start\r\n", "start\n") };
      });
      expect(expected.output).to.include(shows);
      expect(found).to.deep.equal(expected);
    });
  }
});
