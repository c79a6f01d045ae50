// How a filter is written, and what to say of a name that is none.
import { escapeControls, excerpt, suggest, type Fault } from "../../core/index.js";
import type { FilterRow, FilterTable } from "./row.js";
import type { Constant } from "./parameters.js";

/** Other tools' names for our filters. */
// prettier-ignore
const SYNONYMS = new Map(Object.entries({
  default: "or d fallback coalesce default_if_none", if: "yesno ternary", fixed: "round tofixed floatformat printf format",
  number: "intcomma comma thousands tolocalestring", percent: "pct", divide: "div", bar: "progress", plural: "pluralize",
  bytes: "filesizeformat filesize size", time: "strftime dateformat formatdate datetime", ago: "fromnow timesince",
  first: "head left slice substr", last: "tail right", truncate: "trunc truncatechars cut ellipsis", basename: "base",
  omit: "except without exclude hide", flat: "flatten", label: "as header", link: "url urlize", autocolor: "hash",
  count: "length len", sum: "total", pluck: "map", digits: "zfill zeropad",
}));
const PADS = /^(?:pad|[lr]just|[lr]pad|center|align|width)/i;

/** A constant as a format writes it. */
export function constantText(constant: Constant): string {
  if (typeof constant === "number") return String(constant);
  return constant.includes("'") ? `"${constant.replaceAll('"', "")}"` : `'${constant}'`;
}

/** The shortest right way to write a filter: `upper`, `fixed(2)`. */
export function filterExample(name: string, { parameters }: FilterRow): string {
  const needed = parameters.filter(({ isOptional }) => !isOptional);
  const texts = needed.map(({ example, takes }) => (takes && takes !== "value" ? example : constantText(example)));
  return needed.length > 0 ? `${name}(${texts.join(", ")})` : name;
}

/** The filter that a word most likely means. */
function nearestFilter(word: string, filters: FilterTable): string | undefined {
  const small = word.toLowerCase();
  const names = [...filters.keys()];
  const synonym = names.find((name) => SYNONYMS.get(name)?.split(" ").includes(small));
  // Other tools have longer names, such as `uppercase` and `toJson`.
  return synonym ?? suggest(word, names) ?? names.find((name) => name.length > 3 && small.includes(name));
}

/** `hasArguments` says whether the format has some after the name. If not, the hint brings those that it needs. */
export function unknownFilterFault(word: string, filters: FilterTable, hasArguments: boolean): Fault {
  const fault = { code: "unknown_code", title: `Unknown filter: ${excerpt(word)}` } as const;
  if (PADS.test(word)) return { ...fault, advice: "A width goes after a colon: {name:<10}, {name:>10} or {name:^10}" };
  const nearest = nearestFilter(word, filters);
  const hint = nearest && !hasArguments ? filterExample(nearest, filters.get(nearest)!) : nearest;
  return { ...fault, hint, advice: `The filters are ${escapeControls([...filters.keys()].join(", "))}` };
}
