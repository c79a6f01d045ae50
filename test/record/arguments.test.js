import { readFileSync } from "node:fs";
import { expect } from "chai";
import { createCol } from "colfmt";
import { pickColor } from "colfmt/highlight";
import { lineFormat, table, width } from "colfmt/layout";
import { logFormatter } from "colfmt/log";
import { defineTheme } from "colfmt/theme";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { colfmt, ROOT } from "../support/command.js";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";

const col = createCol({ level: 1, env: {} });
const through = (filters, value, more, options) =>
  lineFormat(`{value|${filters}}`, { col, ...options })({ value, ...more });

const CASES = [
  ["default('-')", undefined, "-"],
  ["default('-')", "", "-"],
  ["default('-')", 0, "0"],
  ["default('-')", false, "false"],
  ["default(other)", null, "7", { other: 7 }],
  ["default(req.id)|default(-1.5)", null, "-1.5"],
  ["default('}:|')", null, "}:|"],
  ["if('yes')", "x", "yes"],
  ["if('yes')", 0, ""],
  ...[false, 0, 0n, "0", "FALSE", null, ""].map((value) => ["if('yes',  \"no\")", value, "no"]),
  ["fixed(2)", 1234.567, "1234.57"],
  ["fixed(2)", ".5", "0.50"],
  ["fixed(1)", "5.", "5.0"],
  ["fixed(1)", ".", "."],
  ["divide(2)", ".5", "0.25"],
  ["fixed(0)", 99.5, "100"],
  ["fixed(2)", "n/a", "n/a"],
  ["fixed(2)", NaN, "NaN"],
  ["fixed(1)", "12345678901234567890.25", "12345678901234567890.3"],
  ["number", 1234.567, "1,234.567"],
  ["number", 0.1 + 0.2, "0.3"],
  ["number", "1234.56780", "1,234.56780"],
  ["number", "+007", "7"],
  ["number", 12345678901234567890n, "12,345,678,901,234,567,890"],
  ["number(2)", 1234.567, "1,234.57"],
  ["percent", 0.257, "26%"],
  ["percent(1)", 0.257, "25.7%"],
  ["divide(total)", 3, "0.75", { total: "4" }],
  ["divide(total)", 3, "", { total: 0 }],
  ["divide(total)|default('?')", 3, "?"],
  ["divide(100)", "x", "x"],
  ["bar(10)", 0.5, "█████░░░░░"],
  ["bar(10, '#-')", 0.999, "#########-"],
  ["bar(100, '#-')|first(30)", 0.29, `${"#".repeat(29)}-`],
  ["bar(3, '#-')", 7, "###"],
  ["bar(3, '#-')", -1, "---"],
  ["bar(3, '#-')", undefined, "---"],
  ["digits(3)", 7, "007"],
  ["digits(3)", "-7.50", "-007.50"],
  ["digits(2)", 1234n, "1234"],
  ["digits(3)", "n/a", "n/a"],
  ["bytes('iec')", 1023, "1023 B"],
  ["bytes('iec')", 1536, "1.5 KiB"],
  ["bytes('iec')", 2 ** 30 - 1, "1 GiB"],
  ["bytes('iec')", 2 ** 70, "1024 EiB"],
  ["plural('error')", 1, "1 error"],
  ["plural('error')", 0, "0 errors"],
  ["plural('entry', 'entries')", "3", "3 entries"],
  ["number|plural('row')", 1200, "1,200 rows"],
  ["plural('row')", "many", "many"],
  ["utc('%F %T')", "20260304T140307Z", "2026-03-04 14:03:07"],
  ["utc", 1772632987250, "14:03:07.250"],
  ["date", "20260304", "2026-03-04"],
  ["iso", "19999999", "1970-08-20T11:33:19.000Z"],
  ["iso", "2026-03-04T14:03:07.0123456789Z", "2026-03-04T14:03:07.012Z"],
  ["iso", "2016-12-31T23:59:60Z", "2016-12-31T23:59:59.000Z"],
  ["iso", "20260304T1503+0100", "2026-03-04T14:03:00.000Z"],
  ["first(3)|upper", "warning", "WAR"],
  ["first(3)", "日本語", "日"],
  ["first(2)", 12345, "12"],
  ["first(4)", "\x07bell", "\\x07"],
  ["last(7)", "0123456789abcdef", "9abcdef"],
  ["last(7)", "abc", "abc"],
  ["truncate(5)", "abcdefgh", "abcd…"],
  ["truncate(5, 'start')", "abcdefgh", "…efgh"],
  ["basename", "/var/log/app.log", "app.log"],
  ["basename", "C:\\Users\\ann\\", "ann"],
  ["basename", "/", "/"],
  ["join(', ')", ["a", 1, { b: 2 }], 'a, 1, {"b":2}'],
  ["join", new Set([1, 2]), "1, 2"],
  ["join('/')", "abc", "abc"],
  ["label('Mem')", 5, "5"],
];

describe("a filter with arguments", () => {
  for (const [filters, value, expected, more] of CASES) {
    it(`${filters} of ${String(value)} gives ${expected}`, () =>
      expect(through(filters, value, more)).to.equal(expected));
  }

  it("says how long ago a moment was, in one unit", () => {
    const ago = (seconds) => through("ago", Date.now() - seconds * 1000);
    expect([0, 40, 200, 2.9 * 3600, -5 * 86_400].map(ago)).to.deep.equal([
      "0 s ago",
      "40 s ago",
      "3 min ago",
      "2 h ago",
      "in 5 d",
    ]);
  });

  it("makes a link to the text or to the argument, but not at level 0", async () => {
    expect(await runs(through("link", "https://a.example/"))).to.deep.equal([
      ["https://a.example/", "<https://a.example/>"],
    ]);
    expect(await runs(through("link(url)", "a", { url: "https://a.example/\x07é" }))).to.deep.equal([
      ["a", "<https://a.example/%07%C3%A9>"],
    ]);
    expect(through("link(url)", "a")).to.equal("a");
    expect(through("link(url)", "a", { url: "https://a.example/" }, { col: createCol({ level: 0 }) })).to.equal("a");
  });

  it("colours text as pickColor does, on top of the field's style", async () => {
    expect(await runs(lineFormat("{a|autocolor:bold}", { col })({ a: "web" }))).to.deep.equal([
      ["web", `${pickColor("web")} bold`],
    ]);
    expect(through("autocolor", "web", {}, { col: createCol({ level: 0 }) })).to.equal("web");
  });

  it("keeps a value's own styles", async () => {
    expect(await runs(through("basename|last(3)", `a/${col.red("bcd")}e`))).to.deep.equal([
      ["cd", "red"],
      ["e", ""],
    ]);
  });

  it("counts a field that is an argument as one that the format uses", () => {
    const line = lineFormat("{a|divide(b)} {...|omit(c, d.e, 'f g')}");
    expect(line.fields).to.deep.equal(["a", "b", "c", "d.e", "f g"]);
    expect(line({ a: 1, b: 2, c: 3, d: { e: 4, f: 5 }, "f g": 6, h: 7 })).to.equal('0.5 d={"f":5} h=7');
  });

  it("flattens the other fields, and loses none", () => {
    const cycle = { n: 1 };
    cycle.self = cycle;
    const record = { req: { method: "GET", headers: { a: 1 }, none: {}, run() {} }, "x.y": 1, x: { y: 2 }, cycle };
    expect(lineFormat("{...|flat|omit(req.headers)}")(record)).to.equal(
      "req.method=GET req.none={} x.y=1 x.y#3=2 cycle.n=1 cycle.self=[Circular]",
    );
  });

  it("always draws a bar of its columns", () =>
    check(
      fc.property(
        fc.anything(),
        fc.integer({ min: 1, max: 40 }),
        (value, columns) => width(through(`bar(${columns})`, value)) === columns,
      ),
    ));

  it("is in the manual, with every other", () => {
    const listed = /The filters are (.*)/.exec(errorOf(() => lineFormat("{a|zzzzzz}")).message)[1].split(", ");
    const manual = readFileSync(`${ROOT}docs/line-formats.md`, "utf8");
    expect(listed).to.have.length.above(20);
    expect(listed.filter((name) => !new RegExp(`^\\| .*\`${name}[\`(]`, "m").test(manual))).to.deep.equal([]);
  });
});

describe("numbers", () => {
  const decimals = fc.integer({ min: 0, max: 8 });
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).filter((number) => !Object.is(number, -0)),
    fc.integer().map((number) => number / 1000),
    fc.bigInt(),
  );
  const intl = (digits, options) =>
    new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits, ...options });

  it("are written as Intl.NumberFormat writes them", () =>
    check(
      fc.property(numbers, decimals, (number, digits) => {
        expect(through("number", number)).to.equal(intl().format(number));
        expect(through(`number(${digits})`, number)).to.equal(intl(digits).format(number));
        expect(through(`fixed(${digits})`, number)).to.equal(intl(digits, { useGrouping: false }).format(number));
        expect(through(`percent(${digits})`, number)).to.equal(intl(digits, { style: "percent" }).format(number));
      }),
    ));

  it("keep the digits that they have in a file", async () => {
    const input = '{"id":12345678901234567891,"price":1.10}';
    const { stdout } = await colfmt(["fields", "--format", "{id|number} {price|number}"], { input });
    expect(stdout).to.equal("id:    12,345,678,901,234,567,891\nprice: 1.10\n");
  });
});

describe("an app's own filter", () => {
  const filters = {
    money: (cents, sign = "$") => sign + (cents / 100).toFixed(2),
    upper: () => ({ own: true }),
    keys: (others) => Object.keys(others).join("+"),
    fails() {
      throw new Error("no");
    },
  };

  it("gets the value and the arguments, and wins over ours", () => {
    expect(through("money", 150, {}, { filters })).to.equal("$1.50");
    expect(through("money(sign)|truncate(4)", 150, { sign: "€" }, { filters })).to.equal("€1.…");
    expect(through("upper", "a", {}, { filters })).to.equal('{"own":true}');
    expect(table([{ a: 5 }], { columns: { a: { format: "money" } }, filters, header: false })).to.equal("$0.05");
  });

  it("gets the other fields as a plain object", () => {
    expect(lineFormat("{a} {...|keys}", { filters })({ a: 1, b: 2, c: 3 })).to.equal("1 ...=b+c");
    expect(lineFormat("{a} {...|keys|flat}", { filters })({ a: 1 })).to.equal("1");
  });

  it("gets plain values from a line of JSON", () => {
    const seen = [];
    const theme = defineTheme({ line: "{a|see(id)}" }, { filters: { see: (...values) => seen.push(...values) } });
    logFormatter({ format: theme.line })('{"a":{"b":[1.50]},"id":12345678901234567891}');
    expect(seen).to.deep.equal([{ b: [1.5] }, 12345678901234567891n]);
  });

  it("is judged by a section if it takes the place of default", () => {
    expect(
      lineFormat("{?[{a|default('-')}]}", { filters: { default: (value, other) => value ?? other } })({}),
    ).to.equal("[-]");
  });

  it("cannot break a line by throwing", () => expect(through("fails", 1, {}, { filters })).to.equal("[unreadable]"));

  it("is a hint, and must be a function with a name that a format can hold", () => {
    expect(errorOf(() => lineFormat("{a|mony}", { filters })).hint).to.equal("money");
    for (const wrong of [{ a: 1 }, { "a b": String }, []])
      errorOf(() => lineFormat("{a}", { filters: wrong }), "invalid_type");
  });
});
