// A line format once it is checked: what the validator gives, and the renderer takes.
import type { CompiledSpec, Fragment } from "../core/index.js";
import type { FilterRow, FilterSettings } from "../record/index.js";
import type { ReportOptions } from "./report-options.js";
import type { Align } from "../text/index.js";

/** A field whose value picks a member of a theme's group. */
export interface Picker {
  readonly field: string;
  /** The members' names. */
  readonly choices: readonly string[];
}

/** What follows the colon, after any width. Its styles may depend on the record. */
export interface FormatItem {
  /** The styles where no member is picked. */
  readonly fixed: CompiledSpec;
  readonly pickers: readonly Picker[];
  readonly specFor: (record: object) => CompiledSpec;
}

/** Where a value comes from: that of a field in braces, or of a filter's argument. */
export type Source =
  | { readonly kind: "field"; readonly name: string }
  | { readonly kind: "constant"; readonly value: unknown }
  | { readonly kind: "group"; readonly parts: readonly FormatPart[] }
  | { readonly kind: "piece"; readonly reference: string; readonly line: CompiledFormat }
  | ({ readonly kind: "pick"; readonly reference: string; readonly lines: readonly CompiledFormat[] } & Picker);

interface Written {
  /** As the format spells it. */
  readonly written: string;
  /** Its offset in the format. */
  readonly start: number;
}

export interface FilterCall extends Written {
  readonly name: string;
  readonly filter: FilterRow;
  readonly args: readonly Source[];
}

export interface Widths {
  /** `undefined` if the format does not say. A line then aligns left. */
  readonly align: Align | undefined;
  readonly minWidth: number;
  readonly maxWidth: number;
}

export interface TextPart extends Written {
  readonly kind: "text";
}

export interface FieldPart extends Written, Widths {
  readonly kind: "field";
  readonly source: Source;
  readonly filters: readonly FilterCall[];
  /** Whether it takes the room that the rest of the line leaves. */
  readonly stretches: boolean;
  readonly item: FormatItem;
}

export interface RestPart extends Written {
  readonly kind: "rest";
  readonly filters: readonly FilterCall[];
  /** Two items: for `key=`, and for the value. */
  readonly item: FormatItem;
}

export interface SectionPart extends Written {
  readonly kind: "section";
  readonly parts: readonly FormatPart[];
}

export type FormatPart = TextPart | FieldPart | RestPart | SectionPart;

/** `{rows|pluck(size)}` has the path `size` into the members of the list `rows`. */
export interface Pluck extends Fragment {
  readonly list: string;
}

export interface CompiledFormat {
  readonly format: string;
  /** What it was compiled with, and so what its filters run with. */
  readonly settings: FilterSettings;
  /** The options that a theme's `$table` entry carries. */
  readonly table?: ReportOptions<CompiledFormat>;
  readonly parts: readonly FormatPart[];
  /** Each name that the format or its pieces use, once, in order. */
  readonly fields: readonly string[];
  /** The places where the format itself names a field. */
  readonly uses: readonly Fragment[];
  /** The paths that it or a piece gives to `omit`. They are among the `fields` too. */
  readonly omitted: readonly string[];
  /** The places where the format itself names a path into a list's members. */
  readonly plucks: readonly Pluck[];
  /** The pieces that the format itself uses. */
  readonly pieces: readonly CompiledFormat[];
  /** Whether it or a piece has `{...}`. */
  readonly hasRest: boolean;
  readonly hasStretch: boolean;
  /** Its length with its pieces written out, and how deep they nest. */
  readonly expanded: { readonly length: number; readonly depth: number };
}

/** The parts inside a section, a group or a piece. Those of a picked piece are not known ahead. */
export function innerParts(part: FormatPart): readonly FormatPart[] {
  if (part.kind === "section") return part.parts;
  if (part.kind !== "field") return [];
  const { source } = part;
  return source.kind === "group" ? source.parts : source.kind === "piece" ? source.line.parts : [];
}

/** Every part that the format itself spells, at any depth, in order. */
export function writtenParts(parts: readonly FormatPart[]): FormatPart[] {
  const isPiece = (part: FormatPart): boolean => part.kind === "field" && part.source.kind === "piece";
  return parts.flatMap((part) => (isPiece(part) ? part : [part, ...writtenParts(innerParts(part))]));
}

/** A format and every piece that it leads to, each once. */
export function withPieces(line: CompiledFormat): Set<CompiledFormat> {
  const lines = new Set([line]);
  // A loop over a set also visits what is added meanwhile.
  for (const { pieces } of lines) for (const piece of pieces) lines.add(piece);
  return lines;
}

/** Whether it is `{...|lines}`. */
export function isOnOwnLines({ filters }: RestPart): boolean {
  return filters.some(({ filter }) => filter.marks === "ownLines");
}

/** The name of the field that a source reads, or picks by. */
export function fieldOf(source: Source): string | undefined {
  return source.kind === "field" ? source.name : source.kind === "pick" ? source.field : undefined;
}

/** The text of a format that has no field, filter, width or style, such as a piece of plain text. */
export function constantOf({ parts }: CompiledFormat): string | undefined {
  const texts = parts.map((part) => {
    if (part.kind === "text") return part.written;
    const isQuotedAlone =
      part.kind === "field" && part.source.kind === "constant" && /^\{(['"])[^]*\1\}$/.test(part.written);
    return isQuotedAlone ? part.written.slice(2, -2) : undefined;
  });
  return texts.includes(undefined) ? undefined : texts.join("");
}
