import { colOptions, optionsFor } from "./calls.js";
import { scalar } from "./values.js";

// prettier-ignore
const COLORS = [
  "red", "yellow", "CYAN", "default", "bright_blue", "light-green", "h_red", "whiteBright", "gray", "dark_gray", "0", "9", "208",
  "007", "#f80", "#FF8800", "5fafff", "000080", "0xff8800", "rgb(1, 2,3)", "light-dark(blue, #5fafff)", "lightDark(17,yellow)",
];
// prettier-ignore
const EFFECTS = [
  "bold", "dim", "dark", "italic", "ul", "underscore", "blink", "rapidBlink", "reverse-video", "hidden", "strike", "overline",
  "curly_underline", "underlineDouble", "none", "_",
];
const NEAR_MISSES = [
  ..."rbo_, ()#$-1Z\n",
  "on",
  "under",
  "bg",
  "not",
  "no",
  "gold",
  "256",
  "false",
  "reset",
  "light-dark(",
];

function abbreviation(random) {
  const letters = [random.pick("Brgybmcw_"), random.pick("bdiuUkrncs_"), `o${random.pick("Brgybmcw")}`];
  return letters.slice(0, 1 + random.below(3)).join("");
}

export function item(random) {
  if (random.chance(35)) return abbreviation(random);
  const words = [
    random.maybe(70, ...COLORS),
    random.maybe(50, ...EFFECTS),
    random.maybe(20, () => random.pick(["on ", "on_", "bg", "ON-"]) + random.pick(COLORS)),
    random.maybe(8, () => `under ${random.pick(COLORS)}`),
  ].filter(Boolean);
  return (random.chance(30) ? words.reverse() : words).join(" ") || "_";
}

function withSlip(random, spec) {
  const at = random.below(spec.length + 1);
  return spec.slice(0, at) + random.pick(NEAR_MISSES) + spec.slice(at + random.below(2));
}

const CALLS = {
  fmt: (col, spec, values) => col(...values).fmt(spec),
  compile: (col, spec, values) => [col.compile(spec)(...values), col.compile(spec).spec],
  sentence: (col, spec, values) =>
    col(Object.assign(["<", ...values.map(() => ">")], { raw: [] }), ...values).fmt(spec),
  inline: (col, spec, values) => col.inline(values[0], spec),
  array: (col, spec, values) => col(values[0]).fmt([null, ...spec.split(" "), false]),
  chain: (col, spec, values) => String(spec.split(" ").reduce((chain, word) => chain[word], col(values[0]))),
  style: (col, spec, values) => [col.bold.style(spec)(values[0]), col.bold.style(spec).spec],
};

export const specs = {
  name: "specs",
  count: 5000,
  make(random) {
    const call = random.pick(Object.keys(CALLS));
    const items = random.list(1, ["fmt", "compile", "sentence"].includes(call) ? 4 : 1, () => item(random));
    const spec = items.join(random.pick([",", ", ", " ,\t"]));
    const values = items.map(() => scalar(random));
    return {
      call,
      spec: random.chance(15) ? withSlip(random, spec) : spec,
      values,
      options: { col: colOptions(random) },
    };
  },
  run(build, { call, spec, values, options }) {
    return CALLS[call](optionsFor(build, options).col, spec, values);
  },
};
