import { expect } from "chai";
import { importSource } from "../../support/internals.js";

const { TokenParser } = await importSource("core/spec/token-parser.ts");

const parserOf = (postprocess) =>
  new TokenParser({
    ParserStart: "pair",
    ParserRules: [{ name: "pair", symbols: [{ literal: "a" }, { literal: "b" }], postprocess }],
  });
const tokens = (text) => [...text].map((letter) => ({ text: letter }));

describe("a token parser", () => {
  it("goes on after a rejection as if nothing had been fed", () => {
    const parser = parserOf(() => "read");
    expect(["ax", "b", "a", "b"].map((text) => parser.tryFeed(tokens(text)))).to.deep.equal([false, false, true, true]);
    expect(parser.results()).to.deep.equal(["read"]);
  });

  it("lets a bug in a rule's code through", () => {
    expect(() => parserOf(() => null.typo).tryFeed(tokens("ab"))).to.throw(TypeError, "typo");
  });

  it("throws, and does not retry, if the grammar rejects a stand-in", () => {
    expect(() => parserOf().feed(tokens("x"))).to.throw("A bug in colfmt's grammar");
  });
});
