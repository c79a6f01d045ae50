import { expect } from "chai";
import { shown } from "./support.js";

const ERROR = { name: "E", message: "x", stack: "E: x\ny" };
const STACK = "\n    E: x\n    y";
const FRAMES = [{ file: "a.js", line: 3 }];

/** The record's line. An app's object and its JSON must give the same. */
function lineOf(record, options) {
  const line = shown(JSON.stringify(record), options);
  expect(shown(record, options)).to.equal(line);
  return line;
}

describe("a stack trace", () => {
  // prettier-ignore
  const FOUND = {
    "takes the place of its error": [{ msg: "a", err: ERROR }, `a${STACK}`],
    "leaves what it does not repeat": [{ msg: "a", err: { ...ERROR, name: "F", type: 1 } }, `a err={"name":"F","type":1}${STACK}`],
    "leaves the record's own name": [{ msg: "a", name: "E", stack: ERROR.stack }, `a name=E${STACK}`],
    "is no text of one line": [{ msg: "a", stack: "node", trace: 7 }, "a stack=node trace=7"],
    "is taken out of a list": [{ msg: "a", all: [1, ERROR], none: [] }, `a all=[1] none=[]${STACK}`],
    "is labelled as a cause or as suppressed": [{ msg: "a", previous: ERROR, suppressed: [ERROR] }, "a\n    Caused by: E: x\n    y\n    Suppressed: E: x\n    y"],
    "is a list of texts only in an error": [{ msg: "a", message: "b", trace: ["f"], err: { message: "x", trace: ["g"] }, job: { trace: ["h"] } }, 'a message=b trace=["f"] job={"trace":["h"]}\n    x\n        g'],
    "has no heading without an error": [{ msg: "a", name: "E", trace: FRAMES, job: { trace: [{ line: 4 }, { func: "f", line: 5 }] } }, "a name=E\n    at a.js:3\n    at 4\n    at f (5)"],
    "has a line number in each frame": [{ msg: "a", trace: [...FRAMES, { file: "b.js" }], stack: [] }, 'a trace=[{"file":"a.js","line":3},{"file":"b.js"}] stack=[]'],
    "shows once if the message ends in it": [{ msg: `a\n${ERROR.stack}`, stack: `${ERROR.stack}\n`, n: 1 }, `a n=1${STACK}`],
    "is not made up for a message that ends in a line break": [{ msg: "a\n", b: {} }, "a b={}"],
    "shows twice if two errors have it": [{ msg: 1, one: ERROR, other: ERROR }, `1${STACK}${STACK}`],
  };
  for (const [title, [record, expected]] of Object.entries(FOUND))
    it(title, () => expect(lineOf(record)).to.equal(expected));

  // prettier-ignore
  const NAMED = [
    ["{err.stack}{...}", { err: ERROR }, 'E: x\n    yerr={"name":"E","message":"x"}'],
    ["{err|json}{...}", { err: ERROR }, JSON.stringify(ERROR)],
    ["{err.name} {err.message} {...}", { err: ERROR }, `E x${STACK}`],
    ["{trace.0.file} {...}", { trace: FRAMES }, `a.js trace=${JSON.stringify(FRAMES)}`],
    ["{all.1} {...}", { all: [ERROR, 2] }, `2 all=${JSON.stringify([ERROR, 2])}`],
    ["{a.b.name} {...}", { a: { b: ERROR }, c: ERROR }, `E${STACK}${STACK}`],
  ];
  for (const [format, record, expected] of NAMED)
    it(`leaves in place what ${format} names`, () => expect(lineOf(record, { format })).to.equal(expected));

  it("stays a field past 64 levels or 100,000 values", () => {
    const nested = (depth) => (depth === 0 ? ERROR : { a: nested(depth - 1) });
    const many = (length) => ({ before: Array(length).fill(1), more: { a: 1 }, err: ERROR });
    const inList = (length) => ({ all: Array(length).fill(1).with(0, ERROR) });
    const isTaken = (record) => shown(record).endsWith(STACK);
    expect([inList(99_999), inList(100_001)].map(isTaken)).to.deep.equal([true, false]);
    expect([nested(64), nested(65), many(99_998), many(99_999)].map(isTaken)).to.deep.equal([true, false, true, false]);
  });
});
