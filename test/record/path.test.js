import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { createCol } from "colfmt";
import { lineFormat, table } from "colfmt/layout";
import { defineTheme } from "colfmt/theme";
import { colfmt } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";

const col = createCol({ level: 1, env: {} });

class Job {
  id = 7;
  get state() {
    return "done";
  }
  run() {}
}

describe("a path", () => {
  const RECORDS = [
    { t: { a: { b: 1 } } },
    { t: { "a.b": 1 } },
    { "t.a": { b: 1 } },
    { "t.a.b": 1 },
    { t: { a: {} }, "t.a": { b: 1 } },
  ];

  for (const record of RECORDS) {
    it(`means the same everywhere for ${JSON.stringify(record)}`, async () => {
      expect(lineFormat("{t.a.b}")(record)).to.equal("1");
      expect(lineFormat("{...|flat|omit(t.a.b)}")(record)).to.equal("");
      expect(table([record], { columns: { "t.a.b": "_" }, header: false })).to.equal("1");
      expect(table([record], { header: ["t.a.b"] })).to.equal("t.a.b\n    1");
      const input = JSON.stringify(record);
      expect((await colfmt(["table", "--columns", "t.a.b"], { input })).stdout).to.equal("t.a.b\n    1\n");
      const listed = await colfmt(["table", "--rows", "t.a.b"], { input: input.replace("1", '[{"x":2}]') });
      expect(listed.stdout).to.equal("x\n2\n");
    });
  }

  it("prefers the whole key, and then the shortest steps", () => {
    expect(lineFormat("{t.a.b}")({ "t.a.b": 1, t: { a: { b: 2 } } })).to.equal("1");
    expect(lineFormat("{t.a.b}")({ t: { "a.b": 3, a: { b: 2 } }, "t.a": { b: 4 } })).to.equal("2");
  });

  it("reads a Map from another realm, and hides several paths under one key", () => {
    expect(lineFormat("{a.b}")({ a: runInNewContext('new Map([["b", 1]])') })).to.equal("1");
    expect(lineFormat("{a.b}{a.c} {...}")({ a: { b: 1, c: 2, d: 3 } })).to.equal('12 a={"d":3}');
  });

  it("may have any number of steps", () => {
    const record = Array.from({ length: 40 }).reduce((inner) => ({ a: inner }), 1);
    expect(lineFormat(`{a${".a".repeat(39)}}`)(record)).to.equal("1");
  });

  it("keeps its parent when --columns names it among other keys", async () => {
    const { stdout } = await colfmt(["table", "--columns", "a.b,c"], { input: '{"z":0,"a":{"b":1},"c":2}' });
    expect(stdout).to.equal("a.b  c\n  1  2\n");
  });

  it("may name a getter in a table's header, but no method", () => {
    expect(table([new Job()], { header: ["state", "id", "run"] })).to.equal("state  id  run\ndone    7");
    expect(table([new Job()], { header: ["state"] })).to.equal("state\ndone");
  });
});

describe("a value that picks", () => {
  const group = { warn: "yellow", "-10+": "blue", "0.5+": "green", "70+": "red", 80: "cyan", _: "magenta" };
  const theme = defineTheme({ group, line: "{v|if('x', 'x'):$group}" }, { col });
  // prettier-ignore
  const PICKS = [
    ["WARN", "yellow"], [col.bold("Warn"), "yellow"], [0, "blue"], [0.5, "green"], ["70", "red"], [69.9, "green"], [80, "cyan"],
    [10n ** 20n, "red"], [Infinity, "red"], [-11, "magenta"], ["other", "magenta"], [undefined, "magenta"], [{}, "magenta"],
  ];

  for (const [v, style] of PICKS) {
    it(`gives ${style} for ${String(v)}, in a line and in a table`, async () => {
      const columns = { v: { styleBy: theme.group, format: () => "x" } };
      expect(await runs(theme.line({ v }))).to.deep.equal([["x", style]]);
      expect(await runs(table([{ v }], { columns, header: false, col }))).to.deep.equal([["x", style]]);
    });
  }

  it("is remembered together with the item's other picker", async () => {
    const { line } = defineTheme({ c: { r: "red", g: "green" }, line: "{'x':$c[a] on $c[b]}" }, { col });
    const shown = line({ a: "r", b: "r" }) + line({ a: "r", b: "g" }) + line({ a: "g", b: "g" });
    expect((await runs(shown)).map(([, style]) => style)).to.deep.equal([
      "red on_red",
      "red on_green",
      "green on_green",
    ]);
  });
});

describe("a table's options", () => {
  it("take the command's names for borders, and an ellipsis", () => {
    expect(table([["a"]], { border: "box" })).to.equal(table([["a"]], { border: true }));
    expect(table([["a", "b"]], { border: "none" })).to.equal("a  b");
    const columns = { a: { width: 6, overflow: "end" } };
    expect(table([{ a: "abcdefghi" }], { columns, header: false, border: "ascii", ellipsis: "..." })).to.include(
      "| abc... |",
    );
  });

  it("say what to write for a column's format that is no bare filter", () => {
    const messageFor = (format) => errorOf(() => table([], { columns: { a: { format } } }), "invalid_type").message;
    expect(messageFor("red")).to.include('style: "red"');
    expect(messageFor("fixed(1)")).to.include('format: "{name} {size|fixed(1)}"');
    expect(messageFor("fixed")).to.include("{size|fixed(2)}");
    expect(messageFor("byts")).to.include("Did you mean bytes?");
  });
});
