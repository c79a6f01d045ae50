import { once } from "node:events";
import { Readable } from "node:stream";
import { text as readAll } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { plain } from "colfmt";
import { start } from "../../support/command.js";
import { needs } from "../../support/platform.js";
import { runs } from "../../support/screen.js";

/** A filter at work, whose output can be waited for. */
function talkTo(args) {
  const child = start(args);
  const closed = once(child, "close");
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (chunk) => (output += chunk));
  return {
    child,
    async say(input, expected) {
      child.stdin.write(input);
      while (!plain(output).endsWith(expected)) await once(child.stdout, "data");
    },
    async end(input) {
      if (input !== undefined) child.stdin.end(input);
      return { signal: (await closed)[1], output };
    },
  };
}

describe("when input pauses, a filter", () => {
  for (const args of [["strip"], ["r,g"], ["highlight", "--color=always"], ["flatten"], ["html", "--fragment"]]) {
    it(`writes a prompt, in colfmt ${args.join(" ")}`, async () => {
      const filter = talkTo(args);
      await filter.say("hello\nName: ", "hello\nName: ");
      expect(plain((await filter.end("Ann\n")).output)).to.equal("hello\nName: Ann\n");
    });
  }

  it("goes on in the same column, and writes nothing twice", async () => {
    const filter = talkTo(["--color=always", "--csv", "r,g,b"]);
    await filter.say('a,"b\x1b[?25l', 'a,"b');
    await filter.say(',c",d\r', "d\r");
    const { output } = await filter.end("\ne\n");
    expect(output.replace(/\x1b\[\d+m/g, "")).to.equal('a,"b\x1b[?25l,c",d\r\ne\n');
    expect((await runs(output)).join(" ")).to.equal('a,red ,, "b,c",green ,, d,blue e,red');
  });

  it("holds a progress bar, and lines that the cursor has returned to", async () => {
    const filter = talkTo(["flatten"]);
    await filter.say("start\n10%", "start\n");
    filter.child.stdin.write("\r99%\na 1\n\x1b[Aa 2\n");
    await sleep(500);
    expect((await filter.end("\x1b[Aa 3\n")).output).to.equal("start\n99%\na 3\n");
  });

  it("holds all the rows of a line that has wrapped", async () => {
    const filter = talkTo(["flatten", "--width", "4"]);
    await filter.say("ok\nworking", "ok\n");
    expect((await filter.end("\r\x1b[K\x1b[A\x1b[Kdone\n")).output).to.equal("ok\ndone\n");
  });

  it("starts a new line where one that has gone out is drawn again", async () => {
    const filter = talkTo(["flatten"]);
    await filter.say("wait", "wait");
    expect((await filter.end("\r\x1b[Kdone\n")).output).to.equal("wait\ndone\n");
  });
});

needs("signals").describe("after Ctrl-C, a filter", () => {
  for (const [how, last] of Object.entries({ "until the input ends": "", "for a second at most": undefined })) {
    it(`passes on what the producer writes, ${how}`, async () => {
      const filter = talkTo(["html"]);
      await filter.say("ping\n", "ping\n");
      filter.child.kill("SIGINT");
      await sleep(100);
      filter.child.stdin.write("1 packet sent");
      const { signal, output } = await filter.end(last);
      expect(signal).to.equal("SIGINT");
      expect(output).to.match(/ping\n1 packet sent<\/pre>[^]*<\/html>\n$/);
    });
  }
});

describe("colfmt html, in a 12 MB heap,", () => {
  // Long frames make a megabyte quick to play.
  const bar = `\x1b[32m${"#".repeat(980)}\x1b[0m 50%`;
  const FRAMES = {
    "over each other": [`\r${bar}`.repeat(1000), 1],
    "on erased lines, each of which ends": [`${`\r\x1b[K${bar}`.repeat(66)}\n`.repeat(15), 300],
    "of three lines": [`${`\x1b[2K${bar}\n`.repeat(3)}\x1b[3A`.repeat(333), 3],
  };
  for (const [how, [megabyte, bars]] of Object.entries(FRAMES)) {
    it(`takes 20 MB of frames ${how}`, async () => {
      const child = start(["html", "--fragment"], ["--max-old-space-size=12"]);
      Readable.from(Array(20).fill(megabyte)).pipe(child.stdin);
      const [html, [status]] = await Promise.all([readAll(child.stdout), once(child, "close")]);
      expect([status, html.match(/50%/g).length]).to.deep.equal([0, bars]);
    });
  }
});
