// What is wrong with a call's arguments, and how the compiler is made to say so.
import type { AddSpec, ArityFault, ItemCount, MaxTurns, OneItemFault, SpecFault, Tally } from "./literal.js";

/** One argument at a time: in a union of them all, a `string` would swallow the literals. */
export type ArgumentsFault<Specs extends readonly unknown[]> = {
  [Index in keyof Specs]: SpecFault<Specs[Index]>;
}[number];

/** How many items several arguments have together. */
export type TotalCount<Specs, Total extends Tally = []> = number extends Total["length"]
  ? number
  : Specs extends readonly [infer First, ...infer Rest]
    ? TotalCount<Rest, AddSpec<First, Total>>
    : Specs extends readonly []
      ? Total["length"]
      : number;

/** For one value, several strings are words. One may be empty or end in `on`, so a colour is put after each. */
type AsWords<Specs extends readonly string[]> = { [Index in keyof Specs]: `${Specs[Index]} red` };

type SeveralFault<Specs extends readonly unknown[], Values extends number> = [1, Specs] extends [
  Values,
  infer Words extends readonly [string, string, ...string[]] | readonly [...string[], string, string],
]
  ? [Values] extends [1]
    ? SpecFault<AsWords<Words>>
    : ArgumentsFault<AsWords<Words>>
  : ArgumentsFault<Specs> | ArityFault<TotalCount<Specs>, Values>;

/** One argument, the usual call, needs no walk over the list. */
export type FormatFault<Specs extends readonly unknown[], Values extends number> = Specs["length"] extends 1
  ? SpecFault<Specs[0]> | ArityFault<ItemCount<Specs[0]>, Values>
  : SeveralFault<Specs, Values>;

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
