import { arityFault, counted, faultError, typeError, type ColError } from "../errors/error.js";
import { attributesOf, type Style } from "../style/style.js";
import { validateSpec } from "./validator.js";

/** A formatter or a style function. */
export interface Styler {
  /** Marks it as a function. With a call signature, the compiler could not type a callback that is given in place of a spec. */
  readonly call: CallableFunction;
  readonly spec: string;
}

/** The words of one item. `null`, `undefined` and `false` are dropped, and a later colour wins. */
export type ItemArray = readonly (string | Styler | null | undefined | false)[];

/** Comma-separated items, an array for one item, a function that has a spec, or `false` for an empty item. */
export type SpecArgument = string | ItemArray | Styler | false;

/** A formatter or a style function stands for its spec, and `false` for an empty item. All else is itself. */
export function specOf(spec: unknown): unknown {
  if (spec === false) return "_";
  return typeof spec === "function" && "spec" in spec && spec.spec ? spec.spec : spec;
}

/** One style for each item of a spec. Throws at the first fault. */
export function stylesOf(spec: string): Style[] {
  return validateSpec(spec, {
    report(fault) {
      throw faultError(fault, spec);
    },
  });
}

/**
 * The normalized attributes of each item of a spec. Throws a `ColError` at the first fault.
 *
 * @example parse("rb,y"); // [["red", "bold"], ["yellow"]]
 */
export function parse(given: string | false | Styler): string[][] {
  const spec = specOf(given);
  if (typeof spec !== "string") throw typeError("A spec", "a string", spec);
  return stylesOf(spec).map(attributesOf);
}

/** Every fault in a spec, without throwing. With `count`, the spec must have that many items. */
export function validate(given: unknown, { count }: { readonly count?: number | undefined } = {}): ColError[] {
  const spec = specOf(given);
  if (typeof spec !== "string") return [typeError("A spec", "a string", spec)];
  const errors: ColError[] = [];
  const { length } = validateSpec(spec, { report: (fault) => errors.push(faultError(fault, spec)) });
  if (count !== undefined && length > 0 && length !== count) {
    errors.push(faultError(arityFault(length, counted(count, "value")), spec));
  }
  return errors;
}
