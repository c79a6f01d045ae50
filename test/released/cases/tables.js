import { colOptions, filterNames, need, optionsFor } from "./calls.js";
import { format, LOCALES } from "./lines.js";
import { item } from "./specs.js";
import { key, keysFor, record, scalar, value } from "./values.js";

/** Options that came later, with values that mean nothing to them. An app may pass its own settings as options. */
const LATER_OPTIONS = {
  sort: [undefined, null, true, false, 1],
  where: [undefined, null, "here"],
  group: [undefined, null, true],
  heading: [undefined, null, true],
  footer: [undefined, null, true, 0],
  gap: [undefined, null, " ", -1],
  indent: [undefined, null, "  ", true],
  drop: [undefined, null, false],
  keep: [undefined, null, true],
  split: [undefined, null, ","],
  locale: LOCALES,
};

/** Most columns hold one kind of value, as real ones do. */
function rowsWith(random, keys) {
  const usual = record(random, keys);
  const numbers = keys.filter(() => random.chance(30));
  return random.list(random.chance(5) ? 0 : 1, 4, () => ({
    ...(random.chance(30) ? usual : record(random, keys)),
    ...Object.fromEntries(numbers.map((each) => [each, random.below(10 ** random.below(6))])),
  }));
}

function column(random) {
  if (random.chance(30)) return item(random);
  return random.options(25, {
    label: ["Name", "", "two\nlines"],
    style: [() => item(random)],
    styleBy: [
      { up: "g", warn: "y", _: "dim" },
      { "0+": "g", "70+": "rb" },
    ],
    format: ["bytes", "number", "upper", "duration", "ago", "json"],
    align: ["left", "right", "center"],
    overflow: ["wrap", "end", "middle", "start"],
    width: [1, 6, 15],
  });
}

/** The rows, the spec and the options that go with each way to choose the columns. */
const SHAPES = [
  (random, keys) => ({
    rows: random.list(1, 4, () => keys.slice(random.chance(15) ? 1 : 0).map(() => value(random))),
    spec: random.chance(40) ? keys.map(() => item(random)).join() : undefined,
    options: random.options(40, { header: [true, false, keys] }),
  }),
  (random, keys) => ({
    rows: rowsWith(random, keys),
    options: random.options(30, { header: [true, false, keys.slice(1), ["No", ...keys.slice(1)]] }),
  }),
  (random, keys) => ({
    rows: rowsWith(random, keys),
    options: {
      columns: Object.fromEntries(keys.map((each) => [each, column(random)])),
      ...random.options(20, { header: [false] }),
    },
  }),
  formatShape,
  formatShape,
];

function formatShape(random) {
  const options = random.options(20, { filters: [() => filterNames(random)], header: [false] });
  const text = format(random, options);
  return { rows: rowsWith(random, keysFor(random, text)), options: { ...options, format: text } };
}

function callWith(build, call, source, { spec, options = {} }) {
  need(options.format === undefined || build.api.themeSource, "tables from a format");
  need(options.columns === undefined || build.commands.has("table"), "columns");
  return call(source, ...(spec === undefined ? [] : [spec]), optionsFor(build, options));
}

export const tables = {
  name: "tables",
  count: 4000,
  make(random) {
    const { options, ...shape } = random.pick(SHAPES)(
      random,
      random.list(1, 5, () => key(random)),
    );
    const looks = random.options(15, {
      headerStyle: [() => item(random), false],
      borderStyle: [() => item(random)],
      align: ["left", "right", "center", [undefined, "right"]],
      ellipsis: ["", "...", ">"],
    });
    const frame = random.options(40, {
      border: [true, false, "box", "rounded", "ascii", "markdown", "none", null, 1],
      width: [() => random.below(30), () => random.below(80), Infinity],
    });
    const later = random.chance(5) ? random.options(15, LATER_OPTIONS) : {};
    return { ...shape, options: { ...options, ...looks, ...frame, ...later, col: colOptions(random) } };
  },
  run: (build, input) => callWith(build, build.api.table, input.rows, input),
};

export const fields = {
  name: "fields",
  count: 1500,
  make(random) {
    const options = {
      col: colOptions(random),
      ...random.options(30, { width: [() => random.below(50)], separator: [" = ", ""] }),
      ...(random.chance(5) && random.options(15, LATER_OPTIONS)),
    };
    if (random.chance(50)) {
      const source = random.oneOf(
        () => record(random),
        () => random.list(0, 4, () => [scalar(random), value(random)]),
      );
      return { source, spec: random.chance(50) ? `${item(random)},${item(random)}` : undefined, options };
    }
    const text = format(random);
    const labels = random.options(30, { labelStyle: [() => item(random)] });
    return { source: record(random, keysFor(random, text)), options: { ...options, ...labels, format: text } };
  },
  run: (build, input) => callWith(build, build.api.fields, input.source, input),
};
