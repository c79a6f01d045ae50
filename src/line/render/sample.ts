// A line format on a made-up record, for previews and `colfmt explain`.
import { displayOf, type ColFunction } from "../../core/index.js";
import { descriptionOf, isBound, OTHERWISE } from "../../record/index.js";
import { width } from "../../text/index.js";
import { withPieces, writtenParts, type CompiledFormat, type Picker } from "../parts.js";
import { RecordState } from "./record-state.js";
import { Renderer } from "./steps.js";

const SAMPLE_LENGTH = 2000;
const MEMBER_SAMPLES = [1024, 512];

/** `info` if it is a choice, and else the first. A bound is picked by its number. */
function pickingValue({ field, choices }: Picker): unknown {
  const choice = choices.includes("info") ? "info" : (choices.find((name) => name !== OTHERWISE) ?? field);
  return isBound(choice) ? parseFloat(choice) : choice;
}

/** A field's value is its own name, unless a filter needs another or the value picks a member. */
function sampleRecord(line: CompiledFormat): Map<string, unknown> {
  const record = new Map<string, unknown>(line.fields.map((name) => [name, name]));
  const parts = [...withPieces(line)].flatMap((each) => writtenParts(each.parts));
  for (const part of parts) {
    if (part.kind !== "field" && part.kind !== "rest") continue;
    for (const picker of part.item.pickers) record.set(picker.field, pickingValue(picker));
    if (part.kind === "field" && part.source.kind === "pick") record.set(part.source.field, pickingValue(part.source));
  }
  for (const part of parts) {
    if (part.kind !== "field" || part.source.kind !== "field") continue;
    const sample = part.filters.map((call) => descriptionOf(call).sample).find((each) => each !== undefined);
    if (sample !== undefined) record.set(part.source.name, sample);
    for (const { filter, args } of part.filters) {
      const sample = filter.parameters[0]?.sample;
      if (sample !== undefined && args[0]?.kind === "field") record.set(args[0].name, sample);
    }
  }
  const plucks = [...withPieces(line)].flatMap((each) => each.plucks);
  for (const { list } of plucks) {
    const paths = plucks.filter((pluck) => pluck.list === list);
    record.set(
      list,
      MEMBER_SAMPLES.map((value) => new Map(paths.map(({ text }) => [text, value]))),
    );
  }
  return line.hasRest ? record.set("other", "value") : record;
}

/** The sample after a prefix, under which any later lines are indented. */
export function lineSample(prefix: string, line: CompiledFormat, col: ColFunction): string {
  const state = Object.assign(new RecordState(line.settings, displayOf(col)), {
    limit: line.expanded.length + SAMPLE_LENGTH,
    isSample: true,
  });
  const sample = new Renderer(line).sequence(line.parts)("", sampleRecord(line), state)!;
  return prefix + sample.replaceAll("\n", `\n${" ".repeat(width(prefix))}`);
}
