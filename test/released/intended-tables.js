// The intended differences of lines, tables and data files. `without` takes a difference's cause out of a case.
import { inspect } from "node:util";

const TABLES = ["tables", "colfmt table"];
const FORMATS = ["lines", "fields", ...TABLES];

/** A copy of a case in which each text has gone through `change`. */
export function withTexts(value, change) {
  if (typeof value === "string") return change(value);
  const changed = (member) => withTexts(member, change);
  if (Array.isArray(value)) return value.map(changed);
  if (value instanceof Set) return new Set(changed([...value]));
  if (value instanceof Map) return new Map(changed([...value]));
  return value && Object.getPrototypeOf(value) === Object.prototype
    ? Object.fromEntries(changed(Object.entries(value)))
    : value;
}

/** A call has options, and the command has flags. */
const optionsOf = (input) => input.options ?? input.flags ?? {};

function withoutOptions(input, ...names) {
  for (const name of names) delete optionsOf(input)[name];
  return input;
}

function withFormat(input, change) {
  const owner = "format" in input ? input : optionsOf(input);
  if (owner.format) owner.format = change(owner.format);
  return input;
}

/** A `<`, `>` or `^` with the rest of its field, in any field but the first. */
const LATER_SIGN = /(?<=\}[^]*):[<>^](?!\*)[^}]*/g;
const NEW_OPTIONS = "sort where group heading footer gap indent drop keep split locale".split(" ");

export const INTENDED_TABLES = [
  {
    reason: "A name that was no option, and was ignored, is now one. A value that it cannot take is an error.",
    kinds: ["tables", "fields", "lines"],
    example: { rows: [], options: { sort: 1 } },
    without: (input, { now }) => ("refusal" in now ? withoutOptions(input, ...NEW_OPTIONS) : input),
  },
  {
    reason: "A cut or a wrapped line closes its bidi isolates. An open one turned the rest of the row around.",
    kinds: ["texts", ...FORMATS],
    example: { call: "truncate", text: "\u2068abcdefgh\u2069", columns: 5 },
    without: (input) => withTexts(input, (text) => text.replace(/[\u202a-\u202e\u2066-\u2069]/g, "")),
  },
  {
    reason: "In a path of `omit`, `*` stands for any key. It used to hide nothing, silently.",
    kinds: FORMATS,
    example: { format: "{...|omit(req.*)}", records: [{ req: { id: 7 } }] },
    without: (input) => withFormat(input, (format) => format.replace(/(?<=omit\([^)]*)\*/g, "any")),
  },
  {
    reason: "Each part of a table that is too wide names its rows, and no part is empty.",
    kinds: TABLES,
    example: { rows: [["typescript", "4.9.5", "→", "5.9.3"]], options: { width: 24 } },
    without: (input, { was }) => (was.result.includes("\n\n") ? withoutOptions(input, "width") : input),
  },
  {
    reason: "If a later field of a column has `<`, `>` or `^`, the fields are padded so that they line up.",
    kinds: TABLES,
    example: {
      rows: [
        { l: 1, c: 22 },
        { l: 333, c: 4 },
      ],
      options: { format: "{l:>}:{c:<}" },
    },
    without(input) {
      if (!optionsOf(input).format?.match(LATER_SIGN)) return input;
      // Without its signs, the table may be split in other places.
      return withFormat(withoutOptions(input, "width"), (format) => format.replace(LATER_SIGN, ""));
    },
  },
  {
    reason: "With no header, a column of sections that never show takes no gap.",
    kinds: TABLES,
    example: { rows: [{ b: 1 }], options: { format: "{?{a}} {b}", header: false } },
    without: (input) =>
      optionsOf(input).format?.includes("{?") ? withoutOptions(input, "header", "no-header") : input,
  },
  {
    reason: "A link in a Markdown table is a Markdown link, where it was lost. So filters run there as with colour on.",
    kinds: TABLES,
    example: { rows: [{ a: "x" }], options: { format: "{a|link('http://a/')}", border: "markdown" } },
    without(input) {
      const hasLink = /\|link|\|autocolor|\]8;/.test(inspect(input, { depth: null }));
      return hasLink && optionsOf(input).border === "markdown" ? withoutOptions(input, "border", "width") : input;
    },
  },
  {
    reason: "Text with a line break is no URL, so `link` leaves it as it is.",
    kinds: FORMATS,
    example: { format: "{a|link}", records: [{ a: "a\nb" }], options: { col: { level: 1 } } },
    without: (input, { was }) =>
      inspect(was, { depth: null }).includes("%0A")
        ? withFormat(input, (format) => format.replace(/\|link(?:\(url\))?(?!\()/g, ""))
        : input,
  },
  {
    reason: "The rule below the header of aligned columns is no row.",
    kinds: ["colfmt table"],
    example: { name: "table", flags: { from: "columns" }, input: "Name   Id\n----   --\nGit    g\n" },
    without: (input) => ({ ...input, input: input.input.replace(/(?<=^.*\n)[- ]+\n/, "") }),
  },
];
