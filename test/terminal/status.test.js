import { spawnSync } from "node:child_process";
import { Writable } from "node:stream";
import { expect } from "chai";
import { createCol } from "colfmt";
import { statusLine, tint } from "colfmt/terminal";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { BARE_ENV, ROOT } from "../support/command.js";
import { needs } from "../support/platform.js";
import { runs, show } from "../support/screen.js";

const col = createCol({ level: 1 });

function statusOn(options) {
  const stream = new Writable({ write: (chunk, _, done) => ((stream.output += chunk), done()) });
  Object.assign(stream, { output: "" }, options);
  return [statusLine(stream), stream, async () => (await show(stream.output, options)).lines];
}

describe("statusLine", () => {
  const { TERM } = process.env;
  beforeEach(() => (process.env.TERM = "xterm"));
  after(() => (TERM === undefined ? delete process.env.TERM : (process.env.TERM = TERM)));

  it("overwrites in place, cut to the terminal's width", async () => {
    const [status, stream, screen] = statusOn({ isTTY: true, columns: 8 });
    status.update("\x1b[31mone\ntwo three");
    expect(await screen()).to.deep.equal(["one two…"]);
    status.update("b");
    status.done();
    status.update("c");
    status.done("d");
    expect(await runs(stream.output)).to.deep.equal([["bd", ""]]);
    expect(await screen()).to.deep.equal(["b", "d"]);
  });

  it("writes its last text whole", async () => {
    const [status, , screen] = statusOn({ isTTY: true, columns: 20 });
    status.update("saving");
    status.done("Saved to /srv/out/report-final.html\n2 warnings");
    expect(await screen()).to.deep.equal(["Saved to /srv/out/re", "port-final.html", "2 warnings"]);
  });

  it("stays below other writes, and keeps a partly written line", async () => {
    const [status, stream, screen] = statusOn({ isTTY: true, columns: 20 });
    status.update("copying");
    stream.write("skipped a\n");
    expect(await screen()).to.deep.equal(["skipped a", "copying"]);
    stream.write(Buffer.from("日本"));
    status.update("moving");
    expect(await screen()).to.deep.equal(["skipped a", "日本", "moving"]);
    status.clear();
    stream.write("語");
    expect(await screen()).to.deep.equal(["skipped a", "日本語"]);
  });

  it("keeps an unfinished line that was written before its first update", async () => {
    const [status, stream, screen] = statusOn({ isTTY: true, columns: 20 });
    stream.write("Building... ");
    status.update("a.ts");
    status.done("done");
    expect((await screen()).map((line) => line.trimEnd())).to.deep.equal(["Building...", "done"]);
  });

  it("takes the row of another status", async () => {
    const [status, stream, screen] = statusOn({ isTTY: true, columns: 20 });
    status.update("a");
    const other = statusLine(stream);
    other.update("b");
    expect(await screen()).to.deep.equal(["b"]);
    for (const each of [status, other]) each.clear();
  });

  for (const writes of [
    ["12345678", "\tx"],
    ["12345678", "\t", "x"],
    ["12345678", "\b", "x"],
    ["12345678", "\rx"],
    ["123456\x1b[31m日\x1b[0m", "\t\nx"],
    ["1234567e", "\u0301", "x"],
    ["12345678\x1b[2K", "\nx"],
  ]) {
    it(`goes on after a full row as a terminal does: ${JSON.stringify(writes)}`, async () => {
      const [status, stream] = statusOn({ isTTY: true, columns: 8 });
      status.update("working");
      for (const text of writes) stream.write(text);
      status.clear();
      expect(await show(stream.output, { columns: 8 })).to.deep.equal(await show(writes.join(""), { columns: 8 }));
    });
  }

  it("leaves the screen as the other writes alone would", () => {
    const step = fc.constantFrom(
      "a",
      "bcd",
      "efghijkl",
      "日",
      "\n",
      "\x1b[31m",
      "\x1b[0m",
      "x\ny",
      "\t",
      "\r",
      undefined,
    );
    return check(
      fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
        const [status, stream] = statusOn({ isTTY: true, columns: 8 });
        for (const text of [undefined, ...steps]) {
          if (text) stream.write(text);
          else status.update("\x1b[32mworking on it");
        }
        status.clear();
        const shown = async (text) => (await show(`${text}.`, { columns: 8 })).rows;
        expect(await shown(stream.output)).to.deep.equal(await shown(steps.join("")));
      }),
    );
  });

  for (const isTintFirst of [true, false]) {
    it(`works with a tint that comes ${isTintFirst ? "before" : "after"} it, and leaves the stream as it was`, async () => {
      const [status, stream] = statusOn({ isTTY: true, columns: 20 });
      const keys = Reflect.ownKeys(stream);
      if (!isTintFirst) status.update("1");
      tint(stream, "r", { col, times: 1 });
      status.update("2");
      expect(await runs(stream.output)).to.deep.equal([["2", "red"]]);
      stream.write("a\n");
      stream.write("b\n");
      status.done("c");
      expect(await runs(stream.output)).to.deep.equal([
        ["a", "red"],
        ["bc", ""],
      ]);
      expect(Reflect.ownKeys(stream)).to.deep.equal(keys);
    });
  }

  for (const [where, options, term] of [
    ["off a terminal", {}, "xterm"],
    ["on a dumb one", { isTTY: true }, "dumb"],
  ]) {
    it(`writes only the last text ${where}, once`, () => {
      process.env.TERM = term;
      const [status, stream] = statusOn(options);
      status.update("a");
      status.clear();
      status.done();
      status.update("b");
      expect(stream.output).to.equal("");
      status.done();
      status.done();
      expect(stream.output).to.equal("b\n");
    });
  }

  it("shows controls as text off a terminal too, and keeps tabs there", () => {
    const [status, stream] = statusOn({});
    status.update("a\x1b[2J\rb");
    status.done();
    status.done("c\td");
    expect(stream.output).to.equal("a\\x1b[2J\\x0db\nc\td\n");
  });

  for (const close of ["end", "destroy"]) {
    it(`writes nothing after the stream's ${close}()`, async () => {
      for (const isTTY of [true, false]) {
        const [status, stream] = statusOn({ isTTY, columns: 20 });
        const errors = [];
        stream.on("error", (error) => errors.push(error));
        status.update("a");
        stream[close]();
        const { output } = stream;
        status.clear();
        status.update("b");
        status.done();
        await new Promise(setImmediate);
        expect([stream.output, errors]).to.deep.equal([output, []]);
      }
    });
  }
});

needs("script").describe("statusLine, on a pseudo-terminal,", () => {
  /** The screen after a scene of test/fixtures/status.js, and then a prompt. */
  async function screenAfter(scene, redirect = "") {
    const commands = `stty cols 40; "${process.execPath}" test/fixtures/status.js ${scene} ${redirect}; printf '$'`;
    const env = { ...BARE_ENV, TERM: "xterm", SHELL: "/bin/sh" };
    const output = String(spawnSync("script", ["-qec", commands, "/dev/null"], { cwd: ROOT, env }).stdout);
    return { output, ...(await show(output, { columns: 40 })) };
  }

  for (const stream of ["stderr", "stdout"]) {
    it(`makes way on ${stream} for both streams and their tints, and leaves nothing behind`, async () => {
      const { lines, output } = await screenAfter(`share ${stream}`);
      expect(lines).to.deep.equal(["result", "warning", "one two", "finished", "left behind: nothing", "$"]);
      expect(await runs(output)).to.deep.include(["result", "red"]);
    });
  }

  it("leaves a stream alone that is no terminal", async () => {
    const { lines } = await screenAfter("share stderr", "> /dev/null");
    expect(lines).to.deep.equal(["warning", "two", "finished", "$"]);
  });

  it("ends its line at an exit", async () => {
    expect((await screenAfter("exit stderr")).lines).to.deep.equal(["working", "$"]);
  });

  it("ends its line before an uncaught error is shown", async () => {
    const { lines } = await screenAfter("throw stdout");
    expect([lines[0], lines.at(-1)]).to.deep.equal(["working", "$"]);
    expect(lines).to.include("Error: broken");
  });
});
