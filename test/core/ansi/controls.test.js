import { expect } from "chai";
import { createCol, plain } from "colfmt";
import { highlighter } from "colfmt/highlight";
import { toHtml } from "colfmt/html";
import { fields, table, wrap } from "colfmt/layout";
import { cursor, sgr, statusLine } from "colfmt/terminal";
import { cells, paintedCells, runs, show } from "../../support/screen.js";

const col = createCol({ level: 3, env: {} });

/** What GNU grep writes with --color=always. */
const grepLine = "low \x1b[01;31m\x1b[Kdisk\x1b[m\x1b[K";

function statusOf(text) {
  let written = "";
  statusLine({ isTTY: true, write: (chunk) => (written += chunk) }).done(text);
  return written;
}

const IN_A_CELL = {
  "a table": (text) => table([[text]], "_", { col }),
  fields: (text) => fields([["", text]], "_,_", { separator: "", col }),
  "a status line": statusOf,
  "a table, once styled": (text) => table([[col(text).r]], "_", { col }),
  "a table, once wrapped": (text) => table([[wrap(text, 40)]], "_", { col }),
};

describe("the tail of a style", () => {
  // The rows of tput have what its `setaf 1` and `sgr0` write.
  const written = [
    ["grep", grepLine, "low disk"],
    ["tput for xterm", "\x1b[31mok\x1b(B\x1b[m!\x1b(B\x1b[m", "ok!"],
    ["tput for screen", "\x1b[31mok\x1b[m\x0f!\x1b[m\x0f", "ok!"],
    ["tput for linux", "\x1b[31mok\x1b[m\x0f!\x1b[m\x0f", "ok!"],
  ];

  for (const [tool, text, expected] of written) {
    for (const [place, render] of Object.entries(IN_A_CELL)) {
      it(`of ${tool} does not show in ${place}`, async () => {
        expect((await show(render(text))).lines).to.deep.equal([expected]);
      });
    }

    it(`of ${tool} is gone from plain text and HTML`, () => {
      expect([plain(text), plain(col(text).r), toHtml(text).replace(/<.*?>/g, "")]).to.deep.equal(
        Array(3).fill(expected),
      );
    });
  }

  it("paints no background to the terminal's edge", async () => {
    expect(grepLine).to.include("\x1b[K");
    expect(await paintedCells(col(grepLine).fmt("on blue"))).to.equal(8);
    expect(await paintedCells(highlighter([], { base: "on blue", col })(grepLine))).to.equal(8);
  });

  it("still paints the value's own background", async () => {
    expect(await paintedCells(col("\x1b[44m\x1b[Ka\x1b[m").r, { columns: 20 })).to.equal(20);
  });

  it("is only beside an SGR", () => {
    expect(table([["a\x1b[Kb\x1b(Bc\x0f\x1b[1m\x1b[2K"]], "_")).to.match(/^a\\x1b\[Kb\\x1b\(Bc.*\\x1b\[2K/);
  });
});

describe("a save of the cursor", () => {
  for (const [save, restore] of [
    [cursor.save, cursor.restore],
    ["\x1b[s", "\x1b[u"],
  ]) {
    it(`${JSON.stringify(save)} does not take the item's style with it`, async () => {
      expect(await runs(`${col(`a${save}`).r}${restore}x`)).to.deep.equal([
        ["a", "red"],
        ["x", ""],
      ]);
    });
  }

  it("and its restore leave the item's style in force", async () => {
    expect(await runs(col(`a${cursor.at(1, 3, "c")}b${cursor.right()}`).r)).to.deep.equal([["abc", "red"]]);
  });
});

describe("an odd spelling", () => {
  const spellings = [
    "38;5:1",
    "48;5:17;1",
    "38;2::1:2:3",
    "38;2;1;2:3",
    "4:03",
    "04:3",
    "4:",
    "4:9",
    "021",
    "0001",
    "1:2",
  ];
  const broken = [
    "\x1b[3\x001m",
    "\x1b[\x7f1\x07m",
    "\x1b[31\x18",
    "\x1b[1;\x1a",
    "\x1b]0;t\x18",
    "\x1bPq\x1a",
    "\x1b(\x18",
  ];
  for (const sequence of [...spellings.map((parameters) => `\x1b[${parameters}m`), ...broken]) {
    it(`${JSON.stringify(sequence)} shows as on the terminal`, async () => {
      const text = `a${sequence}b\x1b[m`;
      expect(await cells(wrap(text, 9))).to.deep.equal(await cells(text));
      expect(plain(text)).to.equal("ab");
    });
  }
});

describe("a tmux passthrough", () => {
  const passthrough = "\x1bPtmux;\x1b\x1b]8;;https://example.com\x07\x1b\\";

  it("is one sequence, which a style keeps whole", () => {
    expect(plain(`${passthrough}docs`)).to.equal("docs");
    expect(col(`${passthrough}docs`).r).to.equal(`\x1b[31m${passthrough}docs\x1b[39m`);
  });

  it("may never end, 100,000 times over", () => {
    expect(plain("\x1bPtmux;\x1b".repeat(100_000))).to.equal("tmux;".repeat(100_000));
  });
});

describe("an underline", () => {
  const inScreen = createCol({ env: { FORCE_COLOR: "3", STY: "1.pts-0.host" } });

  it("has its colour written with colons", () => {
    expect([sgr("under red"), sgr("under #010203")]).to.deep.equal(["\x1b[58:5:1m", "\x1b[58:2::1:2:3m"]);
  });

  it("is plain and has no colour in GNU screen", () => {
    const plainUnderline = "\x1b[4mA\x1b[24m";
    expect(inScreen("A").fmt("curly_underline under red")).to.equal(plainUnderline);
    expect(table([["A"]], "double_underline under 208", { col: inScreen })).to.equal(plainUnderline);
  });
});
