// Finds a column whose values look like numbers or dates, but count as text where they are sorted, summed or filtered.
import { excerpt } from "../../core/index.js";
import { fieldOf, withPieces, writtenParts, type CompiledFormat, type FieldPart } from "../../line/index.js";
import { decimalCommaNumeral, isBound, numberOf, pathReader, readsAsNumber } from "../../record/index.js";

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
/** `03/04/2026` or `4.3.2026`. A version such as `1.2.3` is none. */
const DATE_IN_DIGITS = /^(?:\d{1,4}\/\d\d?\/\d|\d\d?[-.]\d\d?[-.]\d{4}\b)/;
/** `Mar 4, 2026`, `4-Mar-26` or `Wed, 04 Mar 2026`. */
const DATE_IN_WORDS = new RegExp(String.raw`^(?:\w{3},? )?(?:\d\d?[- ]${MONTH}[- ]|${MONTH} +\d\d?,? )\d\d`, "i");
/** `1.5G` or `12 MB`. */
const SIZE = /^\d+(?:[.,]\d+)? ?(?:[kKMGTP]i?B?|B)$/;

/** The fields that a part reads as numbers: for a filter, or to pick by a bound. */
function numberFieldsOf({ source, filters, item }: FieldPart): (string | undefined)[] {
  // `default` and `label` pass a value on. After any other filter, such as `replace`, it is another value.
  const first = filters.find(({ filter }) => filter.readsNumber || !(filter.decides || filter.marks));
  const pickers = source.kind === "pick" ? [source, ...item.pickers] : item.pickers;
  return [
    first?.filter.readsNumber ? fieldOf(source) : undefined,
    ...filters.flatMap(({ filter, args }) => (filter.readsNumber ? args.map(fieldOf) : [])),
    ...pickers.map(({ field, choices }) => (choices.some(isBound) ? field : undefined)),
  ];
}

function fieldPartsOf(line: CompiledFormat): FieldPart[] {
  return writtenParts(line.parts).filter((part) => part.kind === "field");
}

export function numberPaths(format: CompiledFormat): string[] {
  const parts = [...withPieces(format)].flatMap(fieldPartsOf);
  return parts.flatMap(numberFieldsOf).filter((path) => path !== undefined);
}

/** Of `{rows|pluck(size)|sum}`: `size`. */
export function summedPaths(format: CompiledFormat): string[] {
  return [...withPieces(format)].flatMap((line) => {
    const sums = fieldPartsOf(line).filter(({ filters }) => filters[1]?.filter.readsNumber);
    const isSummed = (offset: number): boolean =>
      sums.some(({ start, written }) => start <= offset && offset < start + written.length);
    return line.plucks.filter(({ start }) => isSummed(start)).map(({ text }) => text);
  });
}

interface Tally {
  readonly path: string;
  readonly read: (record: object) => unknown;
  /** Whether any such value matters, and not only one with a decimal comma. */
  readonly isCompared: boolean;
  /** The texts that look like a number or a date, less the other texts. */
  lead: number;
  example?: string;
  commaExample?: string;
}

export class UnreadValues {
  readonly #tallies: Tally[];

  /** `compared` paths are sorted or summed. `filtered` ones go to a filter, a bound or `where`. */
  constructor(compared: readonly string[], filtered: readonly string[]) {
    this.#tallies = Array.from(new Set([...compared, ...filtered]), (path) => {
      return { path, read: pathReader(path), isCompared: compared.includes(path), lead: 0 };
    });
  }

  add(record: object): void {
    for (const tally of this.#tallies) {
      const text = tally.read(record);
      if (typeof text !== "string" || text === "" || numberOf(text) !== undefined) continue;
      const looksReadable =
        readsAsNumber(text) || [DATE_IN_DIGITS, DATE_IN_WORDS, SIZE].some((each) => each.test(text));
      tally.lead += looksReadable ? 1 : -1;
      if (!looksReadable) continue;
      tally.example ??= text;
      if (!tally.commaExample && decimalCommaNumeral(text)) tally.commaExample = text;
    }
  }

  /** At most one note that names --decimal, and one for the other kinds. */
  notes(): string[] {
    const unread = this.#tallies.filter(({ lead }) => lead >= 0);
    const withComma = unread.find(({ commaExample }) => commaExample);
    const other = unread.find(({ isCompared, example, commaExample }) => isCompared && example && !commaExample);
    const holds = (path: string, example: string): string =>
      `${excerpt(path)} holds values such as ${excerpt(example)}, which count as text`;
    return [
      withComma && `${holds(withComma.path, withComma.commaExample!)}. If the comma is a decimal one, add --decimal ,`,
      other && `${holds(other.path, other.example!)}. Numbers are read as 1234.5, and dates as 2026-03-04`,
    ].filter((note) => note !== undefined);
  }
}
