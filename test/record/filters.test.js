import { expect } from "chai";
import { createCol } from "colfmt";
import { lineFormat, table } from "colfmt/layout";
import { errorOf } from "../support/errors.js";
import { runs } from "../support/screen.js";

const col = createCol({ level: 1 });
const through = (filters, value) => lineFormat(`{value|${filters}}`, { col })({ value });

const MOMENT = Date.UTC(2026, 2, 4, 14, 3, 7, 250);
// prettier-ignore
const SAME_MOMENT = [
  new Date(MOMENT), MOMENT / 1000, MOMENT, MOMENT * 1000, MOMENT * 1e6, BigInt(MOMENT) * 1_000_000n, String(MOMENT),
  "2026-03-04T14:03:07.250Z", "2026-03-04T15:03:07.250999+01:00", "2026-03-04T15:03:07.25+0100", "2026-03-04 15:03:07,250+01",
];

const CASES = {
  upper: [
    ["warn é", "WARN É"],
    [true, "TRUE"],
    [{ a: 1 }, '{"a":1}'],
  ],
  lower: [["WARN", "warn"]],
  json: [
    ["a\nb", '"a\\nb"'],
    [[80, 443], "[80,443]"],
    [null, "null"],
    [10n, "10"],
    [undefined, ""],
  ],
  bytes: [
    [0, "0 B"],
    [999, "999 B"],
    [1000, "1 kB"],
    [1536, "1.5 kB"],
    [999_600, "1 MB"],
    [12_345_678, "12 MB"],
    [-2500, "-2.5 kB"],
    ["2048", "2 kB"],
    [5n * 10n ** 12n, "5 TB"],
    ["big", "big"],
    ["", ""],
    [NaN, "NaN"],
  ],
  duration: [
    [0.25, "0.25 ms"],
    [850, "850 ms"],
    [999.7, "1 s"],
    [1200, "1.2 s"],
    [59_700, "1 min"],
    [200_000, "3 min 20 s"],
    [7_500_000, "2 h 5 min"],
    [273_600_000, "3 d 4 h"],
    [-1200, "-1.2 s"],
    [null, ""],
  ],
  iso: [
    ...SAME_MOMENT.map((value) => [value, "2026-03-04T14:03:07.250Z"]),
    ["2026-02-30", "2026-02-30"],
    ["March 4", "March 4"],
    [1e30, "1e+30"],
  ],
  "bytes|upper": [[1536, "1.5 KB"]],
};

describe("a filter", () => {
  for (const [filters, cases] of Object.entries(CASES)) {
    it(`${filters} reads what it can, and passes the rest`, () => {
      expect(cases.map(([value]) => through(filters, value))).to.deep.equal(cases.map(([, shown]) => shown));
    });
  }

  it("shows time and date in the local zone, and leaves a day on its own as it is", () => {
    const { TZ } = process.env;
    process.env.TZ = "Pacific/Honolulu";
    const shown = [through("time", MOMENT), through("date", MOMENT - 5 * 3_600_000), through("date", "2026-03-04")];
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
    expect(shown).to.deep.equal(["04:03:07.250", "2026-03-03", "2026-03-04"]);
  });

  it("changes the case of what shows, and not of an escape", async () => {
    expect(await runs(through("upper", `a${col.red("b")}`))).to.deep.equal([
      ["A", ""],
      ["B", "red"],
    ]);
  });

  it("is a column's format, by name", () => {
    const rows = [{ size: 1536 }, { size: 12 }];
    expect(table(rows, { columns: { size: { format: "bytes" } }, header: false })).to.equal("1.5 kB\n  12 B");
    expect(errorOf(() => table(rows, { columns: { size: { format: "byts" } } })).hint).to.equal("bytes");
  });
});
