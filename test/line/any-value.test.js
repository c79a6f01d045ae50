import { expect } from "chai";
import { lineFormat } from "colfmt/layout";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { colfmt, folderWith } from "../support/command.js";

const rest = lineFormat("{...}");
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ a: inner }), 1);

function fail() {
  throw new Error("no");
}

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

const throwingGetter = Object.defineProperty({ ok: 1 }, "bad", { get: fail, enumerable: true });
const AWKWARD = [
  throwingGetter,
  { toString: fail },
  { toJSON: fail },
  new Proxy(new Map([["a", 1]]), {}),
  revoked({}),
  revoked([]),
  revoked(() => {}),
  nested(70),
  Object.create(Date.prototype),
  Object.create(null),
  new Map([[{ toString: fail }, Symbol("s")]]),
  new Error("boom"),
  new Uint8Array(2),
  Symbol("s"),
];

describe("a line, for any record,", () => {
  it("shows what cannot be read as such, and all else beside it", () => {
    expect(rest(throwingGetter)).to.equal("ok=1 bad=[unreadable]");
    expect(rest({ a: throwingGetter, b: 2 })).to.equal('a={"ok":1,"bad":"[unreadable]"} b=2');
    expect(rest({ a: revoked({}), b: [{}, { toJSON: fail }] })).to.equal('a=[unreadable] b=[{},"[unreadable]"]');
    expect(lineFormat("{bad} {ok} {c}")(Object.create(throwingGetter, { c: { value: { toString: fail } } }))).to.equal(
      "[unreadable] 1 [unreadable]",
    );
    expect(lineFormat("{a} {...}")(new Proxy(new Map(), {}))).to.equal("[unreadable] ...=[unreadable]");
    expect(lineFormat("{...|flat}")({ a: revoked({}), b: 1 })).to.equal("a=[unreadable] b=1");
  });

  it("ends what is nested too deeply in an ellipsis", () => {
    expect(rest({ deep: nested(70), b: 2 })).to.equal(`deep=${'{"a":'.repeat(64)}{…}${"}".repeat(64)} b=2`);
    expect(lineFormat("{...|flat}")({ a: nested(70) })).to.equal(`a${".a".repeat(64)}=…`);
  });

  it("ends what has too many members in an ellipsis", () => {
    const sparse = Object.assign([], { 100_000_000: 1 });
    const shared = Array.from({ length: 40 }).reduce((inner) => [inner, inner], 1);
    expect(rest(new Uint8Array(2))).to.equal("0=0 1=0");
    for (const line of [
      rest({ a: sparse, b: sparse }),
      rest({ shared }),
      lineFormat("{a}")({ a: new Uint8Array(8e6) }),
    ]) {
      expect(line.length).to.be.within(1e6, 2e7);
      expect(line.at(-1)).to.equal("…");
    }
  });

  it("holds the whole line to the limit on size", () => {
    const a = "x".repeat(2 ** 25 + 1);
    const line = lineFormat("{a}{a}{a}")({ a });
    expect([line.length, line.slice(-3)]).to.deep.equal([2 ** 26 + 2, "x……"]);
    expect(rest({ a: { b: a, c: a, d: a }, e: a }).length).to.equal(2 ** 26 + 1);
    expect(lineFormat("{a:<10000}")({ a: "\n".repeat(10_000) }).length).to.be.within(2 ** 25, 2 ** 26 + 1);
  });

  it("cuts a value after a million control characters", () => {
    expect(lineFormat("{a}")({ a: "\x7f".repeat(3e6) }).length).to.equal(4e6 + 1);
  });

  it("keeps the text of a link that stays open over too many lines", () => {
    const a = `\x1b]8;;https://a.example/${"x".repeat(20_000)}\x07${"a\n".repeat(10_000)}`;
    expect(lineFormat("{a}")({ a })).to.equal("a\n".repeat(10_000).trimEnd());
  });

  it("indents less where the blanks would far outweigh the value", () => {
    const lines = lineFormat("{time} {msg}")({ time: "t".repeat(16_000), msg: "a\nb\nc" }).split("\n");
    expect(lines.slice(1)).to.deep.equal(["    b", "    c"]);
  });

  it("bounds a long chain of filters in a preview", async () => {
    const cwd = folderWith({ "a.yaml": `line: "{msg${"|json".repeat(30)}}"` });
    const { status, stdout } = await colfmt(["check", "a.yaml"], { cwd });
    expect([status, stdout.length < 3000]).to.deep.equal([0, true]);
  });

  it("is text", () => {
    const filters =
      "json upper join first(2) basename number bar(3) plural('a') time ago link autocolor if(a) divide(a)".split(" ");
    const lines = [...filters.map((filter) => `{a|${filter}}`), "{a.b:<3.5} {...}", "{?{a:<*}}", "{...|flat}"].map(
      (format) => lineFormat(format, { width: 20 }),
    );
    const value = fc.oneof(
      fc.nat(AWKWARD.length - 1).map((index) => () => AWKWARD[index]),
      fc.anything({
        withBigInt: true,
        withDate: true,
        withMap: true,
        withSet: true,
        withTypedArray: true,
        withBoxedValues: true,
        withSparseArray: true,
      }),
    );
    return check(
      fc.property(value, (given) => {
        // fast-check cannot hold a revoked proxy, so an awkward value comes inside a function.
        const a = typeof given === "function" ? given() : given;
        const records = [{ a }, { a: [a], b: { a } }, ...(typeof a === "object" && a !== null ? [a] : [])];
        for (const record of records) for (const line of lines) expect(line(record)).to.be.a("string");
      }),
    );
  });
});
