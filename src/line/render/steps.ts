// Builds the function that writes a record. Each part of a format becomes one step, which adds to the output.
import { isMissing, isRecord, PairList, pairsOf, Paths, pickerOf, UNREADABLE, type Pair } from "../../record/index.js";
import { mapLines, withControlsShown, writeLine } from "../../text/index.js";
import { fieldReader } from "../field-reader.js";
import {
  isOnOwnLines,
  type CompiledFormat,
  type FieldPart,
  type FilterCall,
  type FormatPart,
  type RestPart,
  type SectionPart,
  type Source,
} from "../parts.js";
import type { RecordState } from "./record-state.js";
import { otherFields } from "./other-fields.js";
import { decidingCount, holdsOnlySections, isJudged } from "../sections.js";
import { addValue } from "./padded-value.js";
import { pairsInLine, pairsOnOwnLines } from "./rest.js";
import { inSequence, lineBreaksIn, type Step } from "./sequence.js";

type ValueReader = (record: object, state: RecordState) => unknown;
type Filtering = (value: unknown, record: object, state: RecordState) => unknown;

/** The key of what stands for all the other fields, if they cannot be listed. */
const OTHERS = "...";

/** The format's own text keeps its styles, tabs and line breaks, and obeys no other control. */
function safeText(text: string): string {
  return mapLines(text, (writer, line) => writeLine(writer, withControlsShown(line)));
}

/** Makes the steps of one format. In each method, `isInSection` says that a missing value hides a section. */
export class Renderer {
  readonly #hidden: Paths;
  readonly #spellsOutKeys: boolean;
  /** A piece may be used many times over, so its steps are made once for each value of `isInSection`. */
  readonly #pieces = [new Map<CompiledFormat, Step>(), new Map<CompiledFormat, Step>()];

  /** `{...}` leaves out the fields that the format names or omits, and the paths in `hidden`. */
  constructor({ fields, omitted }: CompiledFormat, hidden: readonly string[] = [], spellsOutKeys = false) {
    this.#spellsOutKeys = spellsOutKeys;
    this.#hidden = new Paths(fields, [...omitted, ...hidden]);
  }

  sequence(parts: readonly FormatPart[], isInSection = false): Step {
    const steps = parts.map((part, index): Step | string => {
      if (part.kind === "field") return this.#field(part, isInSection);
      if (part.kind === "section") return this.#section(part);
      if (part.kind === "rest") {
        const previous = parts[index - 1];
        const text = previous?.kind === "text" ? previous.written : "";
        return this.#rest(part, safeText(text.slice(text.trimEnd().length)), isInSection);
      }
      return safeText(parts[index + 1]?.kind === "rest" ? part.written.trimEnd() : part.written);
    });
    return inSequence(steps);
  }

  /** Gives the keys and values that a `{...}` shows. */
  others({ filters }: RestPart): (record: object, state: RecordState) => Pair[] {
    const shaping = filters.filter(({ filter }) => !filter.marks);
    const shape = this.#filtering(shaping);
    return (record, state) => {
      const walk = state.walk();
      const pairs = walk.attempt(() => {
        const others = state.others ?? otherFields(record, this.#hidden, walk);
        if (shaping.length === 0) return others;
        const shaped = shape(new PairList(others), record, state);
        if (isRecord(shaped)) return pairsOf(shaped, walk);
        return isMissing(shaped) ? [] : [[OTHERS, shaped] as const];
      });
      return pairs === UNREADABLE ? [[OTHERS, pairs]] : pairs;
    };
  }

  #piece(line: CompiledFormat, isInSection: boolean): Step {
    const known = this.#pieces[Number(isInSection)]!;
    if (!known.has(line)) known.set(line, this.sequence(line.parts, isInSection));
    return known.get(line)!;
  }

  /** A group or a piece gives its text, or `undefined` if it hides its section. */
  #source(source: Source, isInSection: boolean): ValueReader {
    if (source.kind === "field") return fieldReader(source.name);
    if (source.kind === "constant") return () => source.value;
    if (source.kind === "pick") {
      const [read, pick] = [fieldReader(source.field), pickerOf(source.choices)];
      return (record, state) => {
        const line = source.lines[pick(read(record))];
        return line && this.#piece(line, isInSection)("", record, state);
      };
    }
    const write =
      source.kind === "group" ? this.sequence(source.parts, isInSection) : this.#piece(source.line, isInSection);
    return (record, state) => write("", record, state);
  }

  #arguments(args: readonly Source[]): (record: object, state: RecordState) => readonly unknown[] {
    const constants = args.flatMap((arg) => (arg.kind === "constant" ? [arg.value] : []));
    if (constants.length === args.length) return () => constants;
    const readers = args.map((arg) => this.#source(arg, false));
    return (record, state) => readers.map((read) => read(record, state));
  }

  #filtering(calls: readonly FilterCall[]): Filtering {
    const steps = calls.map(({ filter, args }) => ({ filter, argumentsIn: this.#arguments(args) }));
    return (given, record, state) => {
      let value = given;
      for (const { filter, argumentsIn } of steps) {
        // Each `json` doubles a text of quotes, so a long chain must stop somewhere.
        if (typeof value === "string" && value.length > state.limit) break;
        try {
          value = filter.apply(value, argumentsIn(record, state), state);
        } catch {
          if (!state.isSample) return UNREADABLE;
        }
      }
      return value;
    };
  }

  #field(part: FieldPart, isInSection: boolean): Step {
    const { source, filters, item, stretches } = part;
    const decided = decidingCount(part);
    const read = this.#source(source, isInSection && decided === 0);
    const decide = decided > 0 && this.#filtering(filters.slice(0, decided));
    const finish = filters.length > decided && this.#filtering(filters.slice(decided));
    const needsValue = isInSection && isJudged(part);
    return (output, record, state) => {
      const { stretchRow: rowBefore, followsText } = state;
      state.followsText ||= output !== "";
      let value = read(record, state);
      state.followsText = followsText;
      if (decide) value = decide(value, record, state);
      if (needsValue ? isMissing(value) : isInSection && value === undefined) return undefined;
      if (finish) value = finish(value, record, state);

      // A group counts rows from its own start, so the rows before it are added.
      if (stretches || state.stretchRow !== rowBefore)
        state.stretchRow = (state.stretchRow ?? 0) + lineBreaksIn(output);
      const text = state.textAfter(output, value);
      const brush = item.specFor(record).at(state.display)[0]!;
      if (!stretches || state.stretchColumns === undefined) return addValue(output, text, brush, part, state);
      const columns = Math.min(state.stretchColumns, part.maxWidth);
      const row = text.replace(/\r?\n$/, "").replace(/\r?\n/g, " ");
      return addValue(output, row, brush, { align: part.align, minWidth: columns, maxWidth: columns }, state);
    };
  }

  #rest(part: RestPart, blanks: string, isInSection: boolean): Step {
    const others = this.others(part);
    const write = isOnOwnLines(part) ? pairsOnOwnLines(this.#spellsOutKeys) : pairsInLine(blanks, this.#spellsOutKeys);
    return (output, record, state) => {
      const pairs = others(record, state);
      if (pairs.length === 0) return isInSection ? undefined : output;
      return write(output, pairs, part.item.specFor(record).at(state.display), state);
    };
  }

  #section(section: SectionPart): Step {
    const write = this.sequence(section.parts, true);
    const needsInnerSection = holdsOnlySections(section);
    return (output, record, state) => {
      const countBefore = state.sectionCount;
      const line = write(output, record, state);
      const shows = line !== undefined && (!needsInnerSection || state.sectionCount > countBefore);
      state.sectionCount = countBefore + Number(shows);
      return shows ? line : output;
    };
  }
}
