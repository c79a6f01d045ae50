import { expect } from "chai";
import { shown } from "./support.js";

const part = (log, stream = "stdout") => JSON.stringify({ log, stream });
const linesOf = (lines, options) =>
  shown(lines.join("\n"), { format: "{?{level|upper} }{msg}", ...options }).split("\n");

describe("a line that Docker has split", () => {
  // prettier-ignore
  const CASES = {
    "is one record": [[part('{"level":50,"ms'), part('g":"boom"}\n')], ["ERROR boom"]],
    "is one line of text": [[part("a"), part("b"), part("c\n"), part("d\n")], ["abc", "d"]],
    "is joined across the other stream's lines": [[part("a"), part("x", "stderr"), part("y\n", "stderr"), part("b\n")], ["xy", "ab"]],
    "is joined across another container's lines": [[`1 | ${part("a")}`, `2 | ${part("x\n")}`, `1 | ${part("b\n")}`], ["2 | x", "1 | ab"]],
    "shows in parts, in their order, if it never ends": [[part("a"), part("x", "stderr"), part("b")], ["a", "x", "b"]],
    "shows before other text": [[part("a"), "text", part("b\n")], ["a", "text", "b"]],
    "shows before another logger's record": [[part("a"), '{"msg":"x"}', part("b\n")], ["a", "x", "b"]],
  };
  for (const [title, [lines, expected]] of Object.entries(CASES))
    it(title, () => expect(linesOf(lines)).to.deep.equal(expected));

  it("may have many parts of 16 KiB, and is hidden as a whole", () => {
    const msg = "x".repeat(50 * 16_384);
    const parts = `${JSON.stringify({ level: 30, msg })}\n`.match(/[^]{1,16384}/g).map((text) => part(text));
    expect(linesOf(parts)[0] === `INFO ${msg}`).to.equal(true);
    expect(linesOf([...parts, "end"], { level: "warn" })).to.deep.equal(["end"]);
  });

  it("is not waited for in a log that has lost its line feeds", () => {
    const lines = [...Array(32).fill(part("a")), part("b\n"), part("c"), part("d\n")];
    expect(linesOf(lines)).to.deep.equal([...Array(32).fill("a"), "b", "cd"]);
  });
});
