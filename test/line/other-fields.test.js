import { expect } from "chai";
import { createCol } from "colfmt";
import { lineFormat } from "colfmt/layout";
import { logFormatter } from "colfmt/log";
import { defineTheme } from "colfmt/theme";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { runs } from "../support/screen.js";

const col = createCol({ level: 1, env: {} });
const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });
const cycle = { n: 1 };
cycle.self = cycle;
const broken = new Proxy({}, { ownKeys: () => [].no.keys });
const secret = { password: "x", toJSON: () => "hidden" };

function describeCases(title, cases) {
  describe(title, () => {
    for (const [name, [format, record, shown]] of Object.entries(cases)) {
      it(name, () => expect(lineFormat(format, { col })(record)).to.equal(shown));
    }
  });
}

// prettier-ignore
describeCases("* in omit", {
  "is any one key": ["{...|omit(req.*.cookie)}", { req: { a: { cookie: 1, b: 2 }, c: { cookie: 3 }, cookie: 4 } }, 'req={"a":{"b":2},"cookie":4}'],
  "may come first": ["{...|omit(*.id)}", { id: 1, a: { id: 2, b: { id: 3 } }, c: { id: 4 } }, 'id=1 a={"b":{"id":3}}'],
  "may come last": ["{...|omit(a.*, b.*, c.*, d.*)}", { a: { x: 1 }, b: [1], c: 2, d: [] }, "c=2 d=[]"],
  "matches within a key that has dots": ["{...|omit(req.*.cookie)}", { "req.a.cookie": 1, "req.b": { cookie: 2, c: 3 }, "res.a.cookie": 4, "req.a.cookie.x": 5 }, 'req.b={"c":3} res.a.cookie=4 req.a.cookie.x=5'],
  "stands for a whole key that has dots": ["{...|omit(*.id, x.y.*)}", { "a.b": { id: 1, c: 2 } }, 'a.b={"c":2}'],
  "leads to each member of a list": ["{...|omit(users.*.pw)}", { users: [{ pw: 1, n: 2 }, { pw: 3 }, 4, null] }, 'users=[{"n":2},{},4,null]'],
  "leads into lists in a list": ["{...|omit(a.*.*)}", { a: [[1], 2] }, "a=[[],2]"],
  "leaves alone what it misses": ["{...|omit(*.id, *.*.id)}", { a: {}, secret, list: [{ b: 1 }] }, 'a={} secret="hidden" list=[{"b":1}]'],
  "works beside a named path": ["{req.id} {...|omit(*.pw)}", { req: { id: 1, pw: 2, c: 3 }, res: { id: 4, pw: 5 } }, '1 req={"c":3} res={"id":4}'],
  "comes before flat": ["{...|flat|omit(*.pw)}", { a: { pw: 1, b: 2 } }, "a.b=2"],
  "is no pattern in a field's name": ["{*} {count(*)} {a.*} {...}", { "*": 1, "count(*)": 2, a: { "*": 3, b: 4 }, c: 5 }, '1 2 3 a={"b":4} c=5'],
  "is not meant by an index": ["{a.0} {...}", { a: [1, 2] }, "1 a=[1,2]"],
});

// prettier-ignore
describeCases("{...|flat}", {
  "numbers a key past one that has its number": ["{...|flat}", { "a.b#2": "KEEP", "a.b": 1, a: { b: 2 } }, "a.b#2=KEEP a.b=1 a.b#3=2"],
  "keeps a key that a cycle would take": ["{...|flat}", { "a.self": 0, a: cycle }, "a.self=0 a.n=1 a.self#2=[Circular]"],
  "keeps a key that an unreadable value would take": ["{...|flat}", { "a.b": 0, a: { b: broken } }, "a.b=0 a.b#1=[unreadable]"],
  "keeps two keys of a Map that read the same": ["{...|flat}", new Map([[1, "a"], ["1", "b"]]), "1=a 1#1=b"],
  "ends what nests too deeply": ["{...|flat}", nested(70), `a${".a".repeat(64)}=…`],
});

// prettier-ignore
describeCases("{...|lines}", {
  "gives each field a line": ["{msg} {...|lines}", { msg: "hi", user: "Ann Lee", ids: [1, 2], no: null, blank: " " }, 'hi\n    user: Ann Lee\n    ids: [1,2]\n    no: null\n    blank: " "'],
  "indents nested fields further": ["{msg}\n{...|lines}", { msg: "hi", a: { b: { c: 1 }, d: {}, run() {} }, e: 2 }, "hi\n    a:\n      b:\n        c: 1\n      d: {}\n    e: 2"],
  "starts with no empty line": ["{...|lines}", { a: 1, b: 2 }, "    a: 1\n    b: 2"],
  "starts a line in a group too": ["{a}{({...|lines})}", { a: 1, b: 2 }, "1\n     b: 2"],
  "adds nothing if there is no other field": ["{msg} {...|lines}", { msg: "hi" }, "hi"],
  "keeps a value's later lines below its first": ["{...|lines}", { "a\nb": "x\ny\x1b[2J" }, '    "a\\nb": x\n            y\\x1b[2J'],
  "goes with omit and flat": ["{...|lines|omit(a.b)|flat}", { a: { b: 1, c: 2 } }, "    a.c: 2"],
  "names a cycle and what cannot be read": ["{...|lines}", { cycle, broken }, "    cycle:\n      n: 1\n      self: [Circular]\n    broken: [unreadable]"],
  "heeds toJSON": ["{...|lines}", { secret }, '    secret: "hidden"'],
});

describe("the other fields", () => {
  it("take their two styles on lines of their own", async () => {
    const shown = await runs(lineFormat("{...|lines:red,bold}", { col })({ a: 1 }));
    expect(shown.filter(([, style]) => style)).to.deep.equal([
      ["a:", "red"],
      ["1", "bold"],
    ]);
  });

  it("end in an ellipsis on lines that nest too deeply", () => {
    expect(lineFormat("{...|lines}")(nested(70)).split("\n").slice(-2)).to.deep.equal([
      `${" ".repeat(132)}a:`,
      `${" ".repeat(134)}…`,
    ]);
  });

  it("lose no value when flat, and repeat no key", () => {
    const long = "k".repeat(8191);
    const key = fc.constantFrom(
      "a",
      "b",
      "a.b",
      "a.b#1",
      "a.b#2",
      "a.b#3",
      long,
      `${long}.a`,
      `${long}.a.b`,
      `${long}x.a`,
    );
    const record = (value) => fc.dictionary(key, value, { minKeys: 1 });
    const count = (value) => (value === 0 ? 1 : Object.values(value).reduce((sum, each) => sum + count(each), 0));
    const line = lineFormat("{...|flat}");
    const property = fc.property(record(fc.oneof(fc.constant(0), record(fc.constant(0)))), (given) => {
      expect(new Set(line(given).split(" ")).size).to.equal(count(given));
    });
    check(property, 60);
  });

  it("number a key that comes very often without a search through all its numbers", () => {
    const keys = Array.from({ length: 12 }, (_, index) => `"b":${index}`);
    expect(logFormatter({ format: "{a}" })(`{"a":{"x":0,"y":0,${keys}}}`)).to.match(/"b#9":\d+,"b#11":\d+,"b#12"/);
  });

  it("count for a line if one of its pieces has them", () => {
    const defaults = { rest: "{...}", text: "{msg}", line: "{$rest} {$text}", closed: "{$text}" };
    const print = (name) =>
      logFormatter({ format: defineTheme(defaults, { col })[name] })({
        msg: "a",
        stack: "Error: b\n    at c (d.js:1:1)",
      });
    expect(print("line")).to.match(/^ ?a\n +Error: b/);
    expect(print("closed").trim()).to.equal("a");
  });

  it("leave out what a piece omits, and a theme asks for no field named *", () => {
    const overrides = { line: "{a} {$rest}", $defs: { rest: "{...|omit(*.pw)}" } };
    const { line } = defineTheme({ line: "{a}" }, { overrides, col });
    expect(line({ a: 1, b: { pw: 2, c: 3 } })).to.equal('1 b={"c":3}');
  });
});

describe("{...} beside or inside a piece", () => {
  const pieces = { rest: "{...}", name: "{name}" };
  const overridden = (line) => defineTheme({ ...pieces, line }, { overrides: { line: "{pid}" } }).line({ pid: 7 });

  for (const line of ["{$rest}", "{$rest} {$name}", "{$name} {$rest}", "{...} {$name}"]) {
    it(`lets an override of ${line} name any field`, () => expect(overridden(line)).to.equal("7"));
  }

  it("is not assumed of any piece", () => expect(() => overridden("{$name}")).to.throw("pid"));
});
