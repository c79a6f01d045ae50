import { constants, gzipSync } from "node:zlib";
import { expect } from "chai";
import { colfmt, folderWith } from "../../support/command.js";

const numbers = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const records = (from, to) =>
  numbers(from, to)
    .map((n) => `{"msg":"${n}"}\n`)
    .join("");
const shown = (from, to) => `${numbers(from, to).join("\n")}\n`;

describe("colfmt log, on gzip,", () => {
  it("reads a file by its first bytes, and files that were joined", async () => {
    const cwd = folderWith({
      a: Buffer.concat([gzipSync(records(0, 9000)), gzipSync(records(9000, 9001))]),
      b: "\x1f",
    });
    expect(await colfmt(["log", "a", "b"], { cwd })).to.include({ status: 0, stdout: `${shown(0, 9001)}\\x1f` });
  });

  for (const count of [1, 64, 70_000]) {
    it(`reads on after ${count} zero bytes between two members`, async () => {
      const zeros = Buffer.alloc(count);
      const input = Buffer.concat([gzipSync(records(0, 2)), zeros, gzipSync(records(2, 4)), zeros]);
      expect(await colfmt(["log"], { input })).to.include({ status: 0, stdout: shown(0, 4), stderr: "" });
    });
  }

  it("goes on after a file that is cut off or missing, and then fails as cat does", async () => {
    const cwd = folderWith({ "cut.gz": gzipSync(records(0, 2)).subarray(0, -4), "a.log": records(2, 3) });
    const { status, stdout, stderr } = await colfmt(["log", "none.log", "cut.gz", "a.log"], { cwd });
    expect([status, stdout]).to.deep.equal([1, shown(0, 3)]);
    expect(stderr).to.match(/Cannot read none\.log: no such file.*\n.*Cannot read cut\.gz: the gzip data is damaged/);
  });

  const whole = gzipSync(records(0, 500));
  const unended = gzipSync(`${records(0, 500)}half`, { finishFlush: constants.Z_FULL_FLUSH });
  const DAMAGED = {
    "is cut off": [unended, "half"],
    "has a bad block": [Buffer.concat([unended, Buffer.alloc(99, 0xff)]), "half"],
    "has text after its padding": [Buffer.concat([whole, Buffer.from("\0\0text")]), ""],
    "has a wrong checksum": [Buffer.concat([whole.subarray(0, -8), Buffer.alloc(8)]), ""],
  };
  for (const [what, [input, rest]] of Object.entries(DAMAGED)) {
    it(`shows all that it can of one that ${what}, and then an error`, async () => {
      const { status, stdout, stderr } = await colfmt(["log"], { input });
      expect([status, stdout]).to.deep.equal([1, shown(0, 500) + rest]);
      expect(stderr).to.include("Cannot read stdin: the gzip data is damaged");
    });
  }
});
