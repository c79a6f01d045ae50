import { expect } from "chai";
import { checkTheme } from "colfmt/theme";
import { colfmt, folderWith } from "../support/command.js";

const summariesOf = (...args) => checkTheme(...args).map(({ summary }) => summary);
const hintsOf = (...args) => checkTheme(...args).map(({ hint }) => hint);

describe("a theme's hints", () => {
  for (const [dir, hint] of [
    ["gold", "$gold"],
    ["bold on gold", "on $gold"],
    ["orange", "$orange"],
    ["log.warn", "$log.warn"],
    ["blod", "bold"],
  ]) {
    it(`suggest ${hint} for ${dir}`, () =>
      expect(hintsOf({ dir: "r", log: { warn: "y" } }, { $defs: { gold: 220, orange: 214 }, dir })).to.deep.equal([
        hint,
      ]));
  }

  it("name $defs for an unknown group at the top, and only there", () => {
    const overrides = { palette: { a: "red" }, colors: { a: "red" }, other: "red", log: { palette: { a: "red" } } };
    expect(summariesOf({ log: { warn: "y" } }, overrides).map((summary) => summary.includes("$defs"))).to.deep.equal([
      true,
      true,
      false,
      false,
    ]);
  });

  it("say that a dot does not nest only if the first key is known", () =>
    expect(summariesOf({ log: { a: "r" } }, { "log.a": "r", "zzz.a": "r", zzz: {} })).to.deep.equal([
      "log.a: Unknown key: log.a. A dot does not nest. Put a inside the group log",
      "zzz.a: Unknown key: zzz.a. Known keys: log",
      "zzz: Unknown key: zzz. Names of your own go under $defs. Known keys: log",
    ]));

  it("suggest the $ that a key of a layer lacks", () =>
    expect(hintsOf({ a: "r" }, { extends: "x", locale: "de", light: { a: "b" }, $asci: {} })).to.deep.equal([
      "$extends",
      "$locale",
      "$light",
      "$ascii",
    ]));

  for (const seg of [false, "none", null, "_"]) {
    it(`suggest empty text for ${seg} over a line format`, () =>
      expect(hintsOf({ seg: "{a}" }, { seg })).to.deep.equal(['""']));
  }

  for (const ok of ["All up to date", "No problems", "Fertig, keine Änderungen"]) {
    it(`take "${ok}" for text, in one fault`, () => expect(hintsOf({ ok })).to.deep.equal([`{'${ok}'}`]));
  }

  it("do not take a misspelt style for text", () => {
    expect(hintsOf({ a: "bold yelow undrline" })).to.deep.equal(["yellow", "underline"]);
    expect(hintsOf({ a: "bold red sand stone" })).to.deep.equal([undefined, undefined]);
    expect(hintsOf({ a: "r" }, { a: "No problems" })).to.deep.equal([undefined, undefined]);
  });

  const names = Array.from({ length: 40 }, (_, index) => `name${index}`);
  const group = Object.fromEntries(names.map((name) => [name, "red"]));

  it("list every known key and field", () => {
    const defaults = { group, other: group, line: names.map((name) => `{${name}}`).join(" ") };
    const summaries = summariesOf(defaults, { group: { zzz: "red" }, other: "red", line: "{zzz}" });
    expect(summaries.map((summary) => summary.endsWith(names.join(", ")))).to.deep.equal([true, true, true]);
  });

  it("list every name in the command", async () => {
    const cwd = folderWith({ "a.json": JSON.stringify(group) });
    expect((await colfmt(["--theme", "a.json", "zzz", "x"], { cwd })).stderr).to.include(names.join(", "));
  });
});

describe("a default that shows all other fields", () => {
  const overrides = { line: "{anything}" };

  it("allows any field, also if only one of its pieces does", () =>
    expect(checkTheme({ $defs: { rest: "{...}", name: "{name}" }, line: "{$name} {$rest}" }, overrides)).to.deep.equal(
      [],
    ));

  it("allows any field in its pieces", () =>
    expect(checkTheme({ line: "{name}", all: "{$line} {...}" }, overrides)).to.deep.equal([]));

  it("allows none in another format", () =>
    expect(summariesOf({ line: "{name}", all: "{...}" }, overrides)).to.deep.equal([
      "line: Unknown field: anything. The fields are name",
    ]));
});
