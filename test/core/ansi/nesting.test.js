import { expect } from "chai";
import { Chalk } from "chalk";
import { createCol, plain } from "colfmt";
import { highlighter } from "colfmt/highlight";
import { wrap } from "colfmt/layout";
import fc from "fast-check";
import picocolors from "picocolors";
import { check, hostileText, item, styledText } from "../../support/arbitraries.js";
import { errorOf } from "../../support/errors.js";
import { cells, expectLinesStandAlone, runs } from "../../support/screen.js";

const Col = createCol({ level: 3 });

const CASES = [
  [
    "g",
    "a\x1b[35mb\x1b[39mc",
    [
      ["a", "green"],
      ["b", "magenta"],
      ["c", "green"],
    ],
  ],
  [
    "_b",
    "a\x1b[2mb\x1b[22mc",
    [
      ["a", "bold"],
      ["b", "bold dark"],
      ["c", "bold"],
    ],
  ],
  ["cb", "a\x1b[0mb\x1b[mc", [["abc", "cyan bold"]]],
  [
    "y",
    "a\x1b[1;31mb\x1b[22;39mc",
    [
      ["a", "yellow"],
      ["b", "red bold"],
      ["c", "yellow"],
    ],
  ],
  [
    "r",
    "a\x1b[48;5;0mb\x1b[49mc",
    [
      ["a", "red"],
      ["b", "red on_0"],
      ["c", "red"],
    ],
  ],
  [
    "r",
    "a\x1b[32mb\nc\x1b[39md",
    [
      ["a", "red"],
      ["bc", "green"],
      ["d", "red"],
    ],
  ],
  [
    "r",
    "a\x1b[4mb",
    [
      ["a", "red"],
      ["b", "red underline"],
    ],
  ],
  ["__ob", "a\r\n\nb\n", [["ab", "on_blue"]]],
  [
    "_d",
    "a\x1b[1mb\x1b[22mc",
    [
      ["a", "dark"],
      ["b", "bold dark"],
      ["c", "dark"],
    ],
  ],
  [
    "r",
    "\x1b[01;34mdir\x1b[00m/",
    [
      ["dir", "blue bold"],
      ["/", "red"],
    ],
  ],
  [
    "_b",
    "\x1b[38;2;0;22;0ma\x1b[38:2:9:8:7mb",
    [
      ["a", "#001600 bold"],
      ["b", "#090807 bold"],
    ],
  ],
  [
    "curly_underline",
    "a\x1b[4mb\x1b[24mc",
    [
      ["a", "curly_underline"],
      ["b", "underline"],
      ["c", "curly_underline"],
    ],
  ],
  [
    "r",
    "\x9b32ma\x9bmb",
    [
      ["a", "green"],
      ["b", "red"],
    ],
  ],
  [
    "r",
    "\x1b[1ma\x1b(B\x1b[mb\x1b[Kc",
    [
      ["a", "red bold"],
      ["bc", "red"],
    ],
  ],
  ["r", "\x1b]8;;https://a.example/\x07a\nb", [["ab", "red <https://a.example/>"]]],
  ["r", "a\x1b]0;never ends", [["a0;never ends", "red"]]],
];

/** Which part of a cell's look a word of the emulator's description is about. */
function slotOf(word) {
  if (word.startsWith("on_")) return "background";
  if (word.endsWith("underline")) return "underline";
  return /^(bold|dark|italic|blink|negative|concealed|strikethrough|overline)$/.test(word) ? word : "color";
}

function look(...layers) {
  const words = layers.flatMap((layer) => layer.split(" ")).filter((word) => word && word !== "_");
  return Object.fromEntries(words.map((word) => [slotOf(word), word]));
}

describe("a styled value inside an item", () => {
  for (const [spec, value, expected] of CASES) {
    it(`${JSON.stringify(value)} in ${spec}`, async () => {
      const output = Col(value).fmt(spec);
      expect(await runs(output)).to.deep.equal(expected);
      await expectLinesStandAlone(output);
    });
  }

  it("shows each character in its own style laid over the item's, and each line stands alone", () =>
    check(
      fc.asyncProperty(styledText, item, async (value, spec) => {
        fc.pre(/[^_ ]/.test(spec));
        const output = Col(value).fmt(spec);
        const alone = await cells(`${value}\x1b[0m`);
        const shown = (await cells(output)).map(([text, style]) => [text, look(style)]);
        expect(shown).to.deep.equal(alone.map(([text, own]) => [text, look(spec, own)]));
        await expectLinesStandAlone(output);
      }),
    ));

  it("keeps its visible text", () =>
    check(
      fc.property(fc.array(hostileText, { maxLength: 3 }), (values) => {
        expect(plain(Col(...values).fmt(...values.map(() => ["rb"])))).to.equal(values.map(plain).join(""));
      }),
      2000,
    ));

  it("keeps styles that the vocabulary lacks, and closes them", () => {
    expect(Col("a\x1b[73mb\nc").fmt("r")).to.equal(
      "\x1b[31ma\x1b[73mb\x1b[75m\x1b[39m\n\x1b[31m\x1b[73mc\x1b[75m\x1b[39m",
    );
  });

  it("may hold a link over many lines, but not a huge one", () => {
    const linked = (length) => `\x1b]8;;https://a.example/${"a".repeat(length)}\x07${"line\n".repeat(30_000)}`;
    expect(Col(linked(200)).r.match(/a\.example/g)).to.have.length(30_000);
    for (const write of [Col.red, (text) => wrap(text, 2), highlighter([], { col: Col })])
      errorOf(() => write(linked(30_000)), "limit");
  });

  it("can have 200,000 pieces", () => {
    const output = Col("\x1b[32ma\x1b[0mb".repeat(200_000)).fmt("r");
    expect(output).to.equal(`${"\x1b[32ma\x1b[31mb".repeat(200_000)}\x1b[39m`);
  });
});

describe("a result inside another library's style", () => {
  const expected = [
    ["a", "green"],
    ["b", "red bold"],
    ["c", "green"],
  ];

  it("nests in chalk", async () => {
    expect(await runs(new Chalk({ level: 1 }).green(`a${Col("b").rb}c`))).to.deep.equal(expected);
  });

  it("nests in picocolors", async () => {
    expect(await runs(picocolors.createColors(true).green(`a${Col("b").rb}c`))).to.deep.equal(expected);
  });
});
