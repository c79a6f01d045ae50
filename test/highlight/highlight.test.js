import { expect } from "chai";
import { createCol, names, plain } from "colfmt";
import { gradient, highlighter, pickColor, rainbow } from "colfmt/highlight";
import fc from "fast-check";
import { check, styledText } from "../support/arbitraries.js";
import { errorOf } from "../support/errors.js";
import { expectLinesStandAlone, runs } from "../support/screen.js";

const col = createCol({ level: 3 });

/** The screen as `text[style]`, with unstyled text bare. */
const look = async (text) =>
  (await runs(text)).map(([run, style]) => (style ? `${run}[${style}]` : `${run}|`)).join("");

const CASES = [
  ["takes text literally", [{ match: "a.", style: "r" }], "ab a.", "ab |a.[red]"],
  ["takes a list of patterns", [{ match: ["a", /\d/], style: "r" }], "a-1", "a[red]-|1[red]"],
  ["styles groups by position", [{ match: /(\w+)=(\S+)/, style: "y,rb" }], "k=v", "k[yellow]=|v[red bold]"],
  ["gives one item to the whole match", [{ match: /(a)b/, style: "r" }], "ab", "ab[red]"],
  ["places a group whose text stands twice", [{ match: /(a)=(a)/, style: "r,g" }], "a=a", "a[red]=|a[green]"],
  ["places a group in a lookaround", [{ match: /(?<=(a))(a)/, style: "r,g" }], "aa", "a[red]a[green]"],
  ["skips a group that took no part", [{ match: /(a)|(b)/, style: "r,g" }], "ba", "b[green]a[red]"],
  ["lays an inner group on the outer", [{ match: /(a(b))/, style: "rb,g" }], "ab", "a[red bold]b[green bold]"],
  [
    "lays later rules on top",
    [
      { match: "ab", style: "rb" },
      { match: "bc", style: "g" },
    ],
    "abc",
    "a[red bold]b[green bold]c[green]",
  ],
  ["styles a whole line", [{ match: "E", style: "r", line: "on_blue" }], "aE\nb", "a[on_blue]E[red on_blue]b|"],
  ["never matches inside an escape", [{ match: /\d+/, style: "r" }], "\x1b[32ma1\x1b[0m", "a[green]1[red]"],
  ["finds a half-coloured word", [{ match: "ERROR", style: "_b" }], "ER\x1b[32mROR\x1b[0m", "ER[bold]ROR[green bold]"],
  ["matches line by line", [{ match: /^a|b$|b\sa/, style: "r" }], "a-b\r\na", "a[red]-|ba[red]"],
  ["ignores empty matches", [{ match: [/x*/, ""], style: "r" }], "axb", "a|x[red]b|"],
  ["keeps a grapheme whole", [{ match: /e|\ud83d/, style: "r" }], "e\u0301-🚀", "e\u0301[red]-|🚀[red]"],
  [
    "widens a match that starts in a grapheme",
    [{ match: "\u0301", style: "r" }],
    "ae\u0301-e\u0301",
    "a|e\u0301[red]-|e\u0301[red]",
  ],
  ["puts the base under all", [{ match: "b", style: "g" }], "ab\x1b[31mc", "a[cyan]b[green]c[red]", { base: "c" }],
  ["drops the input's styles on refresh", [{ match: "b", style: "g" }], "\x1b[1mab", "a|b[green]", { refresh: true }],
];

describe("a highlighter", () => {
  for (const [name, rules, text, expected, options] of CASES) {
    it(name, async () => expect(await look(highlighter(rules, { ...options, col })(text))).to.equal(expected));
  }

  for (const flags of ["g", "y", "gyd"]) {
    it(`finds every match, each time, with the flags ${flags}`, async () => {
      const match = Object.assign(new RegExp("a", flags), { lastIndex: 2 });
      const highlight = highlighter([{ match, style: "r" }], { col });
      for (const text of ["-a-a", "-a-a"]) expect(await look(highlight(text))).to.equal("-|a[red]-|a[red]");
      expect(match.lastIndex).to.equal(2);
    });
  }

  it("refuses bad rules when it is made", () => {
    expect(errorOf(() => highlighter([{ match: /(a)(b)(c)/, style: "r,g" }]), "arity").message).to.include("3 groups");
    errorOf(() => highlighter([{ match: "(a)(b)", style: "r,g" }]), "arity");
    errorOf(() => highlighter([{ match: "a", line: "r,g" }]), "arity");
    errorOf(() => highlighter([], { base: "T" }), "unknown_code");
    for (const rules of ["a", [null], [{ style: "r" }], [{ match: 1 }]])
      errorOf(() => highlighter(rules), "invalid_type");
  });

  it("refuses a line with more than two million matches, counted over all rules", () => {
    const highlight = highlighter(
      [
        { match: "a", style: "r" },
        { match: "b", style: "g" },
      ],
      { col },
    );
    expect(errorOf(() => highlight(`a${"b".repeat(2_000_000)}`), "limit").message).to.match(
      /^Too many matches in the line "abbb.*the limit is 2,000,000$/,
    );
  });

  it("allows half as many matches in a very long line", () => {
    const highlight = highlighter([{ match: "a", style: "r" }], { col });
    const line = "a".repeat(1_000_001) + "b".repeat(2 ** 24);
    expect(errorOf(() => highlight(line), "limit").message).to.include("the limit is 1,000,000");
  });

  it("takes 1,100,000 matches in a line", () => {
    const line = "a".repeat(1_100_000);
    expect(highlighter([{ match: "a", style: "r" }], { col })(line) === col.red(line)).to.equal(true);
  });

  it("counts no matches for a rule that styles only the line", () => {
    const line = "a".repeat(2_000_001);
    expect(highlighter([{ match: "a", line: "r" }], { col })(line) === col(line).r).to.equal(true);
  });

  it("names a pattern that runs out of stack on a long line", () => {
    const highlight = highlighter([{ match: /((a)|(b))+/, style: "r" }], { col });
    expect(errorOf(() => highlight("a".repeat(10_000_000)), "limit").message).to.include("/((a)|(b))+/");
  });

  it("follows the level, and at 0 only refreshes", () => {
    const changing = createCol({ level: 0 });
    const rules = [{ match: "a", style: "r" }];
    const highlight = highlighter(rules, { col: changing });
    expect([highlight("\x1b[1ma"), highlighter(rules, { col: changing, refresh: true })("\x1b[1ma")]).to.deep.equal([
      "\x1b[1ma",
      "a",
    ]);
    changing.level = 1;
    expect(highlight("a")).to.equal(col("a").r);
  });

  it("keeps the visible text, in lines that stand alone", () => {
    const highlight = highlighter(
      [
        { match: /(\w)(.)?/, style: "r,_b" },
        { match: "日", line: "on_blue" },
      ],
      { col },
    );
    return check(
      fc.asyncProperty(styledText, async (text) => {
        expect(plain(highlight(text))).to.equal(plain(text));
        await expectLinesStandAlone(highlight(text));
      }),
      100,
    );
  });
});

describe("rainbow", () => {
  it("gives the graphemes the items in turn", async () => {
    expect(await look(rainbow("e\u0301🚀\nc", "r,gb", { col }))).to.equal("e\u0301[red]🚀[green bold]c[red]");
    expect(rainbow("👨‍👩‍👧", undefined, { col })).to.equal(col("👨‍👩‍👧").r);
  });
});

describe("gradient", () => {
  const at = (level, ...args) => look(gradient(...args, { col: createCol({ level }) }));

  it("passes through each item's colour", async () => {
    expect(await at(3, "abc", "#ff0000,#00ff00 bold,#0000ff")).to.equal("a[#ff0000]b[#00ff00 bold]c[#0000ff]");
  });

  it("blends by perceived lightness", async () => {
    expect(await at(3, "abc", "on #000,on #fff")).to.equal("a[on_#000000]b[on_#636363]c[on_#ffffff]");
  });

  it("works at every level, and on one grapheme", async () => {
    const shown = await Promise.all([
      at(0, "ab", "r,b"),
      at(1, "ab", "r,b"),
      at(2, "ab", "196,21"),
      at(3, "a", "#123456,b"),
    ]);
    expect(shown).to.deep.equal(["ab|", "a[red]b[blue]", "a[196]b[21]", "a[#123456]"]);
  });

  it("needs a colour in each item", () => void errorOf(() => gradient("ab", "r,bold"), "invalid_type"));
});

describe("pickColor", () => {
  it("is the same for a key, and spreads keys over the colours", () => {
    const keys = Array.from({ length: 200 }, (_, index) => `worker-${index}`);
    expect(keys.map((key) => pickColor(key))).to.deep.equal(keys.map((key) => pickColor(key)));
    expect(new Set(keys.map((key) => pickColor(key))).size).to.equal(12);
  });

  it("is a random colour without a key", () => {
    const picks = new Set(Array.from({ length: 200 }, () => pickColor()));
    expect(picks.size).to.be.above(1);
    expect(names.colors).to.include.members([...picks]);
  });
});
