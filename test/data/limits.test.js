import { expect } from "chai";
import { colfmt } from "../support/command.js";

describe("a row whose cells are too large together", () => {
  // In Markdown each cell is laid out alone, so only the check while reading can refuse this row.
  const row = `${Array(3).fill("\x01".repeat(2_010_000))}\n`;
  for (const [place, input] of Object.entries({ header: row, body: `a,b,c\n${row}` })) {
    it(`is refused in the ${place}`, async () => {
      const { status, stdout, stderr } = await colfmt(["table", "--from", "csv", "--border", "markdown"], { input });
      expect([status, stdout.length]).to.deep.equal([1, 0]);
      expect(stderr).to.include("the limit is 6,000,000 pieces");
    });
  }
});

describe("an option that takes a whole number", () => {
  for (const [args, status, stderr] of [
    ["table --width 0", 0, ""],
    ["table --skip 0", 0, ""],
    ["flatten --width 1", 0, ""],
    ["flatten --width 0", 2, '--width takes a whole number from 1 up, not "0"'],
    ["table --width 1e3", 2, '--width takes a whole number from 0 up, not "1e3"'],
  ]) {
    it(`${status ? "refuses" : "accepts"} ${args}`, async () => {
      const result = await colfmt(args.split(" "), { input: "a,b\n1,2\n" });
      expect(result.status).to.equal(status);
      expect(result.stderr).to.include(stderr);
    });
  }
});
