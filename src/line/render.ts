// Builds the function that writes a record as a line. Each part becomes one step, which adds to the output.
import { displayOf, flatCopy, Memo, typeError, type Brush, type ColFunction, type Display } from "../core/index.js";
import { cellText, FILTERS, pairText, Paths, quotedIfNeeded, Walk, type Pair } from "../record/index.js";
import { isObject, mapLines, withControlsShown, writeLine } from "../text/index.js";
import { fieldReader } from "./field.js";
import type { CheckedLine, FieldPart, LinePart, RestPart, SectionPart } from "./parts.js";
import { otherFields } from "./rest.js";
import type { LineFormat } from "./types.js";
import { addValue, ANY_WIDTH } from "./value.js";

/** Gives the output so far, with one more part of the line. */
type Step = (output: string, record: object, display: Display) => string;
/** Gives the fields that `{...}` shows. */
type Others = (record: object) => Pair[];

/** The format's own text keeps its styles, tabs and line breaks, and obeys no other control. */
function safeText(text: string): string {
  return mapLines(text, (writer, line) => writeLine(writer, withControlsShown(line)));
}

function fieldStep(part: FieldPart): Step {
  const read = part.name === undefined ? () => part.quoted : fieldReader(part.name);
  const filters = part.filters.map((name) => FILTERS[name]);
  const { specFor } = part.item;
  return (output, record, display) => {
    let value: unknown = read(record);
    for (const filter of filters) value = filter(value);
    return addValue(output, cellText(value), specFor(record).at(display)[0]!, part);
  };
}

/** A log repeats its keys on every line, so each is quoted and styled once. */
function keyPainter(): (brush: Brush, key: string) => string {
  const byBrush = new Memo<Brush, Memo<string, string>>();
  return (brush, key) => {
    const known = byBrush.get(brush) ?? byBrush.keep(brush, new Memo());
    const paint = (): string => flatCopy(addValue("", `${quotedIfNeeded(key)}=`, brush, ANY_WIDTH));
    return known.get(key) ?? known.keep(flatCopy(key), paint(), key.length);
  };
}

/** `blanks` are those before `{...}` in the format. They show only if a field does. */
function restStep({ item }: RestPart, blanks: string, others: Others): Step {
  const paintedKey = keyPainter();
  return (output, record, display) => {
    const [keyBrush, valueBrush] = item.specFor(record).at(display);
    let line = output;
    let gap = blanks;
    for (const [key, value] of others(record)) {
      line += gap + paintedKey(keyBrush!, key);
      line = addValue(line, pairText(value, new Walk()), valueBrush!, ANY_WIDTH);
      gap = " ";
    }
    return line;
  };
}

function sectionStep({ parts }: SectionPart, others: Others): Step {
  const readers = parts.flatMap((part) => (part.kind === "field" && part.name ? [fieldReader(part.name)] : []));
  const hasRest = parts.some(({ kind }) => kind === "rest");
  const write = sequenceOf(parts, others);
  return (output, record, display) => {
    const hasValues = readers.every((read) => (read(record) ?? "") !== "");
    return hasValues && (!hasRest || others(record).length > 0) ? write(output, record, display) : output;
  };
}

function sequenceOf(parts: readonly LinePart[], others: Others): Step {
  const steps = parts.map((part, index): Step | string => {
    if (part.kind === "field") return fieldStep(part);
    if (part.kind === "section") return sectionStep(part, others);
    if (part.kind === "rest") {
      const previous = parts[index - 1];
      const text = previous?.kind === "text" ? previous.written : "";
      return restStep(part, safeText(text.slice(text.trimEnd().length)), others);
    }
    return safeText(parts[index + 1]?.kind === "rest" ? part.written.trimEnd() : part.written);
  });
  return (output, record, display) => {
    let line = output;
    for (const step of steps) line = typeof step === "string" ? line + step : step(line, record, display);
    return line;
  };
}

/** A function that gives `prefix` and a record's line. The later lines of a value are indented past the prefix too. */
export function lineWriter(
  { parts, fields }: CheckedLine,
  col: ColFunction,
): (record: object, prefix: string) => string {
  const hidden = new Paths(fields);
  const write = sequenceOf(parts, (record) => otherFields(record, hidden, new Walk()));
  return (record, prefix) => write(prefix, record, displayOf(col));
}

export function lineFunction(line: CheckedLine, col: ColFunction): LineFormat {
  const write = lineWriter(line, col);
  function writeRecord(record: unknown = {}): string {
    if (!isObject(record)) throw typeError("A record", "an object", record);
    return write(record, "");
  }
  return Object.assign(writeRecord, { format: line.format, fields: Object.freeze([...line.fields]) });
}
