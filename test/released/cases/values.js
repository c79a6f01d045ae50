// The keys and values of generated records and rows.

export const KEYS = ["a", "b", "n", "msg", "level", "url", "tags", "at", "req"];

/** Keys that a later version gave a meaning, or that are special in a path, an option or an object. */
// prettier-ignore
export const ODD_KEYS = [
  "$table", "$extends", "$locale", "$light", "$dark", "$ascii", "$ref", "rows", "count", "sum", "pluck", "take", "split",
  "replace", "relative", "digits", "lines", "sort", "where", "group", "heading", "footer", "gap", "indent", "drop", "keep",
  "locale", "*", "-n", "a.b", "a#2", "req.id", "0", "1", "größe", "length", "constructor",
];

// prettier-ignore
const TEXTS = [
  "", "x", "up", "warn", "ERROR", "Ann Lee", "two  blanks ", "a long sentence that has to wrap somewhere", "a=b", 'say "hi"',
  "one\ntwo", "tab\there", "日本語", "e\u0301🚀", "a|b*c_<d>", "\x1b[31mred\x1b[39m", "\x1b[1mopen", "bell\x07", "\x1b[2Jx",
  "\x1b]8;;https://a.example/\x07site\x1b]8;;\x07", "https://a.example/x_y?q=1", "src/app/main.ts", "C:\\app\\x.js", "~/x",
  "supercalifragilisticexpialidocious", "…", "\u2068isolated text\u2069", "false", "v10",
];
// prettier-ignore
const NUMBERS = [
  0, -0, 1, -1, 7, 42, 0.257, 0.5, 75, 99.995, 1234.5678, 1536, 999_999, 4e9, 1e21, 1e-7, NaN, Infinity, 12345678901234567890n,
  "007", "1.50", "1,234", "1.234,5", "1,5", "-3", "1e3", "12%", " 5",
];
// prettier-ignore
const TIMES = [
  "2026-03-04T14:03:07.250Z", "2026-07-04T02:03:07", "2026-03-04", "20260304", "03/04/2026", "2021-12-31T23:59:59+01:00",
  1772633000, 1772633000123, "1772633000123456", new Date(1772633000123), new Date(NaN),
];

export function key(random) {
  return random.pick(random.chance(80) ? KEYS : ODD_KEYS);
}

export function text(random) {
  return random.pick(TEXTS);
}

export function scalar(random) {
  return random.pick(
    random.pick([TEXTS, TEXTS, TEXTS, NUMBERS, NUMBERS, NUMBERS, TIMES, [true, false, null, undefined]]),
  );
}

export function value(random, depth = 2) {
  if (depth === 0 || random.chance(80)) return scalar(random);
  const members = () => random.list(0, 3, () => value(random, depth - 1));
  const entries = () => members().map((member) => [random.oneOf("id", "b", () => key(random)), member]);
  return random.oneOf(
    members,
    members,
    () => Object.fromEntries(entries()),
    () => Object.fromEntries(entries()),
    () => new Map(entries()),
    () => new Set(members()),
  );
}

export function record(random, keys = random.list(0, 7, () => key(random))) {
  return Object.fromEntries(keys.filter(() => random.chance(90)).map((each) => [each, value(random)]));
}

/** The keys that a format names, and some more. */
export function keysFor(random, format) {
  const words = new Set(format.match(/[$\w*-]+/g));
  return [...[...KEYS, ...ODD_KEYS].filter((each) => words.has(each)), ...random.list(0, 3, () => key(random))];
}

/** JSON, in which a bigint is a number. */
export function jsonOf(data) {
  const marked = JSON.stringify(data ?? null, (_key, each) => (typeof each === "bigint" ? `bigint:${each}` : each));
  return marked.replace(/"bigint:(\d+)"/g, "$1");
}
