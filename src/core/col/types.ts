import type { CamelCase, ChainName } from "../spec/types/completions.js";
import type { Abbreviation } from "../spec/types/words.js";
import type {
  ArgumentsFault,
  Checked,
  CheckedSpecs,
  FormatFault,
  InlineFault,
  TotalCount,
} from "../spec/types/calls.js";
import type { ArityFault, HasItems, OneItemFault } from "../spec/types/spec.js";
import type { SpecArgument } from "../spec/parse.js";
import type { Level, Scheme } from "../style/display.js";

/** Styles `Count` values by a spec that is already validated. */
export interface Formatter<Count extends number = number> extends HasItems<Count> {
  <Values extends readonly unknown[]>(...values: Checked<Values, ArityFault<Count, Values["length"]>>): string;
  /** The spec in normalized form: `yellow,red bold`. */
  readonly spec: string;
}

/** What `Col(…)` returns for any number of values. */
export interface ColMethods<Count extends number> {
  /**
   * The values as one styled string, one item for each. A string gives its comma-separated items, an array one item.
   * For a single value, several strings are the words of one item.
   *
   * @example Col("Name: ", name).fmt("y,rb");
   * @example Col(status).fmt(["green", failed && "red"]);
   */
  fmt<const Specs extends readonly SpecArgument[]>(...specs: CheckedSpecs<Specs, FormatFault<Specs, Count>>): string;
  /** The values in the styles chained so far. */
  toString(): string;
  /** The same as `toString`. */
  toJSON(): string;
}

type ChainWords = { readonly [Name in ChainName | CamelCase<ChainName>]: ColChain };
type Abbreviations = { readonly [Code in Abbreviation]: string };

/** What `Col(…)` returns for one value. A name gives a new chain (`.red.bold`); an abbreviation, the string (`.rb`). */
export interface ColChain<Count extends number = 1> extends ColMethods<Count>, ChainWords, Abbreviations {
  readonly [background: `on_${number}`]: ColChain;
  /**
   * A new chain with this item added.
   *
   * @example Col(text).style("#f80 on 17");
   */
  style<const Spec extends readonly [SpecArgument]>(...item: CheckedSpecs<Spec, OneItemFault<Spec[0]>>): ColChain;
  /** A new chain that keeps its styles, and shows them only if `on`. */
  toggle(on: boolean | undefined): ColChain;
}

/** A spread may turn out to be one value, so it has a chain too. */
export type ColValues<Count extends number> = 1 extends Count ? ColChain<Count> : ColMethods<Count>;

type StyleNames = { readonly [Name in Exclude<ChainName | CamelCase<ChainName>, "default">]: StyleFunction };

interface Styles extends StyleNames {
  /**
   * A style function with this item added.
   *
   * @example const warn = Col.style("yb");
   */
  readonly style: <const Spec extends readonly [SpecArgument]>(
    ...item: CheckedSpecs<Spec, OneItemFault<Spec[0]>>
  ) => StyleFunction;
}

/** Styles one value, and gives a string: `Col.red.bold("x")`. It is safe as a callback, and is a template tag. */
export interface StyleFunction extends Styles, HasItems<1> {
  (strings: TemplateStringsArray, ...holes: unknown[]): string;
  (value: unknown): string;
  /** The item in normalized form: `red bold`. */
  readonly spec: string;
}

/** `Col`, or another like it from `createCol`. */
export interface ColFunction extends Styles {
  /**
   * A sentence: the holes are the values, and the text between them is written as it is.
   *
   * @example Col`Found ${count} errors in ${file}`.fmt("rb,cu");
   */
  <Holes extends readonly [unknown, ...unknown[]]>(
    text: TemplateStringsArray,
    ...holes: Holes
  ): ColValues<Holes["length"]>;
  /** Takes the values to style. Each becomes text as by `String()`; `null` and `undefined` are empty. */
  <Values extends readonly unknown[]>(...values: Values): ColValues<Values["length"]>;
  readonly prototype: ColMethods<number>;
  /** 0 no styles, 1 sixteen colours, 2 the palette, 3 RGB. Detected on first use; compiled formatters follow it. */
  level: Level;
  /** The terminal's background, for `light-dark(…)`. Unless set: by `COLFMT_SCHEME`, then `COLORFGBG`, else dark. */
  scheme: Scheme;
  /** A `Col` like this one, with the level of stderr. */
  readonly stderr: ColFunction;
  /** Styles each value by the item after it: `inline("Name: ", "y", name, "rb")`. */
  readonly inline: <const Pairs extends readonly unknown[]>(
    ...pairs: CheckedSpecs<Pairs, InlineFault<Pairs>>
  ) => string;
  /** Validates a spec once, and returns a function that styles values by it. */
  readonly compile: <const Specs extends readonly SpecArgument[]>(
    ...specs: CheckedSpecs<Specs, ArgumentsFault<Specs>>
  ) => Formatter<TotalCount<Specs>>;
  /** The text without its escape sequences. */
  readonly plain: (text: unknown) => string;
  /** The same as `plain`. */
  readonly uncolored: (text: unknown) => string;
}
