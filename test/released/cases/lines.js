import { colOptions, filterNames, optionsFor } from "./calls.js";
import { item } from "./specs.js";
import { key, keysFor, record } from "./values.js";

// prettier-ignore
const FILTERS = [
  "default('-')", "default(b)", "default(0)", "if('yes')", "if('yes', 'no')", "if(a,b)", "upper", "lower", "first(3)", "last(4)",
  "truncate(6)", "truncate(7, 'middle')", "truncate(5,'start')", "truncate(1)", "basename", "join", "join('/')", "json", "link",
  "link(url)", "link('https://a.example/{a}')", "autocolor", "label('Name')", "fixed(0)", "fixed(2)", "number", "number(1)",
  "percent", "percent(1)", "divide(100)", "divide(n)", "bar(5)", "bar(4, '#-')", "plural('error')", "plural('entry', 'entries')",
  "bytes", "bytes()", "duration", "time", "time('%a %e %b %Y, %I:%M %p %z')", "utc", "utc('%F %T %s%%')", "date", "iso", "ago",
];
const REST_FILTERS = ["flat", "omit(a)", "omit(req.id, n)", "omit(*)", "omit(req.*)", "omit(*.id)", "json"];
const WIDTHS = ["<", ">", "^", "<6", ">8", "^7", ".4", "<5.5", ">3.9", ">03", "<0", ".1"];
const BETWEEN = [
  " ",
  " ",
  " ",
  " ",
  "  ",
  "",
  ":",
  " - ",
  "% ",
  "\t",
  "\\t",
  " [",
  "] ",
  "$",
  "'",
  "…",
  "\n",
  "{'{'}",
  "{'is:':y} ",
];

/**
 * A line format. `scope` has what a theme or an app adds: `filters`, `styles` such as `$brand`, `pieces` such as `$icon[level]`,
 * and the `fields` to choose from.
 */
export function format(random, scope = {}, depth = 2) {
  const { filters = [], styles = [], pieces = [], fields } = scope;
  const fromScope = (list, percent) => list.length > 0 && random.chance(percent) && random.pick(list);
  const filter = (builtIn) =>
    `|${fromScope(filters, 30) ? random.pick(filters) + random.maybe(40, "(2)", "('x', b)") : random.pick(builtIn)}`;
  const style = () => fromScope(styles, 60) || item(random);
  const look = () => {
    const words = [random.maybe(35, ...WIDTHS), random.maybe(30, style)].filter(Boolean);
    return words.length > 0 ? `:${words.join(" ")}` : "";
  };
  const name = () =>
    fromScope(pieces, 30) ||
    (fields ? random.pick(fields) : key(random) + random.maybe(10, ".id", ".0", ".b", ".length"));
  const field = (subject) =>
    `{${subject}${random.list(0, random.pick([0, 1, 1, 2]), () => filter(FILTERS)).join("")}${look()}}`;
  const inner = () => format(random, scope, depth - 1);
  const part = () => {
    if (depth === 0 || random.chance(80)) return field(name());
    return random.oneOf(
      () => field(`(${inner()})`),
      () => `{?${inner()}}`,
      () => `{? ${inner()}}`,
    );
  };
  const parts = random.list(1, depth + 2, part);
  if (depth === 2 && random.chance(8)) parts.push(`{${name()}:${random.pick("<>^")}*}`);
  if (depth === 2 && random.chance(20))
    parts.push(`{...${random.maybe(50, () => filter(REST_FILTERS))}${random.maybe(30, ":dim,_", ":c,y")}}`);
  return parts.reduce((left, right) => left + random.pick(BETWEEN) + right);
}

/** Values for `locale`, which an app may have had in an object that it passed as options. */
export const LOCALES = [undefined, null, false, "", "en_US.UTF-8", "C", { name: "de" }];

export const lines = {
  name: "lines",
  count: 6000,
  make(random) {
    const options = {
      col: colOptions(random),
      ...random.options(20, { filters: [() => filterNames(random)], width: [0, 12, 40] }),
      ...random.options(3, { locale: LOCALES }),
    };
    const text = format(random, options);
    return { format: text, records: random.list(1, 3, () => record(random, keysFor(random, text))), options };
  },
  run(build, { format, records, options }) {
    const line = build.api.lineFormat(format, optionsFor(build, options));
    return { format: line.format, fields: line.fields, lines: records.map((each) => line(each)) };
  },
};
