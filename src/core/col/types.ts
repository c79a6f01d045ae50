import type { ColorMode, ColorModeName } from "../format/settings.js";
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
import type { Abbreviations, WordMembers } from "./members.js";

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

/** What `Col(…)` returns for one value. A name gives a new chain (`.red.bold`); an abbreviation, the string (`.rb`). */
export interface ColChain<Count extends number = 1> extends ColMethods<Count>, WordMembers<ColChain>, Abbreviations {
  /** The terminal's own text colour. */
  readonly default: ColChain;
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

/** A name that can index `Col` to give a style function. */
export type StyleName = keyof WordMembers<unknown> | "reset";

type HexMethod = (color: string) => StyleFunction;
type RgbMethod = (red: number, green: number, blue: number) => StyleFunction;
type PaletteMethod = (index: number) => StyleFunction;

interface Styles extends WordMembers<StyleFunction> {
  /** Starts again from no style. */
  readonly reset: StyleFunction;
  /** Adds a text colour, from three or six hex digits: `hex("#ff8800")`. */
  readonly hex: HexMethod;
  /** Adds a background, from three or six hex digits. */
  readonly bgHex: HexMethod;
  /** Adds the underline's colour, from three or six hex digits. */
  readonly underlineHex: HexMethod;
  /** Adds a text colour, from three numbers from 0 to 255. */
  readonly rgb: RgbMethod;
  /** Adds a background, from three numbers from 0 to 255. */
  readonly bgRgb: RgbMethod;
  /** Adds the underline's colour, from three numbers from 0 to 255. */
  readonly underlineRgb: RgbMethod;
  /** Adds a text colour of the 256-colour palette. */
  readonly ansi256: PaletteMethod;
  /** Adds a background of the 256-colour palette. */
  readonly bgAnsi256: PaletteMethod;
  /** Adds an underline's colour of the 256-colour palette. */
  readonly underlineAnsi256: PaletteMethod;
  /**
   * A style function with this item added.
   *
   * @example const warn = Col.style("yb");
   */
  readonly style: <const Spec extends readonly [SpecArgument]>(
    ...item: CheckedSpecs<Spec, OneItemFault<Spec[0]>>
  ) => StyleFunction;
}

type OneValueOnly = "A style function takes one value. Join several in a template, or use Col(a, b).fmt(…)";

/** Styles one value, and gives a string: `Col.red.bold("x")`. It is safe as a callback, and is a template tag. */
export interface StyleFunction extends Styles, HasItems<1> {
  <Text>(text: Text, ...holes: Text extends TemplateStringsArray ? unknown[] : OneValueOnly[]): string;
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
  /** The colour depth: 0 no styles, 1 sixteen colours, 2 the palette, 3 RGB. It is detected on first use. You can set it. */
  level: Level;
  /** Set it to the value of your `--color` flag. `Col.stderr` follows it. Of this and `level`, the one set last wins. */
  get colorMode(): ColorModeName;
  set colorMode(mode: ColorMode);
  /** Whether `level` is above 0. */
  readonly isColorSupported: boolean;
  /** The terminal's background, which picks a side of `light-dark(…)`. You can set it, or call `detectScheme`. */
  scheme: Scheme;
  /** Whether borders, bars and the ellipsis are drawn in ASCII. It follows `COLFMT_ASCII` until you set it. */
  ascii: boolean;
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
