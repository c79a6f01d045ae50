// The values at the top level of a JSON file: one document, JSON Lines, or any run of values between other lines.
import { counted, excerpt } from "../../core/index.js";
import { filledLines, lineAt, lineEnd, SAMPLE_LENGTH, take, type TextLine } from "../lines.js";
import type { DataFile, Wording } from "../source.js";
import { faultIn, JsonFault, JsonReader } from "./json.js";

const SAMPLE_LINES = 100;
/** A CSV header may start with a bracket too, as in `[id],name`, and so may a line of a log: `[1] Started`. */
const OPENS_JSON =
  /^\s*(?:\{|\[\s*(?:["{[\]]|(?:-?\d[\d.eE+-]*|true|false|null|NaN|-?Infinity)\s*(?:,|\](?! +[^\s[{/])|$)|$))/;
const CONTINUES_JSON = /^\s*["}\],]/;
const OPENS_RECORD = /^(?:\[\s*)?\{\s*"[^"\n]+"\s*:/;
/** The header of a column whose cells hold JSON. A banner has spaces or punctuation. */
const LABEL = /^(?:[\p{L}_][\p{L}\d_-]*(?:\.\w+)*|"[^"\n]+")\n/u;

const NOT_JSON: Wording = (count, first) =>
  count === 1
    ? `Left out 1 line that is not JSON: ${first}`
    : `Left out ${counted(count, "line")} that are not JSON. The first is: ${first}`;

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
  if (!opening) return false;
  const opensDocument = /^[[{\s]+$/.test(opening.text);
  return opensDocument || (isWholeValue(opening) && !LABEL.test(sample));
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
  /** Keeps the values that were added since the last call, or forgets them if their line was broken. */
  settle(isSound: boolean): void;
}

/** Gives the collector the next value, and any others that start on the line where it ends. */
function collectLine(text: string, base: number, reader: JsonReader, collector: Collector): JsonFault | undefined {
  const fault = faultIn(() => {
    while (reader.kind !== "end") {
      collector.add(reader, base);
      if (text.slice(base + reader.previousEnd, base + reader.start).includes("\n")) break;
    }
  });
  collector.settle(!fault);
  return fault && new JsonFault(fault.fault, base + fault.offset);
}

/** Gives each value to the collector, and leaves out the lines that are not JSON, with a note. */
export function collectValues(source: DataFile, collector: Collector): void {
  const { text } = source;
  let hasValue = false;
  let firstFailure: JsonFault | undefined;
  let allowsBrokenLines: boolean | undefined;
  /** How far a failed value was read. The lines up to here are then tried one by one, which keeps the time linear. */
  let failedUpTo = 0;

  for (let base = 0; base < text.length;) {
    const end = base < failedUpTo ? lineEnd(text, base) : text.length;
    const reader = new JsonReader(text.slice(base, end));
    const isBlank = reader.kind === "end";
    const valueStart = base + reader.start;
    const failure = collectLine(text, base, reader, collector);
    if (!failure) {
      hasValue ||= !isBlank;
      base = reader.kind === "end" ? end + 1 : base + reader.start;
      continue;
    }
    const line = lineAt(text, valueStart);
    allowsBrokenLines ??= isJsonLines(text);
    const mayLeaveOut = failure.fault.code !== "limit" && (allowsBrokenLines || !looksLikeJson(line));
    if (!mayLeaveOut) source.fail(failure.fault, failure.offset);
    source.tally(NOT_JSON, valueStart, () => excerpt(line));
    if (looksLikeJson(line)) source.markIncomplete();
    firstFailure ??= failure;
    failedUpTo = Math.max(failedUpTo, base + reader.end);
    base = valueStart + line.length + 1;
  }
  if (firstFailure && !hasValue) source.fail(firstFailure.fault, firstFailure.offset);
}
