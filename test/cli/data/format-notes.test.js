import { expect } from "chai";
import { colfmt, folderWith } from "../../support/command.js";

const input = "ok,a,b[0]\n1,2,3\n";

// prettier-ignore
const NOTES = [
  ["{ok|if(yes,no)}", "No row has the field yes. For text, write 'yes', and put the format in double quotes"],
  ["{a|default(none)}", "No row has the field none. For text, write 'none', and put the format in double quotes"],
  [String.raw`{a}\t{ok}`, String.raw`A format has no escapes, so \t shows as text. Type a blank, or use $'...' in bash or zsh`],
  [String.raw`{a}!\n`, String.raw`A format has no escapes, so \n shows as text. Type a blank, or use $'...' in bash or zsh`],
  ["'{a}'", "The format's single quotes show as text. In cmd.exe, put a format in double quotes"],
  ["{a|link('vscode://file{a}')}", "Quoted text has no fields, so {a} stays as it is. To fill in a field, make the text a piece under $defs, and pass its name, as in link($text)"],
  ["{a:>03}", "A width pads with blanks, even if it starts with 0. Did you mean {a|digits(3)}?"],
];

const MEANT = ["{ok|if(a)}", String.raw`C:\temp\{a}`, "'{a}' '{ok}'", "{b[0]} {a:.2}"];

for (const command of ["table", "fields"]) {
  describe(`a format that is typed for colfmt ${command}`, () => {
    for (const [format, note] of NOTES) {
      it(`gets one note for ${format}`, async () =>
        expect(await colfmt([command, "--format", format], { input })).to.include({
          status: 0,
          stderr: `colfmt: stdin: ${note}\n`,
        }));
    }

    for (const format of MEANT) {
      it(`gets none for ${format}`, async () =>
        expect(await colfmt([command, "--format", format], { input })).to.include({ status: 0, stderr: "" }));
    }

    it("gets none if it is a theme's, which no shell has read", async () => {
      const cwd = folderWith({ "a.yaml": `row: "'{a}'"` });
      const args = [command, "--theme", "a.yaml", "--format", "row"];
      expect(await colfmt(args, { input, cwd })).to.include({ status: 0, stderr: "" });
    });
  });
}
