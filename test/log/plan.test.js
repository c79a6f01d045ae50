// A line whose keys have come before takes a plan. A byte-order mark before the line keeps it on the general path.
import { expect } from "chai";
import { logFormatter } from "colfmt/log";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { importSource } from "../support/internals.js";
import { AT, COLOR, NO_COLOR, SECONDS } from "./support.js";

const { FAMILIES, USUAL } = await importSource("log/loggers/table.ts");
const { Shape, shapeOf } = await importSource("log/plan/shape.ts");

const nested = (depth) => `${"[".repeat(depth)}${"]".repeat(depth)}`;
// prettier-ignore
const VALUES = {
  level: ['"info"', '"error"', '"WRN"', '"log"', '"I"', '"audit"', '"30"', "30", "50", "3", "17", "35", "400", "null", '"null"'],
  number: ["0", "1", "20", "153", "-1.50", "1e3", "01", "NaN", `${SECONDS}`, `${SECONDS * 1000}`, `${SECONDS * 1000}.0`],
  date: [`"${AT}"`, '"2026-03-04 14:03:07.250 UTC"', '"2026-13-01"', '"153ms"', '"soon"', `"${SECONDS}"`],
  text: ['"a"', '""', '"a b=c"', '"é東😀"', '"\\"a\\"\\n at b"', '"\\u001b[31m\\udc9b"', '"\udc9b"', '"\x7f"', '"\t"', '"\\x"', '"{a}"', "true"],
  object: [
    "{}", "[]", '{"a":1,"b":[null,"c"]}', '{"a":1,"a":2}', '{"a":":","b":{"a":2}}', '{"a": 1}', '{"a":1,}', "[1,]", '["\\u00e9"]', nested(3), nested(64),
    '{"level":"error","message":"b"}', '{"seconds":1772633000}', '{"stack":"a\\nb"}', '{"trace":[{"line":1}]}', '{"a":"\udc9b"}',
  ],
};
const anyValue = fc.oneof(...Object.values(VALUES).map((values) => fc.constantFrom(...values)));
const likely = (kind) => {
  const values = VALUES[kind === "integer" ? "number" : kind] ?? VALUES.text;
  return fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...values) }, { weight: 1, arbitrary: anyValue });
};

/** The keys of a marker, in its order, each with the kind of value that it is likely to have. */
function keysOf({ has, first, beforeLast, last }, family, extra) {
  const kinds = new Map([[family.level[0], "level"], [family.msg[0], "text"], ...Object.entries(has)]); // prettier-ignore
  const placed = [first, beforeLast, last];
  const middle = [...kinds.keys()].filter((key) => !placed.includes(key));
  const kindOf = (key) => (family.level.includes(key) ? "level" : kinds.get(key));
  const own = (keys) => keys.flatMap((key) => (key ? [[key, kindOf(key)]] : []));
  return [...own([first, ...middle]), ...extra, ...own([beforeLast, last])];
}

// prettier-ignore
const EXTRA = [
  ["a", "text"], ["a", "object"], ["b", "object"], ["n", "number"], ["é k", "text"], ["\\u0061", "text"], ["a.b", "text"], ["pid", "number"], ["hostname", "text"],
  ["v", "number"], ["time", "date"], ["time", "number"], ["ts", "number"], ["timestamp", "date"], ["msg", "text"], ["event", "object"], ["log", "object"],
  ["severity", "level"], ["levelno", "number"], ["stack", "text"], ["endOfBatch", "text"], ["error", "object"],
];
const MARKERS = [{ ...USUAL, markers: [{ has: {} }] }, ...FAMILIES].flatMap((family) =>
  family.markers.map((marker) => [marker, family]),
);

/** Lines with the same keys. Each differs from the first in one value. */
const similarLines = fc
  .tuple(fc.constantFrom(...MARKERS), fc.array(fc.constantFrom(...EXTRA), { maxLength: 3 }), fc.constantFrom("", " "))
  .chain(([marker, extra, blank]) => {
    const keys = keysOf(...marker, extra);
    const lineOf = (values) => `{${keys.map(([key], index) => `"${key}":${blank}${values[index]}`).join(`,${blank}`)}}`;
    const values = fc.tuple(...keys.map(([, kind]) => likely(kind)));
    const varied = ([first, ...others]) => others.flatMap((other) => other.map((each, at) => first.with(at, each)));
    return fc.tuple(values, values, values).map((all) => varied(all).map(lineOf));
  });

// prettier-ignore
const OPTIONS = [
  {}, { col: COLOR }, { level: "warn" }, { level: "audit", levels: { 35: "audit", 3: "debug" } }, { from: "logfmt" },
  { hide: ["a", "b.a", "msg"] }, { hide: ["*.a"] }, { keys: { time: "n", level: "b.level", msg: "a" } }, { keys: { level: "a" }, level: "warn" },
  { format: "{time} {level} {msg}{...|lines}" }, { format: "{pid} {a.b} {b|json} {message} {...}" }, { format: "{?{n|divide(v)}} {...|flat}" },
];

describe("a record with a plan", () => {
  it("shows as it does on the general path", () => {
    // Each log is kept, so that a plan also meets the records of later cases.
    const logs = OPTIONS.map((options) => logFormatter({ col: NO_COLOR, ...options }));
    const isSame = (show, lines) => {
      for (const line of [...lines, ...lines]) {
        const general = show(`\ufeff${line}`);
        expect(show(line)?.replace("\ufeff", ""), line).to.equal(general?.replace("\ufeff", ""));
      }
    };
    check(fc.property(fc.constantFrom(...logs), similarLines, isSame), 1000);
  });

  // Each record follows many that differ from it in one value.
  // prettier-ignore
  const CHANGES = [
    [`{"time":#,"ts":"${AT}","msg":"a"}`, '"2026-13-01"', `"${AT}"`],
    ['{"level":"info","msg":"a","time":#}', `${SECONDS}`, "153"],
    ['{"level":40,"time":#,"message":"a"}', `${SECONDS * 1000}`, `${SECONDS}`, { level: "error" }],
    ['{"level":#,"msg":"a"}', "40", '"40"', { level: "error" }],
    ['{"level":30,"msg":"a","pid":1,"hostname":"h","v":#}', "1", "2"],
    ['{"log":#,"msg":"a"}', "1", '{"level":"warn"}'],
    ['{"msg":"a","b":#}', '{"c":1,"d":2}', '{"c":1,"c":2}'],
    ['{"msg":"a","b":#}', '{"c":1}', '{"trace":[{"line":1}]}'],
    ['{"msg":"a","b":#}', "1", '{"c":1}', { format: "{...|flat}" }],
    ['{"msg":"a","b":#}', "1", '{"c":1}', { hide: ["b.c"] }],
    ['{"msg":"a","stack":#}', '"b"', '"b\\nc"'],
    ['{"a":1,"a":#}', "1", "2"],
    ['{"@t":"","@mt":"{a}","a":#}', "1", "2"],
  ];
  for (const [line, usual, other, options] of CHANGES) {
    it(`does not hold ${line.replace("#", other)} to the plan for ${usual}`, () => {
      const [show, fresh] = [0, 1].map(() => logFormatter({ col: NO_COLOR, ...options }));
      for (let count = 0; count < 9; count++) show(line.replace("#", usual));
      expect(show(line.replace("#", other))).to.equal(fresh(line.replace("#", other)));
    });
  }

  it("keeps its place among text, and the parts of Docker's", () => {
    const show = logFormatter({ col: NO_COLOR, level: "info" });
    const [record, hidden] = ['{"level":30,"msg":"a"}', '{"level":20,"msg":"a"}'];
    show(Array(4).fill(record).join("\n"));
    const lines = ["\x1b[31mred", hidden, "red", record, "plain", '{"log":"part","stream":"s"}', record, `${record}}`];
    expect(show(lines.join("\n")).split("\n")).to.deep.equal([
      ...["\x1b[31mred\x1b[39m", "\x1b[31mred\x1b[39m", "INFO  a", "plain", "part stream=s", "INFO  a", `${record}}`],
    ]);
  });
});

describe("a line's shape", () => {
  function valuesOf(line) {
    const root = new Shape();
    for (let count = 0; count < 100; count++) {
      const values = [];
      if (shapeOf(line, root, values)) return values.map(String);
    }
    return undefined;
  }

  it("is found for what loggers write", () => {
    expect(valuesOf('{"a":-1.5,"b":"x","c":"\\"","d":{"e":[true]},"f":null}\r\n')).to.deep.equal(
      ["-1.5", "x", '"', '{"e":[true]}', "null"], // prettier-ignore
    );
    expect(valuesOf('{"a": 1, "b": "😀"}')).to.deep.equal(["1", "😀"]);
  });

  it("is not kept for very many keys or a very long line", () => {
    const withKeys = (length) => JSON.stringify({ ...Array.from({ length }, () => 1) });
    expect([valuesOf(withKeys(64)).length, valuesOf(withKeys(65))]).to.deep.equal([64, undefined]);
    expect(valuesOf(JSON.stringify({ a: "x".repeat(16_384) }))).to.equal(undefined);
  });
});
