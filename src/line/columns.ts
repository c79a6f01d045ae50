// A line format as the columns of a table, or the rows of a field list. Blanks outside braces separate them.
import { compileItem, displayOf, PLAIN, type Display, type Style } from "../core/index.js";
import type { Pair } from "../record/index.js";
import type { Align } from "../text/index.js";
import { fieldReader } from "./field-reader.js";
import type { BoundFormat } from "./line-format.js";
import { fieldOf, innerParts, type FieldPart, type FormatPart } from "./parts.js";
import { RecordState } from "./render/record-state.js";
import { Renderer } from "./render/steps.js";

/** One word of the format, such as `{cpu}%` or `{file}:{row}`. */
export interface CellColumn {
  readonly kind: "cell";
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

function cellColumn(
  word: readonly FormatPart[],
  renderer: Renderer,
  display: Display,
  newState: () => RecordState,
): CellColumn {
  const fields = fieldsIn(word);
  const firstNamed = fields.findIndex(({ source }) => fieldOf(source) !== undefined);
  const name = fields[firstNamed] && fieldOf(fields[firstNamed].source);
  const leading = firstNamed < 0 ? fields : fields.slice(0, firstNamed + 1);
  const lone = loneField(word);
  const write = renderer.sequence(lone ? [unstyled(lone)] : word);
  return {
    kind: "cell",
    label: labelOf(fields) ?? name ?? "",
    align: leading.find(({ align }) => align)?.align,
    stretches: fields.some(({ stretches }) => stretches),
    isOptional: word.every(({ kind }) => kind === "section"),
    valueIn: name === undefined ? () => undefined : fieldReader(name),
    textIn: (record) => write("", record, newState())!,
    styleIn: lone && ((record) => lone.item.specFor(record).at(display)[0]!.style),
  };
}

export function formatColumns({ line, col }: BoundFormat): (CellColumn | RestColumns)[] {
  const [renderer, display] = [new Renderer(line), displayOf(col)];
  const newState = (): RecordState => new RecordState(line.settings, display);
  return wordsOf(line.parts).map((word) => {
    const [part] = word as [FormatPart];
    if (part.kind !== "rest" || word.length > 1) return cellColumn(word, renderer, display, newState);
    const others = renderer.others(part);
    return {
      kind: "rest",
      pairsIn: (record) => others(record, newState()),
      stylesIn: (record) =>
        part.item
          .specFor(record)
          .at(display)
          .map(({ style }) => style),
    };
  });
}
