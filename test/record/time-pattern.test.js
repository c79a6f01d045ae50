import { execFileSync } from "node:child_process";
import { expect } from "chai";
import { lineFormat } from "colfmt/layout";
import fc from "fast-check";
import { needs } from "../support/platform.js";

const PATTERN = "%Y %y %m %d %e %b %a %H %I %M %S %3N %p|%F %T %z %s 100%%";
const HOUR = 3_600_000;

/** The half hours around the changes of daylight saving time in Europe, the US and Lord Howe Island. */
const CHANGES = [
  "2026-03-29T01:00Z",
  "2026-10-25T01:00Z",
  "2026-03-08T07:00Z",
  "2026-11-01T06:00Z",
  "2026-04-04T15:00Z",
];
const MOMENTS = [
  ...CHANGES.flatMap((change) => [-HOUR, -1, 0, HOUR / 2, HOUR].map((gap) => Date.parse(change) + gap)),
  ...fc.sample(fc.integer({ min: Date.UTC(1990, 0), max: Date.UTC(2026, 0) }), { numRuns: 150, seed: 1 }),
];

function gnuDate(zone) {
  const input = MOMENTS.map((moment) => `@${(moment / 1000).toFixed(3)}\n`).join("");
  const env = { PATH: process.env.PATH, TZ: zone, LC_ALL: "C" };
  return execFileSync("date", ["-f", "-", `+${PATTERN}`], { input, env, encoding: "utf8" })
    .trimEnd()
    .split("\n");
}

needs("gnuDate").describe("a time pattern", () => {
  const before = process.env.TZ;
  afterEach(() => (before === undefined ? delete process.env.TZ : (process.env.TZ = before)));

  for (const zone of [
    "UTC",
    "Europe/Berlin",
    "America/New_York",
    "Asia/Kathmandu",
    "America/St_Johns",
    "Australia/Lord_Howe",
  ]) {
    it(`is written as GNU date writes it in ${zone}`, () => {
      process.env.TZ = zone;
      const [local, utc] = ["time", "utc"].map((filter) => lineFormat(`{t|${filter}('${PATTERN}')}`));
      expect(MOMENTS.map((t) => local({ t }))).to.deep.equal(gnuDate(zone));
      expect(MOMENTS.map((t) => utc({ t }))).to.deep.equal(gnuDate("UTC"));
    });
  }

  it("keeps the seconds of an old zone's offset", () => {
    for (const zone of ["Africa/Monrovia", "Europe/Amsterdam"]) {
      process.env.TZ = zone;
      expect(lineFormat("{t|time('%F %T')}")({ t: new Date(1890, 5, 1, 0, 0, 7) })).to.equal("1890-06-01 00:00:07");
    }
  });
});
