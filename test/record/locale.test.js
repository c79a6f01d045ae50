import { expect } from "chai";
import { lineFormat, table, width } from "colfmt/layout";
import fc from "fast-check";
import { check } from "../support/arbitraries.js";
import { colfmt } from "../support/command.js";
import { errorOf } from "../support/errors.js";

const through = (filters, value, locale) => lineFormat(`{value|${filters}}`, { locale })({ value });
const secondsAgo = (seconds) => Date.now() - seconds * 1000;
const DAY = 86_400;

/** Runs `work` with some properties of an object changed. `undefined` removes one. */
function withChanged(owner, changes, work) {
  const set = (entries) =>
    entries.forEach(([key, value]) => (value === undefined ? delete owner[key] : (owner[key] = value)));
  const before = Object.keys(changes).map((key) => [key, owner[key]]);
  set(Object.entries(changes));
  try {
    return work();
  } finally {
    set(before);
  }
}

for (const locale of ["de", "fr", "hi", "ja", "ar-EG", "es", "de-CH"]) {
  describe(`the locale ${locale}`, () => {
    const intl = (number, digits, options) =>
      new Intl.NumberFormat(locale, {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
        ...options,
      }).format(number);

    it("writes numbers as Intl does", () => {
      const numbers = fc.oneof(
        fc.integer().map((number) => number / 1000),
        fc.bigInt(),
      );
      const property = fc.property(numbers, fc.nat(4), (number, digits) => {
        expect(through("number", number, locale)).to.equal(intl(number));
        expect(through(`number(${digits})`, number, locale)).to.equal(intl(number, digits));
        expect(through(`fixed(${digits})`, number, locale)).to.equal(intl(number, digits, { useGrouping: false }));
        expect(through(`percent(${digits})`, number, locale)).to.equal(intl(number, digits, { style: "percent" }));
      });
      check(property, 25);
    });

    it("writes the amounts of sizes and durations as Intl does", () => {
      const shown = [
        ["bytes", 1536],
        ["duration", 0.5],
        ["duration", -1200],
        ["duration", 200_000],
      ];
      expect(shown.map(([filter, value]) => through(filter, value, locale))).to.deep.equal([
        `${intl(1.5)} kB`,
        `${intl(0.5)} ms`,
        `-${intl(1.2)} s`,
        `${intl(3)} min ${intl(20)} s`,
      ]);
    });

    it("names days and months as Intl does", () => {
      const line = lineFormat("{at|utc('%a %b')} {at|time('%b')}", { locale });
      for (let month = 0; month < 12; month++) {
        const at = new Date(Date.UTC(2026, month, 15));
        const name = (part) => at.toLocaleDateString(locale, { [part]: "short", timeZone: "UTC" });
        expect(line({ at })).to.equal(`${name("weekday")} ${name("month")} ${name("month")}`);
      }
    });

    it("says how long ago a moment was as Intl does", () => {
      expect(through("ago('long')", secondsAgo(7300), locale)).to.equal(
        new Intl.RelativeTimeFormat(locale).format(-2, "hour"),
      );
    });

    it("keeps a table's columns straight", () => {
      const rows = [1234567.5, -5, 0.25].map((n) => ({ n }));
      const lines = table(rows, { format: "{n|number} {n|percent} |", locale }).split("\n").slice(1);
      expect(new Set(lines.map(width)).size).to.equal(1);
    });
  });
}

describe("a locale", () => {
  // prettier-ignore
  const CASES = [
    ["de", "number", "12345678901234567890.123456789012345678901234", "12.345.678.901.234.567.890,123456789012345678901234"],
    ["de", "fixed(0)", "1e400", `1${"0".repeat(400)}`], ["de", "fixed(1)|bar(4, '#-')", 0.5, "##--"], ["de", "number|bytes", 1536, "1,5 kB"],
    ["hi", "number|plural('row')", 1234567, "12,34,567 rows"], ["ar-EG", "number|plural('row')", 1, "١ row"],
    ["de", "digits(3)", 1.5, "001.5"], ["de", "number", "n/a", "n/a"], ["fa", "utc('%b')", "2026-03-04", "مارس"], ["zz", "number", 1234.5, "1,234.5"],
    ...[null, false, ""].map((none) => [none, "number", 1234.5, "1,234.5"]),
  ];
  for (const [locale, filters, value, shown] of CASES) {
    it(`${locale} passes ${value} through ${filters}`, () => expect(through(filters, value, locale)).to.equal(shown));
  }

  it("hands an app's filter the number as text", () => {
    expect(
      lineFormat("{n|number|euro}", { locale: "de", filters: { euro: (text) => `${text} €` } })({ n: 1234.5 }),
    ).to.equal("1.234,5 €");
  });

  it("of a call wins over a format's own", () => {
    const line = lineFormat("{n|number}", { locale: "de" });
    const shown = (locale) => table([{ n: 1234.5 }], { format: line, header: false, locale });
    expect([shown(undefined), shown("en")]).to.deep.equal(["1.234,5", "1,234.5"]);
  });

  // prettier-ignore
  const SYSTEMS = [
    [{ LANG: "de_DE.UTF-8" }, "1.234,5 Okt vor 3 Tagen"], [{ LANG: "de_DE@euro" }, "1.234,5 Okt vor 3 Tagen"],
    ...["C", "C.UTF-8", "POSIX", "no such thing"].map((LANG) => [{ LANG }, "1,234.5 Oct 3 days ago"]),
    [{ LANG: "de_DE", LC_TIME: "de_DE", LC_ALL: "C" }, "1,234.5 Oct 3 days ago"],
    [{ LANG: "en_US", LC_NUMERIC: "de_DE" }, "1.234,5 Oct 3 days ago"], [{ LANG: "de_DE", LC_MESSAGES: "C" }, "1.234,5 Okt 3 days ago"],
  ];
  const UNSET = {
    LANG: undefined,
    LC_ALL: undefined,
    LC_NUMERIC: undefined,
    LC_TIME: undefined,
    LC_MESSAGES: undefined,
  };
  for (const [env, shown] of SYSTEMS) {
    it(`auto follows ${JSON.stringify(env)}`, () => {
      const line = lineFormat("{n|number} {day|utc('%b')} {at|ago('long')}", { locale: "auto" });
      const record = { n: 1234.5, day: "2026-10-15", at: secondsAgo(3 * DAY) };
      expect(withChanged(process.env, { ...UNSET, ...env }, () => line(record))).to.equal(shown);
    });
  }

  it("auto asks Intl where no variable is set", () => {
    expect(withChanged(process.env, UNSET, () => through("number", 1234.5, "auto"))).to.equal(
      (1234.5).toLocaleString(),
    );
  });

  it("that is no tag is a fault, with a hint for POSIX's spelling", async () => {
    const hintFor = (locale) => errorOf(() => lineFormat("{a}", { locale }), "invalid_type").hint;
    expect(["de_DE", "pt_BR.UTF-8", "de de", 5].map(hintFor)).to.deep.equal(["de-DE", "pt-BR", undefined, undefined]);
    const { status, stderr } = await colfmt(["explain", "--locale", "de_DE", "{a}"]);
    expect(status).to.equal(2);
    expect(stderr).to.include("Did you mean de-DE?");
  });

  it("shows in the example of colfmt explain", async () => {
    expect((await colfmt(["explain", "--locale", "de", "{n|number}"])).stdout).to.include("Example: 1.234\n");
  });
});

describe("with no locale", () => {
  it("Intl is not touched", () => {
    const write = () =>
      lineFormat("{n|number} {n|fixed(1)} {n|percent} {n|bytes} {n|duration} {n|utc('%a %b')}")({ n: 1500 });
    expect(withChanged(globalThis, { Intl: null }, write)).to.equal("1,500 1500.0 150,000% 1.5 kB 1.5 s Thu Jan");
  });

  it("ago('long') is English, in one unit", () => {
    const seconds = [0, 60, 7300, 29 * DAY, 90 * DAY, 4 * 366 * DAY, -3 * DAY];
    expect(seconds.map((each) => through("ago('long')", secondsAgo(each))).join("; ")).to.equal(
      "0 seconds ago; 1 minute ago; 2 hours ago; 29 days ago; 3 months ago; 4 years ago; in 3 days",
    );
  });
});
