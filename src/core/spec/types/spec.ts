// The compiler's twin of the grammar. It turns a literal spec into a union of error sentences, or `never` if the spec
// is valid. It never rejects what the run time accepts: where it cannot tell, it accepts.
//
// A type can split text only at a fixed string, so the commas inside brackets must be hidden first. They are replaced
// by sentinels, characters that no spec holds. Step by step:
//
//                   "y,light-dark(rgb(1, 2, 300), red) bodl"
//   HideChannels    "y,light-dark(rgb«300», red) bodl"      «» holds the first bad channel, or nothing
//   HidePairs       "y,light-dark‹rgb«300»¦red› bodl"       ‹¦› holds the two sides
//   ItemsFault      "y"  and  "light-dark‹rgb«300»¦red› bodl"
//   WordsFault      "light-dark‹rgb«300»¦red›"  and  "bodl"
//   OneWordFault    "Invalid RGB channel: 300" | "Unknown name: bodl"
//
// A step that gives up yields `string`, and the later steps find no fault in that.
import type { PlacedFault, ValidNumber, ValidWord, WordFault } from "./words.js";

/** The compiler ends a loop at 1,000 turns, so each loop here gives up before that. */
export type MaxTurns = 400;
/** Types cannot add, so they count by the length of a tuple. */
export type Tally = unknown[];

/** Whether the text is not fully known: `string`, or a template with holes. As a key, such a type is optional. */
export type IsOpen<Text extends string> = Record<never, never> extends Record<Text, 0> ? true : false;

type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Rest : Text;

/** Makes each `rgb(…)` one word, `rgb«»`, so that its commas divide no items. A bad channel stays, for the message. */
type HideChannels<Text, Done extends string = "", Turns extends Tally = []> = Turns["length"] extends MaxTurns
  ? string
  : Text extends `${infer Before}(${infer Rest}`
    ? Lowercase<Before> extends `${string}rgb`
      ? Rest extends `${infer Red},${infer Green},${infer Blue})${infer After}`
        ? HideChannels<After, `${Done}${Before}«${BadChannel<[Trim<Red>, Trim<Green>, Trim<Blue>]>}»`, [...Turns, 0]>
        : string
      : HideChannels<Rest, `${Done}${Before}(`, [...Turns, 0]>
    : `${Done}${Text & string}`;

/** The same for each `light-dark(…)`, as `light-dark‹a¦b›`. Any other bracket is left to the run time. */
type HidePairs<Text, Done extends string = "", Turns extends Tally = []> = Turns["length"] extends MaxTurns
  ? string
  : string extends Text
    ? string
    : Text extends `${infer Before}(${infer Light},${infer Dark})${infer After}`
      ? [Lowercase<Before>, `${Trim<Trim<Light>>}¦${Trim<Trim<Dark>>}`] extends [
          `${string}dark`,
          infer Pair extends string,
        ]
        ? Pair extends `${string}${" " | "(" | ","}${string}`
          ? string
          : HidePairs<After, `${Done}${Before}‹${Pair}›`, [...Turns, 0]>
        : string
      : Text extends `${string}${"(" | ")"}${string}`
        ? string
        : `${Done}${Text & string}`;

type BadChannel<Channels> = Channels extends [infer First extends string, ...infer Rest]
  ? First extends ValidNumber | `${string} ${string}`
    ? BadChannel<Rest>
    : First
  : "";

type ReplaceSpace<Text, Space extends string, Turns extends Tally = []> = Turns["length"] extends MaxTurns
  ? string
  : Text extends `${infer Before}${Space}${infer After}`
    ? ReplaceSpace<`${Before} ${After}`, Space, [...Turns, 0]>
    : Text;

// prettier-ignore
type RareSpace =
  | "\r" | "\v" | "\f" | "\u00a0" | "\u1680" | "\u2000" | "\u2001" | "\u2002" | "\u2003" | "\u2004" | "\u2005" | "\u2006"
  | "\u2007" | "\u2008" | "\u2009" | "\u200a" | "\u2028" | "\u2029" | "\u202f" | "\u205f" | "\u3000" | "\ufeff";

type Respace<Spec> = Spec extends `${string}${RareSpace}${string}`
  ? string
  : ReplaceSpace<ReplaceSpace<Spec, "\n">, "\t">;

/**
 * A spec with plain spaces and no commas but those between items, or `string` if it cannot be checked. Most specs are
 * valid as they stand, and skip the slow steps.
 */
type Simplify<Spec extends string> =
  IsOpen<Spec> extends true
    ? string
    : [ItemsFault<Spec, never>] extends [never]
      ? Spec
      : string extends Respace<Spec>
        ? string
        : HidePairs<HideChannels<Respace<Spec>>>;

type OneWordFault<
  Word extends string,
  Place extends string,
  Reference,
> = Word extends `${string}‹${infer Light}¦${infer Dark}›`
  ? OneWordFault<Light | Dark, "light-dark", Reference>
  : Word extends `${string}«${infer Channel}»`
    ? Channel extends ""
      ? never
      : `Invalid RGB channel: ${Channel}`
    : Place extends ""
      ? WordFault<Word, Reference>
      : PlacedFault<Place, Word, Reference>;

// These loops walk the text itself: a tuple of each spec's fragments costs the compiler more.

/** Every word of `Text` ends in a space. `Place` is an `on` or `under` that waits for its colour. */
type WordsFault<
  Text,
  Reference,
  Place extends string = "",
  Found = never,
  Turns extends Tally = [],
> = Turns["length"] extends MaxTurns
  ? Found
  : Text extends `${infer Word} ${infer Rest}`
    ? Word extends "" | (Place extends "" ? ValidWord : never)
      ? WordsFault<Rest, Reference, Place, Found, [...Turns, 0]>
      : `${Place},${Lowercase<Word>}` extends ",on" | ",under"
        ? WordsFault<Rest, Reference, Word, Found, [...Turns, 0]>
        : WordsFault<Rest, Reference, "", Found | OneWordFault<Word, Place, Reference>, [...Turns, 0]>
    : Found | (Place extends "" ? never : `Expected a color after ${Place}`);

type ItemFault<Item extends string, Reference> = Item extends ValidWord
  ? never
  : Item extends "" | " " | "  "
    ? "Empty item"
    : WordsFault<`${Item} `, Reference>;

type ItemsFault<Text extends string, Reference, Found = never, Turns extends Tally = []> = string extends Text
  ? never
  : Turns["length"] extends MaxTurns
    ? Found
    : Text extends `${infer Item},${infer Rest}`
      ? ItemsFault<Rest, Reference, Found | ItemFault<Item, Reference>, [...Turns, 0]>
      : Found | ItemFault<Text, Reference>;

/** Adds the spec's items to `Total`. If they cannot be counted, the result has an unknown length. */
type AddItems<Text, Total extends Tally> = string extends Text
  ? Tally
  : Total["length"] extends MaxTurns
    ? Tally
    : Text extends `${string},${infer Rest}`
      ? AddItems<Rest, [...Total, 0]>
      : [...Total, 0];

/** Tells the compiler how many items a function's spec has. The member does not exist at run time. */
export interface HasItems<Count extends number> {
  readonly "~items"?: Count;
}

type AddCount<Count, Total extends Tally, Added extends Tally = []> = number extends Count
  ? Tally
  : Count extends Added["length"]
    ? [...Total, ...Added]
    : AddCount<Count, Total, [...Added, 0]>;

export type AddSpec<Spec, Total extends Tally> = Spec extends string
  ? AddItems<Simplify<Spec>, Total>
  : Spec extends { readonly spec: string }
    ? AddCount<Spec extends HasItems<infer Count> ? Count : number, Total>
    : [...Total, 0];

/** What is wrong with a string or an array of words, or `never`. */
export type SpecFault<Spec, Reference = never> = Spec extends string
  ? ItemsFault<Simplify<Spec>, Reference>
  : Spec extends readonly unknown[]
    ? { [Index in keyof Spec]: OneItemFault<Spec[Index], Reference> }[number]
    : never;

/** How many items a string or an array has; `number` if that is not known. */
export type ItemCount<Spec> = AddSpec<Spec, []>["length"];

type Counted<Count extends number, Noun extends string> = `${Count} ${Noun}${Count extends 1 ? "" : "s"}`;

/** Either count may be unknown, or a union; one way for them to agree is enough. */
export type ArityFault<ItemTotal extends number, Values extends number> = [ItemTotal & Values] extends [never]
  ? `Incorrect number of arguments: ${Counted<ItemTotal, "item">} for ${Counted<Values, "value">}`
  : never;

export type OneItemFault<Spec, Reference = never> = Spec extends unknown
  ? SpecFault<Spec, Reference> | ArityFault<ItemCount<Spec>, 1>
  : never;
