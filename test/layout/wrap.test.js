import { expect } from "chai";
import { truncate, width, wrap } from "colfmt/layout";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { errorOf } from "../support/errors.js";
import { runs, show } from "../support/screen.js";

const CASES = [
  ["starts no line with a full stop", "保存しました。次へ", 12, {}, ["保存しまし", "た。次へ"]],
  ["ends no line with an opening bracket", "設定は「こちら」", 8, {}, ["設定は", "「こち", "ら」"]],
  ["starts no line with small kana or a long vowel", "コンピューター", 6, {}, ["コン", "ピュー", "ター"]],
  ["keeps a Latin word whole", "設定を保存してからDockerを再起動", 20, {}, ["設定を保存してから", "Dockerを再起動"]],
  ["fills a line with ideographs after a space", "see 日本語の説明", 10, {}, ["see 日本語", "の説明"]],
  ["keeps a number with its sign", "価格は￥１００", 8, {}, ["価格は", "￥１００"]],
  ["starts no line with a small comma", "漢字﹐漢", 4, {}, ["漢", "字﹐", "漢"]],
  ["starts no line with a closing bracket after a space", "これは 」です", 7, {}, ["これ", "は 」で", "す"]],
  ["ends no line with an opening bracket before a space", "これ「 です", 7, {}, ["これ", "「 です"]],
  ["keeps a minus with its number", "温度−５度", 5, {}, ["温度", "−５度"]],
  ["keeps a unit with its number", "温度５℉です", 6, {}, ["温度", "５℉で", "す"]],
  ["breaks between Korean syllables", "안녕하세요.", 10, {}, ["안녕하세", "요."]],
  ["breaks at a zero-width space", "alpha\u200bbravo", 8, {}, ["alpha", "bravo"]],
  ["breaks a long word after a hyphen", "a read-only-mode flag", 12, {}, ["a", "read-only-", "mode flag"]],
  ["keeps a hyphenated word that fits", "the read-only flag", 10, {}, ["the", "read-only", "flag"]],
  ["breaks a path after a slash", "/usr/local/share/doc", 12, {}, ["/usr/local/", "share/doc"]],
  ["breaks a list after a comma", "ansi,color,cli", 9, {}, ["ansi,", "color,cli"]],
  ["leaves a flag its dashes", "--verbose", 6, {}, ["--verb", "ose"]],
  ["indents the lines after the first", "- one two three", 9, { indent: 2 }, ["- one two", "  three"]],
  ["keeps each line's indent", "  aa bb cc\ndd ee ff", 7, { indent: "keep" }, ["  aa bb", "  cc", "dd ee", "ff"]],
  ["leaves room after an indent", "aaa 日本", 3, { indent: 9 }, ["aaa", " 日", " 本"]],
  [
    "leaves a URL whole",
    "at https://a.example/b-c now",
    8,
    { breakWords: false },
    ["at", "https://a.example/b-c", "now"],
  ],
];

describe("wrap", () => {
  for (const [name, text, columns, options, expected] of CASES) {
    it(name, async () => expect((await show(wrap(text, columns, options))).lines).to.deep.equal(expected));
  }

  it("leaves an indent unstyled", async () => {
    expect(await runs(wrap("\x1b[44maa bb\x1b[0m", 4, { indent: 1 }))).to.deep.equal([
      ["aa", "on_blue"],
      [" ", ""],
      ["bb", "on_blue"],
    ]);
  });

  it("takes undefined for no limit, as truncate does", () => {
    const text = "word ".repeat(100);
    expect([wrap(text, undefined), truncate(text, undefined)]).to.deep.equal([text, text]);
  });

  it("refuses a wrong indent", () => {
    for (const indent of [-1, "  ", 1.5]) errorOf(() => wrap("a", 9, { indent }), "invalid_type");
  });

  it("fits and loses nothing, with any indent", () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab -/,日。「っ", "e\u0301", "-\u0301"), maxLength: 40 });
    check(
      fc.property(
        text,
        fc.integer({ min: 2, max: 14 }),
        fc.oneof(fc.nat(16), fc.constant("keep")),
        (line, columns, indent) => {
          const wrapped = wrap(line, columns, { indent });
          expect(width(wrapped)).to.be.at.most(columns);
          expect(wrapped.replace(/\s/g, "")).to.equal(line.replace(/\s/g, ""));
          expect(wrapped).to.not.match(/^ *\u0301/m);
        },
      ),
      3000,
    );
  });
});
