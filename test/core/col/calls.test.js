import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { backgroundColorNames, Chalk, foregroundColorNames, modifierNames } from "chalk";
import { createCol, parse, validate } from "colfmt";
import { highlighter } from "colfmt/highlight";
import { fields, table } from "colfmt/layout";
import { sgr } from "colfmt/terminal";
import { defineTheme } from "colfmt/theme";
import fc from "fast-check";
import pino from "pino";
import { BARE_ENV, ROOT } from "../../support/command.js";
import { errorOf } from "../../support/errors.js";
import { runs } from "../../support/screen.js";

const Col = createCol({ level: 3, env: {} });
const chalk = new Chalk({ level: 3 });

describe("a style function", () => {
  it("gives a string, by any name that a chain has", async () => {
    expect(Col.red("x")).to.equal("\x1b[31mx\x1b[39m");
    expect(await runs(Col.red.bold.onWhite("x"))).to.deep.equal([["x", "red bold on_white"]]);
    expect(await runs(Col.bgBlue(1) + Col.on_blue.dim(2))).to.deep.equal([
      ["1", "on_blue"],
      ["2", "dark on_blue"],
    ]);
  });

  it("gives chalk's bytes for chalk's names, in any order", () => {
    const effects = modifierNames.filter((name) => name !== "reset" && !/^underline./.test(name));
    const chain = fc
      .tuple(fc.constantFrom(...foregroundColorNames), fc.constantFrom(...backgroundColorNames), fc.subarray(effects))
      .chain((names) => fc.shuffledSubarray(names.flat(), { minLength: 1 }));
    const follow = (root, names) => names.reduce((style, name) => style[name], root);
    fc.assert(
      fc.property(chain, (names) => follow(Col, names)("some text") === follow(chalk, names)("some text")),
      { seed: 10, numRuns: 500 },
    );
  });

  it("has every style of chalk's but visible", () => {
    const styles = Object.getOwnPropertyNames(Object.getPrototypeOf(chalk)).filter((name) => chalk[name]?.bold);
    expect(styles).to.include.members(["underlineCurly", "underlineRed"]);
    expect(styles.filter((name) => !Col[name])).to.have.members(["visible"]);
  });

  it("needs no this, and ignores further arguments", () => {
    const { dim, style } = Col;
    expect(["a", "b"].map(dim)).to.deep.equal([chalk.dim("a"), chalk.dim("b")]);
    expect([1].map(style("yb"))).to.deep.equal([chalk.yellow.bold(1)]);
  });

  it("is a template tag", async () => {
    expect(await runs(Col.style("yb").underline`took ${Col.red(3)} ms`)).to.deep.equal([
      ["took ", "yellow bold underline"],
      ["3", "red bold underline"],
      [" ms", "yellow bold underline"],
    ]);
  });

  it("has a spec, in which the later colour wins", () => {
    expect(Col.green.bold.style("#f80 on 17").spec).to.equal("#ff8800 bold on_17");
    expect(Col.green.red("x")).to.equal(chalk.red("x"));
  });

  it("follows its Col's level", () => {
    const Own = createCol({ level: 3 });
    const orange = Own.style("#ff8700");
    const shown = [3, 2, 0].map((level) => ((Own.level = level), orange("x")));
    expect(shown).to.deep.equal(["\x1b[38;2;255;135;0mx\x1b[39m", "\x1b[38;5;208mx\x1b[39m", "x"]);
  });

  it("has no unknown members, no abbreviations and no default", () => {
    for (const owner of [Col, Col.red]) {
      for (const name of ["turquoise", "rb", "default", "then"]) expect(owner[name], name).to.equal(undefined);
    }
  });

  it("is a function to every type test", () => {
    for (const owner of [Col, Col.red]) expect(Object.prototype.toString.call(owner)).to.equal("[object Function]");
  });

  it("takes one item", () => expect(errorOf(() => Col.style("r,g"), "arity").spec).to.equal("r,g"));
});

describe("a sentence", () => {
  it("styles each hole, and parses no value", async () => {
    expect(await runs(Col`Found ${2} errors in ${"{r,g}"}.`.fmt("rb,c"))).to.deep.equal([
      ["Found ", ""],
      ["2", "red bold"],
      [" errors in ", ""],
      ["{r,g}", "cyan"],
      [".", ""],
    ]);
  });

  it("with no hole is one value", () => expect(Col`done`.fmt("g")).to.equal(chalk.green("done")));

  it("with one hole has a chain", () => expect(`${Col`in ${1} ms`.red}`).to.equal(`in ${chalk.red(1)} ms`));

  it("counts its holes", () => {
    expect(errorOf(() => Col`${1} of ${2}`.fmt("r,g,b"), "arity").message).to.include("3 items for 2 values");
  });
});

describe("Col.stderr", () => {
  it("has the level of stderr", () => {
    const program = `import { Col } from "colfmt"; process.stderr.isTTY = true;
      console.log(JSON.stringify([Col.red("a"), Col.stderr.red("b"), Col.stderr === Col.stderr]));`;
    const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", program], {
      cwd: ROOT,
      env: BARE_ENV,
    });
    expect(JSON.parse(stdout)).to.deep.equal(["a", chalk.red("b"), true]);
  });
});

describe("a formatter, a style function or false, as a spec,", () => {
  const col = Col;
  const theme = defineTheme({ field: "y,rb", label: "y", value: Col.red.bold }, { col });

  it("works wherever its text does", () => {
    const pair = Col("a", "b").fmt("y,rb");
    expect(Col("a", "b").fmt(theme.field)).to.equal(pair);
    expect(Col("a", "b").fmt(theme.label, theme.value)).to.equal(pair);
    expect(Col.inline("a", Col.yellow, "b", [Col.red, "bold"])).to.equal(pair);
    expect(Col.compile(theme.label, "rb")("a", "b")).to.equal(pair);
    expect(Col("a", "b").fmt(false, Col.red)).to.equal(`a${chalk.red("b")}`);
    expect(fields({ a: 1 }, theme.field, { col })).to.equal(fields({ a: 1 }, "y,rb", { col }));
    expect(table([[1, 2]], theme.field, { col })).to.equal(table([[1, 2]], "y,rb", { col }));
    expect(highlighter([{ match: "a", style: Col.red }], { col })("a")).to.equal(chalk.red("a"));
    expect(sgr(theme.value)).to.equal("\x1b[31;1m");
    expect(parse(theme.field)).to.deep.equal(parse("y,rb"));
  });

  it("is named by its spec in a fault", () => {
    expect(errorOf(() => Col(1).fmt(theme.field), "arity").spec).to.equal("yellow,red bold");
  });
});

describe("an error tells the way out", () => {
  it("of a chain that a library probed", () => {
    const log = pino({}, { write() {} });
    const { message } = errorOf(() => log.info(Col("x").red));
    expect(message).to.include("A chain is no string").and.include('Col.red("x")');
  });

  it("of a formatter as a callback", () => {
    expect(errorOf(() => ["a"].map(Col.compile("yb")), "arity").message).to.include('Col.style("yellow bold")');
  });

  it("of one item for several values", () => {
    expect(errorOf(() => Col("a", "b").fmt("r"), "arity").hint).to.equal("r,r");
  });

  it("and never gives the opposite word", () => {
    for (const word of ["nobold", "no-italic", "unbold", "boldoff", "not_bold"]) {
      expect(validate(word)[0].hint, word).to.equal(undefined);
    }
  });

  it("on one line, in its summary", () => {
    expect(validate("bold yelow")[0].summary).to.equal("Unknown name: yelow. Did you mean yellow?");
  });
});
