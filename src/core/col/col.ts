import { plain } from "../ansi/escapes.js";
import { ColError } from "../errors/error.js";
import { compileAll, itemStyle, compileStyles, type SpecArgument } from "../format/compile.js";
import { LevelSetting, type ColOptions } from "../format/level.js";
import type { Level } from "../style/reduce.js";
import { specText } from "../style/style.js";
import type { ColFunction, ColValues } from "./types.js";
import { Values } from "./values.js";

/**
 * An independent `Col` with its own level, for stderr, files and tests.
 *
 * @example const ErrCol = createCol({ stream: process.stderr });
 */
export function createCol(options: ColOptions = {}): ColFunction {
  const level = new LevelSetting(options);

  function Col(...values: unknown[]): Values {
    return new Values(values, level);
  }

  function inline(...pairs: unknown[]): string {
    if (pairs.length % 2) {
      const fault = `Incorrect number of arguments: inline takes an even number, a value and then its item; got ${pairs.length}`;
      throw new ColError("arity", fault);
    }
    const items = pairs.filter((_, index) => index % 2) as SpecArgument[];
    const values = pairs.filter((_, index) => index % 2 === 0);
    return compileStyles(items.map(itemStyle)).format(values, level.get());
  }

  function compile(...specs: SpecArgument[]): (...values: unknown[]) => string {
    const compiled = compileAll(specs);
    return Object.assign(compiled.formatter(level), { spec: specText(compiled.items) });
  }

  Col.prototype = Values.prototype;
  Object.defineProperty(Col, "level", { get: () => level.get(), set: (to: Level) => level.set(to), enumerable: true });
  return Object.assign(Col, { inline, compile, plain, uncolored: plain }) as unknown as ColFunction;
}

/**
 * Styles several values in one call, for stdout.
 *
 * @example Col("Name: ", name).fmt("y,rb"); // a yellow label and a red bold value
 */
export const Col: ColFunction = createCol();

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
