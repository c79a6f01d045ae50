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
  readonly [Name in keyof Defaults]: NonNullable<Defaults[Name]> extends Line
    ? LineMember<NonNullable<Defaults[Name]>>
    : NonNullable<Defaults[Name]> extends Spec
      ? SpecMember<ItemCount<NonNullable<Defaults[Name]>>>
      : string extends Defaults[Name]
        ? OpenMember
        : Theme<Defaults[Name]>;
};

type SpecMember<Count extends number> = [Count] extends [1] ? Formatter<1> & StyleFunction : Formatter<Count>;

type LineMember<Given> = [Given] extends [string] ? LineFormat<NeededFields<Given>> : Given;

/** A theme whose names the compiler does not know. */
export interface OpenTheme {
  readonly [name: string]: OpenMember;
}

/** A formatter or a group. `name` and `length` are listed, or they would be taken for a function's own. */
type OpenMember = Formatter & OpenTheme & { readonly name: OpenMember; readonly length: OpenMember };

type Reference = `$${string}`;
type MaxDepth = 8;

/** Every fault in a value. The limit on depth ends the walk of a recursive type. */
type Faults<Value, Depth extends unknown[] = []> = Value extends Line
  ? LineFault<Value, Reference>
  : Value extends Spec
    ? SpecFault<Value extends number ? `${Value}` : Value, Reference>
    : Depth["length"] extends MaxDepth
      ? never
      : Value extends object
        ? { [Name in keyof Value]-?: Faults<Value[Name], [...Depth, 0]> }[keyof Value]
        : never;

type Annotated<Value> = [Faults<Value>] extends [never]
  ? Value
  : Value extends LineText
    ? Faults<Value>
    : Value extends Spec
      ? Shown<Value, Faults<Value>>
      : { readonly [Name in keyof Value]: Annotated<Value[Name]> };

/** The defaults as given, with a fault's sentence in place of each bad spec. */
export type CheckedDefaults<Defaults> =
  | ([Defaults] extends [infer Given] ? Annotated<Given> : never)
  | Inferred<Defaults>
  | IfPending<Faults<Defaults>, object>;
