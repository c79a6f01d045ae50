import { excerpt, faultError, typeFault, type Fault } from "../../core/index.js";

/** The fault of a value that is neither a BCP 47 tag nor `auto`. */
export function localeFault(tag: unknown): Fault | undefined {
  if (typeof tag !== "string") return typeFault("The locale", "a language tag such as de-CH, or auto", tag);
  try {
    if (tag !== "auto") Intl.getCanonicalLocales(tag);
    return undefined;
  } catch {
    const advice = "Write a language tag such as de or pt-BR, or auto";
    return { code: "invalid_type", title: `Invalid locale: ${excerpt(tag)}`, advice };
  }
}

export function checkLocale(tag: unknown): string {
  const fault = localeFault(tag);
  if (fault) throw faultError(fault);
  return tag as string;
}
