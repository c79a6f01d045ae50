// The options of a report as the compiler sees them: paths that the rows have, and checked line formats.
import type { IfPending, Inferred, IsOpen } from "../../core/index.js";
import type { CheckedFormat, FormatFunction, RowOptions, Wanted } from "../../line/index.js";
import type { MayHave, PathsOf } from "../../record/index.js";

/** Where the rows' type or the path is no literal, nothing is known against it. */
type PathFault<Row, Path> = Path extends string
  ? true extends IsOpen<Path> | MayHave<Row, Path>
    ? never
    : `No such key in the rows: ${Path}`
  : never;

/** Takes any names if the given ones have no fault. Otherwise it is the fault's sentence, and what an editor offers. */
type OrFault<Given, Fault, Offered = never, Accepted = string> =
  ([Fault] extends [never] ? Accepted : Fault | Offered) | Inferred<Given> | IfPending<Fault, unknown>;

type SortedPaths<Sort> = Sort extends readonly (infer Key)[]
  ? SortedPaths<Key>
  : Sort extends `-${infer Path}`
    ? Path
    : Sort;

type SortKeys<Row> = PathsOf<Row> | `-${PathsOf<Row>}`;

type Where<Row, Paths extends PropertyKey> = {
  readonly [Path in Paths]?:
    | ([PathFault<Row, Path>] extends [never] ? Wanted | readonly Wanted[] : { readonly fault: PathFault<Row, Path> })
    | IfPending<PathFault<Row, Path>, unknown>
    | undefined;
};

/** The names that a call gives, and its heading and footer. */
export interface CheckedRowOptions<Row, Sort, Group, Paths extends PropertyKey, Heading, Footer, Filters> extends Omit<
  RowOptions<never>,
  "sort" | "where" | "group" | "heading" | "footer"
> {
  /** The paths to sort by. A leading `-` reverses one. */
  readonly sort?:
    | OrFault<
        Sort,
        PathFault<Row, SortedPaths<Sort>>,
        SortKeys<Row> | readonly SortKeys<Row>[],
        string | readonly string[]
      >
    | false
    | undefined;
  /** Keeps the rows that match at every path, as in `{ level: ["warn", "error"], cpu: "70+" }`. */
  readonly where?: (object & Where<Row, Paths>) | false | undefined;
  /** Rows with the same value at this path stand together, under a heading. */
  readonly group?: OrFault<Group, PathFault<Row, Group>, PathsOf<Row>> | false | undefined;
  /** A line format above each group. It gets the group's first row, and all its rows as `rows`. */
  readonly heading?: CheckedFormat<Heading, Filters> | FormatFunction | false | undefined;
  /** A line format below the table. It gets the rows that show as `rows`. */
  readonly footer?: CheckedFormat<Footer, Filters> | FormatFunction | false | undefined;
}

/** A theme's `$table` entry asks that the rows have its fields. Any other format takes rows that lack some. */
export type FormatForRows<Row, Needed> = FormatFunction & {
  readonly "~tableFields"?: readonly OrFault<Needed, PathFault<Row, Needed>>[];
};
