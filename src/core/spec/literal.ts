// The compiler's twin of the grammar. It never rejects what the run time accepts: where it cannot tell, it accepts.
import type { PlacedFault, ValidNumber, WordFault } from "./literal-words.js";

/** The compiler ends a loop at 1,000 turns, so each loop here gives up before that. */
type MaxTurns = 400;
type Tally = unknown[];

/** True of `string` and of a template with holes, whose keys are all optional. */
type IsOpen<Text extends string> = Record<never, never> extends Record<Text, 0> ? true : false;

type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Rest : Text;

/** Makes each `rgb(…)` one word, `rgb()`, so that its commas divide no items. A bad channel stays, for the message. */
type HideChannels<Text, Done extends string = "", Turns extends Tally = []> = Turns["length"] extends MaxTurns
  ? string
  : Text extends `${infer Before}(${infer Red},${infer Green},${infer Blue})${infer After}`
    ? HideChannels<After, `${Done}${Before}(${BadChannel<[Trim<Red>, Trim<Green>, Trim<Blue>]>})`, [...Turns, 0]>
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

/** A spec with plain spaces and no commas but those between items; `string` if it cannot be checked. */
type Simplify<Spec extends string> =
  IsOpen<Spec> extends true
    ? string
    : Spec extends `${string}${RareSpace}${string}`
      ? string
      : ReplaceSpace<ReplaceSpace<Spec, "\n">, "\t"> extends infer Spaced
        ? string extends Spaced
          ? string
          : HideChannels<Spaced>
        : never;

/** The pieces of a text; `string[]` if there are too many. */
type Split<Text, Separator extends string, Pieces extends string[] = []> = string extends Text
  ? string[]
  : Pieces["length"] extends MaxTurns
    ? string[]
    : Text extends `${infer First}${Separator}${infer Rest}`
      ? Split<Rest, Separator, [...Pieces, First]>
      : [...Pieces, Text & string];

type Items<Spec extends string> = Split<Simplify<Spec>, ",">;

type OneWordFault<Word extends string, Place extends string, Reference> = Word extends `${string}(${infer Channel})`
  ? Channel extends ""
    ? never
    : `Invalid RGB channel: ${Channel}`
  : Place extends ""
    ? WordFault<Word, Reference>
    : PlacedFault<Place, Word, Reference>;

/** `Place` is an `on` or `under` that waits for its colour. */
type WordsFault<Words, Reference, Place extends string = "", Found = never> = Words extends [
  infer Word extends string,
  ...infer Rest,
]
  ? Word extends ""
    ? WordsFault<Rest, Reference, Place, Found>
    : [Lowercase<Word>, Place] extends ["on" | "under", ""]
      ? WordsFault<Rest, Reference, Word, Found>
      : WordsFault<Rest, Reference, "", Found | OneWordFault<Word, Place, Reference>>
  : Found | (Place extends "" ? never : `Expected a color after ${Place}`);

type ItemFault<Item, Reference> = Item extends string
  ? Split<Item, " "> extends ""[]
    ? "Empty item"
    : WordsFault<Split<Item, " ">, Reference>
  : never;

/** What is wrong with a string or an array of words, or `never`. */
export type SpecFault<Spec, Reference = never> = Spec extends string
  ? ItemFault<Items<Spec>[number], Reference>
  : Spec extends readonly unknown[]
    ? { [Index in keyof Spec]: OneItemFault<Spec[Index] & string, Reference> }[number]
    : never;

/** One argument at a time: in a union of them all, a `string` would swallow the literals. */
export type ArgumentsFault<Specs extends readonly unknown[]> = {
  [Index in keyof Specs]: SpecFault<Specs[Index]>;
}[number];

/** How many items a string or an array has; `number` if that is not known. */
export type ItemCount<Spec> = Spec extends string ? Items<Spec>["length"] : 1;

type Counted<Count extends number, Noun extends string> = `${Count} ${Noun}${Count extends 1 ? "" : "s"}`;

/** Either count may be unknown, or a union; one way for them to agree is enough. */
export type ArityFault<ItemTotal extends number, Values extends number> = [ItemTotal & Values] extends [never]
  ? `Incorrect number of arguments: ${Counted<ItemTotal, "item">} for ${Counted<Values, "value">}`
  : never;

export type OneItemFault<Spec, Reference = never> = Spec extends unknown
  ? SpecFault<Spec, Reference> | ArityFault<ItemCount<Spec>, 1>
  : never;

type Zeros<Pieces> = { [Index in keyof Pieces]: 0 };

/** How many items several arguments have together. */
export type TotalCount<Specs, Total extends Tally = []> = Specs extends readonly []
  ? Total["length"]
  : Total extends { [Last in MaxTurns as `${Last}`]: unknown }
    ? number
    : Specs extends readonly [infer First, ...infer Rest]
      ? TotalCount<Rest, [...Total, ...(First extends string ? Zeros<Items<First>> : [0])]>
      : number;

/** For one value, several strings are words. One may be empty or end in `on`, so a colour is put after each. */
type AsWords<Specs extends readonly string[]> = { [Index in keyof Specs]: `${Specs[Index]} red` };

export type FormatFault<Specs extends readonly unknown[], Values extends number> = [1, Specs] extends [
  Values,
  infer Words extends readonly [string, string, ...string[]] | readonly [...string[], string, string],
]
  ? [Values] extends [1]
    ? SpecFault<AsWords<Words>>
    : ArgumentsFault<AsWords<Words>>
  : ArgumentsFault<Specs> | ArityFault<TotalCount<Specs>, Values>;

type InlineItemFault<Item> = [Item] extends [string | readonly unknown[]]
  ? OneItemFault<Item>
  : "A spec must be a string or an array of words";

export type InlineFault<Pairs, Found = never, Turns extends Tally = []> = Turns["length"] extends MaxTurns
  ? Found
  : Pairs extends readonly [unknown, infer Item, ...infer Rest]
    ? InlineFault<Rest, Found | InlineItemFault<Item>, [...Turns, 0]>
    : Pairs extends readonly [unknown]
      ? "Incorrect number of arguments: inline takes an even number"
      : Found;

/**
 * `Accepted` inside a generic function, where `Fault` cannot be worked out yet; else `never`. While the conditional
 * is pending, the compiler takes either branch as a possible key.
 */
export type IfPending<Fault, Accepted> = { pending: Accepted }[[Fault] extends [string] ? never : "pending"];

/** The arguments as given, or the fault's sentence in their place, so that the editor shows it. */
export type Checked<Arguments extends readonly unknown[], Fault> =
  | ([Fault] extends [never]
      ? Arguments
      : Arguments extends readonly []
        ? [missing: Fault]
        : { [Index in keyof Arguments]: Fault })
  | IfPending<Fault, readonly unknown[]>;
