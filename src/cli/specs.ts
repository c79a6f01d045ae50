import { excerpt, faultError, suggest, validate } from "../core/index.js";
import type { CompiledFormat, Scope } from "../line/index.js";
import type { FilterSettings } from "../record/index.js";
import type { DraftOptions } from "../theme/index.js";

/** What a SPEC on the command line stands for: a name in the --theme file, or itself. */
export interface Specs {
  /** The names of the theme's specs. */
  readonly names: readonly string[];
  has(name: string): boolean;
  /** The theme's spec of that name, if it has one. */
  readonly specAt: (name: string) => string | undefined;
  resolve(operand: string): string;
  /** The theme's line formats, by name. */
  readonly lines: ReadonlyMap<string, CompiledFormat>;
  /** The theme's references, for a line format on the command line. */
  readonly scope?: Scope;
  /** With the theme's locale. */
  readonly settings?: FilterSettings;
}

export async function loadSpecs(
  file: string | undefined,
  key: string | undefined,
  use: DraftOptions,
  askScheme: () => Promise<void>,
): Promise<Specs> {
  if (file === undefined)
    return { names: [], has: () => false, specAt: () => undefined, resolve: (spec) => spec, lines: new Map() };
  const { specs, lines, scope, settings } = await (await import("./themes.js")).entriesIn(file, key, use, askScheme);
  return {
    names: [...specs.keys()],
    has: (name) => specs.has(name),
    specAt: (name) => specs.get(name),
    resolve(operand) {
      const spec = specs.get(operand);
      if (spec !== undefined || validate(operand).length === 0) return spec ?? operand;
      if (lines.has(operand)) {
        const advice = "log, table and fields take one with --format";
        throw faultError({ code: "invalid_type", title: `${excerpt(operand)} is a line format, not a spec`, advice });
      }
      throw faultError({
        code: "unknown_code",
        title: `Neither a spec nor a name in ${excerpt(file)}: ${excerpt(operand)}`,
        hint: suggest(operand, specs.keys()),
        advice: `Its names: ${Array.from(specs.keys(), excerpt).join(", ") || "none"}`,
      });
    },
    lines,
    scope,
    settings,
  };
}
