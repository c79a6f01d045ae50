import { once } from "node:events";
import { expect } from "chai";
import { colfmt, start } from "../../support/command.js";
import { runs } from "../../support/screen.js";

async function styled(input, ...args) {
  const { stdout } = await colfmt(["--color=always", ...args], { input });
  expect((await colfmt(["strip"], { input: stdout })).stdout).to.equal((await colfmt(["strip"], { input })).stdout);
  return (await runs(stdout)).filter(([, style]) => style).map((run) => run.join(" "));
}

describe("colfmt --csv", () => {
  it("keeps quoted separators and line breaks in their column", async () => {
    expect(await styled('"a,""b""",c,d,"e\r\nf"\r\ng,"h\ni",5" j\n', "--csv", "r,g,b")).to.deep.equal([
      '"a,""b""" red',
      "c green",
      'd,"ef" blue',
      "g red",
      '"hi" green',
      '5" j blue',
    ]);
  });

  const SECOND_COLUMNS = [
    ["decimal commas", "a;b\n1,5;c\n", [], "b / c"],
    ["a given separator", "a,b\tc\n", ["-d", "\\t"], "c"],
    ["a title with a comma", "Stock, March\nitem;price;n\ntea;1,50;3\n", [], "price / 1,50"],
    ["commas in the header", "name;note, with, commas\ntea;a\n", [], "note, with, commas / a"],
    ["styles in the input", "\x1b[4mStock, March\x1b[m\nitem;price;n\ntea;1,50;3\n", [], "price / 1,50"],
    ["many comments", `${"# a, b\x1b[m\n".repeat(150)}a;b\nx;y\n`, [], "b / y"],
    ["one column", "price\n1,50\n12,00\n", [], ""],
    ["inch marks in TSV", 'id\ttitle\n1\t"Heroes\n2\tLow\n3\tMix 12"\n', [], 'title / "Heroes / Low / Mix 12"'],
    ["a line break in TSV", 'a\tb\tc\n1\t"x\ny"\t2\n', [], 'b / "xy"'],
    ["backslashes", 'a,b,c\n1,"say \\"hi\\", go",5\n', [], 'b / "say \\"hi\\", go"'],
  ];
  for (const [name, input, args, expected] of SECOND_COLUMNS) {
    it(`splits ${name} as table does`, async () => {
      const green = (await styled(input, "--csv", ...args, "_,g,_")).filter((run) => run.endsWith(" green"));
      expect(green.map((run) => run.slice(0, -" green".length)).join(" / ")).to.equal(expected);
    });
  }

  it("ends a row at a CR, and notes a doubt", async () => {
    const run = (input) => colfmt(["--color=always", "--csv", "_,g"], { input });
    expect((await run("a,b\rx,y\n")).stdout).to.equal("a,\x1b[32mb\x1b[39m\rx,\x1b[32my\x1b[39m\n");
    expect((await run("a,b;c\nx,y;z\n")).stderr).to.include("-d settles it");
  });

  it("shows a first line without waiting for more, and learns from the later ones", async () => {
    const child = start(["--color=always", "--csv", "_,g,_"]);
    child.stdin.write("Stock\n");
    expect(String(await once(child.stdout, "data"))).to.equal("Stock\n");
    child.stdin.end("a;b\nx;y\n");
    expect((await child.stdout.toArray()).join("")).to.equal("a;\x1b[32mb\x1b[39m\nx;\x1b[32my\x1b[39m\n");
  });
});

describe("colfmt --aligned", () => {
  const input = "NAME    RESTARTS     AGE  IP\nweb-1                2d   a\nweb-2   3 (5h ago)   2d   b\n";

  it("styles cells that hold spaces or are empty, and gives the last item the rest", async () => {
    expect(await styled(input, "--aligned", "_,y,c")).to.deep.equal([
      "RESTARTS yellow",
      "AGE  IP cyan",
      "2d   a cyan",
      "3 (5h ago) yellow",
      "2d   b cyan",
    ]);
  });

  it("takes no values, and no other way to split", async () => {
    for (const args of [
      ["r", "x"],
      ["--csv", "r"],
      ["-d", ",", "r"],
    ]) {
      expect((await colfmt(["--aligned", ...args])).status).to.equal(2);
    }
  });
});
