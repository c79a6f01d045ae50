// Logs whose lines were longer than the terminal that showed them.
import { expect } from "chai";
import { plain } from "colfmt";
import { toHtml, toSvg } from "colfmt/html";
import { flatten } from "colfmt/terminal";
import fc from "fast-check";
import { check, joined } from "../support/arbitraries.js";
import { colfmt } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { show } from "../support/screen.js";

const UP = "\x1b[A";
const ERASE = "\x1b[K";
const SPINNER = `keep\n${"0".repeat(81)}\r${ERASE}${UP}${ERASE}done\n`;

const csi = (finals, most) =>
  fc.tuple(fc.nat(most), fc.constantFrom(...finals)).map(([n, final]) => `\x1b[${n || ""}${final}`);
const words = fc.constantFrom("a", "bcd", "x y", "efghijklm", "日", "本語", "e\u0301", "\t");

describe("flatten, given the width,", () => {
  const CASES = [
    ["returns to the start of the row, not of the line", "abcdefg\rX", "abcdXfg"],
    ["moves up inside a line", `keep\nabcdefg${UP}X`, "keep\nabcXefg"],
    ["keeps a line whole that line breaks only move through", `abcdefg${UP}\rX\n\n`, "Xbcdefg\n"],
    ["ends a line that is written again, and just fits", `abcdefg${UP}\rwxyz\r\nEFG`, "wxyz\nEFG"],
    ["does not wrap a line that just fits", `keep\nabcd\r${UP}X`, "Xeep\nabcd"],
    ["wraps a wide character whole", `abc日本${UP}\rX`, "Xbc日本"],
    ["parts the rows of a line when one is erased", `abcdefg\r${ERASE}X`, "abcd\nX"],
    ["obeys a program that turns wrapping off", `a\n\x1b[?7labcdefg\r${ERASE}${UP}b\x1b[?7h`, "b\n"],
    ["wraps above a bar that is drawn elsewhere", "a\x1b7\x1b[9;1H[5]\x1b8bcdefg\nend", "abcdefg\n[5]\nend"],
    ["joins more rows than the cursor reaches", `${"abcd".repeat(3000)}\rX`, `${"abcd".repeat(2999)}Xbcd`],
  ];
  for (const [name, text, expected] of CASES) it(name, () => expect(flatten(text, { columns: 4 })).to.equal(expected));

  it("shows the same cells on a terminal of that width as the original does", () => {
    const breaks = fc.constantFrom("\n", "\r", "\r\n");
    const sgr = fc.constantFrom("\x1b[31m", "\x1b[1;44m", "\x1b[m");
    // A move after a backspace keeps it from being an overstrike.
    const others = fc.constantFrom("\x1b[J", "\x1b7", "\x1b8", "\b\x1b[C");
    const log = joined(
      [words, words, words, words, words, breaks, sgr, csi("AABCDEFG", 3), csi("KKXP@", 2), others],
      25,
    );
    const inked = async (written, columns) =>
      (await show(written, { columns })).rows.flatMap((row, line) =>
        row.filter((cell) => cell.text !== " ").map((cell) => ({ line, ...cell })),
      );
    return check(
      fc.asyncProperty(log, fc.integer({ min: 4, max: 12 }), async (written, columns) => {
        const flat = flatten(`\x1b7${written}`, { columns });
        expect(await inked(flat, columns)).to.deep.equal(await inked(`\x1b7${written}`, columns));
      }),
      300,
    );
  });

  it("leaves text that has no motion as it is", () =>
    check(
      fc.property(
        joined([words, words, words, fc.constant("\n")], 30),
        fc.integer({ min: 1, max: 12 }),
        (text, columns) => {
          expect(flatten(text, { columns })).to.equal(text);
        },
      ),
      1000,
    ));

  it("is what HTML, SVG and the commands show", async () => {
    const text = `keep\nabcdefg\r${ERASE}${UP}${ERASE}done\n`;
    const CALLS = [
      [flatten, ["flatten"]],
      [toHtml, ["html", "--fragment"]],
      [toSvg, ["svg"]],
    ];
    for (const [render, args] of CALLS) {
      expect(render(text, { columns: 4 })).to.equal(render("keep\ndone\n"));
      expect((await colfmt([...args, "--width", "4"], { input: text })).stdout).to.equal(render("keep\ndone\n"));
      for (const columns of [0, 1.5, "80", null]) errorOf(() => render(text, { columns }), "invalid_type");
      expect(await colfmt([...args, "--width=0"])).to.include({ status: 2, stdout: "" });
    }
  });
});

/** What a spinner writes that counts its wrapped rows. `done` lines stay, and the others are its frames. */
function spinnerLog(columns, steps) {
  let rows = 0;
  return steps.reduce((log, { frame, done }) => {
    const clearing = `\x1b[1G${Array(rows).fill("\x1b[0K").join("\x1b[1A")}`;
    rows = (frame?.split("\n") ?? []).reduce((sum, line) => sum + Math.ceil(line.length / columns), 0);
    return log + clearing + (frame ?? `${done}\r\n`);
  }, "");
}

describe("flatten, with the width and without,", () => {
  const task = (length) => "fetching the next of many packages ".repeat(9).slice(0, length);

  it("keeps the line above a spinner that wrapped", () => {
    for (const columns of [80, undefined]) expect(flatten(SPINNER, { columns })).to.equal("keep\ndone\n");
  });

  for (const [columns, length] of [
    [40, 60],
    [40, 250],
    [80, 100],
    [80, 250],
    [120, 100],
    [120, 150],
  ]) {
    it(`keeps only the finished lines of a spinner of ${length} columns on ${columns}`, () => {
      const frames = [..."⠋⠙⠹"].map((sign) => ({ frame: `${sign} ${task(length)}` }));
      const twoLines = frames.map(({ frame }) => ({ frame: `${frame}\nplease wait` }));
      const steps = [{ done: "step 1" }, ...frames, { done: "step 2" }, frames[0], { done: "step 3" }, ...twoLines];
      const log = spinnerLog(columns, [...steps, { done: "end" }]);
      for (const options of [{ columns }, {}]) expect(flatten(log, options)).to.equal("step 1\nstep 2\nstep 3\nend\n");
    });
  }

  it("loses no finished line, whatever a spinner writes between them", () => {
    const frame = fc.integer({ min: 1, max: 300 }).map((length) => ({ frame: `⠋ ${task(length)}` }));
    const steps = fc.array(fc.oneof(frame, fc.constant({})), { maxLength: 12 });
    return check(
      fc.property(steps, fc.integer({ min: 80, max: 200 }), (drawn, columns) => {
        const numbered = drawn.map((step, index) => (step.frame ? step : { done: `step ${index}` }));
        const finished = numbered.flatMap(({ done }) => done ?? []);
        expect(flatten(spinnerLog(columns, numbered)).match(/^step \d+$/gm) ?? []).to.deep.equal(finished);
      }),
      500,
    );
  });

  for (const columns of [40, 80]) {
    it(`keeps the output above a long command that a shell recalls on ${columns} columns`, () => {
      const command = `echo ${task(columns + 10)}`;
      const shorter = `${UP}\r\x1b[C\x1b[Cls${ERASE}\r\n\r${ERASE}${UP}\x1b[4C`;
      const log = `$ ${command}\r\nok\r\n$ ${command}${shorter}\r\na.txt\r\n`;
      for (const options of [{ columns }, {}])
        expect(flatten(log, options)).to.equal(`$ ${command}\nok\n$ ls\na.txt\n`);
    });
  }
});

describe("flatten, without the width, keeps only the last frame on a wide terminal of", () => {
  const bar = (name, percent) => `${name} ${percent}% ${"█".repeat(110)}`;
  const wide = (text) => text.padEnd(120, ".");
  const frames = (draw) => [10, 50, 99].map(draw).join("");
  const CASES = {
    "nested bars": [
      `${bar("all", 0)}${frames((n) => `\n\r${bar("file", n)}${UP}`)}\r${bar("all", 99)}`,
      [bar("all", 99), bar("file", 99)],
    ],
    "bars that are blanked with spaces": [
      `${bar("all", 0)}${frames((n) => `\n\r${bar("file", n)}${UP}`)}\n${" ".repeat(119)}${UP}\r${" ".repeat(119)}\rdone`,
      ["done"],
    ],
    "lines that are updated one by one": [
      `a: waiting\n${wide("b")}\n\x1b[2A\x1b[2K\ra: done\r\x1b[2B`,
      ["a: done", wide("b")],
    ],
    "a frame that is written over": [
      `${wide("took 0s")}\n${wide("b")}\n${frames((n) => `${UP}${UP}\x1b[0G${wide(`took ${n}s`)}\n${wide("b")}\n`)}`,
      [wide("took 99s"), wide("b")],
    ],
    "a frame that is erased, and at last replaced": [
      `keep\n${frames((n) => `${bar("a", n)}\n${wide("b")}\n\x1b[2A\x1b[J`)}done\n`,
      ["keep", "done"],
    ],
  };
  for (const [name, [log, lines]] of Object.entries(CASES))
    it(name, () => expect(plain(flatten(log)).trimEnd().split("\n")).to.deep.equal(lines));
});

describe("flatten loses no line to", () => {
  const CASES = {
    "a pager that scrolls back": ["a\nb\n\x1b[H\x1bMz\n", "a\nb\nz\n"],
    "one that scrolls twice": ["a\n\x1b[H\x1bMz\r\x1bMy\n\x1b[24;1H:", "a\ny\nz\n:"],
    "a reverse index on the first line": ["a\r\x1bMz", "z\na"],
    "a move up from the top of the screen": ["a\nb\n\x1b[H\x1b[2Az\n", "a\nb\nz\n"],
    "an inserted line": [`a\nb\n${UP}\x1b[Lz`, "a\nz\nb\n"],
  };
  for (const [name, [log, expected]] of Object.entries(CASES)) it(name, () => expect(flatten(log)).to.equal(expected));

  it("thousands of inserted lines", () => {
    expect(flatten("x\r\x1b[L".repeat(5000)).match(/x/g)).to.have.length(5000);
  });
});
