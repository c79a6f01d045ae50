import type {
  Formatter,
  IfPending,
  Inferred,
  ItemCount,
  Shown,
  SpecFault,
  StyleFunction,
  Styler,
} from "../core/index.js";
import type { LineFault, LineFormat, NeededFields } from "../line/index.js";

type Spec = string | number | false | Styler | readonly unknown[];

type LineText = `${string}{${string}`;
type Line = LineText | { readonly format: string; readonly fields: readonly string[]; readonly call: CallableFunction };

/** The shape of the defaults, with a function for each spec and each line format. */
export type Theme<Defaults> = {
  readonly [Name in keyof Defaults as Exclude<Name, "$defs">]: NonNullable<Defaults[Name]> extends Line
    ? LineMember<NonNullable<Defaults[Name]>>
    : NonNullable<Defaults[Name]> extends Spec
      ? SpecMember<ItemCount<NonNullable<Defaults[Name]>>>
      : string extends Defaults[Name]
        ? OpenMember
        : Theme<Defaults[Name]>;
};

type SpecMember<Count extends number> = [Count] extends [1] ? Formatter<1> & StyleFunction : Formatter<Count>;

type LineMember<Given> = [Given] extends [string] ? LineFormat<NeededFields<Given, Reference>> : Given;

/** A theme whose names the compiler does not know. */
export interface OpenTheme {
  readonly [name: string]: OpenMember;
}

/** A formatter or a group. `name` and `length` are listed, or they would be taken for a function's own. */
type OpenMember = Formatter & OpenTheme & { readonly name: OpenMember; readonly length: OpenMember };

type Reference = `$${string}`;
type MaxDepth = 8;

/** Every fault in a value. The limit on depth ends the walk of a recursive type. */
type Faults<Value, Filters, Depth extends unknown[] = []> = Value extends Line
  ? LineFault<Value, Reference, Filters>
  : Value extends Spec
    ? SpecFault<Value extends number ? `${Value}` : Value, Reference>
    : Depth["length"] extends MaxDepth
      ? never
      : Value extends object
        ? { [Name in keyof Value]-?: Faults<Value[Name], Filters, [...Depth, 0]> }[keyof Value]
        : never;

type Annotated<Value, Filters> = [Faults<Value, Filters>] extends [never]
  ? Value
  : Value extends LineText
    ? Faults<Value, Filters>
    : Value extends Spec
      ? Shown<Value, Faults<Value, Filters>>
      : { readonly [Name in keyof Value]: Annotated<Value[Name], Filters> };

/** The defaults as given, with a fault's sentence in place of each bad spec. */
export type CheckedDefaults<Defaults, Filters = never> =
  | ([Defaults] extends [infer Given] ? Annotated<Given, Filters> : never)
  | Inferred<Defaults>
  | IfPending<Faults<Defaults, Filters>, object>;

type SpecOverride = string | number | false | Styler | readonly (string | number | false | Styler | null | undefined)[];

/** What may override one entry. A line format takes text, and a default that is only known to be text may be either. */
type OverrideOf<Given> = Given extends Line
  ? string | Exclude<Line, string>
  : Given extends Spec
    ? SpecOverride
    : GroupOverrides<Given>;

/** The names that make a group open. */
type Opening = "_" | `${number}+`;

type GroupOverrides<Given> = { readonly [Name in keyof Given]?: OverrideOf<NonNullable<Given[Name]>> | undefined } & ([
  keyof Given & Opening,
] extends [never]
  ? unknown
  : { readonly [name: string]: OverrideOf<Given[keyof Given]> | undefined });

/**
 * What may override some defaults, or a theme. With it, an editor completes and checks a preset's keys.
 *
 * @example const presets = { nord: { brand: "#88c0d0" } } satisfies Record<string, ThemeOverrides<typeof defaults>>;
 */
export type ThemeOverrides<Defaults> = GroupOverrides<Omit<Defaults, "$defs">> & {
  readonly $defs?: { readonly [name: string]: string | number | false | object | undefined } | undefined;
};
