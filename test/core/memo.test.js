import { spawnSync } from "node:child_process";
import { expect } from "chai";
import fc from "fast-check";
import { check, item, styledText } from "../support/arbitraries.js";
import { ROOT } from "../support/command.js";
import { importSource } from "../support/internals.js";
import { cells } from "../support/screen.js";

const { forgetAll, itemStyle, nest, Reader, Writer } = await importSource("core/index.ts");

/** As `nest`, but all that is remembered is forgotten before each piece whose turn is in `turns`. */
function nestForgetting(text, style, turns) {
  const writer = new Writer(style);
  let turn = 0;
  const forgetting =
    (method) =>
    (...piece) => {
      if (turns.includes(turn++)) forgetAll();
      writer[method](...piece);
    };
  new Reader().read(text, {
    text: forgetting("text"),
    control: forgetting("control"),
    lineBreak: forgetting("lineBreak"),
  });
  return writer.take();
}

describe("what styles remember", () => {
  const turns = fc.array(fc.nat(6), { minLength: 1 });

  it("can be forgotten midway, and the terminal shows the same", () =>
    check(
      fc.asyncProperty(styledText, turns, async (text, when) => {
        expect(await cells(nestForgetting(text, itemStyle("_"), when))).to.deep.equal(await cells(`${text}\x1b[m`));
      }),
    ));

  it("changes no byte", () =>
    check(
      fc.property(styledText, item, turns, (text, spec, when) => {
        expect(nestForgetting(text, itemStyle(spec), when)).to.equal(nest(text, itemStyle(spec)));
      }),
      2000,
    ));

  it("lets 200,000 distinct colours pass through a 24 MB heap", () => {
    const program = `
      import { createCol } from "colfmt";
      const yellow = createCol({ level: 3 }).compile("yb");
      let last;
      for (let n = 1; n <= 2e5; n++) last = yellow(\`\\x1b[38;2;\${n >> 16};\${(n >> 8) & 255};\${n & 255}mx\`);
      console.log(last);`;
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=24", "--input-type=module", "-e", program],
      {
        cwd: ROOT,
        encoding: "utf8",
      },
    );
    expect(stdout, stderr).to.equal("\x1b[38;2;3;13;64m\x1b[1mx\x1b[22m\x1b[39m\n");
  });
});
