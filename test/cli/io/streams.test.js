import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { text as readAll } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { plain } from "colfmt";
import fc from "fast-check";
import { check } from "../../support/arbitraries.js";
import { BARE_ENV, colfmt, folderWith, start } from "../../support/command.js";
import { importSource } from "../../support/internals.js";
import { needs } from "../../support/platform.js";

const { decodeUtf8, encodeUtf8 } = await importSource("text/bytes/utf8.ts");

const TEXT_FILTERS = [["strip"], ["c,y,_", "--color=always"], ["c,y"], ["highlight", "--color=always", ".", "r"]];
const FILTERS = [...TEXT_FILTERS, ["html"], ["flatten"]];

const latin1 = (text) => Buffer.from(text, "latin1");
const withoutSgr = (bytes) => latin1(bytes.toString("latin1").replace(/\x1b\[[\d;]*m/g, ""));

for (const args of TEXT_FILTERS) {
  describe(`colfmt ${args.join(" ")}`, () => {
    it("changes no byte but escapes", async () => {
      const input = latin1("\xef\xbb\xbfa\t b  c \r\n\n caf\xe9 \x9b31m \x9d\xff\xc3\n\xe6\x97\xa5\0 \r last\xe6");
      const { bytes } = await colfmt(args, { input });
      expect(withoutSgr(bytes)).to.deep.equal(input);
      expect(bytes.subarray(0, 3)).to.deep.equal(input.subarray(0, 3));
    });

    it("decodes UTF-16 that has a byte-order mark", async () => {
      const littleEndian = Buffer.from("\ufeffa 日🚀\r\nb", "utf16le");
      for (const input of [littleEndian, Buffer.from(littleEndian).swap16()]) {
        expect(String(withoutSgr((await colfmt(args, { input })).bytes))).to.equal("a 日🚀\r\nb");
      }
    });
  });
}

for (const args of FILTERS) {
  describe(`colfmt ${args.join(" ")} on a stream`, () => {
    it("writes a line as soon as it is complete, wherever the chunks end", async () => {
      const input = Buffer.from("first\n\x1b[31m日 a\nb\x1b[0m c\n");
      const child = start(args);
      let output = "";
      child.stdout.setEncoding("utf8").on("data", (chunk) => (output += chunk));
      child.stdin.write(input.subarray(0, 6));
      while (!plain(output).includes("first")) await once(child.stdout, "data");
      for (const byte of input.subarray(6)) await sleep(3, child.stdin.write(Buffer.of(byte)));
      child.stdin.end();
      await once(child, "close");
      expect(output).to.equal((await colfmt(args, { input })).stdout);
    });

    it("ends quietly when its reader does", async () => {
      const child = start(args);
      const stderr = readAll(child.stderr);
      const endless = new Readable({ read: () => endless.push("a b c\n".repeat(1000)) });
      endless.pipe(child.stdin).on("error", () => endless.destroy());
      await once(child.stdout, "data");
      child.stdout.destroy();
      expect([(await once(child, "close"))[0], await stderr]).to.deep.equal([0, ""]);
    });
  });
}

describe("a stderr that takes nothing", () => {
  it("does not cut stdout short", async () => {
    const child = start(["table"]);
    child.stderr.destroy();
    // The title is left out with a note.
    child.stdin.end(`Stock\nitem,count,price\n${"green tea,3,4\n".repeat(20_000)}`);
    const [stdout, [status]] = await Promise.all([readAll(child.stdout), once(child, "close")]);
    expect([status, stdout.match(/tea/g).length]).to.deep.equal([0, 20_000]);
  });
});

describe("a filter", () => {
  it("passes 50 MB through a 24 MB heap to a slow reader", async () => {
    const child = start(["c,y,_", "--color=always"], ["--max-old-space-size=24"]);
    const megabyte = `a b ${"c".repeat(995)}\n`.repeat(1000);
    let sent = 0;
    new Readable({
      read() {
        this.push(sent++ < 50 ? megabyte : null);
      },
    }).pipe(child.stdin);
    const closed = once(child, "close");
    await sleep(1000);
    expect(sent, "megabytes taken while nothing was read").to.be.below(10);
    let received = 0;
    for await (const chunk of child.stdout) received += chunk.length;
    expect([(await closed)[0], received]).to.deep.equal([0, 50_000 * (1000 + 20)]);
  });

  it("takes a line of 64 MiB, and names a longer one", async () => {
    const longest = "x".repeat(64 * 1024 * 1024);
    const { status, stdout, stderr } = await colfmt(["strip"], { input: `${longest}\n${longest}x` });
    expect([status, stdout.length, stderr]).to.deep.equal([
      1,
      longest.length + 1,
      "colfmt: stdin:2: Line too long; the limit is 64 MiB\n",
    ]);
  });

  it("counts a line in bytes in flatten too", async () => {
    const input = `a\n${"日".repeat(Math.ceil(2 ** 26 / 3))}\n`;
    const { status, stderr } = await colfmt(["flatten"], { input });
    expect([status, stderr]).to.deep.equal([1, "colfmt: stdin:2: Line too long; the limit is 64 MiB\n"]);
  });

  it("reads files in order, and - as stdin", async () => {
    const cwd = folderWith({ a: "\x1b[1ma\n", b: "b" });
    expect((await colfmt(["strip", "a", "-", "b"], { cwd, input: "in\n" })).stdout).to.equal("a\nin\nb");
  });

  needs("git").it("turns git's coloured log into its plain one", async () => {
    const cwd = folderWith({ "notes.txt": "one \r\ntwo\n" });
    const git = (...args) =>
      execFileSync("git", ["-c", "user.name=test", "-c", "user.email=", ...args], {
        cwd,
        env: BARE_ENV,
        stdio: "pipe",
      });
    git("init");
    git("add", ".");
    git("commit", "-m", "Add notes");
    const input = git("log", "-p", "--stat", "--color");
    expect(String(input)).to.include("\x1b[");
    expect((await colfmt(["strip"], { input })).bytes).to.deep.equal(git("log", "-p", "--stat", "--no-color"));
  });

  it("gets any bytes back from their text", () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x80, 0x90, 0xa0, 0xb2, 0xe0, 0xed, 0xf0, 0xf4));
    return check(
      fc.property(
        fc.array(byte),
        (bytes) => void expect([...encodeUtf8(decodeUtf8(Uint8Array.from(bytes)))]).to.deep.equal(bytes),
      ),
      3000,
    );
  });
});
