// A line format on a made-up record, for `colfmt check` and `colfmt explain`.
import type { ColFunction } from "../core/index.js";
import type { FilterName } from "../record/index.js";
import { width } from "../text/index.js";
import { leafParts, type CheckedLine } from "./parts.js";
import { lineWriter } from "./render.js";

const MOMENT = "2026-03-04T14:03:07.250";
const FOR_FILTER: Partial<Record<FilterName, unknown>> = {
  bytes: 1536,
  duration: 1200,
  time: MOMENT,
  date: MOMENT,
  iso: `${MOMENT}Z`,
};

/** A field's value is its own name, unless a filter needs another or the value picks a style. */
function sampleRecord({ parts, fields, hasRest }: CheckedLine): Map<string, unknown> {
  const record = new Map<string, unknown>(fields.map((name) => [name, name]));
  for (const part of leafParts(parts)) {
    if (part.kind === "text") continue;
    for (const { field, choices } of part.item.pickers)
      record.set(field, choices.includes("info") ? "info" : (choices[0] ?? field));
    const value = part.kind === "field" && part.filters[0] && FOR_FILTER[part.filters[0]];
    if (value && part.name) record.set(part.name, value);
  }
  return hasRest ? record.set("other", "value") : record;
}

/** The sample after a prefix, under which any later lines are indented. */
export function lineSample(prefix: string, line: CheckedLine, col: ColFunction): string {
  const sample = lineWriter(line, col)(sampleRecord(line), "");
  return prefix + sample.replaceAll("\n", `\n${" ".repeat(width(prefix))}`);
}
