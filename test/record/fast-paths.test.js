import { expect } from "chai";
import { lineFormat } from "colfmt/layout";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";

describe("a fast path of a filter", () => {
  it("rounds a number as it rounds its text", () => {
    const nearHalf = fc.tuple(fc.integer(), fc.nat(12)).map(([digits, places]) => Number(`${digits}5e-${places}`));
    check(
      fc.property(fc.oneof(fc.double(), fc.double({ min: -99, max: 99 }), nearHalf), fc.nat(12), (n, decimals) => {
        const line = lineFormat(`{n|fixed(${decimals})}`);
        expect(line({ n })).to.equal(line({ n: String(n) }));
      }),
      1000,
    );
  });

  it("reads a usual ISO text as it reads one with an offset", () => {
    const upTo = (most) => fc.nat(most).map((number) => String(number).padStart(2, "0"));
    const parts = fc.tuple(upTo(13), upTo(32), upTo(25), upTo(60), upTo(61), fc.constantFrom("", ".025", ".0251"));
    const line = lineFormat("{at|iso}");
    check(
      fc.property(parts, ([month, day, hour, minute, second, fraction]) => {
        const text = `2026-${month}-${day}T${hour}:${minute}:${second}${fraction}`;
        expect(line({ at: `${text}Z` })).to.equal(line({ at: `${text}+00:00` }).replace("+00:00", "Z"));
      }),
      1000,
    );
  });
});
