// A theme has a variant for each kind of terminal. Without sections, all four are one and the same object.
import type { ColFunction } from "../../core/index.js";

export const VARIANTS = ["light", "dark", "light ascii", "dark ascii"] as const;

export type Variant = (typeof VARIANTS)[number];

export type Variants<Value> = Readonly<Record<Variant, Value>>;

/** Each section, in the order in which they are laid, and the variants for which it holds. */
export const SECTIONS: ReadonlyMap<string, readonly Variant[]> = new Map([
  ["$light", ["light", "light ascii"]],
  ["$dark", ["dark", "dark ascii"]],
  ["$ascii", ["light ascii", "dark ascii"]],
]);

export function sameInAll<Value>(value: Value): Variants<Value> {
  return Object.fromEntries(VARIANTS.map((name) => [name, value])) as Variants<Value>;
}

/** What `make` gives for each of some variants. It runs once for variants that are the same. */
export function mapVariants<Value, Result>(
  variants: Variants<Value>,
  make: (value: Value) => Result,
  names: readonly Variant[] = VARIANTS,
): Variants<Result> {
  const values = new Set(names.map((name) => variants[name]));
  const made = new Map(Array.from(values, (value) => [value, make(value)]));
  return Object.fromEntries(names.map((name) => [name, made.get(variants[name])])) as Variants<Result>;
}

export function distinctVariants<Value>(variants: Variants<Value>): Value[] {
  return [...new Set(Object.values(variants))];
}

/** The variant that holds for a `Col`. Its settings are read only if they matter, since that detects them. */
export function variantFor<Value>(variants: Variants<Value>, col: ColFunction): Value {
  if (distinctVariants(variants).length === 1) return variants.dark;
  return variants[col.ascii ? (`${col.scheme} ascii` as const) : col.scheme];
}
