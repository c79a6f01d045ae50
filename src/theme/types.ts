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
import type { LineFault, LineFormat, NeededFields, ReportOptions, TableFormat } from "../line/index.js";

type Spec = string | number | false | Styler | readonly unknown[];

type LineText = `${string}{${string}`;
type Line = LineText | { readonly format: string; readonly fields: readonly string[]; readonly call: CallableFunction };

type Section = "$light" | "$dark" | "$ascii";

/** Without `as const`, the columns are only known to be text. */
type IsTable<Given> = Given extends { readonly $table: infer Columns }
  ? [Columns] extends [Line]
    ? true
    : string extends Columns
      ? true
      : false
  : false;

/** The options of a table that are no styles and no line formats. */
type PlainOptions = Omit<ReportOptions<never>, "headerStyle" | "borderStyle">;
type OptionAt<Key> = Key extends keyof PlainOptions ? PlainOptions[Key] : never;

type TableMember<Given> = TableFormat<
  Given extends { readonly $table: infer Columns extends string } ? NeededFields<Columns, Reference> : never
> &
  Theme<{ [Key in keyof Given as Given[Key] extends Exclude<OptionAt<Key>, number> ? never : Key]: Given[Key] }>;

/** The shape of the defaults, with a function for each spec, each line format and each table. */
export type Theme<Defaults> = {
  readonly [Name in keyof Defaults as Exclude<Name, "$defs">]: NonNullable<Defaults[Name]> extends Line
    ? LineMember<NonNullable<Defaults[Name]>>
    : NonNullable<Defaults[Name]> extends Spec
      ? SpecMember<ItemCount<NonNullable<Defaults[Name]>>>
      : string extends Defaults[Name]
        ? OpenMember
        : IsTable<Defaults[Name]> extends true
          ? TableMember<Defaults[Name]>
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

/** A section and a caption may hold plain text, and an option is no spec. Those are checked when the theme loads. */
type IsUnchecked<Group, Name extends keyof Group> = Name extends Section | "$locale" | "$extends"
  ? true
  : IsTable<Group> extends true
    ? Group[Name] extends OptionAt<Name>
      ? true
      : [Name, Group[Name] extends Line ? true : false] extends ["heading" | "footer", false]
        ? true
        : false
    : false;

/** Every fault in a value. The limit on depth ends the walk of a recursive type. */
type Faults<Value, Filters, Depth extends unknown[] = []> = Value extends Line
  ? LineFault<Value, Reference, Filters>
  : Value extends Spec
    ? SpecFault<Value extends number ? `${Value}` : Value, Reference>
    : Depth["length"] extends MaxDepth
      ? never
      : Value extends object
        ? {
            [Name in keyof Value]-?: IsUnchecked<Value, Name> extends true
              ? never
              : Faults<Value[Name], Filters, [...Depth, 0]>;
          }[keyof Value]
        : never;

type Annotated<Value, Filters> = [Faults<Value, Filters>] extends [never]
  ? Value
  : Value extends LineText
    ? Faults<Value, Filters>
    : Value extends Spec
      ? Shown<Value, Faults<Value, Filters>>
      : {
          readonly [Name in keyof Value]: IsUnchecked<Value, Name> extends true
            ? Value[Name]
            : Annotated<Value[Name], Filters>;
        };

/** The defaults as given, with a fault's sentence in place of each bad spec. */
export type CheckedDefaults<Defaults, Filters = never> =
  | ([Defaults] extends [infer Given] ? Annotated<Given, Filters> : never)
  | Inferred<Defaults>
  | IfPending<Faults<Defaults, Filters>, object>;

type SpecOverride = string | number | false | Styler | readonly (string | number | false | Styler | null | undefined)[];

type LineOverride = string | Exclude<Line, string>;

interface TableOverride extends Omit<ReportOptions<LineOverride>, "headerStyle" | "borderStyle"> {
  readonly $table?: LineOverride | undefined;
  readonly headerStyle?: SpecOverride | undefined;
  readonly borderStyle?: SpecOverride | undefined;
}

/** What may override one entry. A line format takes text, and a default that is only known to be text may be either. */
type OverrideOf<Given> =
  IsTable<Given> extends true
    ? LineOverride | TableOverride
    : Given extends Line
      ? LineOverride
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
export type ThemeOverrides<Defaults> = GroupOverrides<Omit<Defaults, "$defs" | Section>> & {
  readonly $defs?: { readonly [name: string]: string | number | false | object | undefined } | undefined;
} & Omit<OwnKeys<Defaults>, Exclude<keyof Defaults, Section>>;

interface OwnKeys<Defaults> {
  readonly $extends?: string | readonly string[] | undefined;
  readonly $locale?: string | undefined;
  readonly $light?: SectionOverrides<Defaults, "$light">;
  readonly $dark?: SectionOverrides<Defaults, "$dark">;
  readonly $ascii?: SectionOverrides<Defaults, "$ascii">;
}

/** The defaults may have an ordinary entry of a section's name. */
type SectionOverrides<Defaults, Name> =
  ThemeOverrides<Defaults> | (Name extends keyof Defaults ? OverrideOf<Defaults[Name]> : never) | undefined;
