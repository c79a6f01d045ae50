// What the table of filters says of each. Checks, hints, sections and previews go by this, and never by a filter's name.
import type { FilterContext } from "./context.js";
import type { Parameter } from "./parameters.js";

export interface FilterRow {
  readonly parameters: readonly Parameter[];
  /** Gets its arguments as the parameters have read them. */
  apply(value: unknown, args: readonly unknown[], context: FilterContext): unknown;
  /** It reads its value, or each member of it, as a number. */
  readonly readsNumber?: boolean;
  /** Of a list's members it needs only their count, or the path that it names. */
  readonly summarizes?: boolean;
  /** One that `shapesRest` is for `{...}` alone. An `app`'s may stand anywhere. */
  readonly role?: "shapesRest" | "app";
  /**
   * It may make a value missing or fill a missing one, so a section judges what it gives. With `byArguments`, it gives
   * one of its arguments, and so a line needs the fields that they name.
   */
  readonly decides?: "byValue" | "byArguments" | undefined;
  /** It leaves the value as it is, and tells the format something: a column's name, paths to hide, or a layout. */
  readonly marks?: "label" | "hidden" | "ownLines";
  /** The filter of ours that takes the argument which this one takes in other tools. */
  readonly argumentGoesTo?: string;
}

/** Filters by name. */
export type FilterTable = ReadonlyMap<string, FilterRow>;
