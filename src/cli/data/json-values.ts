// The values at the top level of a JSON file: one document, JSON Lines, or any run of values between other lines.
import { excerpt } from "../../core/index.js";
import { faultIn, JsonReader, type JsonFault } from "./json.js";
import { filledLines, lineAt, lineEnd, SAMPLE_LENGTH, take, type TextLine } from "./lines.js";
import { countOf } from "./rows.js";
import type { DataFile, Wording } from "./source.js";

const SAMPLE_LINES = 100;
/** A CSV header may start with a bracket too, as in `[id],name`, and so may a line of a log. */
const OPENS_JSON = /^\s*(?:\{|\[\s*(?:["{[\]]|(?:-?\d[\d.eE+-]*|true|false|null|NaN|-?Infinity)\s*(?:[,\]]|$)|$))/;
const CONTINUES_JSON = /^\s*["}\],]/;
const OPENS_RECORD = /^(?:\[\s*)?\{\s*"[^"\n]+"\s*:/;

const NOT_JSON: Wording = (count, first) =>
  count === 1
    ? `Left out 1 line that is not JSON: ${first}`
    : `Left out ${countOf(count, "line")} that are not JSON, first this one: ${first}`;

function isWholeValue({ text }: TextLine): boolean {
  const reader = new JsonReader(text);
  return !faultIn(reader.skip) && reader.kind === "end";
}

function looksLikeJson(line: string): boolean {
  return OPENS_JSON.test(line) || CONTINUES_JSON.test(line);
}

/** Whether the text starts as JSON, or has a JSON record below other lines, such as the banner of `npm run`. */
export function holdsJson(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (OPENS_JSON.test(sample)) return true;
  const opening = take(filledLines(text), SAMPLE_LINES).find(({ start }) => OPENS_RECORD.test(sample.slice(start)));
  return opening !== undefined && (/^[[{\s]+$/.test(opening.text) || isWholeValue(opening));
}

/** In JSON Lines a broken line costs one row. In a document it is an error, since the rest cannot be trusted. */
function isJsonLines(text: string): boolean {
  const lines = take(filledLines(text), SAMPLE_LINES).filter((line) => looksLikeJson(line.text));
  const whole = lines.filter(isWholeValue);
  return whole.length > 0 && (whole[0] === lines[0] || whole.length * 2 > lines.length);
}

/** Takes the values that are found. */
export interface Collector {
  /** Consumes one value. The reader's offsets count from `base`. */
  add(reader: JsonReader, base: number): void;
  /** What was added since the last call was sound, or else is to be forgotten. */
  settle(isSound: boolean): void;
}

/** Gives each value to the collector, and leaves out the lines that are not JSON, with a note. */
export function collectValues(source: DataFile, collector: Collector): void {
  const { text } = source;
  let hasValue = false;
  let allowsBrokenLines: boolean | undefined;
  let firstFault: { fault: JsonFault; base: number } | undefined;
  /** A failed value was read up to here. The lines before are tried one by one, so that no text is read a third time. */
  let reach = 0;

  for (let start = 0; start < text.length;) {
    const reader = new JsonReader(text.slice(start, start < reach ? lineEnd(text, start) : undefined));
    const valueStart = start + reader.start;
    const isOnSameLine = (): boolean => !text.slice(start + reader.previousEnd, start + reader.start).includes("\n");
    const fault = faultIn(() => {
      while (reader.kind !== "end") {
        collector.add(reader, start);
        if (!isOnSameLine()) break;
      }
    });
    collector.settle(!fault);
    if (!fault) {
      hasValue ||= start + reader.previousEnd > valueStart;
      start += reader.kind === "end" ? reader.start + 1 : reader.start;
      continue;
    }
    const line = lineAt(text, valueStart);
    const isFatal = fault.fault.code === "limit" || (looksLikeJson(line) && !(allowsBrokenLines ??= isJsonLines(text)));
    if (isFatal) source.fail(fault.fault, start + fault.offset);
    firstFault ??= { fault, base: start };
    source.tally(NOT_JSON, valueStart, () => excerpt(line));
    reach = Math.max(reach, start + reader.end);
    start = valueStart + line.length + 1;
  }
  if (firstFault && !hasValue) source.fail(firstFault.fault.fault, firstFault.base + firstFault.fault.offset);
}
