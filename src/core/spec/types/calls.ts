// Finds what is wrong with a call's arguments, and makes the compiler say so.
//
// If an argument has a fault, its parameter's type becomes the fault's sentence. `fmt("yelow")` then fails with:
// Argument of type '"yelow"' is not assignable to parameter of type '"Unknown name: yelow"'.
import type { Offers, Shown } from "./completions.js";
import type { SpecArgument } from "../parse.js";
import type { AddSpec, ArityFault, ItemCount, MaxTurns, OneItemFault, SpecFault, Tally } from "./spec.js";

/** Checks each argument apart. In a union of them all, a `string` would absorb the literals. */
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

/** For one value, several strings are the words of one item. A word may be empty or `on`, so each is checked with a colour after it. */
type AsWords<Specs extends readonly Word[]> = {
  [Index in keyof Specs]: `${Extract<Specs[Index], string>} red`;
};

type Word = string | false | { readonly spec: string };

type SeveralFault<Specs extends readonly unknown[], Values extends number> = [1, Specs] extends [
  Values,
  infer Words extends readonly [Word, Word, ...Word[]] | readonly [...Word[], Word, Word],
]
  ? [Values] extends [1]
    ? SpecFault<AsWords<Words>>
    : ArgumentsFault<AsWords<Words>>
  : ArgumentsFault<Specs> | ArityFault<TotalCount<Specs>, Values>;

/** One argument, the usual call, needs no walk over the list. */
export type FormatFault<Specs extends readonly unknown[], Values extends number> = Specs["length"] extends 1
  ? SpecFault<Specs[0]> | ArityFault<ItemCount<Specs[0]>, Values>
  : SeveralFault<Specs, Values>;

type InlineItemFault<Item> = [Item] extends [Word | readonly unknown[]]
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
 * Lets a generic function pass its spec on. There `Fault` cannot be worked out yet, so the compiler takes either branch
 * as a possible key, and this type is `Accepted`. Anywhere else it is `never`.
 */
export type IfPending<Fault, Accepted> = { pending: Accepted }[[Fault] extends [string] ? never : "pending"];

/** Always `never`. In a parameter's union it accepts nothing, but lets the compiler infer `Given` from the argument. */
export type Inferred<Given> = [Given] extends [never] ? Given : never;

/** The arguments as given, or the fault's sentence in their place, so that the editor shows it. */
export type Checked<Arguments extends readonly unknown[], Fault> =
  | ([Fault] extends [never]
      ? Arguments
      : Arguments extends readonly []
        ? [missing: Fault]
        : { [Index in keyof Arguments]: Fault })
  | IfPending<Fault, readonly unknown[]>;

// A type is bound again with `infer` below, so that the compiler infers nothing from the completions' shapes.

/** As `Checked`, for arguments that are specs: the editor also completes the last word of each. */
export type CheckedSpecs<Specs extends readonly unknown[], Fault> =
  | ([Specs, Fault] extends [infer Given extends readonly unknown[], infer Found] ? JudgedAll<Given, Found> : never)
  | Inferred<Specs>
  | IfPending<Fault, readonly unknown[]>;

type JudgedAll<Specs extends readonly unknown[], Fault> = [Fault] extends [never]
  ? { [Index in keyof Specs]: Specs[Index] | Offers<Specs[Index]> }
  : Specs extends readonly []
    ? [missing: Fault]
    : { [Index in keyof Specs]: Shown<Specs[Index], Fault> };

/** What is wrong with one spec that must have `Count` items. */
export type CountedFault<Spec, Count extends number = number> = [Spec] extends [undefined]
  ? never
  : SpecFault<Spec> | ArityFault<ItemCount<Exclude<Spec, undefined>>, Count>;

/**
 * If an argument is a union of specs, the compiler infers only one member, so the other kinds must be accepted too.
 * `string` is left out beside a literal, because it would absorb the completions.
 */
type OtherSpecs<Given> = [Given] extends [string] ? Exclude<SpecArgument, string> : SpecArgument;

/** As `CheckedSpecs`, for one spec. An error prints this type with its arguments, which include the sentence. */
export type CheckedSpec<Spec, Fault> =
  | ([Spec, Fault] extends [infer Given, infer Found]
      ? [Found] extends [never]
        ? Given | Offers<Given> | OtherSpecs<Given>
        : Shown<Given, Found>
      : never)
  | Inferred<Spec>
  | IfPending<Fault, unknown>;
