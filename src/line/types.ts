// The compiler's twin of grammar/line.ne. It checks items and filters' names, and collects the fields outside sections.
// Arguments and other faults are left to the run time. It walks from one opening brace to the next:
//
//   "{size|byts:>8 y}{? {note}}"   →   "size|byts:>8 y"   a fault, "Unknown filter: byts", and the field "size"
//                                      "?"                one level deeper
//                                      "note"             inside a section, so not needed
import type {
  ArityFault,
  IfPending,
  Inferred,
  IsOpen,
  ItemCount,
  MaxTurns,
  SpecFault,
  Styler,
  Tally,
} from "../core/index.js";
import type { FilterName, MayHave } from "../record/index.js";

/** What a format may name beside our filters: the pattern of a `$name` where one may stand, and an app's filters. */
interface Known<Reference = unknown, Filters = unknown> {
  readonly reference: Reference;
  readonly filters: Filters;
}

type FiltersFault<Filters, Own> = Filters extends `${infer First}|${infer Others}`
  ? FiltersFault<First, Own> | FiltersFault<Others, Own>
  : Filters extends FilterName | Own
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

/** `Body` is what stands between a field's braces, without quoted text and arguments. */
type BodyFault<Body, Names extends Known> = Body extends `${infer Head}:${infer Options}`
  ? | BodyFault<Head, Names>
    | ItemFault<ItemOf<Options>, Head extends "..." | `...|${string}` ? 2 : 1, Names["reference"]>
  : Body extends `${string}|${infer Filters}`
    ? FiltersFault<Filters, Names["filters"]>
    : never;

/** The field that a record needs for a body. With `default` or `if` it needs none. */
type NameOf<Body> = Body extends `${infer Head}:${string}`
  ? NameOf<Head>
  : Body extends `${infer Name}|${infer Filters}`
    ? `|${Filters}|` extends `${string}|${"default" | "if"}|${string}`
      ? never
      : NameOf<Name>
    : Exclude<Body, "" | "...">;

/** Quoted text may hold anything, so it is dropped before the field's end is sought. */
type WithoutQuoted<Text> = Text extends `'${string}'${infer Rest}` | `"${string}"${infer Rest}` ? Rest : Text;

/** What follows the parenthesis that ends a filter's arguments. */
type AfterArguments<Text> = Text extends `${infer Before})${infer Rest}`
  ? Before extends `${infer Start}${"'" | '"'}${string}`
    ? AfterArguments<AfterFirstQuoted<Text, Start>>
    : Rest
  : "";

/** `Start` is each text before a first quote of either kind. The one without a quote in it is the real one. */
type AfterFirstQuoted<Text, Start extends string> = Start extends `${string}${"'" | '"'}${string}`
  ? never
  : Text extends `${Start}'${string}'${infer Rest}` | `${Start}"${string}"${infer Rest}`
    ? Rest
    : "";

/** The text with its first field's arguments left out. A parenthesis before the first bar is part of a name. */
type WithoutArguments<Text> = Text extends `${infer Head}(${infer Tail}`
  ? Head extends `${string}${"}" | ":"}${string}`
    ? Text
    : Head extends `${string}|${string}`
      ? WithoutArguments<`${Head}${AfterArguments<Tail>}`>
      : `${Head}(${WithoutArguments<Tail>}`
  : Text;

/** A group holds a field, so `{(a)}` is only a name. */
type StartsGroup<Text> = Text extends `(${infer Before}{${string}`
  ? Before extends `${string}}${string}`
    ? false
    : true
  : false;

/** What is open, with the innermost first: a section, a group, or a parenthesis in a group's text. */
type Open = readonly ("?" | "group" | "(")[];

/** What is open after one character of text. */
type OpenAfter<Character, Stack extends Open> = [Character, Stack] extends
  ["}", ["?", ...infer Outer extends Open]] | [")", ["(", ...infer Outer extends Open]]
  ? Outer
  : [Character, Stack[0]] extends ["(", "group" | "("]
    ? ["(", ...Stack]
    : Stack;

interface Found<Fault, Name> {
  readonly fault: Fault;
  readonly name: Name;
}

/** Outside sections and groups it skips to the next brace. Inside, each character may end one. */
type Scan<
  Text,
  Names extends Known,
  Stack extends Open = [],
  Fault = never,
  Name = never,
  Turns extends Tally = [],
> = Turns["length"] extends MaxTurns
  ? Found<Fault, Name>
  : (
        Stack extends [] ? (Text extends `${string}{${infer After}` ? `{${After}` : "") : Text
      ) extends `${infer First}${infer Rest}`
    ? First extends "{"
      ? Rest extends `?${infer Inside}`
        ? Scan<Inside, Names, ["?", ...Stack], Fault, Name, [...Turns, 0]>
        : [StartsGroup<Rest>, Rest] extends [true, `(${infer Inside}`]
          ? Scan<Inside, Names, ["group", ...Stack], Fault, Name, [...Turns, 0]>
          : WithoutArguments<WithoutQuoted<Rest>> extends `${infer Body}}${infer Later}`
            ? Scan<
                Later,
                Names,
                Stack,
                Fault | BodyFault<Body, Names>,
                Name | ("?" extends Stack[number] ? never : NameOf<Body>),
                [...Turns, 0]
              >
            : Found<Fault | "A field is not closed", Name>
      : [First, Stack] extends [")", ["group", ...infer Outer extends Open]]
        ? // What follows a group is checked as what follows quoted text.
          Scan<`{''${Rest}`, Names, Outer, Fault, Name, [...Turns, 0]>
        : Scan<Rest, Names, OpenAfter<First, Stack>, Fault, Name, [...Turns, 0]>
    : Found<Fault | (Stack extends [] ? never : `A ${Stack[0] extends "?" ? "section" : "group"} is not closed`), Name>;

type Scanned<Format, Names extends Known> = Format extends string
  ? IsOpen<Format> extends true
    ? Found<never, never>
    : Scan<Format, Names>
  : never;

/** What is wrong with a literal line format, or `never`. */
export type LineFault<Format, Reference = never, Filters = never> = Scanned<Format, Known<Reference, Filters>>["fault"];

/** The fields that a literal format names outside its sections. `infer` keeps this type's name out of users' declarations. */
export type NeededFields<Format, Pieces = never> =
  Exclude<Scanned<Format, Known<string, string>>["name"], Pieces> extends infer Name extends string ? Name : never;

/** The argument as given, or the fault's sentence in its place, so that the editor shows it. */
type OrFault<Given, Fault> = ([Fault] extends [never] ? Given : Fault) | Inferred<Given> | IfPending<Fault, unknown>;

export type CheckedFormat<Format, Filters = never> = OrFault<Format, LineFault<Format, never, Filters>>;

/**
 * A theme's entry or a result of `lineFormat`, where it is given as an option. Without `as const`, the compiler takes
 * every entry for a spec's function, so that is allowed too.
 */
export type FormatFunction = { readonly format: string; readonly fields: readonly string[] } | Styler;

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
