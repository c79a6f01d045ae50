import { expect } from "chai";
import { createCol } from "colfmt";
import { table } from "colfmt/layout";
import fc from "fast-check";
import { check } from "../../support/arbitraries.js";

const col = createCol({ level: 0 });
const red = (text) => `\x1b[31m${text}\x1b[39m`;

/** The indexes of the rows that show, in their order. */
function shownOf(rows, options) {
  const numbered = rows.map((row, index) => ({ ...row, index }));
  const text = table(numbered, { columns: { index: "_" }, header: false, heading: false, col, ...options });
  return text.split(/\s+/).filter(Boolean).map(Number);
}

function sorted(values, sort = "v") {
  const rows = values.map((v) => ({ v }));
  return shownOf(rows, { sort }).map((index) => values[index]);
}

// prettier-ignore
const ORDERS = {
  "numbers, also as text": [-Infinity, "-20", -3, "-.5", 0, "3.25", "3.5", " 9 ", red(10), "1e3", Infinity],
  "big integers": [9007199254740992, "9007199254740993", 9007199254740994n, "12345678901234567890", 12345678901234567891n],
  "versions": ["v1.2.9", "v1.2.10", "v1.10.0", "v9", "v010", "v10", "v10-beta"],
  "text in any case, with accents, styled or wide": ["a", "Ärger", "B", "b", "b 2", "b2", red("c"), "éa", "Eb", "z", "日本"],
  "dates of any zone": ["2025-12-31", "2026-03-04T13:00:00+05:00", new Date("2026-03-04T09:00Z"), "2026-03-04T05:00-05", "2026-03-04 10:30"],
  "fractions of a millisecond": ["2026-03-04T14:03:07.1Z", "2026-03-04T15:03:07.1004+01:00", "2026-03-04T14:03:07.10041Z", "2026-03-04T14:03:07.1009Z", "2026-03-04T14:03:07.1091Z", "2026-03-04T14:03:07.1100Z"],
  "text that only starts with a long number": ["9", "1234567890123456a", "1234567890123457 b"],
  "levels among many numbers": [1, 2, 3, 4, 5, "warn", "error"],
  "levels by severity": ["trace", "DEBUG", red("info"), "Warning", "error", "fatal"],
  "syslog's levels": ["debug", "info", "notice", "warning", "err", "crit", "alert", "emerg"],
  "winston's levels": ["silly", "debug", "verbose", "http", "info", "warn", "error"],
  "levels before other text": ["warn", "error", "audit", "ok"],
  "words that only happen to be levels": ["alert", "bob", "fine", "gus", "ivy"],
  "one level among words": ["ftp", "http"],
  "mixed kinds": [5, "10", new Date(0), "2026-03-04", "2026-13-45", false, true, ["x"], { a: 1 }],
};

describe("sort", () => {
  for (const [name, values] of Object.entries(ORDERS)) {
    it(`orders ${name}`, () => {
      expect(sorted(values.toReversed())).to.deep.equal(values);
      expect(sorted(values, "-v")).to.deep.equal(values.toReversed());
    });
  }

  it("takes a date with no zone for UTC, in any zone", () => {
    const dates = ["2026-03-03T23:30Z", "2026-03-04", "2026-03-04T00:30", "2026-03-04T01:00Z"];
    const { TZ } = process.env;
    try {
      for (process.env.TZ of ["Asia/Tokyo", "America/Lima"]) expect(sorted(dates.toReversed())).to.deep.equal(dates);
    } finally {
      if (TZ === undefined) delete process.env.TZ;
      else process.env.TZ = TZ;
    }
  });

  it("has the same rows past those that are written ahead", () => {
    const rows = [3, 1, 2].map((n) => [n, "x".repeat(2 ** 23)]);
    expect(table(rows, { sort: "0", col }) === table([rows[1], rows[2], rows[0]], { col })).to.equal(true);
  });

  it("puts missing values last in both directions", () => {
    const missing = [undefined, null, "", " ", NaN, new Date(NaN)];
    expect(sorted([...missing, 2, 1])).to.deep.equal([1, 2, ...missing]);
    expect(sorted([...missing, 1, 2], "-v")).to.deep.equal([2, 1, ...missing]);
  });

  it("keeps equal values in their order, in both directions", () => {
    for (const equal of [
      [1, "1.0", 1n],
      ["warning", "WARN"],
      ["2026-03-04", new Date("2026-03-04T00:00Z")],
    ]) {
      expect(sorted(equal)).to.deep.equal(equal);
      expect(sorted(equal, "-v")).to.deep.equal(equal);
    }
  });

  it("goes by each later path where the earlier ones are equal", () => {
    const rows = [
      [1, 1],
      [2, 2],
      [1, 3],
      [2, 1],
    ].map(([a, c]) => ({ a, b: { c } }));
    expect(shownOf(rows, { sort: ["-a", "b.c"] })).to.deep.equal([3, 1, 0, 2]);
  });

  it("reads each key once", () => {
    let reads = 0;
    const rows = [3, 1, 2].map((n) => Object.defineProperty({ n }, "key", { get: () => (reads++, n) }));
    expect(table(rows, { sort: "key", col })).to.equal("n\n1\n2\n3");
    expect(reads).to.equal(3);
  });
});

describe("where", () => {
  const rows = [
    { level: "warn", cpu: 70, tags: ["a", "b"], up: true },
    { level: red("ERROR"), cpu: "69.9", tags: [], up: false },
    { level: "info", cpu: 100, tags: new Set(["b"]), up: null, net: { port: 80 } },
  ];
  const CASES = [
    [{ level: "WARN" }, [0]],
    [{ level: ["warn", "error"] }, [0, 1]],
    [{ cpu: "70+" }, [0, 2]],
    [{ cpu: 69.9 }, [1]],
    [{ cpu: "70+", level: ["info", "error"] }, [2]],
    [{ tags: "b" }, [0, 2]],
    [{ up: false }, [1]],
    [{ up: null }, [2]],
    [{ net: "" }, [0, 1]],
    [{ "net.port": 80 }, [2]],
    [{ level: [] }, []],
    [{ level: undefined }, [0, 1, 2]],
    [false, [0, 1, 2]],
  ];
  for (const [where, shown] of CASES) {
    it(`keeps ${JSON.stringify(shown)} for ${JSON.stringify(where)}`, () =>
      expect(shownOf(rows, { where })).to.deep.equal(shown));
  }
});

describe("group", () => {
  it("takes values that look the same for the same", () => {
    const rows = ["é", "E", "e\u0301", red("é"), "É"].map((v) => ({ v }));
    expect(shownOf(rows, { group: "v" })).to.deep.equal([0, 2, 3, 1, 4]);
  });
});

describe("any rows", () => {
  const value = fc.oneof(fc.constantFrom(...Object.values(ORDERS).flat(), undefined, null), fc.string(), fc.double());
  const rows = fc.array(fc.record({ a: value, b: fc.constantFrom(1, "1", "x", null, "") }), { maxLength: 20 });
  const sort = fc.shuffledSubarray(["a", "-a", "b", "-b"]);

  it("are all shown once, and the caller's list is not changed", () =>
    check(
      fc.property(rows, sort, fc.constantFrom("a", "b", false), (given, sort, group) => {
        expect(shownOf(given, { sort, group })).to.have.members([...given.keys()]);
        // A change of a frozen list would throw.
        table(Object.freeze(given.map(Object.freeze)), { sort, group, footer: "{rows|take(-1)|count}", col });
      }),
    ));

  it("have one order, whichever they came in", () =>
    check(
      fc.property(rows, (given) => {
        // Equal values stay as they came, so the second key settles them.
        const named = given.map((row, id) => ({ ...row, id }));
        const idsOf = (list) => shownOf(list, { sort: ["a", "id"] }).map((index) => list[index].id);
        expect(idsOf(named.toReversed())).to.deep.equal(idsOf(named));
      }),
    ));

  it("have the same order as numbers, which take a fast path, and as text", () =>
    check(
      fc.property(
        fc.array(fc.oneof(fc.double({ min: -1e15, max: 1e15, noNaN: true }), fc.nat(3))),
        sort,
        (numbers, sort) => {
          const orderOf = (values) =>
            shownOf(
              values.map((a) => ({ a })),
              { sort },
            );
          expect(orderOf(numbers)).to.deep.equal(orderOf(numbers.map(String)));
        },
      ),
    ));

  it("stand together in groups, which are in the order of their first rows", () =>
    check(
      fc.property(rows, sort, (given, sort) => {
        const nameOf = (index) => String(given[index].b ?? "");
        const order = shownOf(given, { sort });
        const expected = [...new Set(order.map(nameOf))].flatMap((name) => order.filter((row) => nameOf(row) === name));
        expect(shownOf(given, { sort, group: "b" })).to.deep.equal(expected);
      }),
    ));
});
