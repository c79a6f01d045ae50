// The `columns` option as the compiler sees it: keys and values from the rows, and checked specs.
import type { CheckedSpec, CountedFault, IfPending, Inferred, SpecArgument } from "../../core/index.js";
import type { FilterName } from "../../record/index.js";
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
  readonly format?: FilterName | Callback<Value, Row, unknown> | undefined;
  readonly align?: Align | undefined;
  /** What a line does that is too wide: it wraps (the default), or loses its end, middle or start. */
  readonly overflow?: "wrap" | Position | undefined;
  /** The most columns that it takes. */
  readonly width?: number | undefined;
}

type Keys<Owner> = Owner extends unknown ? keyof Owner & string : never;

type Member<Owner, Key> = Owner extends unknown ? (Key extends keyof Owner ? Owner[Key] : undefined) : never;

type Opaque = readonly unknown[] | Date | CallableFunction | ReadonlyMap<unknown, unknown>;

/** The keys, and the paths of up to three steps. */
type Paths<Owner, Depth extends unknown[] = []> = string extends keyof Owner
  ? never
  : Owner extends Opaque | (Depth["length"] extends 3 ? unknown : never)
    ? never
    : Owner extends object
      ? { [Key in Keys<Owner>]: Key | `${Key}.${Paths<Owner[Key], [...Depth, 0]>}` }[Keys<Owner>]
      : never;

type ValueAt<Owner, Path> =
  Path extends Keys<Owner>
    ? Member<Owner, Path>
    : Path extends `${infer First}.${infer Rest}`
      ? ValueAt<Member<Owner, First>, Rest>
      : unknown;

/** Whether a row may have the key. Where the rows' type does not say, it may. */
export type MayHave<Owner, Path> = [Keys<Owner>] extends [never]
  ? true
  : Path extends Keys<Owner>
    ? true
    : [Extract<Owner, Opaque>] extends [never]
      ? Path extends `${infer First extends Keys<Owner>}.${infer Rest}`
        ? MayHave<NonNullable<Member<Owner, First>>, Rest>
        : false
      : true;

type Columns<Row> = { readonly [Path in Paths<Row> & string]?: Item | ColumnOptions<Row, ValueAt<Row, Path>> } & {
  readonly [key: string]: Item | ColumnOptions<Row, unknown>;
};

type CheckedItem<Given> = [Given] extends [Item] ? CheckedSpec<Given, CountedFault<Given, 1>> : unknown;

type CheckedOption<Name, Given> = Name extends "style"
  ? CheckedItem<Given>
  : Name extends "styleBy"
    ? Given extends Opaque
      ? unknown
      : { readonly [Value in keyof Given]: Given[Value] extends CallableFunction ? unknown : CheckedItem<Given[Value]> }
    : [Name, Given] extends ["format", infer Filter extends string]
      ? Filter extends FilterName
        ? unknown
        : { readonly fault: `Unknown filter: ${Filter}` }
      : Name extends keyof ColumnOptions<never, never>
        ? unknown
        : { readonly fault: `Unknown option: ${Name & string}` };

type CheckedColumn<Row, Key extends string, Given> = [
  MayHave<Row, Key>,
  Given extends { readonly format: string } ? 0 : "format" extends keyof Given ? 1 : 0,
] extends [false, 0]
  ? { readonly fault: `No such key in the rows: ${Key}` }
  : [Given] extends [Item]
    ? CheckedItem<Given>
    : object & { readonly [Name in keyof Given]: CheckedOption<Name, Given[Name]> };

type Annotated<Row, Given> = {
  readonly [Key in keyof Given]: string extends Key
    ? unknown
    : CheckedColumn<Row, `${Key & (string | number)}`, Given[Key]>;
};

/** Columns as given, with a fault's sentence in place of each bad key, option or spec. */
export type CheckedColumns<Row, Given> = NoInfer<Columns<Row>> &
  (
    | ([Row, Given] extends [infer Data, infer Known] ? Annotated<Data, Known> : never)
    | Inferred<Given>
    | IfPending<Extract<Row | Given, never>, unknown>
  );
