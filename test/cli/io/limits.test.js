import { expect } from "chai";
import { colfmt, colfmtProcess } from "../../support/command.js";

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
  for (const [what, args, make] of cases) {
    it(`of ${what} passes colfmt ${args.join(" ")}`, () => {
      const [input, expected] = make();
      const { status, bytes, stderr } = colfmtProcess(args, { input, env: { FORCE_COLOR: "1" }, heap: 32 });
      expect(status, stderr).to.equal(0);
      expect(bytes.equals(Buffer.from(expected))).to.equal(true);
    });
  }
});

describe("a line with very many changes of style", () => {
  it("is styled at 8 MiB in a 256 MB heap", () => {
    const count = Math.floor((8 * MIB) / 11);
    const input = `${"\x1b[31ma\x1b[0mb".repeat(count)}\n`;
    const { stdout, stderr } = colfmtProcess(["--color=always", "y,g"], { input, heap: 256 });
    expect(stdout === `${"\x1b[31ma\x1b[33mb".repeat(count)}\x1b[39m\n`, stderr).to.equal(true);
  });

  it("is matched as a whole, and keeps its controls", async () => {
    const input = `${"\x1b7a".repeat(300_000)}z\r\nb\n`;
    const { stdout } = await colfmt(["highlight", "--color=always", "^a+z$", "r"], { input });
    expect(stdout === `${"\x1b7\x1b[31ma\x1b[39m".repeat(299_999)}\x1b7\x1b[31maz\x1b[39m\r\nb\n`).to.equal(true);
  });

  it("is refused if its styles make it too long to print", async () => {
    const spec = "#123456 on #654321 under #abcdef bold italic underline_curly strikethrough overline negative blink";
    const { status, stderr } = await colfmt([spec], { input: "\x1b7a".repeat(1_100_000), env: { FORCE_COLOR: "3" } });
    expect([status, stderr.includes("stdin:1: Line too long once it is styled")]).to.deep.equal([1, true]);
  });
});
