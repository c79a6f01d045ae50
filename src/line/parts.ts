// A line format once it is checked: what the validator gives, and the renderer takes.
import type { CompiledSpec } from "../core/index.js";
import type { FilterName } from "../record/index.js";
import type { Align } from "../text/index.js";

/** A field whose value picks a member of a theme's group. */
export interface Picker {
  readonly field: string;
  /** The members' names. */
  readonly choices: readonly string[];
}

/** What follows the colon, after any width. Its styles may depend on the record. */
export interface LineItem {
  /** The styles where no member is picked. */
  readonly fixed: CompiledSpec;
  readonly pickers: readonly Picker[];
  readonly specFor: (record: object) => CompiledSpec;
}

interface Written {
  /** The part as the format spells it. */
  readonly written: string;
}

export interface TextPart extends Written {
  readonly kind: "text";
}

export interface FieldPart extends Written {
  readonly kind: "field";
  /** The field's name, or `undefined` for quoted text. */
  readonly name: string | undefined;
  readonly quoted: string | undefined;
  readonly filters: readonly FilterName[];
  readonly align: Align;
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly item: LineItem;
}

export interface RestPart extends Written {
  readonly kind: "rest";
  /** Two items: for `key=`, and for the value. */
  readonly item: LineItem;
}

export interface SectionPart {
  readonly kind: "section";
  readonly parts: readonly LinePart[];
}

export type LinePart = TextPart | FieldPart | RestPart | SectionPart;

export interface CheckedLine {
  readonly format: string;
  readonly parts: readonly LinePart[];
  /** Each name that the format uses, once, in order. */
  readonly fields: readonly string[];
  /** Whether it has `{...}`. */
  readonly hasRest: boolean;
}

/** Every part but the sections themselves, in order. */
export function leafParts(parts: readonly LinePart[]): Exclude<LinePart, SectionPart>[] {
  return parts.flatMap((part) => (part.kind === "section" ? leafParts(part.parts) : part));
}
