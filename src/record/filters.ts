// The filters of line formats and table columns. A value that a filter cannot read passes unchanged.
import { excerpt, isOneRun, suggest, validate, type Fault } from "../core/index.js";
import { mapLines, replaceRuns, writeLine } from "../text/index.js";
import { dateOf, localDate, localTime } from "./dates.js";
import { jsonText } from "./text.js";
import { bytesText, durationText, numberOf } from "./units.js";
import { Walk } from "./walk.js";

type Filter = (value: unknown) => unknown;

/** A filter from a function that reads a value, or gives `undefined`, and one that writes what was read. */
function filter<Read>(read: (value: unknown) => Read | undefined, write: (read: Read) => string): Filter {
  return (value) => {
    const found = read(value);
    return found === undefined ? value : write(found);
  };
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "boolean" ? String(value) : undefined;
}

/** Changes only what shows. In capitals, an escape would be another one: `ESC[31M` deletes lines. */
function visibly(change: (text: string) => string): (text: string) => string {
  const changeRun = (run: string): string | undefined => (run === "" ? undefined : change(run));
  return (text) =>
    isOneRun(text) ? change(text) : mapLines(text, (writer, line) => writeLine(writer, replaceRuns(line, changeRun)));
}

// prettier-ignore
export const FILTERS = {
  upper: filter(textOf, visibly((text) => text.toUpperCase())),
  lower: filter(textOf, visibly((text) => text.toLowerCase())),
  json: filter((value) => value, (value) => jsonText(value, new Walk())),
  bytes: filter(numberOf, bytesText),
  duration: filter(numberOf, durationText),
  time: filter(dateOf, localTime),
  date: filter(dateOf, localDate),
  iso: filter(dateOf, (date) => date.toISOString()),
};

export type FilterName = keyof typeof FILTERS;

export function isFilterName(name: string): name is FilterName {
  return Object.hasOwn(FILTERS, name);
}

export function unknownFilterFault(name: string): Fault {
  const names = Object.keys(FILTERS);
  // Other tools have longer names, such as `uppercase` and `toJson`.
  const hint = suggest(name, names) ?? names.find((known) => name.toLowerCase().includes(known));
  return {
    code: "unknown_code",
    title: `Unknown filter: ${excerpt(name)}`,
    hint,
    advice:
      validate(name).length === 0
        ? `A style goes after a colon: {name:${excerpt(name)}}. The filters are ${names.join(", ")}`
        : `The filters are ${names.join(", ")}`,
  };
}
