// What a SPEC on the command line stands for: itself, or a name in the --theme file.
import { faultError, excerpt, suggest, validate, type Formatter } from "../../core/index.js";
import { UsageError, type Options } from "./arguments.js";

/** A theme's formatters by dotted name. */
export function* formattersOf(theme: object, prefix = ""): Generator<[string, Formatter]> {
  for (const [name, member] of Object.entries(theme) as [string, Formatter | object][]) {
    if (typeof member === "function") yield [prefix + name, member as Formatter];
    else yield* formattersOf(member, `${prefix}${name}.`);
  }
}

export async function specReader({ theme: file, key }: Options): Promise<(operand: string) => string> {
  if (file === undefined) {
    if (key !== undefined) throw new UsageError("--key names a section of the --theme file");
    return (spec) => spec;
  }
  const { loadTheme } = await import("../config/index.js");
  const formatters = new Map(formattersOf(loadTheme(file, { key })));
  return (operand) => {
    const spec = formatters.get(operand)?.spec;
    if (spec !== undefined || validate(operand).length === 0) return spec ?? operand;
    throw faultError({
      code: "unknown_code",
      title: `Neither a spec nor a name in ${excerpt(file)}: ${excerpt(operand)}`,
      hint: suggest(operand, formatters.keys()),
      advice: `Its names: ${excerpt([...formatters.keys()].join(", ")) || "none"}`,
    });
  };
}
