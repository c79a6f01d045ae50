// The compiler's twin of the lexer and of diagnose.ts: what is wrong with one word, or `never`.
import type { BasicColorName, BRIGHT_FORMS, COLOR_ALIASES, COLORS, EFFECTS } from "../../style/vocabulary.js";

type Effect = (typeof EFFECTS)[number];
type ColorLetter = (typeof COLORS)[number]["letter"];
type ColorCode = ColorLetter | "_";
type StyleCode = NonNullable<Effect["letter"]> | "_";
type BackgroundCode = `o${ColorLetter}` | "__";

export type Abbreviation = ColorCode | `${ColorCode}${StyleCode}` | `${ColorCode}${StyleCode}${BackgroundCode}`;

type Bright<Form> = Form extends `${infer Before}*${infer After}` ? `${Before}${BasicColorName}${After}` : never;

export type ColorWord = BasicColorName | Bright<(typeof BRIGHT_FORMS)[number]> | keyof typeof COLOR_ALIASES | "default";
export type StyleWord = Effect["name"] | Effect["aliases"][number] | "none";

type Joint = "_" | "-" | "";
type Spellings<Name> = Name extends `${infer First}_${infer Second}` ? `${First}${Joint}${Second}` : Name;
export type ColorSpelling = Spellings<ColorWord>;
export type Spelling = ColorSpelling | Spellings<StyleWord>;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type HexDigit = `${Digit}` | "a" | "b" | "c" | "d" | "e" | "f";
type Byte = `${"" | "1"}${Digit}${Digit}` | `${Digit}` | `2${0 | 1 | 2 | 3 | 4}${Digit}` | `25${0 | 1 | 2 | 3 | 4 | 5}`;

/** Any number with a leading zero passes, which saves a loop. */
export type ValidNumber = Byte | `0${number}`;

/** Most valid words. One look-up here saves the slower checks. */
export type ValidWord = Abbreviation | Spelling | Byte;

/** The characters of a short text; `string[]` for a longer one. */
type Characters<Text, Found extends string[] = []> = Text extends `${infer First}${infer Rest}`
  ? Found["length"] extends 6
    ? string[]
    : Characters<Rest, [...Found, First]>
  : Found;

type Triple = [HexDigit, HexDigit, HexDigit];

/** `Otherwise` is the fault of a word that is no kind of colour. */
type ColorFault<Word extends string, Otherwise, Reference> =
  Lowercase<Word> extends ColorSpelling | ValidNumber
    ? never
    : Word extends Reference
      ? never
      : Lowercase<Word> extends `#${infer Digits}`
        ? Characters<Digits> extends Triple | [...Triple, ...Triple]
          ? never
          : `Invalid hex color: ${Word}`
        : Characters<Lowercase<Word> extends `0x${infer Digits}` ? Digits : Lowercase<Word>> extends [
              ...Triple,
              ...Triple,
            ]
          ? never
          : Word extends `${number}`
            ? `Invalid palette color: ${Word}`
            : Otherwise;

type Deletions<Text, Before extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? `${Before}${Rest}` | Deletions<Rest, `${Before}${First}`>
  : Before;

type ShortNames<Name> = Name extends string ? (number extends Characters<Name>["length"] ? never : Name) : never;

/** Whether a word is one edit from a short name. If so, the two are equal after at most one deletion from each. */
type IsTypo<Word extends string> = [Deletions<Lowercase<Word>> & Deletions<ShortNames<Spelling>>] extends [never]
  ? false
  : true;

type ReadsAsWord = [string, "a" | "e" | "i" | "o" | "u", ...string[]];
type OneWrongCode =
  [string, StyleCode, "o", ColorLetter] | [ColorCode, string, "o", ColorLetter] | [ColorCode, StyleCode, ...string[]];

type LooksAbbreviated<Word extends string> = Characters<Word>["length"] extends infer Length
  ? Length extends 1 | 2
    ? true
    : Length extends 3 | 4
      ? Word extends `${string}_${string}`
        ? true
        : IsTypo<Word> extends true
          ? false
          : Word extends `${ColorCode}${BackgroundCode}`
            ? true
            : Characters<Word> extends ReadsAsWord
              ? false
              : Characters<Word> extends OneWrongCode
                ? true
                : false
      : false
  : never;

type CodeFault<Word> = Word extends `${infer Color}${infer Rest}`
  ? Color extends ColorCode
    ? Rest extends `${infer Style}${infer Background}`
      ? Style extends StyleCode
        ? `Invalid background color code: ${Background}`
        : `Invalid style code: ${Style}`
      : never
    : `Invalid color code: ${Color}`
  : never;

type Punctuation = ";" | ":" | "." | "|" | "/" | "+";

type UnknownFault<Word extends string> = Word extends `$${string}`
  ? `Reference outside a theme: ${Word}`
  : Word extends `${infer Before}${Punctuation}${infer After}`
    ? `Unexpected character: ${Word extends `${Before}${infer Mark extends Punctuation}${After}` ? Mark : Word}`
    : LooksAbbreviated<Word> extends true
      ? CodeFault<Word>
      : `Unknown name: ${Word}`;

/** What puts a colour in a place, joined to its name: `on_red`, `bgRed`, `underlineRed`. */
export type PlaceWord = "on" | "bg" | "underline" | "under";
export type Prefix = `${PlaceWord}${Joint}`;

/** Every way to take a prefix off: `on_red` gives `red` and `_red`. */
type AfterPrefix<Word, Candidate extends string = Prefix> = Candidate extends unknown
  ? Word extends `${Candidate}${infer Color}`
    ? Color extends `${"_" | "-" | "line"}${string}`
      ? never
      : Color
    : never
  : never;

/** The fault of the word after `on` or `under`. */
export type PlacedFault<Place extends string, Word extends string, Reference> = ColorFault<
  Word,
  Lowercase<Word> extends Spelling | "" ? `Expected a color after ${Place}` : `Unknown name: ${Word}`,
  Reference
>;

/** `Reference` is the pattern of a `$reference` where one may stand, else `never`. */
export type WordFault<Word extends string, Reference> = Word extends ValidWord
  ? never
  : Lowercase<Word> extends Spelling
    ? never
    : [AfterPrefix<Lowercase<Word>>] extends [never]
      ? ColorFault<Word, UnknownFault<Word>, Reference>
      : ColorFault<AfterPrefix<Lowercase<Word>>, `Unknown name: ${Word}`, Reference>;
