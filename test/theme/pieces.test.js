import Ajv from "ajv";
import { expect } from "chai";
import { createCol, plain } from "colfmt";
import { loadTheme, previewTheme } from "colfmt/config";
import { checkTheme, defineTheme, themeSchema } from "colfmt/theme";
import { colfmt, folderWith } from "../support/command.js";
import { runs } from "../support/screen.js";
import { faultsOf, specsOf } from "../support/themes.js";

const col = createCol({ level: 1, env: {} });
const defaults = {
  brand: "cyan",
  icon: { warn: "{'!'}", _: "{'.'}" },
  load: { "0+": "green", "70+": "yellow" },
  place: "{file}:{row}",
  line: "{$icon[level]} {$place:<8 $brand} {msg}",
  total: "{count}",
};
const RECORD = { level: "WARN", file: "a.ts", row: 3, msg: "hi", count: 2 };
const themed = (overrides, options) => defineTheme(defaults, { overrides, col, ...options });
const lineWith = (overrides, record) => plain(themed(overrides).line({ ...RECORD, ...record }));
const faultsWith = (overrides, options) =>
  checkTheme(defaults, overrides, options).map(({ path, code, summary }) => `${path} ${code}: ${summary}`);

describe("a piece", () => {
  it("is written with the same record, and takes widths and a style", async () => {
    expect(await runs(themed().line(RECORD))).to.deep.equal([
      ["! ", ""],
      ["a.ts:3", "cyan"],
      ["   hi", ""],
    ]);
    expect(themed().line.fields).to.deep.equal(["level", "file", "row", "msg"]);
    expect(lineWith({ place: "{file|upper}" }, { level: "other" })).to.equal(". A.TS     hi");
  });

  it("may be an argument, also where only quoted text may stand", () => {
    const $defs = { none: "n/a", cells: "#-", where: "in {file}" };
    expect(
      lineWith({ $defs, line: "{msg|default($none)} {row|divide(6)|bar(4, $cells)} {level|if($where)}" }, { msg: "" }),
    ).to.equal("n/a ##-- in a.ts");
    expect(faultsWith({ line: "{row|bar(4, $place)}" })[0]).to.include("bar takes two quoted characters");
  });

  it("hides a section if a field of it is missing, or if nothing is picked", () => {
    const overrides = { icon: { _: "" }, $defs: { gap: "" }, line: "{?{$icon[level]} }{msg}{?{$gap} at {$place}}" };
    expect(lineWith(overrides)).to.equal("! hi at a.ts:3");
    expect(lineWith(overrides, { level: "info", row: null })).to.equal("hi");
  });

  it("keeps its fields out of {...}, and picks its style by its own field", async () => {
    const theme = defineTheme(
      { level: { warn: "red" }, icon: { warn: "!" }, a: "{a}", line: "{$icon[level]:$level}{$a} {...}" },
      { col },
    );
    expect(await runs(theme.line({ level: "warn", a: 1, b: 2 }))).to.deep.equal([
      ["!", "red"],
      ["1 b=2", ""],
    ]);
  });

  it("is a field where the theme has no line format of that name", () => {
    expect(defineTheme({ ref: "red", line: "{$ref} {$id}" }).line({ $ref: 1, $id: 2 })).to.equal("1 2");
  });

  const chain = (length, format) =>
    Object.fromEntries(Array.from({ length }, (_, index) => [`p${index}`, index ? format(`{$p${index - 1}}`) : "{a}"]));
  const FAULTS = [
    [{ a: "{$b}", b: "x {$a}" }, "conflict", "Reference cycle"],
    [{ g: { x: "{$g[k]}" } }, "conflict", "Reference cycle"],
    [chain(30, (piece) => piece + piece), "limit", "too long with its pieces"],
    [chain(40, (piece) => piece), "limit", "Pieces nest too deeply"],
    [Object.fromEntries(Object.entries(chain(5000, (piece) => piece)).reverse()), "limit", "Pieces nest too deeply"],
    [{ g: { x: "{a}".padEnd(40_000) }, line: "{$g[k]}{$g[k]}" }, "limit", "too long with its pieces"],
    [{ g: { x: "!" }, line: "{$g}" }, "invalid_type", "as in $g[level]"],
    [{ p: "!", line: "{$p[k]}" }, "invalid_type", "Did you mean $p?"],
    [{ g: { x: "!", y: "red" }, line: "{$g[k]}" }, "invalid_type", `write that entry as "{'red'}"`],
    [{ p: "{a:<*}", line: "{$p} {b:<*}" }, "conflict", "Only one field"],
    [{ unused: "⚠" }, "unknown_code", "⚠"],
  ];
  for (const [index, [theme, code, says]] of FAULTS.entries()) {
    it(`has fault ${index + 1}: ${says}`, () => {
      expect(
        faultsOf(() => defineTheme(theme)).some((fault) => fault.code === code && fault.message.includes(says)),
      ).to.equal(true);
    });
  }

  it("cannot be brought in without end", () => {
    const g = Object.fromEntries(Array.from({ length: 2100 }, (_, index) => [`k${index}`, "!"]));
    expect(faultsOf(() => defineTheme({ g, line: "{$g[k]}".repeat(2100) }))[0].message).to.include(
      "Too large once expanded",
    );
  });

  it("may be quoted text where a filter needs a constant, and may have no fields", () => {
    expect(lineWith({ $defs: { gap: "{'/'}" }, line: "{msg|join($gap)}" }, { msg: [1, 2] })).to.equal("1/2");
    expect(checkTheme({ mark: "{'!'}" }, { mark: "{a}" })[0].message).to.include("This line format has no fields");
    expect(themeSchema({ mark: "{'!'}" }).properties.mark.description).to.include("Fields: none");
  });

  it("works at the greatest depth, inside the deepest sections", () => {
    const entries = Object.entries(chain(33, (piece) => `${"{?".repeat(31)}{a}${piece}${"}".repeat(31)}`));
    expect(defineTheme(Object.fromEntries(entries.reverse())).p32({ a: 1 })).to.equal("1".repeat(33));
  });

  it("opens a line to any field if it has {...}, and has a fault once however many lines use it", () => {
    expect(checkTheme({ more: "{...}", line: "{a} {$more}" }, { line: "{any}" })).to.deep.equal([]);
    const { description } = themeSchema({ $defs: { more: "{...}" }, line: "{$more}" }).properties.line;
    expect(description).to.include("Fields: any");
    expect(faultsWith({ $defs: { x: "{nope}" }, line: "{$x}", total: "{$x}" })).to.have.length(1);
  });

  it("may show the fields of the lines that use it, and no others", () => {
    expect(faultsWith({ place: "{level}{file}", icon: { warn: "{msg}" } })).to.deep.equal([]);
    expect(faultsWith({ place: "{column}" }, { fields: { place: ["column"] } })).to.deep.equal([]);
    expect(faultsWith({ place: "{fiel}" })).to.deep.equal([
      "place unknown_code: place: Unknown field: fiel. Did you mean file?",
    ]);
    expect(faultsWith({ $defs: { x: "{mgs}" }, line: "{$x}" })).to.deep.equal([
      "$defs.x unknown_code: $defs.x: Unknown field: mgs. Did you mean msg?",
    ]);
    expect(faultsWith({ line: "{$total}" })[0]).to.include("line: Unknown field: count, in $total");
    expect(faultsWith({ line: "{$plaec}" })[0]).to.include("no line format of that name");
  });
});

describe("plain text", () => {
  it("is a line format over a default that is one", () => {
    expect(["⚠", "WRN", "", 404].map((warn) => themed({ icon: { warn } }).icon.warn({}))).to.deep.equal([
      "⚠",
      "WRN",
      "",
      "404",
    ]);
  });

  it("stays a fault there if it is a spec", () => {
    const [fault] = checkTheme(defaults, { icon: { warn: "red" } });
    expect(fault).to.include({ code: "invalid_type", hint: "{'red'}" });
    expect(lineWith({ icon: { warn: fault.hint } })).to.match(/^red /);
  });

  it("gets braces as its hint if it names the default's fields as starship does", () => {
    expect(checkTheme(defaults, { place: "$file $row" })[0].hint).to.equal("{file} {row}");
  });

  it("is a line format in an entry that any layer uses as a piece", () => {
    const layers = [{ text: "arrow: →\nmark: { 0.5+: high }" }, { overrides: { line: "{$arrow}{$mark[n]}" } }];
    expect(loadTheme(layers).line({ n: 1 })).to.equal("→high");
    expect(defineTheme({ arrow: "→", line: "{$arrow}" }, { overrides: { arrow: "{'>':r}" }, col }).line({})).to.equal(
      col.red(">"),
    );
  });
});

describe("an open group", () => {
  it("takes new members of its own kind", () => {
    expect(lineWith({ icon: { error: "✖" } }, { level: "error" })).to.match(/^✖ /);
    expect(specsOf(themed({ load: { idle: "dim" } }).load)).to.deep.equal({
      "0+": "green",
      "70+": "yellow",
      idle: "dark",
    });
    const wrong = [
      { load: { idle: "{a}" } },
      { icon: { error: "red" } },
      { load: { idle: "r,g" } },
      { load: { idle: { a: "r" } } },
      { other: "r" },
    ];
    expect(wrong.map((overrides) => checkTheme(defaults, overrides)[0].code)).to.deep.equal([
      "invalid_type",
      "invalid_type",
      "arity",
      "invalid_type",
      "unknown_code",
    ]);
  });

  it("holds a new member against the default, also after an earlier layer", () => {
    const layers = [{ overrides: { icon: { warn: "!", _: "?" } } }, { overrides: { icon: { error: "{nope}" } } }];
    expect(faultsOf(() => loadTheme(layers, { defaults }))[0].message).to.include("Unknown field: nope");
  });

  it("has only the bounds of the last layer that has any", () => {
    const theme = loadTheme([{ overrides: { load: { "50+": "red", idle: "dim" } } }, { text: "load: { 70+: blue }" }], {
      defaults,
    });
    expect(specsOf(theme.load)).to.deep.equal({ idle: "dark", "70+": "blue" });
  });
});

describe("a group of styles", () => {
  it("lets no value pick a nested group or a spec of several items", async () => {
    const { line } = defineTheme(
      new Map(Object.entries({ g: { a: { b: "red" }, c: "r,g", _: "blue" }, own: "bold", line: "{k:$g $own}" })),
      { col },
    );
    expect(await runs(line({ k: "a" }) + line({ k: "c" }))).to.deep.equal([["ac", "blue bold"]]);
  });

  it("is previewed by its member _ if it has no other", () => {
    expect(previewTheme({ g: { _: "red" }, line: "{k:$g}" })).to.match(/line {2}k$/);
  });
});

describe("$defs", () => {
  it("holds styles and pieces that are no members, and gives way to the theme's own", () => {
    const theme = themed({
      $defs: { accent: "red", brand: "blue", tone: { warn: "yellow" } },
      load: { "0+": "$accent", "9+": "$brand", "99+": "$tone.warn" },
    });
    expect(specsOf(theme.load)).to.deep.equal({ "0+": "red", "9+": "cyan", "99+": "yellow" });
    expect(theme).to.have.all.keys(Object.keys(defaults));
  });

  it("is hidden whole by a group of the same name", () => {
    expect(faultsWith({ $defs: { load: { own: "red" } }, brand: "$load.own" })[0]).to.include(
      "No such name: $load.own",
    );
  });

  it("is merged across layers, and may be empty", () => {
    const layers = [
      { text: "$defs: { a: red, b: bold }\nbrand: $a $b" },
      { text: "$defs: { a: blue }" },
      { text: "$defs:\n" },
    ];
    expect(loadTheme(layers, { defaults }).brand.spec).to.equal("blue bold");
  });
});

describe("the new forms", () => {
  it("can be set in the variable", () => {
    process.env.COLFMT_TEST_PIECES =
      "load.0.5+=31:icon.error=x:icon.warn=:$defs.at={({file}:{row})|default('}:')}:line={$icon[level]}{$at}";
    const theme = loadTheme([], { defaults, variable: "COLFMT_TEST_PIECES" });
    delete process.env.COLFMT_TEST_PIECES;
    expect(specsOf(theme.load)).to.deep.equal({ "0.5+": "red" });
    expect([theme.line(RECORD), theme.line({ ...RECORD, level: "error" })]).to.deep.equal(["a.ts:3", "xa.ts:3"]);
  });

  it("are known to the schema", () => {
    const isValid = new Ajv({ strict: false }).compile(themeSchema(defaults));
    const OVERRIDES = [
      { icon: { error: "✖" } },
      { load: { "90+": "red" } },
      { $defs: { a: "red" } },
      { line: "" },
      { line: "bold red" },
      { other: "r" },
      { icon: { error: [] } },
    ];
    expect(OVERRIDES.map((overrides) => isValid(overrides))).to.deep.equal(
      OVERRIDES.map((overrides) => faultsWith(overrides).length === 0),
    );
  });

  const cwd = folderWith({
    "app.yaml": `$defs:\n  place: "{file|truncate(30,'start')}:{row}"\nicon: { warn: ⚠, _: · }\nload: { 0+: green }\nline: "{$icon[level]} {$place} {done|divide(total)|percent} {cpu:$load}"`,
    "bare.yaml": "a: {x|default('-')}\nb: {({x}:{y}):dim}",
  });

  it("are previewed by colfmt check", async () => {
    expect((await colfmt(["check", "app.yaml"], { cwd })).stdout).to.include("  line         ⚠ file:row 50% 0\n");
    expect((await colfmt(["check", "bare.yaml"], { cwd })).stderr).to.include("quote it");
  });

  it("are explained", async () => {
    const format = "{?{?{({a|fixed(1)}:{$place}):<* dim}}} {$icon[level]:>} {...|omit(pid)}";
    expect((await colfmt(["explain", "--theme", "app.yaml", format], { cwd })).stdout.split("\n")).to.deep.equal([
      "{?                  a section, shown only if one of its sections is",
      "  {?                a section, shown only if its fields have values",
      "    {(              a group, taken as one value",
      "      {a|fixed(1)}  the field a, through fixed(1)",
      '      ":"           text',
      `      {$place}      the piece "{file|truncate(30,'start')}:{row}"`,
      "    ):<* dim}       the end of the group, aligned left in the room that the line leaves, dark",
      "  }                 the end of the section",
      "}                   the end of the section",
      "{$icon[level]:>}    the piece of $icon that the value of level picks (warn, _), aligned right in a table",
      "{...|omit(pid)}     the other fields, through omit(pid), keys in no style, values in no style",
      "",
      "fixed gives a number with so many decimals.",
      "omit gives the other fields without these.",
      "",
      "Example: 12.5:file:row ⚠ other=value",
      "",
    ]);
  });
});
