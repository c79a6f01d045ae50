// The compiler's twin of grammar/line.ne. It checks items and filters, and collects the fields outside sections. Other
// faults are left to the run time. It walks from one opening brace to the next:
//
//   "{size|byts:>8 y}{? {note}}"   →   "size|byts:>8 y"   a fault, "Unknown filter: byts", and the field "size"
//                                      "?"                one level deeper
//                                      "note"             inside a section, so not needed
import type { ArityFault, IfPending, Inferred, IsOpen, ItemCount, MaxTurns, SpecFault, Tally } from "../core/index.js";
import type { FilterName, MayHave } from "../record/index.js";

type FiltersFault<Filters> = Filters extends `${infer First}|${infer Others}`
  ? FiltersFault<First> | FiltersFault<Others>
  : Filters extends FilterName
    ? never
    : `Unknown filter: ${Filters & string}`;

/** The item in what follows a colon, without the width. */
type ItemOf<Options> = Options extends ` ${infer Rest}`
  ? ItemOf<Rest>
  : Options extends `${"<" | ">" | "^" | "."}${string}`
    ? Options extends `${string} ${infer Item}`
      ? `_ ${Item}`
      : "_"
    : Options;

type ItemFault<Item, Count extends number, Reference> = SpecFault<Item, Reference> | ArityFault<ItemCount<Item>, Count>;

/** `Body` is what stands between a field's braces. */
type BodyFault<Body, Reference> = Body extends `${infer Head}:${infer Options}`
  ? BodyFault<Head, Reference> | ItemFault<ItemOf<Options>, Head extends "..." ? 2 : 1, Reference>
  : Body extends `${string}|${infer Filters}`
    ? FiltersFault<Filters>
    : never;

type NameOf<Body> = Body extends `${infer Head}:${string}`
  ? NameOf<Head>
  : Body extends `${infer Name}|${string}`
    ? NameOf<Name>
    : Exclude<Body, "" | "...">;

/** Quoted text may hold anything, so it is dropped before the field's end is sought. */
type WithoutQuoted<Text> = Text extends `'${string}'${infer Rest}` | `"${string}"${infer Rest}` ? Rest : Text;

/** The depth of sections after a text in which each closing brace ends one. */
type DepthAfter<Text, Depth extends Tally> = [Text, Depth] extends [
  `${string}}${infer Rest}`,
  [unknown, ...infer Outer],
]
  ? DepthAfter<Rest, Outer>
  : Depth;

interface Found<Fault, Name> {
  readonly fault: Fault;
  readonly name: Name;
}

type Scan<
  Text,
  Reference,
  Depth extends Tally = [],
  Fault = never,
  Name = never,
  Turns extends Tally = [],
> = Turns["length"] extends MaxTurns
  ? Found<Fault, Name>
  : Text extends `${infer Before}{${infer After}`
    ? After extends `?${infer Inside}`
      ? Scan<Inside, Reference, [...DepthAfter<Before, Depth>, 0], Fault, Name, [...Turns, 0]>
      : WithoutQuoted<After> extends `${infer Body}}${infer Rest}`
        ? Scan<
            Rest,
            Reference,
            DepthAfter<Before, Depth>,
            Fault | BodyFault<Body, Reference>,
            Name | (DepthAfter<Before, Depth> extends [] ? NameOf<Body> : never),
            [...Turns, 0]
          >
        : Found<Fault | "A field is not closed", Name>
    : Found<Fault | (DepthAfter<Text, Depth> extends [] ? never : "A section is not closed"), Name>;

type Scanned<Format, Reference> = Format extends string
  ? IsOpen<Format> extends true
    ? Found<never, never>
    : Scan<Format, Reference>
  : never;

/** What is wrong with a literal line format, or `never`. `Reference` is the pattern of a `$name` where one may stand. */
export type LineFault<Format, Reference = never> = Scanned<Format, Reference>["fault"];

/** The fields that a literal format names outside its sections. `infer` keeps this type's name out of users' declarations. */
export type NeededFields<Format> = Scanned<Format, string>["name"] extends infer Name extends string ? Name : never;

/** The argument as given, or the fault's sentence in its place, so that the editor shows it. */
type OrFault<Given, Fault> = ([Fault] extends [never] ? Given : Fault) | Inferred<Given> | IfPending<Fault, unknown>;

export type CheckedFormat<Format> = OrFault<Format, LineFault<Format>>;

/** The type `{}` has no field. `MayHave` cannot tell it from `object`, but only `{}` takes a string. */
type HasField<Data, Name> = unknown extends Data ? true : string extends Data ? false : MayHave<Data, Name>;

type RecordFault<Data, Name extends string> = Name extends unknown
  ? HasField<Data, Name> extends false
    ? `The record has no field: ${Name}`
    : never
  : never;

/** Writes a record as a line. The record must have the fields `Name`, although their values may be missing. */
export interface LineFormat<Name extends string = never> {
  <Data extends object>(record: OrFault<Data, RecordFault<Data, Name>>): string;
  /** The format's text. */
  readonly format: string;
  /** The names of the fields that it uses. */
  readonly fields: readonly string[];
}
