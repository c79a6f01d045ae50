import { expect } from "chai";
import { createCol, parse, validate } from "colfmt";
import { gradient } from "colfmt/highlight";
import { defineTheme } from "colfmt/theme";
import { colfmt } from "../../support/command.js";
import { errorOf } from "../../support/errors.js";
import { cells, runs } from "../../support/screen.js";

const colIn = (scheme, level = 3) => createCol({ level, scheme, env: {} });

describe("light-dark", () => {
  it("is normalized, and reads back", () => {
    const Col = colIn("dark");
    const { spec } = Col.compile(
      "lightDark(005f87, #5fafff) on light-dark(default, rgb(1, 2, 3)),under_light_dark(red,52)",
    );
    expect(spec).to.equal("light-dark(#005f87,#5fafff) on_light-dark(default,#010203),under_light-dark(red,52)");
    expect(Col.compile(spec).spec).to.equal(spec);
    expect(parse("light-dark(black,#ffffff) bold")).to.deep.equal([["light-dark(black,#ffffff)", "bold"]]);
  });

  it("follows the scheme in formatters, style functions and themes that are already made", async () => {
    const Col = colIn("dark");
    const spec = "light-dark(blue, #5fafff) on light-dark(15, black)";
    const stylers = [
      Col.compile(spec),
      Col.style(spec),
      defineTheme({ spec }, { col: Col }).spec,
      (x) => Col(x).fmt(spec),
    ];
    const shown = () => runs(stylers.map((styler) => styler("x")).join(""));
    expect(await shown()).to.deep.equal([["xxxx", "#5fafff on_black"]]);
    Col.scheme = "light";
    expect(await shown()).to.deep.equal([["xxxx", "blue on_15"]]);
  });

  it("is reduced to the level", () => {
    expect(colIn("light", 2)("x").fmt("light-dark(005f87, red)")).to.equal("\x1b[38;5;24mx\x1b[39m");
  });

  it("takes references, and is taken by them", () => {
    const theme = defineTheme({
      ink: "light-dark(black, white)",
      warm: "r",
      a: "on $ink",
      b: "light-dark($warm,$ink)",
    });
    expect([theme.a.spec, theme.b.spec]).to.deep.equal(["on_light-dark(black,white)", "light-dark(red,white)"]);
  });

  it("blends in a gradient", async () => {
    const blend = (spec, scheme) => cells(gradient("abc", spec, { col: colIn(scheme) }));
    expect(await blend("light-dark(#000,#f00),#fff", "light")).to.deep.equal(await blend("#000,#fff", "dark"));
    expect(await blend("light-dark(#000,#f00),#fff", "dark")).to.deep.equal(await blend("#f00,#fff", "dark"));
  });

  it("points at a fault inside it", () => {
    expect(validate("light-dark(red, yelow)")[0]).to.include({ offset: 16, hint: "yellow" });
    expect(validate("on light-dark(256, red)")[0]).to.include({ offset: 14, code: "unknown_code" });
    for (const spec of ["light-dark(red)", "light-dark(red, bold)", "light-dark(red,blue,green)", "light-dark"]) {
      expect(validate(spec)[0].message, spec).to.include("Use two colors");
    }
    errorOf(() => parse("red light-dark(red, blue)"), "conflict");
  });

  it("goes through the command", async () => {
    const styled = async (...args) =>
      (await colfmt(["--color=always", ...args, "-n", "light-dark(blue, cyan)", "x"])).stdout;
    expect([await styled(), await styled("--scheme", "light")]).to.deep.equal([
      "\x1b[36mx\x1b[39m",
      "\x1b[34mx\x1b[39m",
    ]);
    expect((await colfmt(["--scheme=grey", "r", "x"])).status).to.equal(2);
    expect((await colfmt(["explain", "light-dark(4, 6),r"])).stdout).to.equal(
      "light-dark(4, 6)  light-dark(4,6)\nr                 red\n",
    );
  });
});

describe("the scheme", () => {
  const ENVIRONMENTS = [
    [{}, "dark"],
    [{ COLFMT_SCHEME: "light", COLORFGBG: "15;0" }, "light"],
    [{ COLFMT_SCHEME: "dark", COLORFGBG: "0;15" }, "dark"],
    [{ COLFMT_SCHEME: "purple", COLORFGBG: "0;default;7" }, "light"],
    ...[9, 10, 15].map((index) => [{ COLORFGBG: `0;${index}` }, "light"]),
    ...[0, 8, 17, "default"].map((index) => [{ COLORFGBG: `7;${index}` }, "dark"]),
  ];
  for (const [env, scheme] of ENVIRONMENTS) {
    it(`is ${scheme} for ${JSON.stringify(env)}`, () => expect(createCol({ env }).scheme).to.equal(scheme));
  }

  it("is stderr's too", () => {
    const Col = colIn("light");
    expect(Col.stderr.scheme).to.equal("light");
    Col.scheme = "dark";
    expect(Col.stderr.scheme).to.equal("dark");
  });

  it("is light or dark", () => errorOf(() => colIn("grey"), "invalid_type"));
});
