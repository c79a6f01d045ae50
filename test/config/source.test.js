import { join } from "node:path";
import { expect } from "chai";
import { createCol } from "colfmt";
import { loadTheme, themeSource } from "colfmt/config";
import { table } from "colfmt/layout";
import fc from "fast-check";
import { parse as parseYaml } from "yaml";
import { check } from "../support/arbitraries.js";
import { folderWith } from "../support/command.js";
import { specsOf } from "../support/themes.js";

const FORMATS = ["yaml", "json", "toml"];
const COLS = ["light", "dark"].flatMap((scheme) =>
  [false, true].map((ascii) => createCol({ level: 3, scheme, ascii, env: {} })),
);
const open = (...layers) => loadTheme(layers.map((overrides) => ({ overrides })));
const reloaded = (theme, format, options) => loadTheme({ text: themeSource(theme, { format }), format }, options);

describe("the text of themeSource", () => {
  it("names the files that were read, in YAML and TOML", () => {
    const folder = folderWith({ "a.yaml": "$extends: b.toml", "b.toml": 'x = "red"', "empty.json": "" });
    const theme = loadTheme([
      ...["a.yaml", "gone.yaml", "empty.json"].map((name) => join(folder, name)),
      { text: "z: b" },
    ]);
    const comments = ["b.toml", "a.yaml", "empty.json"].map((name) => `# Read from ${join(folder, name)}\n`).join("");
    expect(FORMATS.map((format) => themeSource(loadTheme([], { defaults: theme }), { format }))).to.deep.equal([
      `${comments}x: red\nz: b\n`,
      '{\n  "x": "red",\n  "z": "b"\n}\n',
      `${comments}x = "red"\nz = "b"\n`,
    ]);
  });

  it("keeps what differs between terminals in sections", () => {
    const theme = open({
      a: "red",
      g: { b: "red", c: "red" },
      $light: { g: { b: "blue" } },
      $ascii: { a: "bold" },
      $locale: "de",
    });
    expect(themeSource(theme)).to.equal(
      "$locale: de\na: red\ng:\n  c: red\n$light:\n  g:\n    b: blue\n$dark:\n  g:\n    b: red\n$ascii:\n  a: bold\n",
    );
  });

  it("writes out an earlier value", () => {
    const theme = open({ a: "red", b: "$a", line: "{x}" }, { a: "$a bold", line: "{$line}!" });
    expect(themeSource(theme)).to.equal('a: red bold\nb: $a\n# Fields: x\nline: "{x}!"\n');
  });

  it("gives an earlier format a free name in $defs", () => {
    const theme = open({ earlier1: "{y}", t: { $table: "{x}", where: {} }, line: "{x}" }, { line: "{$line|upper}" });
    expect(themeSource(theme)).to.match(
      /where: \{\}\n[^]*line: "\{\$earlier2\|upper\}"\n\$defs:\n {2}earlier2: "\{x\}"\n$/,
    );
  });

  for (const format of FORMATS) {
    it(`has no live control in ${format}`, () => {
      const theme = open({ "k\x9b": "{a}\x9b31m\x7f\x1b\u202e\ufeff" });
      expect(themeSource(theme, { format })).not.to.match(/[\x1b\x7f-\x9f\u202e\ufeff]/);
      expect(reloaded(theme, format)["k\x9b"].format).to.equal(theme["k\x9b"].format);
    });

    it(`keeps what a dotted name means in ${format}`, () => {
      const nested = { a: { b: "red" }, c: "$a.b" };
      for (const theme of [
        open(nested, { "a.b": "blue" }),
        open({ ...nested, "a.b": "blue" }),
        open({ "a.b": "blue", ...nested }),
      ])
        expect(specsOf(reloaded(theme, format))).to.deep.equal(specsOf(theme));
    });

    it(`loads back with odd keys in ${format}`, () => {
      const keys = ["", "a b ", "1e3", "null", "~", "a: b", "#", "<<", "-", "__proto__", "k".repeat(2000)];
      const theme = open({ ...Object.fromEntries(keys.map((key) => [key, ["00e676", 1]])), empty: {}, two: "y,rb" });
      expect(specsOf(reloaded(theme, format))).to.deep.equal(specsOf(theme));
    });
  }

  it("quotes what YAML 1.1 would not read as text", () => {
    const words = ["yes", "No", "on", "OFF", "true", "1_000", "2026-03-04"];
    const written = {
      ...Object.fromEntries([...words, "y", "N"].map((key) => [key, "red"])),
      t: { $table: "{a}", where: { a: [...words, "a, b"] } },
    };
    expect(parseYaml(themeSource(open(written)), { version: "1.1" })).to.deep.equal(written);
  });
});

describe("a random stack of layers", () => {
  const defaults = {
    a: "red",
    b: "$a bold",
    hot: "$heat.90+",
    heat: { "0+": "green", "90+": "red" },
    icon: { warn: "⚠", _: "·" },
    line: "{$icon[level]} {n|number:$heat}",
    list: { $table: "{level} {n|number}", sort: "n" },
    $ascii: { icon: { _: "." } },
  };
  const ROWS = [
    { level: "warn", n: 1234.5 },
    { level: "info", n: 5 },
    { level: "warn", n: 60 },
  ];
  const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
  const oneOf = fc.constantFrom;
  const color = oneOf("blue", 208, ["cyan", "italic"], "light-dark(red, 00e676)");
  const entries = {
    $locale: oneOf("de", "fr"),
    a: fc.oneof(color, oneOf("$a underline", "white on $a")),
    b: fc.oneof(color, oneOf("$b dim", "$a")),
    heat: some({ "0+": color, "50+": color, "90+": color }),
    icon: some({ warn: oneOf("{'!'}", "{$icon.warn}{$icon.warn}"), info: oneOf("{'i'}") }),
    line: oneOf("{level:$b}", "> {$line}", "{$line|upper:$a} {$line}", "{n:$heat.90+}"),
    list: fc.oneof(
      oneOf("{n}", "{$list} {level|upper}"),
      some({
        $table: oneOf("{n|number:$heat}"),
        sort: oneOf(false, ["-n"]),
        where: oneOf(false, { level: "warn" }, { n: ["50+"] }),
        border: oneOf(true, "none"),
        headerStyle: color,
        footer: oneOf(false, "{rows|count}", "The end"),
      }),
    ),
  };
  const plain = some(entries);
  const layer = some({ ...entries, $light: plain, $dark: plain, $ascii: some({ ...entries, $light: plain }) });
  const stack = fc.record({
    preset: layer,
    layers: fc.array(fc.tuple(layer, fc.boolean()), { minLength: 1, maxLength: 3 }),
  });

  const load = ({ preset, layers }, col) =>
    loadTheme(
      layers.map(([each, isExtending]) => ({ overrides: { ...each, ...(isExtending && { $extends: "preset" }) } })),
      { defaults, presets: { preset }, col },
    );

  function resultOf({ a, b, hot, heat, line, list }) {
    return [specsOf({ a, b, hot, heat }), ROWS.map((row) => line(row)), table(ROWS, { format: list })];
  }

  /** The order that the manual states, as a list of layers with no sections. */
  function flattened({ $light, $dark, $ascii, ...own }, col) {
    const sections = [col.scheme === "light" ? $light : $dark, col.ascii && $ascii].filter(Boolean);
    return [own, ...sections.flatMap((section) => flattened(section, col))];
  }

  it("gives what its parts give as plain layers, in the stated order", () =>
    check(
      fc.property(stack, oneOf(...COLS), (given, col) => {
        const parts = given.layers.flatMap(([each, isExtending]) => (isExtending ? [given.preset, each] : [each]));
        const layers = parts.flatMap((part) => flattened(part, col)).map((overrides) => ({ overrides }));
        expect(resultOf(load(given, col))).to.deep.equal(resultOf(loadTheme(layers, { defaults, col })));
      }),
      40,
    ));

  it("is printed as a file that gives the same result on every kind of terminal, with the defaults or without", () =>
    check(
      fc.property(
        stack,
        oneOf(...FORMATS),
        oneOf(...COLS),
        oneOf(defaults, undefined),
        (given, format, col, beneath) => {
          expect(resultOf(reloaded(load(given, COLS[1]), format, { defaults: beneath, col }))).to.deep.equal(
            resultOf(load(given, col)),
          );
        },
      ),
      60,
    ));
});
