import { expect } from "chai";
import { createCol } from "colfmt";
import { table } from "colfmt/layout";
import { errorOf } from "../../support/errors.js";

const col = createCol({ level: 0 });

describe("a table that makes too much text", () => {
  // Every row shares this one string, so the test itself takes little memory.
  const rows = Array.from({ length: 10 }, (_, id) => ({ id }));
  const text = "x".repeat(50_000_000);
  const filters = { long: () => text };
  const MESSAGE = "The table has too much text; the limit is 460 MiB";

  for (const [what, options] of [
    ["cells", { format: "{id|long}" }],
    ["headings", { group: "id", heading: "{id|long}" }],
  ]) {
    it(`is refused for its ${what}`, () =>
      expect(errorOf(() => table(rows, { ...options, filters, col }), "limit").message).to.equal(MESSAGE));
  }

  it("is refused for its lines, at two bytes for each character of a wide one", () => {
    const wide = Array(25_000).fill(["日", 1]);
    expect(errorOf(() => table(wide, { gap: 10_000, col }), "limit").message).to.equal(MESSAGE);
  });
});

describe("long keys that differ only at their ends", () => {
  const [a, b, c] = ["a", "b", "aa"].map((end) => "k".repeat(2 * 8192 - 1) + end);

  it("sort and group apart", () => {
    const rows = [b, a, c, b, a].map((key, id) => ({ key, id }));
    const options = { columns: { id: "_" }, header: false, heading: false, col };
    expect(table(rows, { ...options, sort: "key" })).to.equal("1\n4\n2\n0\n3");
    expect(table(rows, { ...options, group: "key" })).to.equal("0\n3\n\n1\n4\n\n2");
  });

  it("are apart from one that is only their end", () => {
    const block = "k".repeat(8192);
    const rows = [1, 2, 3].map((count) => ({ key: `${block.repeat(count)}z`, count }));
    expect(table(rows, { columns: { count: "_" }, header: false, heading: false, group: "key", col })).to.equal(
      "1\n\n2\n\n3",
    );
  });

  it("have a column each", () =>
    expect(
      table(
        [
          { [a]: 1, [b]: 2 },
          { [c]: 3, [a]: 4 },
        ],
        { format: "{...}", header: false, col },
      ),
    ).to.equal("1  2\n4     3"));
});
