// A line format as the columns of a table, or the rows of a field list. Blanks outside braces separate them.
import { compileItem, displayOf, PLAIN, type Display, type Style } from "../core/index.js";
import { MAX_FIELD_COLUMNS, type Pair } from "../record/index.js";
import { width, type Align } from "../text/index.js";
import { fieldReader } from "./field-reader.js";
import type { BoundFormat } from "./line-format.js";
import { fieldOf, innerParts, isOnOwnLines, type CompiledFormat, type FieldPart, type FormatPart } from "./parts.js";
import { RecordState } from "./render/record-state.js";
import { Renderer } from "./render/steps.js";

/** One word of the format, such as `{cpu}%` or `{file}:{row}`. */
export interface CellColumn {
  readonly kind: "cell";
  /** Its first field's. */
  readonly name: string;
  readonly label: string;
  /** What its first field says. */
  readonly align: Align | undefined;
  readonly stretches: boolean;
  /** Whether it holds only sections, so that it may show nothing at all. */
  readonly isOptional: boolean;
  /** Its first field's value, before any filter. */
  readonly valueIn: (record: object) => unknown;
  /** Styled, and with no control in force. */
  readonly textIn: (record: object) => string;
  /** The style that lies beneath that text, if it has not been written yet. */
  readonly styleIn: ((record: object) => Style) | undefined;
}

/** A `{...}` on its own, which stands for a column for each of the other keys. */
export interface RestColumns {
  readonly kind: "rest";
  readonly pairsIn: (record: object) => Pair[];
  /** The styles of a key and of a value. */
  readonly stylesIn: (record: object) => Style[];
}

type WriterOf = (parts: readonly FormatPart[]) => (record: object) => string;

/** Cuts parts into words at the blanks in their text. */
function wordsOf(parts: readonly FormatPart[]): FormatPart[][] {
  const words: FormatPart[][] = [[]];
  for (const part of parts) {
    if (part.kind !== "text") {
      words.at(-1)!.push(part);
      continue;
    }
    for (const [index, written] of part.written.split(/[ \t\r\n]+/).entries()) {
      if (index > 0) words.push([]);
      if (written) words.at(-1)!.push({ ...part, written });
    }
  }
  return words.filter((word) => word.length > 0);
}

/** Every part in braces, with a group or a piece before the fields inside it. */
function fieldsIn(parts: readonly FormatPart[]): FieldPart[] {
  return parts.flatMap((part) => [...(part.kind === "field" ? [part] : []), ...fieldsIn(innerParts(part))]);
}

function labelOf(fields: readonly FieldPart[]): string | undefined {
  const calls = fields.flatMap(({ filters }) => filters);
  const argument = calls.find(({ filter }) => filter.marks === "label")?.args[0];
  return argument?.kind === "constant" ? String(argument.value) : undefined;
}

/**
 * Most columns are one field with no padding, such as `{name:cyan}`. A table is quicker if it gets the text and the
 * style apart, since it then has no escapes to look past.
 */
function loneField([part, ...others]: readonly FormatPart[]): FieldPart | undefined {
  return others.length === 0 && part?.kind === "field" && part.minWidth === 0 ? part : undefined;
}

function unstyled(part: FieldPart): FieldPart {
  const fixed = compileItem(PLAIN);
  return { ...part, item: { fixed, pickers: [], specFor: () => fixed } };
}

/** The parts, with each field that has a sign, also in a section, a group or a piece, replaced by what `change` gives. */
function withSignedFields(parts: readonly FormatPart[], change: (part: FieldPart) => FieldPart): FormatPart[] {
  return parts.map((part) => {
    if (part.kind !== "field" && part.kind !== "section") return part;
    const inner = withSignedFields(innerParts(part), change);
    if (part.kind === "section") return { ...part, parts: inner };
    const field: FieldPart = inner.length > 0 ? { ...part, source: { kind: "group", parts: inner } } : part;
    return hasSign(field) ? change(field) : field;
  });
}

function hasSign({ align, stretches }: FieldPart): boolean {
  return align !== undefined && !stretches;
}

/** In `{row:>}:{column:<}` the colons line up, since each field becomes as wide as its widest value. */
function withPaddedFields(word: readonly FormatPart[], writerOf: WriterOf, rows: Iterable<object>): FormatPart[] {
  return withSignedFields(word, (field) => {
    const write = writerOf([field]);
    let { minWidth } = field;
    for (const row of rows) minWidth = Math.max(minWidth, width(write(row)));
    return { ...field, minWidth: Math.min(minWidth, MAX_FIELD_COLUMNS) };
  });
}

function cellColumn(
  word: readonly FormatPart[],
  writerOf: WriterOf,
  display: Display,
  rows: Iterable<object>,
): CellColumn {
  const fields = fieldsIn(word);
  const firstNamed = fields.findIndex(({ source }) => fieldOf(source) !== undefined);
  const name = fields[firstNamed] && fieldOf(fields[firstNamed].source);
  const leading = firstNamed < 0 ? fields : fields.slice(0, firstNamed + 1);
  const parts = fields.slice(leading.length).some(hasSign) ? withPaddedFields(word, writerOf, rows) : word;
  const lone = loneField(parts);
  return {
    kind: "cell",
    name: name ?? "",
    label: labelOf(fields) ?? name ?? "",
    align: leading.find(({ align }) => align)?.align,
    stretches: fields.some(({ stretches }) => stretches),
    isOptional: word.every(({ kind }) => kind === "section"),
    valueIn: name === undefined ? () => undefined : fieldReader(name),
    textIn: writerOf(lone ? [unstyled(lone)] : parts),
    styleIn: lone && ((record) => lone.item.specFor(record).at(display)[0]!.style),
  };
}

/** `rows` may be read several times, to measure fields. */
export function formatColumns({ line, col }: BoundFormat, rows: Iterable<object> = []): (CellColumn | RestColumns)[] {
  const [renderer, display] = [new Renderer(line), displayOf(col)];
  // The steps leave the state as a later cell needs it, so one serves them all.
  const state = new RecordState(line.settings, display);
  const writerOf: WriterOf = (parts) => {
    const write = renderer.sequence(parts);
    return (record) => write("", record, state)!;
  };
  return wordsOf(line.parts).map((word) => {
    const [part] = word as [FormatPart];
    if (part.kind !== "rest" || word.length > 1 || isOnOwnLines(part)) return cellColumn(word, writerOf, display, rows);
    const others = renderer.others(part);
    return {
      kind: "rest",
      pairsIn: (record) => others(record, state),
      stylesIn: (record) =>
        part.item
          .specFor(record)
          .at(display)
          .map(({ style }) => style),
    };
  });
}

/** How many columns a format has, unless a `{...}` leaves that to the rows. */
export function columnCountOf({ parts }: CompiledFormat): number | undefined {
  const words = wordsOf(parts);
  return words.some(([first]) => first!.kind === "rest") ? undefined : words.length;
}
