import { expect } from "chai";
import { createCol } from "colfmt";
import { loadTheme } from "colfmt/config";
import { table } from "colfmt/layout";
import { checkTheme, defineTheme } from "colfmt/theme";
import { runs } from "../support/screen.js";
import { faultsOf, specsOf, warningsOf } from "../support/themes.js";

const col = createCol({ level: 1, env: {} });
const laid = (defaults, layers, options) =>
  loadTheme(
    layers.map((overrides) => ({ overrides })),
    { defaults, ...options },
  );

describe("in a style, an entry's own name", () => {
  // prettier-ignore
  for (const [what, defaults, layers, expected] of [
    ["is its default", { a: "red", b: "$a" }, [{ a: "$a bold" }], { a: "red bold", b: "red bold" }],
    ["is what the layer beneath gave", { a: "red" }, [{ a: "$a bold" }, {}, { a: ["$a", "italic"] }], { a: "red bold italic" }],
    ["gives only a colour after on", { a: "red bold" }, [{ a: "white on $a" }], { a: "white on_red" }],
    ["works in a group", { g: { a: "red" } }, [{ g: { a: "$g.a bold" } }], { g: { a: "red bold" } }],
    ["works in $defs", { a: "r" }, [{ $defs: { x: "blue" } }, { $defs: { x: "$x bold" }, a: "$x" }], { a: "blue bold" }],
    ["works for a bound", { g: { "0+": "red" } }, [{ g: { "0+": "$g.0+ bold" } }], { g: { "0+": "red bold" } }],
    ["works without defaults", undefined, [{ a: "red" }, { a: "$a bold" }], { a: "red bold" }],
    ["follows later changes to what the earlier value names", { a: "r", b: "$a" }, [{ b: "$b bold" }, { a: "blue" }], { a: "blue", b: "blue bold" }],
    ["may be the last value, in a leaf that is hidden", { a: "bold" }, [{ a: "on $a" }, { a: "red" }], { a: "red" }],
    ["is the earlier value in a hidden leaf too", { a: "red" }, [{ a: "on $a" }, { a: "bold" }], { a: "bold" }],
    ["is the theme's entry in a hidden entry of $defs", { a: "red" }, [{ $defs: { a: "$a" } }], { a: "red" }],
  ]) {
    it(what, () => expect(specsOf(laid(defaults, layers))).to.deep.equal(expected));
  }

  it("is a cycle if nothing lies beneath", () => {
    for (const call of [() => defineTheme({ a: "$a bold" }), () => laid({ g: { _: "red" } }, [{ g: { a: "$g.a" } }])]) {
      expect(faultsOf(call).map(({ code }) => code)).to.deep.equal(["conflict"]);
    }
  });

  it("can still be part of a cycle", () =>
    expect(checkTheme({ a: "$b", b: "red" }, { a: "$a bold", b: "$a" })[0].message).to.include("Reference cycle"));
});

describe("in a line format, an entry's own name", () => {
  const fields = { line: ["time"] };

  it("is the format beneath, with its styles", async () => {
    const layers = [{ line: "{time:dim} {$line}" }, { line: "[{$line}]" }];
    const { line } = laid({ line: "{msg:red}" }, layers, { fields, col });
    expect(await runs(line({ time: "9", msg: "hi" }))).to.deep.equal(await runs(`[${col.dim("9")} ${col.red("hi")}]`));
    expect([line.format, line.fields]).to.deep.equal(["[{time:dim} {msg:red}]", ["time", "msg"]]);
  });

  it("takes filters", () =>
    expect(laid({ line: "{msg}!" }, [{ line: "{$line|upper} {$line}" }]).line({ msg: "a" })).to.equal("A! a!"));

  it("may be plain text", () => {
    const theme = laid({ line: "{msg}" }, [{ $defs: { icon: "⚠" } }, { $defs: { icon: "{$icon}!" }, line: "{$icon}" }]);
    expect(theme.line({})).to.equal("⚠!");
  });

  for (const list of ["{$list} {n}", { $table: "{$list} {n}" }, { $table: "{$list.$table} {n}" }]) {
    it(`keeps a table's columns apart in ${JSON.stringify(list)}`, () => {
      const theme = laid({ list: { $table: "{a} {b}" } }, [{ list }], { fields: { list: ["n"] } });
      expect(table([{ a: "long", b: "x", n: 1 }], { format: theme.list })).to.equal("a     b  n\nlong  x  1");
    });
  }

  it("is a field if nothing lies beneath, with a warning", () => {
    let theme;
    const warnings = warningsOf((onWarning) => (theme = defineTheme({ ref: "{$ref} {msg}" }, { onWarning })));
    expect(theme.ref({ $ref: "#/a", msg: "hi" })).to.equal("#/a hi");
    expect(warnings.map(({ summary }) => summary).join()).to.match(
      /^ref: warning: No layer beneath has \$ref[^,]*, so[^,]*$/,
    );
  });

  it("stays a field over a format that has that field", () =>
    expect(laid({ ref: "{$ref} {msg}" }, [{ ref: "<{$ref}>" }]).ref({ $ref: 1, msg: "hi" })).to.equal("<1>"));

  it("nests no deeper than other pieces", () => {
    const layers = Array(3000).fill({ line: "{$line}." });
    expect(faultsOf(() => laid({ line: "{a}" }, layers))[0].code).to.equal("limit");
  });
});

describe("a bound that an override has replaced", () => {
  const defaults = { cpu: { "70+": "y", "90+": "r" }, hot: "$cpu.90+", line: "{n:$cpu} {n:$cpu.90+}" };

  it("can still be named, though no number picks it", async () => {
    const theme = laid(defaults, [{ cpu: { "70+": "g" } }, { cpu: { "10+": "b" } }], { col });
    expect([theme.hot.spec, specsOf(theme.cpu)]).to.deep.equal(["red", { "10+": "blue" }]);
    expect(await runs(theme.line({ n: 95 }))).to.deep.equal(await runs(`${col.blue("95")} ${col.red("95")}`));
  });

  it("gives way to a new one of its name", () =>
    expect(laid(defaults, [{ cpu: { "70+": "g" } }, { cpu: { "90+": "b" } }]).hot.spec).to.equal("blue"));

  it("can be named at the top of a theme too", () =>
    expect(laid({ "90+": "r", hot: "$90+" }, [{ "1+": "g" }]).hot.spec).to.equal("red"));
});

describe("a dotted key and the path that it spells", () => {
  const [nested, dotted] = [{ a: { b: "red" }, c: "$a.b" }, { "a.b": "blue" }];

  for (const [layers, spec] of [
    [[nested, dotted], "blue"],
    [[dotted, nested], "red"],
    [[nested, { "a.b": "$a.b bold" }], "red bold"],
  ]) {
    it(`are one entry, ${spec}, in ${JSON.stringify(layers)}`, () =>
      expect(specsOf(laid(undefined, layers))).to.deep.equal({ a: { b: spec }, "a.b": spec, c: spec }));
  }
});
