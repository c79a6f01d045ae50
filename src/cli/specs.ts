import { excerpt, faultError, suggest, validate } from "../core/index.js";

/** What a SPEC on the command line stands for: a name in the --theme file, or itself. */
export interface Specs {
  readonly names: readonly string[];
  has(name: string): boolean;
  resolve(operand: string): string;
}

export async function loadSpecs(file: string | undefined, key: string | undefined): Promise<Specs> {
  if (file === undefined) return { names: [], has: () => false, resolve: (spec) => spec };
  const named = (await import("./themes.js")).specsIn(file, key);
  return {
    names: [...named.keys()],
    has: (name) => named.has(name),
    resolve(operand) {
      const spec = named.get(operand);
      if (spec !== undefined || validate(operand).length === 0) return spec ?? operand;
      throw faultError({
        code: "unknown_code",
        title: `Neither a spec nor a name in ${excerpt(file)}: ${excerpt(operand)}`,
        hint: suggest(operand, named.keys()),
        advice: `Its names: ${excerpt([...named.keys()].join(", ")) || "none"}`,
      });
    },
  };
}
