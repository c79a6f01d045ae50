import { expect } from "chai";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { colfmt } from "../support/command.js";
import { inShort, itReads, readTable } from "../support/data.js";
import { importSource } from "../support/internals.js";

const PAGE = '{"items":[{"a":1},{"a":2}],"next":null}';

describe("JSON", () => {
  itReads([
    ["may come in pages", '[{"id":1},{"id":2}]\n[{"id":3}]\n', "id / 1 / 2 / 3"],
    ["may have an empty page, on one line", '[][{"id":1}] [{"id":2}]', "id / 1 / 2"],
    ["may come in pages of lists", '[["a","b"],[1,2]]\n[[3,4]]', "a¦b / 1¦2 / 3¦4"],
    ["may have a list on each line", '["a","b"]\n[1,[2]]\n', "a¦b / 1¦[2]"],
    ["may be one list of plain values", '[1,"x",[2]]', "1 / x / [2]"],
    ["shows a list as JSON", '[{"ports":[80,443],"tags":["a,b"],"none":[]}]', 'ports¦tags¦none / [80,443]¦["a,b"]¦[]'],
    ["may hold Python's numbers", '[{"a":-Infinity,"b":NaN,"c":[Infinity]}]', "a¦b¦c / -Infinity¦NaN¦[Infinity]"],
    ["may have comments", '// c\n[{"a":1 /* d */,},]', "a / 1", { file: "x.jsonc" }],
    [
      "may follow a banner",
      '> app@1.0 start\n\n{"a":1,"b":2}\n{"a":3,"b":4}\n',
      "a¦b / 1¦2 / 3¦4",
      { note: "stdin:1: Left out 1 line that is not JSON: > app@1.0 start" },
    ],
    ["may be a document between plain lines", '[INFO] go\n{\n  "a": 1\n}\nDone.\n', "a / 1", { note: "2 lines" }],
    [
      "may have stray lines",
      '{"a":1}\n200 OK\n{"a":}\n{"a":2} x\n{"a":3}\n{"a":"cut',
      "a / 1 / 3",
      { note: "stdin:2: Left out 4 lines that are not JSON", exitCode: 1 },
    ],
    ["may start with a broken line", '{"a":\n{"a":1}\n{"a":2}\n', "a / 1 / 2", { note: "stdin:1: ", exitCode: 1 }],
    ["fails if it is cut off", '{"a":1}\n{"a":2}\n{"a":', "a / 1 / 2", { note: "stdin:3: ", exitCode: 1 }],
    ["may follow a tagged banner", '[2026-03-04] Started\n{"a":1}\n[1] Done\n', "a / 1", { note: "2 lines" }],
    ["may be a document below one word", 'Response\n{\n"a":1\n}\n', "a / 1", { note: "1 line" }],
    ["is a cell below a label", 'payload\n{"a":1}\n', 'payload / {"a":1}'],
    ["is so with commas too", 'raw_data\n{"a":1,"b":2}\n{"a":3,"b":4}\n', 'raw_data / {"a":1,"b":2} / {"a":3,"b":4}'],
    ["may have lists in lists beside plain values", '[1,[2,[3],{"a":4}]]', '1 / [2,[3],{"a":4}]'],
    ["may have them beside objects", '[{"a":1},[[2]]]', "a¦value / 1¦ / ¦[[2]]"],
    ["has a path into a list", '[{"a":[5,{"b":6}]}]', "a.1.b / 6", { args: ["--columns", "a.1.b"] }],
    ["notes a nested key that comes twice", '[{"a":{"b":1,"b":2}}]', 'a / {"b":2}', { note: "earlier value of b" }],
    [
      "shows half of a surrogate pair as its escape",
      '[{"\\udc9b":"\\udcc2\\udc9b2J \\ud83d\\udc9b"}]',
      "\\udc9b / \\udcc2\\udc9b2J 💛",
    ],
    ["is not a TSV with JSON in its cells", 'a\tb\n{"x":1}\ty\n', 'a¦b / {"x":1}¦y'],
    ["has rows at a path", PAGE, "a / 1 / 2", { args: ["--rows", "items"] }],
    [
      "has them on each page",
      `${PAGE}\n${PAGE}\n{}`,
      "a / 1 / 2 / 1 / 2",
      { args: ["--rows", ".items"], note: "stdin:3: Left out this value" },
    ],
    [
      "has them deep inside",
      '{"x":1,"data":[{"a.b":{"users":[{"n":1}]}}]}',
      "n / 1",
      { args: ["--rows", "data.0.a.b.users"] },
    ],
    ["gets a hint for its one list", `{"data":${PAGE}}`, `data / ${PAGE}`, { note: "add --rows data.items" }],
    ["gets none for two lists", '{"a":[{}],"b":[{}]}', "a¦b / [{}]¦[{}]"],
    ["gets none if columns are picked", PAGE, "next / ", { args: ["--columns", "next"] }],
  ]);

  const FAULTS = [
    ["a broken document", '[\n{"a":1},\n{"a":2}\n{"a":3}\n]', [], "stdin:4: Invalid JSON: expected a comma or ]"],
    ["text that holds no JSON", "hello\n", ["--from", "json"], "stdin:1: Invalid JSON: expected a value, not hello"],
    ["a path that has no list", PAGE, ["--rows", "itmes"], "No list at itmes\nDid you mean items?"],
  ];
  for (const [name, input, args, says] of FAULTS) {
    it(`refuses ${name}`, async () => {
      const { status, notes, rows } = await readTable(input, args);
      expect([status, inShort(rows)]).to.deep.equal([1, ""]);
      expect(notes).to.include(says);
    });
  }

  it("gets each note once from fields, which reads the rows twice", async () => {
    const { stderr } = await colfmt(["fields"], { input: '{"a":1,"a":2}\nx\n' });
    expect(stderr.split("\n")).to.have.length(3);
  });
});

describe("a nested value", () => {
  it("shows the same whether it is kept as text or, for a path, as values", () =>
    check(
      fc.asyncProperty(fc.json({ maxDepth: 3 }), async (text) => {
        const input = `[{"a":[ ${text} ],"b":{"c":{"d": ${text}}}}]`;
        const shown = (columns) => colfmt(["table", "--no-header", "--columns", columns], { input });
        const wrapped = await colfmt(["table", "--no-header"], { input: `[{"a":[${text}],"c":{"d":${text}}}]` });
        expect(wrapped.stdout).to.equal((await shown("a,b.c")).stdout);
      }),
      60,
    ));
});

describe("tryParseJson", () => {
  let tryParseJson;
  before(async () => ({ tryParseJson } = await importSource("data/json/json.ts")));

  function plainValue(value) {
    if (value instanceof Map)
      return Object.fromEntries(Array.from(value, ([key, member]) => [key, plainValue(member)]));
    if (Array.isArray(value)) return Array.from(value, plainValue);
    return typeof value === "object" && value !== null ? Number(String(value)) : value;
  }

  it("reads what JSON.parse reads", () =>
    check(
      fc.property(
        fc.json({ maxDepth: 3 }),
        (text) => void expect(plainValue(tryParseJson(` ${text}\r\n`))).to.deep.equal(JSON.parse(text)),
      ),
    ));

  it("refuses what JSON.parse refuses, but for a trailing comma", () => {
    const pieces = fc.array(fc.constantFrom(...'{}[]:,"\\ \n\t01-.eu/', '"a"', "null"), { maxLength: 7 });
    const isJson = (text) => {
      try {
        return JSON.parse(text) !== undefined;
      } catch {
        return false;
      }
    };
    check(
      fc.property(pieces, (parts) => {
        const text = parts.join("");
        fc.pre(!/,\s*[\]}]/.test(text));
        expect(tryParseJson(text) !== undefined).to.equal(isJson(text));
      }),
      1000,
    );
  });

  it("gives nothing for anything but one value", () => {
    for (const text of [
      "",
      "x",
      "1 2",
      "007",
      '{"a":1} // c',
      '{"a":',
      '"open',
      "- Infinity",
      "-Infinityx",
      "[".repeat(100),
    ]) {
      expect(tryParseJson(text), text).to.equal(undefined);
    }
  });
});
