import { format, inspect } from "node:util";
import { expect } from "chai";
import * as colfmt from "colfmt";
import { errorOf } from "../../support/errors.js";
import { runs } from "../../support/screen.js";
import { titleOf } from "../../support/title.js";

const Col = colfmt.createCol({ level: 3 });

const SHOWN = [
  [() => Col("a", "b").fmt("y,rb"), "a yellow", "b red bold"],
  [() => Col("a", "b").fmt("red", "green"), "a red", "b green"],
  [() => Col("a", "b", "c").fmt("r,g", ["blue", "bold"]), "a red", "b green", "c blue bold"],
  [() => Col("a").fmt("red", "bold", "on_white"), "a red bold on_white"],
  [() => Col("a").fmt(["green", false, null, undefined, "red"]), "a red"],
  [() => Col("a").red.bold.on_white, "a red bold on_white"],
  [() => Col("a").red.blue.onWhite, "a blue on_white"],
  [() => Col("a").underscore.strikethrough.negative.cyan, "a cyan underline negative strikethrough"],
  [() => Col("a").style("#f80 on 17").dim, "a #ff8800 dark on_17"],
  [() => Col("a").rbow, "a red bold on_white"],
  [() => Col("a").italic.r, "a red italic"],
  [() => Col("a").italic.green.fmt("r"), "a red italic"],
  [() => Col("a").red.toggle(false).bold, "a "],
  [() => Col("a").red.toggle(false).toggle(undefined), "a "],
  [() => Col("a").red.toggle(false).bold.toggle(true), "a red bold"],
  [
    () => Col("a").fmt("double_underline overline bright_red on bright_blue"),
    "a bright_red double_underline overline on_bright_blue",
  ],
  [() => Col.inline("a", "red", "b", "b_oy", "c", ["bold"]), "a red", "b blue on_yellow", "c bold"],
  [() => Col.compile("y", ["red", "bold"])("a", "b"), "a yellow", "b red bold"],
];

const BYTES = [
  [() => Col("x").rb, "\x1b[31m\x1b[1mx\x1b[22m\x1b[39m"],
  [
    () => Col("x").fmt("on blue under red _u g"),
    "\x1b[32m\x1b[4m\x1b[58:5:1m\x1b[44mx\x1b[49m\x1b[59m\x1b[24m\x1b[39m",
  ],
  [() => Col("x").fmt("bold dark"), "\x1b[1m\x1b[2mx\x1b[22m\x1b[22m"],
  [() => Col("x").fmt("default"), "\x1b[39mx\x1b[39m"],
  [() => Col("a\r\n\nb\n").r, "\x1b[31ma\x1b[39m\r\n\n\x1b[31mb\x1b[39m\n"],
  [() => Col("", null, undefined).fmt("r,g,b"), ""],
  [() => Col("\x1b[1ma\nb").fmt("_"), "\x1b[1ma\nb"],
  [() => colfmt.createCol({ level: 0 })("\x1b[1ma\nb").r, "\x1b[1ma\nb"],
  [() => Col().fmt(), ""],
  [() => Col.inline(), ""],
  [
    () => Col(0, false, 1n, Symbol("s"), [1, 2], Object.create(null)).fmt("_,_,_,_,_,_"),
    "0false1Symbol(s)1,2[object Object]",
  ],
  [() => Col.compile(" y , rb ,none").spec, "yellow,red bold,_"],
];

const REJECTED = [
  [() => Col("a", "b").fmt("r"), "arity", "Incorrect number of arguments"],
  [() => Col("a", "b").fmt("r", "g", "b"), "arity", "3 items for 2 values"],
  [() => Col("a").fmt("r,g"), "arity"],
  [() => Col("a").fmt("r,g", "bold"), "arity"],
  [() => Col("a").fmt(["r,g"]), "arity"],
  [() => Col("a").fmt(), "arity"],
  [() => Col("a", "b").red, "arity"],
  [() => Col("a", "b").rb, "arity"],
  [() => Col("a", "b").toggle(true), "arity"],
  [() => Col.inline("a", "r", "b"), "arity", "even"],
  [() => Col.inline("a", "r,g"), "arity"],
  [() => Col.compile("y,rb")("a"), "arity"],
  [() => Col.compile("y")("a", "b"), "arity"],
  [() => Col.compile("gZow"), "unknown_code"],
  [() => Col("a").turquoise, "unknown_code", "turquoise"],
  [() => Col("a").gZow, "unknown_code", "Invalid style code: Z"],
  [() => Col("a").toggle(false).fmt("T"), "unknown_code"],
  [() => Col("a").fmt("red", "blue"), "conflict"],
  [() => Col("a").fmt(7), "invalid_type"],
  [() => Col("a").fmt(undefined), "invalid_type"],
  [() => Col("a").fmt(["red", {}]), "invalid_type"],
  [() => (Col().fmt(), Col().fmt("")), "syntax"],
];

describe("Col", () => {
  for (const [call, ...expected] of SHOWN) {
    it(titleOf(call), async () =>
      expect((await runs(`${call()}`)).map((run) => run.join(" "))).to.deep.equal(expected),
    );
  }

  for (const [call, expected] of BYTES) it(titleOf(call), () => expect(call()).to.equal(expected));

  for (const [call, code, says = ""] of REJECTED) {
    it(`rejects ${titleOf(call)}`, () => expect(errorOf(call, code).message).to.include(says));
  }

  it("never changes a chain", () => {
    const red = Col("x").red;
    expect(String(red.bold)).to.equal(Col("x").rb);
    expect(String(red)).to.equal(Col("x").r);
  });

  it("is its styled text wherever text is wanted", () => {
    const chain = Col("x").red;
    const shown = [String(chain), chain + "", inspect(chain), format("%s", chain), JSON.parse(JSON.stringify(chain))];
    expect(shown).to.deep.equal(Array(5).fill("\x1b[31mx\x1b[39m"));
  });

  it("can be awaited and probed", async () => {
    const chain = Col("x").red;
    expect(await chain).to.equal(chain);
    for (const key of [
      "then",
      "nodeType",
      "$$typeof",
      "asymmetricMatch",
      "@@__IMMUTABLE_LIST__@@",
      "_isMockFunction",
      Symbol.iterator,
    ]) {
      expect(chain[key], String(key)).to.equal(undefined);
    }
    expect(() => expect(chain).to.deep.equal(1)).to.throw("expected");
  });

  it("has instances", () => {
    expect([Col("x").red instanceof Col, colfmt.Col() instanceof colfmt.Col, {} instanceof Col]).to.deep.equal([
      true,
      true,
      false,
    ]);
  });

  it("passes on what a value's own toString throws", () => {
    const broken = { toString: () => null.name };
    for (const value of [broken, [broken]]) expect(() => Col(value).r).to.throw(TypeError, "null");
    expect(Col({ toString: "data" }).fmt("_")).to.equal("[object Object]");
  });

  it("turns each value into text once", () => {
    let calls = 0;
    Col.compile("r,g")({ toString: () => `call ${++calls}` }, "a\nb");
    expect(calls).to.equal(1);
  });

  it("stays right while the cache turns over", () => {
    for (let blue = 0; blue < 5000; blue++) {
      expect(Col("x").fmt(`rgb(0,${blue >> 8},${blue & 255})`)).to.equal(
        `\x1b[38;2;0;${blue >> 8};${blue & 255}mx\x1b[39m`,
      );
    }
  });

  it("shares its level with the named exports", () => {
    const before = colfmt.Col.level;
    colfmt.Col.level = 1;
    const shown = [colfmt.inline("x", "r"), colfmt.compile("r")("x")];
    colfmt.Col.level = before;
    expect(shown).to.deep.equal([Col("x").r, Col("x").r]);
  });
});
