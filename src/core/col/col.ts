import { plain } from "../ansi/escapes.js";
import { toText } from "../strings.js";
import { ColError, messageStyle } from "../errors/error.js";
import { compileAll, compileOneItem } from "../format/compile.js";
import { paint, type CompiledSpec } from "../format/formatter.js";
import { Settings, type ColOptions } from "../format/settings.js";
import type { SpecArgument } from "../spec/parse.js";
import { ellipsisOf, type Display, type Level } from "../style/display.js";
import { specText, type Style } from "../style/style.js";
import { INNER, withStyleMembers, type Inner } from "./style-function.js";
import { fillTemplate, isTemplate } from "./template.js";
import type { ColFunction, ColValues } from "./types.js";
import { Values } from "./values.js";

/** The display of a `Col` function. If it comes from another copy of this package, only its level is known.  */
export function displayOf(col: ColFunction): Display {
  return (col as { [INNER]?: Inner })[INNER]?.settings.display() ?? col.level;
}

/** The stream that a `Col` writes for. */
export function streamOf(col: ColFunction): { readonly columns?: number } | undefined {
  return (col as { [INNER]?: Inner })[INNER]?.settings.stream;
}

/** A spec's items as a `Col` function shows them. */
export function stylesFor(col: ColFunction, spec: CompiledSpec): Style[] {
  return spec.at(displayOf(col)).map(({ style }) => style);
}

/**
 * Makes an independent `Col` with its own level, for another stream, a file or a test. `true` and `false` stand for
 * the colour modes "always" and "never".
 *
 * @example const FileCol = createCol({ level: 3 });
 */
export function createCol(options: ColOptions | boolean | null = {}): ColFunction {
  // As in picocolors, any other value counts by its truth, so that `createCol(isTTY && env.COLOR)` works.
  const settings = new Settings(typeof options === "object" ? (options ?? {}) : { colorMode: Boolean(options) });

  function Col(...values: unknown[]): Values {
    const first = values[0];
    if (typeof first === "string" || !isTemplate(first)) return new Values(values, settings);
    values.shift();
    // In a template with no hole, the text is the one value.
    return values.length > 0 ? new Values(values, settings, first) : Col(fillTemplate(first, values));
  }

  function inline(...pairs: unknown[]): string {
    if (pairs.length % 2) {
      const fault = `Incorrect number of arguments: inline takes an even number, a value and then its item; got ${pairs.length}`;
      throw new ColError("arity", fault);
    }
    let output = "";
    for (let index = 0; index < pairs.length; index += 2) {
      const item = compileOneItem(pairs[index + 1]);
      output += paint(item.at(settings.display())[0]!, toText(pairs[index]));
    }
    return output;
  }

  function compile(...specs: SpecArgument[]): (...values: unknown[]) => string {
    const compiled = compileAll(specs);
    return Object.assign(compiled.formatter(settings), { spec: specText(compiled.items) });
  }

  let stderr: ColFunction | undefined;
  /** Both streams go to one terminal, so a change holds for `stderr` too. */
  function sharedSetting(name: "scheme" | "colorMode" | "ascii"): PropertyDescriptor {
    return {
      get: () => settings[name],
      set(to: never) {
        settings[name] = to;
        if (stderr) stderr[name] = to;
      },
    };
  }

  Col.prototype = Values.prototype;
  Object.defineProperties(Col, {
    level: { get: () => settings.level, set: (to: Level) => (settings.level = to), enumerable: true },
    scheme: { ...sharedSetting("scheme"), enumerable: true },
    colorMode: sharedSetting("colorMode"),
    ascii: sharedSetting("ascii"),
    isColorSupported: { get: () => settings.level > 0 },
    stderr: { get: () => (stderr ??= createCol(settings.forStderr())) },
  });
  return withStyleMembers(Object.assign(Col, { inline, compile, plain, uncolored: plain }), settings) as ColFunction;
}

/**
 * Styles several values in one call, for stdout.
 *
 * @example Col("Name: ", name).fmt("y,rb"); // a yellow label and a red bold value
 */
export const Col: ColFunction = createCol();
messageStyle.ellipsis = () => ellipsisOf(displayOf(Col));

/** What `Col(…)` returns for `Count` values. */
export type Col<Count extends number = 1> = ColValues<Count>;

/**
 * Styles each value by the item after it.
 *
 * @example inline("Name: ", "y", name, "rb");
 */
export const inline: ColFunction["inline"] = Col.inline;

/**
 * Validates a spec once, and returns a function that styles values by it.
 *
 * @example const field = compile("y,rb"); field("Name: ", name);
 */
export const compile: ColFunction["compile"] = Col.compile;
