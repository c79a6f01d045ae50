// The faults of keys.
import { excerpt, type Fault } from "../../core/index.js";
import { DEFS } from "../members.js";
import type { Report } from "../report.js";

export function duplicateFault(key: string): Fault {
  return { code: "conflict", title: `Duplicate key: ${excerpt(key)}`, advice: "Keep one of the two" };
}

/** `mayBeOwn` says that the key stands at the top and holds a group, as a user's own palette would. */
export function unknownKeyFault(key: string, known: () => string[], report: Report, mayBeOwn = false): Fault {
  const fault = { code: "unknown_code", title: `Unknown key: ${excerpt(key)}` } as const;
  if (/[\xa0\u2007\u202f]/.test(key)) {
    const title = `Unknown key: ${excerpt(key.trim())}. It holds a no-break space`;
    return { ...fault, title, advice: "Type an ordinary space instead" };
  }
  const [first = "", ...others] = key.split(".");
  if (others.length > 0 && known().includes(first))
    return {
      ...fault,
      advice: `A dot does not nest. Put ${excerpt(others.join("."))} inside the group ${excerpt(first)}`,
    };
  const listed = report.listFor(known);
  const advice = [mayBeOwn && `Names of your own go under ${DEFS}`, listed && `Known keys: ${listed}`];
  return { ...fault, hint: report.hintFor(key, known), advice: advice.filter(Boolean).join(". ") };
}
