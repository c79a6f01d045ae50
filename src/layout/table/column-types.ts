// The `columns` option as the compiler sees it: keys and values from the rows, and checked specs.
import type { CheckedSpec, CountedFault, IfPending, Inferred, SpecArgument } from "../../core/index.js";
import type { FilterName, MayHave, Opaque, PathsOf, ValueAt } from "../../record/index.js";
import type { Align, Position } from "../../text/index.js";

type Item = SpecArgument | null | undefined;

/** As a method's, its parameters may be declared narrower than they are. */
type Callback<Value, Row, Result> = { method(value: Value, row: Row): Result }["method"];

export interface ColumnOptions<Row, Value> {
  /** The key by default. */
  readonly label?: string | undefined;
  readonly style?: SpecArgument | undefined;
  /** An item on top of `style`, by the value before `format`: a map, a theme's group, or a function. */
  readonly styleBy?:
    Callback<Value, Row, Item> | { readonly [value: string]: unknown } | ReadonlyMap<unknown, Item> | undefined;
  /** A filter's name, or a function that gives what the cell shows. With a function, the key need not exist. */
  readonly format?: FilterName | (string & {}) | Callback<Value, Row, unknown> | undefined;
  readonly align?: Align | undefined;
  /** What a line does that is too wide: it wraps (the default), or loses its end, middle or start. */
  readonly overflow?: "wrap" | Position | undefined;
  /** The most columns that it takes. */
  readonly width?: number | undefined;
}

export type Columns<Row> = {
  readonly [Path in PathsOf<Row> & string]?: Item | ColumnOptions<Row, ValueAt<Row, Path>>;
} & {
  readonly [key: string]: Item | ColumnOptions<Row, unknown>;
};

type CheckedItem<Given> = [Given] extends [Item] ? CheckedSpec<Given, CountedFault<Given, 1>> : unknown;

type CheckedOption<Name, Given, Filters> = Name extends "style"
  ? CheckedItem<Given>
  : Name extends "styleBy"
    ? Given extends Opaque
      ? unknown
      : { readonly [Value in keyof Given]: Given[Value] extends CallableFunction ? unknown : CheckedItem<Given[Value]> }
    : [Name, Given] extends ["format", infer Filter extends string]
      ? Filter extends FilterName | Filters | (string extends Filter ? string : never)
        ? unknown
        : { readonly fault: `Unknown filter: ${Filter}` }
      : Name extends keyof ColumnOptions<never, never>
        ? unknown
        : { readonly fault: `Unknown option: ${Name & string}` };

/** A `format` that is a function computes the cell, so the rows need not have the column's key. */
type IsComputed<Given> = Given extends { readonly format: string }
  ? false
  : "format" extends keyof Given
    ? true
    : false;

type HasValue<Row, Key, Given> = true extends MayHave<Row, Key> | IsComputed<Given> ? true : false;

type CheckedColumn<Row, Key extends string, Given, Filters> =
  HasValue<Row, Key, Given> extends false
    ? { readonly fault: `No such key in the rows: ${Key}` }
    : [Given] extends [Item]
      ? CheckedItem<Given>
      : object & { readonly [Name in keyof Given]: CheckedOption<Name, Given[Name], Filters> };

type Annotated<Row, Given, Filters> = {
  readonly [Key in keyof Given]: string extends Key
    ? unknown
    : // Columns that are declared as `TableOptions` have no literal to check.
      Item extends Given[Key]
      ? unknown
      : CheckedColumn<Row, `${Key & (string | number)}`, Given[Key], Filters>;
};

/** Columns as given, with a fault's sentence in place of each bad key, option or spec. */
export type CheckedColumns<Row, Given, Filters> = NoInfer<Columns<Row>> &
  (
    | ([Row, Given] extends [infer Data, infer Known] ? Annotated<Data, Known, Filters> : never)
    | Inferred<Given>
    | IfPending<Extract<Row | Given, never>, unknown>
  );
