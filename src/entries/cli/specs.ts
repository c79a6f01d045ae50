import { excerpt, faultError, suggest, validate, type Formatter } from "../../core/index.js";

/** A theme's formatters by dotted name. */
export function* formattersOf(theme: object, prefix = ""): Generator<[string, Formatter]> {
  for (const [name, member] of Object.entries(theme) as [string, Formatter | object][]) {
    if (typeof member === "function") yield [prefix + name, member as Formatter];
    else yield* formattersOf(member, `${prefix}${name}.`);
  }
}

/** What a SPEC on the command line stands for: a name in the --theme file, or itself. */
export interface Specs {
  has(name: string): boolean;
  resolve(operand: string): string;
}

export async function loadSpecs(file: string | undefined, key: string | undefined): Promise<Specs> {
  if (file === undefined) return { has: () => false, resolve: (spec) => spec };
  const { loadTheme } = await import("../config/index.js");
  const formatters = new Map(formattersOf(loadTheme(file, { key })));
  return {
    has: (name) => formatters.has(name),
    resolve(operand) {
      const spec = formatters.get(operand)?.spec;
      if (spec !== undefined || validate(operand).length === 0) return spec ?? operand;
      throw faultError({
        code: "unknown_code",
        title: `Neither a spec nor a name in ${excerpt(file)}: ${excerpt(operand)}`,
        hint: suggest(operand, formatters.keys()),
        advice: `Its names: ${excerpt([...formatters.keys()].join(", ")) || "none"}`,
      });
    },
  };
}
