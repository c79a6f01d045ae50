// Checks a locale's tag, and finds the system's.
import { environment, excerpt, faultError, typeFault, type Fault } from "../../core/index.js";

function isTag(text: string): boolean {
  try {
    return Intl.getCanonicalLocales(text).length > 0;
  } catch {
    return false;
  }
}

/** `de_DE.UTF-8@euro` gives `de-DE`. `C` and `POSIX` name no language. */
function tagOfPosixName(name: string): string | undefined {
  const tag = name.replace(/[.@].*/, "").replaceAll("_", "-");
  return tag !== "POSIX" && isTag(tag) ? tag : undefined;
}

/** The system's tag for one of POSIX's categories. Windows and browsers set no variable, and `Intl` knows theirs. */
export function systemTag(category: "LC_NUMERIC" | "LC_TIME" | "LC_MESSAGES"): string | undefined {
  const env = environment();
  const name = env.LC_ALL || env[category] || env.LANG;
  return name ? tagOfPosixName(name) : new Intl.NumberFormat().resolvedOptions().locale;
}

/** The fault of a value that is neither a BCP 47 tag nor `auto`. */
export function localeFault(tag: unknown): Fault | undefined {
  if (typeof tag !== "string") return typeFault("The locale", "a language tag such as de-CH, or auto", tag);
  if (tag === "auto" || isTag(tag)) return undefined;
  const help = { hint: tagOfPosixName(tag), advice: "Write a language tag such as de or pt-BR, or auto" };
  return { code: "invalid_type", title: `Invalid locale: ${excerpt(tag)}`, ...help };
}

export function checkLocale(tag: unknown): string {
  const fault = localeFault(tag);
  if (fault) throw faultError(fault);
  return tag as string;
}
