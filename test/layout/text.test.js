import { expect } from "chai";
import { plain } from "colfmt";
import { pad, slice, truncate, width, wrap } from "colfmt/layout";
import fc from "fast-check";
import { graphemeSegments } from "unicode-segmenter/grapheme";
import { check, joined, lineBreak, linkEdge, plainGrapheme, sgr, trickyCharacter } from "../support/arbitraries.js";
import { errorOf } from "../support/errors.js";
import { importSource } from "../support/internals.js";
import { cells, expectLinesStandAlone, runs, show } from "../support/screen.js";
import { titleOf } from "../support/title.js";

const { graphemeEnds } = await importSource("text/unicode/graphemes.ts");
const { eachGrapheme } = await importSource("text/unicode/width.ts");

const FAMILY = "👨‍👩‍👧‍👦";
const LINKED = "\x1b]8;;https://a.example/\x1b\\abcd\x1b]8;;\x1b\\";
const anyText = joined([plainGrapheme, trickyCharacter, trickyCharacter, sgr, lineBreak], 30);
const screenText = joined([plainGrapheme, plainGrapheme, plainGrapheme, sgr, linkEdge, lineBreak], 20);
const graphemesOf = (text) => Array.from(graphemeSegments(text), ({ segment }) => segment);

const WIDTHS = [
  ["\x1b[31mabc\x1b[39m", 3],
  ["日本語", 6],
  ["e\u0301", 1],
  ["e\x1b[1m\u0301", 1],
  ["\u2714\ufe0e", 1],
  ["\u2714\ufe0f", 2],
  ["\u2714\x1b[1m\ufe0f", 2],
  ["\u231a\ufe0e", 2],
  ["\u2b50\ufe0e", 2],
  ["a\u00adb", 3],
  ["\u0600", 1],
  ["\u06dd12", 3],
  ["🇳🇿", 2],
  ["🇳🇿🇦🇺", 4],
  ["1\ufe0f\u20e3", 2],
  ["👍🏽", 2],
  ["☝🏽", 2],
  [FAMILY, 2],
  ["🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}", 2],
  ["\u1112\u1161\u11ab", 2],
  ["ｶﾞ", 2],
  ["𠀀", 2],
  ["a\u200bb", 2],
  ["a\x07\ufeff", 1],
  ["ab\tc", 9],
  ["a\r\nabc", 3],
  [LINKED, 4],
  ["", 0],
];

const TEXTS = [
  [() => pad("日", 5), "日   "],
  [() => pad("a\r\nbc", 3, { align: "right" }), "  a\r\n bc"],
  [() => pad("a", 4, { align: "center" }), " a  "],
  [() => pad("a\tb", 10, { align: "right" }), " a       b"],
  [() => pad("abc", 2), "abc"],
  [() => slice("abcdef", 2, 4), "cd"],
  [() => slice("日本語", 1, 5), "本"],
  [() => slice(`a${FAMILY}e\u0301`, 1), `${FAMILY}e\u0301`],
  [() => slice("a\tb", 6), "  b"],
  [() => slice("abc\nde", 1, 2), "b\ne"],
  [() => slice("abc", 2, 1), ""],
  [() => truncate("abcd", 4), "abcd"],
  [() => truncate("🚀🚀🚀🚀", 3, { ellipsis: "" }), "🚀"],
  [() => truncate("abcdefg", 4, { position: "start" }), "…efg"],
  [() => truncate("abcdefg", 4, { position: "middle" }), "ab…g"],
  [() => truncate("日本語日本語", 6, { position: "middle" }), "日…語"],
  [() => truncate("abcdefg", 2, { ellipsis: "..." }), ".."],
  [() => truncate("abc", 0), ""],
  [() => truncate("abcd\nab", 3), "ab…\nab"],
  [() => wrap("one two three", 7), "one two\nthree"],
  [() => wrap("日本語", 5), "日本\n語"],
  [() => wrap("a bcdefg h", 4), "a\nbcde\nfg h"],
  [() => wrap("  ab   cd  \r\n\nef", 5), "  ab\ncd  \r\n\nef"],
  [() => wrap("  abc", 4), "abc"],
  [() => wrap("  abcdef", 4), "  ab\ncdef"],
  [() => wrap("ab    ", 3), "ab"],
  [() => wrap("a\tb\tc", 10), "a\tb\nc"],
  [() => wrap(`日${FAMILY}`, 1), `日\n${FAMILY}`],
  [() => wrap("ab", 0), "a\nb"],
];

const LOOKS = [
  [
    () => pad("\x1b[41ma", 3, { align: "center" }),
    [
      [" ", ""],
      ["a", "on_red"],
      [" ", ""],
    ],
  ],
  [
    () => slice("\x1b[38:5:208;4:3mab\x1b[24mcd", 1, 3),
    [
      ["b", "208 curly_underline"],
      ["c", "208"],
    ],
  ],
  [() => slice(LINKED, 1, 3), [["bc", "<https://a.example/>"]]],
  [() => truncate("\x1b[36mabcdefg\x1b[39m", 4), [["abc…", "cyan"]]],
  [
    () => truncate("ab\x1b[31mcde\x1b[0m", 3),
    [
      ["ab", ""],
      ["…", "red"],
    ],
  ],
  [
    () => truncate("\x1b[31mabc\x1b[0mde", 3, { position: "start" }),
    [
      ["…", "red"],
      ["de", ""],
    ],
  ],
  [() => truncate(LINKED, 3), [["ab…", "<https://a.example/>"]]],
  [() => wrap("\x1b[44m\x1b[1mab cd\x1b[22m\x1b[49m", 2), [["abcd", "bold on_blue"]]],
];

describe("width", () => {
  for (const [text, columns] of WIDTHS)
    it(`of ${JSON.stringify(text)} is ${columns}`, () => expect(width(text)).to.equal(columns));

  it("is how far the terminal's cursor moves", () =>
    check(
      fc.asyncProperty(joined([plainGrapheme, fc.constant("\t")]), async (text) => {
        expect(width(text)).to.equal((await show(text)).cursor.column - 1);
      }),
    ));

  it("is the sum over the graphemes, with its shortcut for ASCII too", () =>
    check(
      fc.property(anyText, (text) => {
        let widest = 0;
        for (const line of plain(text).split("\n"))
          eachGrapheme(line, (_start, _end, _column, next) => void (widest = Math.max(widest, next)));
        expect(width(text)).to.equal(widest);
      }),
      3000,
    ));

  it("finds the graphemes that the segmenter does, with its shortcut too", () =>
    check(
      fc.property(joined([trickyCharacter, fc.string({ unit: "binary", maxLength: 2 })]), (text) => {
        fc.pre(!text.includes("\r\n"));
        expect(graphemeEnds(text).map((end, index, ends) => text.slice(ends[index - 1], end))).to.deep.equal(
          graphemesOf(text),
        );
      }),
      3000,
    ));
});

describe("cutting and padding", () => {
  for (const [call, expected] of TEXTS) it(titleOf(call), () => expect(call()).to.equal(expected));

  for (const [call, expected] of LOOKS) {
    it(titleOf(call), async () => {
      expect(await runs(call())).to.deep.equal(expected);
      await expectLinesStandAlone(call());
    });
  }

  it("keeps a mark with its base across an escape", () => {
    expect(plain(wrap("ae\x1b[1m\u0301b", 2))).to.equal("ae\u0301\nb");
  });

  for (const columns of [-1, 1.5, NaN, "3", null]) {
    it(`refuses a width of ${columns}`, () => {
      for (const layout of [pad, slice, truncate, wrap]) errorOf(() => layout("abc", columns), "invalid_type");
    });
  }

  it("refuses an unknown option value, and a result past the limit", () => {
    errorOf(() => pad("a", 3, { align: "middle" }), "invalid_type");
    errorOf(() => truncate("a", 3, { position: "left" }), "invalid_type");
    errorOf(() => pad("a", 2 ** 40), "limit");
  });

  it("truncates to no more than was asked, and keeps all that fits", () =>
    check(
      fc.property(
        anyText,
        fc.nat(12),
        fc.constantFrom("end", "middle", "start"),
        fc.constantFrom("…", "", "...", "日"),
        (text, columns, position, ellipsis) => {
          const truncated = truncate(text, columns, { position, ellipsis });
          expect(width(truncated)).to.be.at.most(columns);
          if (width(text) <= columns) return void expect(truncated).to.equal(text);
          // On each side of the ellipsis, less than one grapheme's width stays empty.
          const widest = Math.max(...graphemesOf(plain(text).replaceAll("\t", " ") + ellipsis).map(width));
          expect(width(truncated)).to.be.at.least(columns - 2 * (widest - 1));
        },
      ),
      3000,
    ));

  it("wraps to no more than was asked, unless one grapheme is wider, and loses only blanks", () =>
    check(
      fc.property(anyText, fc.nat(12), (text, columns) => {
        const wrapped = plain(wrap(text, columns));
        for (const line of wrapped.split(/\r?\n/).filter((line) => width(line) > columns)) {
          expect(graphemesOf(line).filter(width)).to.have.length(1);
        }
        const withoutBlanks = (lines) => lines.replace(/[ \t\r\n\u200b]/g, "");
        expect(withoutBlanks(wrapped)).to.equal(withoutBlanks(plain(text)));
      }),
      3000,
    ));

  it("wraps without changing any character's style, into lines that stand alone", () =>
    check(
      fc.asyncProperty(screenText, fc.integer({ min: 4, max: 12 }), async (text, columns) => {
        const inked = async (shown) => (await cells(shown)).filter(([character]) => character !== " ");
        expect(await inked(wrap(text, columns))).to.deep.equal(await inked(`${text}\x1b]8;;\x07\x1b[0m`));
        await expectLinesStandAlone(wrap(text, columns));
      }),
      120,
    ));

  it("wraps 300,000 characters that are not ASCII", () => {
    expect(wrap("日e\u0301".repeat(100_000), 3)).to.equal(Array(100_000).fill("日e\u0301").join("\n"));
  });
});
