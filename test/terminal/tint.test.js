import { Console } from "node:console";
import { Writable } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { expect } from "chai";
import { createCol } from "colfmt";
import { surround, tint } from "colfmt/terminal";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";

const col = createCol({ level: 3 });

class Sink extends Writable {
  chunks = [];

  _write(chunk, _encoding, done) {
    this.chunks.push(chunk);
    done();
  }

  get bytes() {
    return Buffer.concat(this.chunks);
  }

  async look() {
    return (await runs(String(this.bytes))).map((run) => run.join(" ").trim());
  }
}

function tinted(style, options) {
  const sink = new Sink();
  return [sink, tint(sink, style, { col, ...options })];
}

describe("tint", () => {
  it("takes a formatter at its own level, and a style function at the stream's", () => {
    const [formatted, styled] = [col.compile("#ff8800"), col.hex("#ff8800")].map((style) => {
      const sink = new Sink();
      tint(sink, style);
      sink.write("a");
      return String(sink.bytes);
    });
    expect(formatted).to.equal("\x1b[38;2;255;136;0ma\x1b[39m");
    expect(styled).to.equal(createCol({ stream: new Sink() }).hex("#ff8800")("a"));
  });

  it("styles writes and console.log until it is undone", async () => {
    const [sink, undo] = tinted("rb");
    new Console(sink).log("a");
    undo();
    sink.write("b");
    expect(await sink.look()).to.deep.equal(["a red bold", "b"]);
  });

  it("takes a function, and a count of writes", async () => {
    const [sink] = tinted((text) => text.toUpperCase(), { times: 2 });
    for (const text of "abc") sink.write(text);
    expect([String(sink.bytes), Object.hasOwn(sink, "write")]).to.deep.equal(["ABc", false]);
  });

  it("uses the stream's own level by default", () => {
    const sink = new Sink();
    tint(sink, "r");
    sink.write("a");
    expect(String(sink.bytes)).to.equal(createCol({ stream: sink })("a").r);
  });

  it("keeps write's return value and callback", async () => {
    const sink = new Writable({ highWaterMark: 20, write: (_chunk, _encoding, done) => setImmediate(done) });
    tint(sink, "r", { col });
    let returned;
    await new Promise((done) => (returned = [sink.write("a"), sink.write("b".repeat(20), "utf8", done)]));
    expect(returned).to.deep.equal([true, false]);
  });

  it("keeps the encoding, and bytes that are not UTF-8", () => {
    const [sink] = tinted("r");
    sink.write("é", "latin1");
    sink.write("6869", "hex");
    sink.write(Uint8Array.of(0xff, 0x9b));
    expect(sink.bytes.toString("latin1")).to.equal(`${col("é").r}${col("hi").r}\x1b[31m\xff\x9b\x1b[39m`);
  });

  it("takes writes that end inside a character or a sequence", async () => {
    const [sink] = tinted("r");
    for (const byte of Buffer.from("日\x1b[38;5;208m🚀\x1b]8;;https://a.example/\x1b\\a\x1b]8;;\x07\x1b[0mb"))
      sink.write(Buffer.of(byte));
    expect(await sink.look()).to.deep.equal(["日 red", "🚀 208", "a 208 <https://a.example/>", "b red"]);
  });

  it("styles bytes that a Latin-1 string spells, wherever it is divided", () => {
    const spelled = Buffer.from("日本語").toString("latin1");
    for (const pieces of [[spelled], [spelled.slice(0, 4), spelled.slice(4)]]) {
      const [sink] = tinted("r");
      for (const piece of pieces) sink.write(piece, "latin1");
      expect(String(sink.bytes).replace("\x1b[39m\x1b[31m", "")).to.equal(col("日本語").r);
    }
  });

  it("gives held text back in its own encoding", () => {
    const [sink, undo] = tinted("r");
    sink.write("a\x1b[3", "utf16le");
    undo();
    expect(sink.bytes.toString("utf16le")).to.equal(`${col("a").r}\x1b[3`);
  });

  it("passes a long sequence on whole", () => {
    const clipboard = `\x1b]52;c;${"QUJD".repeat(4000)}\x1b\\`;
    const [sink] = tinted("r");
    for (const piece of clipboard.match(/[^]{1,5336}/g)) sink.write(piece);
    expect(String(sink.bytes)).to.equal(`\x1b[31m${clipboard}\x1b[39m`);
  });

  it("loses no held byte when it is undone, or when the stream ends", async () => {
    const [sink, undo] = tinted("r");
    sink.write(Buffer.of(0xe6));
    undo();
    sink.write(Buffer.of(0x97, 0xa5));
    tint(sink, "g", { col });
    await new Promise((done) => sink.end(Buffer.of(0x61, 0xe6), done));
    expect(sink.bytes).to.deep.equal(Buffer.concat([Buffer.from(`日${col("a").g}`), Buffer.of(0xe6)]));
  });

  for (const order of [
    [0, 1, 2],
    [2, 1, 0],
    [1, 0, 2],
    [1, 1, 2, 0, 0],
  ]) {
    it(`leaves the stream as it was, undone in the order ${order}`, () => {
      for (const sink of [new Sink(), { write() {} }]) {
        const before = Object.getOwnPropertyDescriptors(sink);
        const undos = ["r", "g", "_b"].map((style) => tint(sink, style, { col }));
        for (const index of order) undos[index]();
        expect(Object.getOwnPropertyDescriptors(sink)).to.deep.equal(before);
      }
    });
  }

  it("keeps the inner tint when the outer is undone", async () => {
    const [sink, undoOuter] = tinted("rb");
    tint(sink, "g", { col });
    sink.write("a");
    undoOuter();
    sink.write("b");
    expect(await sink.look()).to.deep.equal(["a green bold", "b green"]);
  });

  it("leaves another's wrapper of write in place", () => {
    const [sink, undo] = tinted("r");
    const { write } = sink;
    sink.write = (text) => write(`${text}!`);
    undo();
    sink.write("a");
    expect(String(sink.bytes)).to.equal("a!");
  });

  it("refuses bad arguments before it touches the stream", () => {
    const sink = new Sink();
    errorOf(() => tint(sink, "T"), "unknown_code");
    errorOf(() => tint(sink, "r", { times: 1.5 }), "invalid_type");
    errorOf(() => tint(undefined, "r"), "invalid_type");
    expect([sink, process.stdout].map((stream) => Object.hasOwn(stream, "write"))).to.deep.equal([false, false]);
  });
});

describe("surround", () => {
  it("nests, waits for a promise, and gives the result", async () => {
    const sink = new Sink();
    const action = async () => {
      await tick();
      surround(sink, "_b", () => sink.write("a"), { col });
      sink.write("b");
      return 7;
    };
    expect(await surround(sink, "r", action, { col })).to.equal(7);
    sink.write("c");
    expect(await sink.look()).to.deep.equal(["a red bold", "b red", "c"]);
  });

  it("is undone by a throw and by a rejection", async () => {
    const sink = new Sink();
    expect(() => surround(sink, "r", () => JSON.parse("{"), { col })).to.throw(SyntaxError);
    expect(await surround(sink, "r", () => Promise.reject("no"), { col }).catch(String)).to.equal("no");
    sink.write("a");
    expect(String(sink.bytes)).to.equal("a");
  });
});
