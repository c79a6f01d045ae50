import { arityFault, counted, faultError, typeError, type ColError } from "../errors/error.js";
import { attributesOf, type Style } from "../style/style.js";
import { validateSpec } from "./validator.js";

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
export function parse(spec: string): string[][] {
  if (typeof spec !== "string") throw typeError("A spec", "a string", spec);
  return stylesOf(spec).map(attributesOf);
}

/** Every fault in a spec, without throwing. With `count`, the spec must have that many items. */
export function validate(spec: unknown, { count }: { readonly count?: number } = {}): ColError[] {
  if (typeof spec !== "string") return [typeError("A spec", "a string", spec)];
  const errors: ColError[] = [];
  const { length } = validateSpec(spec, { report: (fault) => errors.push(faultError(fault, spec)) });
  if (count !== undefined && length > 0 && length !== count) {
    errors.push(faultError(arityFault(length, counted(count, "value")), spec));
  }
  return errors;
}
