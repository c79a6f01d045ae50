// What the editor offers inside a literal spec. It offers the literals of a parameter's type, so that type is made of
// the ways to finish the last word.
import type { Abbreviation, ColorSpelling, ColorWord, PlaceWord, Prefix, Spelling, StyleWord } from "./words.js";
import type { IsOpen, MaxTurns, Tally } from "./spec.js";

export type CamelCase<Name> = Name extends `${infer First}_${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name;

/** Every name that a chain has, with `_` between its parts. */
export type ChainName = StyleWord | ColorWord | `${PlaceWord}_${ColorWord}`;

/** What each name adds to a word: for `gre`, `en` and `y`. The condition delays the work until the word is known. */
type Endings<Word extends string, Name> = Word extends unknown
  ? Ending<Word, Extract<Name, `${Word}${string}`>>
  : never;

type Ending<Word extends string, Name> = Name extends `${Word}${infer Rest}` ? Exclude<Rest, ""> : never;

type ColorStart = ColorWord | "light-dark(";

type Or<First, Second> = [First] extends [never] ? Second : First;

/** The usual spellings come first; the others are offered only to a word that needs them. */
type WordEndings<Word extends string> = Or<
  Endings<Word, StyleWord | ColorStart | `on_${ColorWord}`>,
  Word extends Abbreviation ? never : RareEndings<Word>
>;

type RareEndings<Word extends string> = Or<
  Endings<Word, ChainName | CamelCase<ChainName>>,
  Or<Endings<Lowercase<Word>, Spelling | `${Prefix}${ColorSpelling}`>, Endings<Word, Abbreviation>>
>;

type ColorEndings<Word extends string> = Or<Endings<Word, ColorStart>, Endings<Lowercase<Word>, ColorSpelling>>;

/** The text after the last `Separator`. */
type After<Text, Separator extends string, Turns extends Tally = []> = Turns["length"] extends MaxTurns
  ? never
  : Text extends `${string}${Separator}${infer Rest}`
    ? After<Rest, Separator, [...Turns, 0]>
    : Text;

type LastWord<Spec> = After<After<Spec, ",">, " "> & string;

type SpecEndings<
  Spec extends string,
  Word extends string,
> = ` ${Lowercase<After<Spec, ","> & string>}` extends `${string} ${"on" | "under"} ${Lowercase<Word>}`
  ? ColorEndings<Word>
  : WordEndings<Word>;

/** The spec with its last word finished in each way. The spec itself is never one of them. */
type Completions<Spec> = Spec extends string
  ? IsOpen<Spec> extends true
    ? never
    : SpecEndings<Spec, LastWord<Spec>> extends infer Rest extends string
      ? `${Spec}${Rest}`
      : never
  : never;

type Starts<Name> = Name extends `${infer First}${infer Second}${string}` ? First | `${First}${Second}` : never;

/** The abbreviations that may be the start of a name, as `gr` is of `green`. */
type NameStart = Extract<Starts<StyleWord | ColorWord>, Abbreviation>;

/** The completions of a valid spec. */
export type Offers<Spec> = Spec extends NameStart | `${string}${" " | ","}${NameStart}` ? Completions<Spec> : never;

/** The completions of an unfinished spec. The sentence is inside an object, so that an error shows it but the editor does not offer it. */
export type Unfinished<Sentence, Spec> = Completions<Spec> | { readonly fault: Sentence };

type IsUnfinished<Spec> = [Completions<Spec>] extends [never]
  ? LastWord<Spec> extends `${string}#${string}` | "rg" | "rgb"
    ? true
    : false
  : true;

/** The type of a parameter whose argument has a fault. The argument never fits it. */
export type Shown<Spec, Fault> = [Spec] extends [readonly [unknown, ...unknown[]]]
  ? { readonly [Index in keyof Spec]: Shown<Spec[Index], Fault> }
  : IsUnfinished<Spec> extends true
    ? Unfinished<Fault, Spec>
    : Fault;
