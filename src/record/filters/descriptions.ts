// What `colfmt explain` and previews say of each filter. It stands apart from the table, so that an app's bundle leaves it out.
import type { FilterRow } from "./row.js";
import type { FilterName } from "./table.js";

interface Description {
  /** What the filter gives. */
  readonly help: string;
  /** A value that shows it at work, where a field's name does not. */
  readonly sample?: unknown;
}

const MOMENT = "2026-03-04T14:03:07.250";
const UTC_MOMENT = "2026-03-04T14:03:07.250Z";

// prettier-ignore
const DESCRIPTIONS: Readonly<Record<FilterName, Description>> = {
  default: { help: "the argument, if the value is missing" },
  if: { help: "the first argument; for false, 0 or a missing value, the second or nothing" },
  upper: { help: "the text in capitals" },
  lower: { help: "the text in small letters" },
  first: { help: "so many columns from the start" },
  last: { help: "so many columns from the end" },
  truncate: { help: "at most so many columns, with an ellipsis where text is left out" },
  replace: { help: "the text with the second argument for each of the first" },
  basename: { help: "the last part of a path", sample: "src/main.ts" },
  relative: { help: "a path from the working folder, or from ~", sample: "src/main.ts" },
  json: { help: "one line of JSON" },
  split: { help: "a list of the text's parts" },
  join: { help: "a list's members", sample: ["a", "b"] },
  take: { help: "a list's first members, or with a minus its last" },
  pluck: { help: "that field of each member of a list" },
  count: { help: "a list's length", sample: ["a", "b"] },
  sum: { help: "the sum of a list's numbers", sample: [1024, 512] },
  fixed: { help: "a number with so many decimals", sample: 12.5 },
  number: { help: "a number with commas between its thousands", sample: 1234 },
  percent: { help: "a share from 0 to 1 as a percentage", sample: 0.257 },
  digits: { help: "a number with zeros before it, up to so many digits", sample: 7 },
  divide: { help: "the quotient; missing if the divisor is 0 or missing", sample: 50 },
  bar: { help: "a share from 0 to 1 as a bar of so many columns", sample: 0.5 },
  plural: { help: "a count and its noun", sample: 3 },
  bytes: { help: "bytes in a readable unit", sample: 1536 },
  duration: { help: "milliseconds in readable units", sample: 1200 },
  time: { help: "a moment in local time", sample: MOMENT },
  utc: { help: "a moment in UTC", sample: UTC_MOMENT },
  date: { help: "a moment's day, in local time", sample: MOMENT },
  iso: { help: "a moment in ISO 8601", sample: UTC_MOMENT },
  ago: { help: "how long ago a moment was", get sample() { return new Date(Date.now() - 200_000); } },
  link: { help: "the text as a link to itself or to the argument" },
  autocolor: { help: "the text in a colour of its own" },
  label: { help: "the value unchanged; it names a column" },
  omit: { help: "the other fields without these" },
  flat: { help: "the other fields, with nested ones under dotted keys" },
  lines: { help: "the other fields, each on a line of its own" },
};

export function descriptionOf({ name, filter }: { readonly name: string; readonly filter: FilterRow }): Description {
  return filter.role === "app" ? { help: "the app's own filter" } : DESCRIPTIONS[name as FilterName];
}
