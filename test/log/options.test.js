import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import { logFormatter } from "colfmt/log";
import { defineTheme } from "colfmt/theme";
import { BARE_ENV, folderWith, ROOT } from "../support/command.js";

describe("a log's options", () => {
  it("keep the width of a theme's line", () => {
    const theme = defineTheme({ line: "{msg:<*}|" }, { width: 5 });
    for (const options of [{ format: theme.line }, { theme, format: "line" }])
      expect(logFormatter(options)({ msg: "a" })).to.equal("a   |");
  });

  it("never hide a line whose leading text holds an added level that would show", () => {
    const show = logFormatter({ level: "error", levels: { audit: "error", chat: "debug", 7: "fatal" } });
    const shown = ["[AUDIT] ", "chat 7 "].map((prefix) => show(`${prefix}{"level":"debug","msg":"a"}`));
    expect(shown).to.deep.equal(["[AUDIT] DEBUG a", undefined]);
  });

  it("read a key with no value in logfmt, but not the words of a sentence", () => {
    const show = logFormatter({ from: "logfmt" });
    expect(["level=warn retry msg=a", "set level=debug for now"].map(show)).to.deep.equal([
      "WARN  a retry=true",
      "set level=debug for now",
    ]);
  });

  it("have a bad theme reported on stderr by the transport", () => {
    const theme = join(folderWith({ "t.yaml": "key: yelow" }), "t.yaml");
    const program = `import transport from "colfmt/log"; try { transport(${JSON.stringify({ theme })}); } catch { process.exitCode = 3; }`;
    const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", program], {
      cwd: ROOT,
      env: BARE_ENV,
      encoding: "utf8",
    });
    expect(status).to.equal(3);
    expect(stderr).to.match(/^colfmt\/log: .*t\.yaml:1:6: key: Unknown name: yelow/);
  });
});
