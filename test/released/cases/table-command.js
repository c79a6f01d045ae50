// `colfmt table` and `colfmt fields` on data files.
import { commandOutput } from "./calls.js";
import { format } from "./lines.js";
import { item } from "./specs.js";
import { jsonOf, key, scalar, value } from "./values.js";

function separated(random, rows) {
  const separator = random.pick(",,;\t|");
  const quoted = (cell) => (/["\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lines = rows.map((row) => row.map((cell) => quoted(String(cell ?? ""))).join(separator));
  return (
    random.maybe(10, "\ufeff", "# a comment\n", "Stock\n") +
    lines.join(random.pick(["\n", "\n", "\r\n"])) +
    random.maybe(80, "\n")
  );
}

function aligned(random, rows) {
  const cells = rows.map((row) =>
    row.map((cell) =>
      String(cell ?? "-")
        .replace(/[^!-~]+/g, " ")
        .trim(),
    ),
  );
  const widths = cells[0].map((_, index) => Math.max(...cells.map((row) => row[index].length)));
  if (random.chance(10))
    cells.splice(
      1 + random.below(2),
      0,
      widths.map((width) => "-".repeat(width)),
    );
  return cells
    .map(
      (row) =>
        `${row
          .map((cell, index) => cell.padEnd(widths[index]))
          .join("   ")
          .trimEnd()}\n`,
    )
    .join("");
}

function objectsOf([keys, ...rows]) {
  return rows.map((row) => `{${row.map((cell, index) => `"${keys[index]}":${jsonOf(cell)}`).join()}}`);
}

/** Each way to write rows, with the values that it can hold and the flags that go with it. */
const FILES = [
  { write: separated, cell: scalar, flags: { "no-header": [true], skip: [0, 1] } },
  { write: separated, cell: scalar, flags: {} },
  { write: aligned, cell: scalar, flags: { from: ["columns"] } },
  { write: (_random, rows) => `[${objectsOf(rows).join(",\n")}]`, cell: value, flags: { from: ["json"] } },
  { write: (_random, rows) => `${objectsOf(rows).join("\n")}\n`, cell: value, flags: { from: ["jsonl"] } },
  { write: (_random, rows) => jsonOf(rows), cell: value, flags: { "no-header": [true] } },
];

export const tableCommand = {
  name: "colfmt table",
  count: 1500,
  make(random) {
    const name = random.chance(80) ? "table" : "fields";
    const { write, cell, flags } = random.pick(FILES);
    const keys = random.list(1, 5, () => key(random));
    const makers = keys.map(() =>
      random.chance(30) ? () => random.below(2000) / random.pick([1, 100]) : () => cell(random),
    );
    const rows = [keys, ...random.list(1, 4, () => makers.map((make) => make()))];
    const columns = random.oneOf(
      {},
      () => ({ format: format(random, { fields: keys }) }),
      () =>
        random.oneOf(
          { columns: random.list(1, 3, () => random.pick(keys)).join() },
          { style: (name === "table" ? keys : [0, 1]).map(() => item(random)).join() },
        ),
    );
    const looks = random.options(30, {
      width: [() => 5 + random.below(60)],
      color: ["always", "always", "never"],
      ...(name === "table" && { border: ["box", "ascii", "markdown", "none"] }),
    });
    return { name, flags: { ...random.options(20, flags), ...columns, ...looks }, input: write(random, rows) };
  },
  run: (build, { input, ...command }) => commandOutput(build, command, input),
};
