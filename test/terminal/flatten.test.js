import { expect } from "chai";
import { plain } from "colfmt";
import { flatten } from "colfmt/terminal";
import fc from "fast-check";
import { check, hostileText, joined, linkEdge, sgr } from "../support/arbitraries.js";
import { errorOf } from "../support/errors.js";
import { runs, show } from "../support/screen.js";

const numbered = (count) => Array.from({ length: count }, (_, index) => `${index}\n`).join("");

const CASES = [
  ["keeps the last frame", "10%\r99%\n", "99%\n"],
  ["keeps what a shorter frame leaves", "loading\rok", "okading"],
  ["takes any CRs before a line break", "a\r\r\nb\r\n", "a\nb\n"],
  ["erases a line", "wait\x1b[2K\x1b[1Gdone", "done"],
  ["erases to either side", "abcde\x1b[3G\x1b[1K\nabcde\x1b[3G\x1b[K", "   de\nab"],
  ["redraws lines above", "a 1\nb 1\n\x1b[2A\x1b[2Ka 2\x1b[1E\x1b[2Kb 2\nc", "a 2\nb 2\nc"],
  ["erases below", "keep\na\nb\n\x1b[2A\x1b[Jnew\n", "keep\nnew\n"],
  ["leaves no erased lines at the end", `a\nb\nc\n${"\x1b[A\x1b[2K".repeat(3)}done\n`, "done\n"],
  ["saves and restores", "one\ntwo\n\x1b7\x1b[2Aon\x1b[Kce\n\x1b8three", "once\ntwo\nthree"],
  ["blanks half of a wide character", "日本\x1b[2Gx", " x本"],
  ["moves over a tab", "abcdefghij\r\tX", "abcdefghXj"],
  ["edits as a shell does", "ecxho\b\b\b\x1b[P\r\x1b[2@$", "$ echo"],
  ["draws lines by either character set", "\x1b(0tqq\x1b(Bq \x1b)0q\x0emq\x0fq", "├──q q└─q"],
  ["loses nothing when the screen is cleared", "a\n\x1b[H\x1b[2J\x1b[3Jb\x1b[H\x1b[Jc\x1bcd", "a\nb\nc\nd"],
  ["goes on below at an absolute move", "a\nb\x1b[1;3Hc", "a\nb\n  c"],
  ["keeps a bar that is drawn elsewhere apart", "one\x1b7\x1b[24;1H[ 50%]\x1b8 two\nend", "one two\n[ 50%]\nend"],
  ["keeps the alternate screen", "$ top\n\x1b[?1049h\x1b[Htasks\x1b[?1049l$", "$ top\ntasks\n$"],
  ["drops other sequences", "\x1b]0;title\x07\x1b[?25la\x1b_k;t=1\x07b", "ab"],
  ["stops at the top", "a\x1b[9Ab", "ab"],
  ["stops 1,000 columns past the text", "a\x1b[999999999Cb", `a${" ".repeat(1000)}b`],
  ["stops 1,000 lines ahead", "a\x1b[999999999Eb", `a${"\n".repeat(1000)}b`],
  ["stops 1,000 lines back", `${numbered(1500)}\x1b[9999Axxx`, numbered(1500).replace("\n500\n", "\nxxx\n")],
];

const OVERSTRUCK = [
  [
    "O\bOK\bK _\bi",
    [
      ["OK", "bold"],
      [" ", ""],
      ["i", "underline"],
    ],
  ],
  [
    "a\b__\bb\bb",
    [
      ["a", "underline"],
      ["b", "bold underline"],
    ],
  ],
  [
    "日\b日本\b\b本_\b語__\b\b語",
    [
      ["日本", "bold"],
      ["語語", "underline"],
    ],
  ],
  ["|\b/\b-10%\b\b\b10%x\b \b+\bo", [["-10%o", ""]]],
];

describe("flatten", () => {
  it("works as a callback, whatever it is given after the text", () => {
    expect(["a\rb", "c\rd"].map(flatten)).to.deep.equal(["b", "d"]);
    expect(flatten("a\rb", null)).to.equal("b");
  });

  for (const [name, text, expected] of CASES) it(name, () => expect(flatten(text)).to.equal(expected));

  for (const [text, expected] of OVERSTRUCK) {
    it(`shows ${JSON.stringify(text)} as less does`, async () =>
      expect(await runs(flatten(text))).to.deep.equal(expected));
  }

  const csi = (finals, most) =>
    fc.tuple(fc.nat(most), fc.constantFrom(...finals)).map(([n, final]) => `\x1b[${n || ""}${final}`);
  const text = fc.constantFrom("a", "bcd", "x y", "日", "本語", "e\u0301", "\t", "\n", "\n", "\r", "\r\n");
  // A backspace before a style cannot be an overstrike's.
  const moves = [
    csi("ABCDEFG", 3),
    csi("K", 2),
    csi("XP@", 2),
    fc.constantFrom("\x1b[J", "\x1b7", "\x1b8", "\b\x1b[C\x1b[D"),
  ];
  const inked = async (written) =>
    (await show(written)).rows.flatMap((row, line) =>
      row.filter((cell) => cell.text !== " ").map((cell) => ({ line, ...cell })),
    );

  it("shows the same cells on a terminal as the original does", () =>
    check(
      fc.asyncProperty(joined([text, text, text, text, sgr, ...moves], 25), async (written) => {
        expect(await inked(flatten(`\x1b7${written}`))).to.deep.equal(await inked(`\x1b7${written}`));
      }),
      600,
    ));

  it("leaves no motion, and so changes nothing the second time", () =>
    check(
      fc.property(joined([hostileText, linkEdge, text, ...moves]), (written) => {
        const flat = flatten(written);
        expect(plain(flat)).to.not.match(/[\r\b]/);
        expect(plain(flatten(flat))).to.equal(plain(flat));
      }),
      2000,
    ));

  it("takes a line of a million CRs", () => {
    expect(flatten(`${"a".repeat(100_000)}${"\rb".repeat(1_000_000)}`)).to.equal(`b${"a".repeat(99_999)}`);
  });

  it("refuses to write over a line past its limit", () =>
    void errorOf(() => flatten(`${"a".repeat(2 ** 23 + 1)}\rb`), "limit"));
});
