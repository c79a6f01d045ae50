import { expect } from "chai";
import { plain } from "colfmt";
import { colfmtProcess } from "../../support/command.js";

const MIB = 1024 * 1024;
const filled = (piece, bytes) => piece.repeat(bytes / Buffer.byteLength(piece));

describe("one long line, in a 32 MB heap", () => {
  const cases = [
    ["1 MiB of bytes that are not UTF-8", ["strip"], () => Array(2).fill(Buffer.alloc(MIB, 0xff))],
    [
      "7 MiB with styles",
      ["strip"],
      () => [filled("\x1b[31mword\x1b[0m 日", 7 * MIB), "word 日".repeat((7 * MIB) / 17)],
    ],
    [
      "0.6 MiB with styles",
      ["_,g"],
      () => [
        `a ${filled("\x1b[31mb\x1b[0mc", 0.6 * MIB)}`,
        `a ${"\x1b[31mb\x1b[32mc".repeat((0.6 * MIB) / 11)}\x1b[39m`,
      ],
    ],
    ["a clipboard of 1 MiB", ["strip"], () => [`a\x1b]52;c;${filled("QUJD", MIB)}\x07b`, "ab"]],
  ];
  it("with more changes of style than fit is refused", () => {
    const input = `ok\n${filled("\x1b[31mb\x1b[0mc", 8 * MIB)}`;
    const { status, stderr } = colfmtProcess(["highlight", "--color=always"], { input, heap: 128 });
    expect(status).to.equal(1);
    expect(plain(stderr)).to.include("stdin:2: Too many changes of style");
  });

  for (const [what, args, make] of cases) {
    it(`of ${what} passes colfmt ${args.join(" ")}`, () => {
      const [input, expected] = make();
      const { status, bytes, stderr } = colfmtProcess(args, { input, env: { FORCE_COLOR: "1" }, heap: 32 });
      expect(status, stderr).to.equal(0);
      expect(bytes.equals(Buffer.from(expected))).to.equal(true);
    });
  }
});
