import { expect } from "chai";
import { colfmt } from "../../support/command.js";

const MIB = 1024 * 1024;
const env = { NODE_OPTIONS: "--max-old-space-size=256", FORCE_COLOR: "1" };
const filled = (piece, bytes) => piece.repeat(bytes / Buffer.byteLength(piece));

describe("one long line, in a 256 MB heap", () => {
  const cases = [
    ["8 MiB of bytes that are not UTF-8", ["strip"], () => Array(2).fill(Buffer.alloc(8 * MIB, 0xff))],
    [
      "60 MiB with styles",
      ["strip"],
      () => [filled("\x1b[31mword\x1b[0m 日", 60 * MIB), "word 日".repeat((60 * MIB) / 17)],
    ],
    [
      "6 MiB with styles",
      ["_,g"],
      () => [`a ${filled("\x1b[31mb\x1b[0mc", 6 * MIB)}`, `a ${"\x1b[31mb\x1b[32mc".repeat((6 * MIB) / 11)}\x1b[39m`],
    ],
    ["a clipboard of 8 MiB", ["strip"], () => [`a\x1b]52;c;${filled("QUJD", 8 * MIB)}\x07b`, "ab"]],
  ];
  for (const [what, args, make] of cases) {
    it(`of ${what} passes colfmt ${args.join(" ")}`, () => {
      const [input, expected] = make();
      const { status, bytes, stderr } = colfmt(args, { input, env });
      expect(status, stderr).to.equal(0);
      expect(bytes.equals(Buffer.from(expected))).to.equal(true);
    });
  }
});
