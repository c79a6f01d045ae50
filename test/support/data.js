import { expect } from "chai";
import { colfmt, folderWith } from "./command.js";

/** What `colfmt table` makes of an input: its cells, its notes and its exit code. `file` is a name to save it under. */
export async function readTable(input, args = [], file = undefined) {
  const command = ["table", "--border", "box", ...args];
  const { stdout, stderr, status } = await (file
    ? colfmt([...command, file], { cwd: folderWith({ [file]: input }) })
    : colfmt(command, { input }));
  const lines = stdout.split("\n").filter((line) => line.startsWith("│"));
  const rows = lines.map((line) =>
    line
      .split("│")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return { rows, notes: stderr, status };
}

/** Rows in short: ` / ` between lines, and `¦` between cells. */
export function inShort(rows) {
  return rows.map((cells) => cells.join("¦")).join(" / ");
}

/** A test for each case: `[name, input, rows in short, { args, file, note, exitCode }]`. Without `note`, there is none. */
export function itReads(cases) {
  for (const [name, input, expected, { args, file, note, exitCode = 0 } = {}] of cases) {
    it(name, async () => {
      const { rows, notes, status } = await readTable(input, args, file);
      expect(status, notes).to.equal(exitCode);
      expect(inShort(rows)).to.equal(expected);
      if (note) expect(notes).to.include(note);
      else expect(notes).to.equal("");
    });
  }
}
